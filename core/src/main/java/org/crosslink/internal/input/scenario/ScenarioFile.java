package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.Ephemeris;
import org.crosslink.internal.geometry.GroundLink;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.geometry.Optics;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.geometry.OrbitVisibility;
import org.crosslink.internal.input.FileKind;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.TerminalCount;
import org.crosslink.internal.input.csv.NodeTable;
import org.crosslink.internal.input.orbits.EphemerisObject;
import org.crosslink.internal.input.orbits.JoinedEphemeris;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.sight.Nodes;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.input.sight.Source;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Warnings;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, which docs/reference/scenarios.md describes. What an option overrides is still checked. */
public final class ScenarioFile {
    /** Fixed, since today's date would give another plan tomorrow. */
    private static final Instant DEFAULT_START = Instant.parse("2000-01-01T00:00:00Z");

    private ScenarioFile() {}

    /**
     * Reads and checks the whole file. Orbits are propagated later, as steps are asked for.
     *
     * @param warnings also called later, by one thread at a time, when a step is reached at which a satellite drops out
     */
    public static Scenario read(Path file, Overrides overrides, Consumer<String> warnings) {
        return FileKind.SCENARIO.read(
                file, () -> read(YamlFile.read(file, Warnings.once(warnings)), overrides, UnaryOperator.identity()));
    }

    /** Reads a parsed file, which a study may have changed. {@code refit} changes the rows of a table of nodes. */
    static Scenario read(Value root, Overrides options, UnaryOperator<List<Node>> refit) {
        Scenario open = read(root, options, refit, new Picking(null, chosen -> read(root, options, refit, chosen)));
        return ChooseItem.among(root.find("stations").map(Value::items).orElse(List.of()))
                .map(choice -> choice.settle(open))
                .orElse(open);
    }

    private static Scenario read(Value root, Overrides options, UnaryOperator<List<Node>> refit, List<String> chosen) {
        return read(root, options, refit, new Picking(chosen, others -> read(root, options, refit, others)));
    }

    /** The candidate stations that a reading keeps, or null for all, and the way to read the file with others. */
    private record Picking(@Nullable List<String> chosen, Function<List<String>, Scenario> reader) {}

    private static Scenario read(Value root, Overrides options, UnaryOperator<List<Node>> refit, Picking picking) {
        Path file = root.origin().file();
        Consumer<String> warnings = root.origin().warnings();
        StudyFile.refuseItsKeysIn(root);
        Fields fields = root.fields(
                "start",
                "duration",
                "step",
                "transition",
                "acquisition",
                "objective",
                "weights",
                "satellites",
                "stations",
                "sites",
                "demand",
                "main",
                YamlFile.PATHS_FROM,
                "ground_links",
                "links",
                "pinned",
                "outages",
                WeatherKeys.KEY,
                "nodes",
                "visibility");
        ObjectiveChoice own = ownObjective(fields);
        Overrides overrides = options.objective() == null ? options.withObjective(own) : options;
        Optional<Value> table = fields.find("nodes");
        Optional<Value> files = fields.find("visibility");
        if (table.isEmpty() && files.isPresent() && fields.find("satellites").isEmpty()) {
            throw SightFiles.lackOfNodes(
                    SightSources.read(files.get(), null), files.get().place(), "'nodes' or 'satellites'");
        }
        Optional<ChooseItem> choice = ChooseItem.among(fields.items("stations"));
        if (choice.isPresent() && (table.isPresent() || files.isPresent())) {
            throw choice.get()
                    .item()
                    .place()
                    .error(
                            "stations are chosen only where the lines of sight come from orbits, and here files give them",
                            "Give 'satellites' without 'nodes' or 'visibility', or compare scenarios in a study.");
        }
        Scenario scenario = table.isPresent()
                ? WeatherKeys.apply(
                        withNodeTable(fields, table.get().existingPath(), refit, overrides, warnings),
                        fields,
                        List.of(),
                        file)
                : withOrbits(fields, file, overrides, picking, warnings);
        Scenario fit = ObjectiveNeeds.checked(scenario, overrides.objective(), Place.of(file), warnings);
        return OutageList.add(TerminalCount.checked(fit, Place.of(file)), fields.items("outages"));
    }

    private static @Nullable ObjectiveChoice ownObjective(Fields fields) {
        return fields.find("objective")
                .map(given -> ObjectiveChoice.parse(given.text(), given.place()))
                .orElse(null);
    }

    /** Whether the file names an objective, and another replaces it. What the file gives for its own is then set aside. */
    private static boolean isOverruled(Fields fields, Overrides overrides) {
        ObjectiveChoice own = ownObjective(fields);
        ObjectiveChoice chosen = overrides.objective();
        return own != null && chosen != null && own.name() != chosen.name();
    }

    private static Scenario withGoal(Scenario scenario, Overrides overrides) {
        return scenario.withData(scenario.data().withGoal(ObjectiveChoice.goal(overrides.objective())));
    }

    private static Scenario withNodeTable(
            Fields fields,
            Path table,
            UnaryOperator<List<Node>> refit,
            Overrides overrides,
            Consumer<String> warnings) {
        List<Source> sources = SightSources.read(fields.require("visibility", "visibility.csv"), overrides.rangeKm());
        for (String key : List.of("satellites", "stations", "sites")) {
            Optional<Value> rival = fields.find(key);
            if (rival.isPresent()) {
                throw rival.get()
                        .place()
                        .error(
                                "both 'nodes' and '" + key + "' are given",
                                "Keep either the table, or satellites and stations.");
            }
        }
        NodeTable.Contents contents =
                FileKind.NODES.read(table, () -> NodeTable.read(table, overrides.isForData(), warnings));
        List<Node> rows = refit.apply(contents.rows());
        StationNames stations = (name, place) -> NodeTable.station(name, rows, place);
        Nodes nodes = Nodes.of(rows, mainStation(fields, overrides, stations), GroundLinks.areGiven(fields));
        Links links = new Links(fields.entries("links"), nodes.network());
        PointingKeys.refuseWithTable(links.needingOrbits());
        Map<Integer, RateTable> groundRates = new HashMap<>();
        List<GroundLink> groundLinks = GroundLinks.read(fields, nodes.network(), stations, null, groundRates);
        Scenario given =
                SightFiles.read(sources, nodes, horizon(fields, overrides), null, overrides.isForData(), warnings);
        links.warnOfGeometricLimits(warnings);
        Scenario adjusted =
                AdjustedVisibility.of(given, links.limitsOfFiles(), groundLinks, GroundLinks.factor(fields));
        Scenario scenario = StatedRates.apply(NodeData.apply(adjusted, contents.data()), links, groundRates, List.of());
        DemandSource demand = DemandSource.of(fields, overrides, isOverruled(fields, overrides), warnings);
        return withSettings(demand.applyTo(withGoal(scenario, overrides), List.of()), fields, links, overrides);
    }

    private static Scenario withOrbits(
            Fields fields, Path file, Overrides overrides, Picking picking, Consumer<String> warnings) {
        EquipmentReader equipment = new EquipmentReader();
        Roster roster = new Roster(equipment);
        Value groups = fields.require("satellites", "[{file: fleet.tle, terminals: {cross: 4, down: 1}}]");
        Horizon horizon = horizon(fields, overrides);
        Satellites satellites = new Satellites(groups, new Catalogue(file, warnings), roster, horizon);
        Stations stations = new Stations(fields.items("stations"), roster, picking.chosen());
        Sites sites = new Sites(fields.items("sites"), roster);
        DemandSource demand = DemandSource.of(fields, overrides, isOverruled(fields, overrides), warnings);
        sites.include(demand.cities());
        String main = mainStation(fields, overrides, stations);
        Candidates candidates = stations.candidates();
        Network network = roster.network(main == null && candidates != null ? candidates.defaultMain() : main);
        List<NamedPlace> places = sites.places(network);
        List<Location> ground = Stream.concat(
                        stations.locations(network).stream(), places.stream().map(NamedPlace::location))
                .toList();
        Links links = new Links(fields.entries("links"), network);
        Map<Integer, RateTable> groundRates = new HashMap<>();
        List<GroundLink> groundLinks =
                GroundLinks.read(fields, network, stations, stations.locations(network), groundRates);
        Function<Timeline, Ephemeris> propagate = timeline ->
                new Ephemeris(network, timeline, satellites.orbits(network, timeline, warnings), ground, warnings);
        PointingKeys pointingKeys = new PointingKeys(equipment, satellites, stations, links);
        Optional<Value> files = fields.find("visibility");
        Scenario scenario;
        if (files.isPresent()) {
            List<Source> sources = SightSources.read(files.get(), overrides.rangeKm());
            Nodes nodes = new Nodes(network, List.of(), satellites.idByCatalogueNumber(network), true);
            Scenario given =
                    SightFiles.read(sources, nodes, horizon, propagate::apply, overrides.isForData(), warnings);
            links.warnOfGeometricLimits(warnings);
            scenario = pointingKeys.applyToFiles(
                    AdjustedVisibility.of(given, links.limitsOfFiles(), groundLinks, GroundLinks.factor(fields)),
                    warnings);
        } else {
            Timeline timeline = timeline(fields, file, horizon, overrides, satellites, warnings);
            Ephemeris ephemeris = propagate.apply(timeline);
            Optics optics = pointingKeys.optics(network, ephemeris, links.limits());
            UnmatchedTypes.warning(network).ifPresent(groups::warn);
            stations.warnOfLinkLimits(network, links.limits());
            Visibility visibility =
                    new OrbitVisibility(optics, groundLinks, sites.masksDeg(network, links.minElevationDeg()));
            scenario = pointingKeys.applyTo(
                    new Scenario(network, timeline, visibility, Transitions.INSTANT, Weights.DEFAULT, ephemeris),
                    optics,
                    warnings);
        }
        if (candidates != null) {
            scenario = candidates.applyTo(scenario, main, picking.reader());
        }
        Scenario rated = StatedRates.apply(
                NodeData.apply(scenario.withShells(satellites.shells()), roster.data()),
                links,
                groundRates,
                sites.rates(network));
        Scenario set = withSettings(demand.applyTo(withGoal(rated, overrides), places), fields, links, overrides);
        return WeatherKeys.apply(set, fields, stations.weather(), file);
    }

    private static Timeline timeline(
            Fields fields,
            Path file,
            Horizon horizon,
            Overrides overrides,
            Satellites satellites,
            Consumer<String> warnings) {
        if (overrides.rangeKm() != null) {
            throw Place.option("--range")
                    .error(file + " names no access file that could lack a range", "Leave it out.");
        }
        if (horizon.duration() == null) {
            fields.require("duration", "24h");
        }
        Instant start = horizon.start() != null ? horizon.start() : assumeStart(file, satellites, warnings);
        int stepSeconds = horizon.stepSecondsOrDefault();
        return new Timeline(stepSeconds, horizon.steps(stepSeconds), start);
    }

    private static Scenario withSettings(Scenario scenario, Fields fields, Links links, Overrides overrides) {
        Scenario limited = links.hasRealLimits() || scenario.network().hasNamedTerminals()
                ? scenario.withRealTerminals(scenario.realTerminals().withSlews(links.slews()))
                : scenario;
        Scenario timed = TransitionSetting.apply(
                single(fields, "transition")
                        .map(given -> TransitionSetting.apply(limited, given))
                        .orElse(limited),
                byType(fields, links, "transition"));
        Scenario acquiring = AcquisitionSetting.apply(
                single(fields, "acquisition")
                        .map(given -> AcquisitionSetting.apply(timed, given))
                        .orElse(timed),
                byType(fields, links, "acquisition"));
        Scenario capped = CapSetting.apply(acquiring, links.entries("max_acquisitions_per_hour"));
        Scenario pinned =
                fields.find("pinned").map(given -> PinList.apply(capped, given)).orElse(capped);
        Optional<Value> weights = fields.find("weights");
        if (weights.isPresent() && isOverruled(fields, overrides)) {
            weights.get().warn("the weights are not used, since they are for another objective.");
            return pinned;
        }
        return weights.map(given -> WeightSetting.apply(pinned, given)).orElse(pinned);
    }

    private static Optional<Value> single(Fields fields, String key) {
        return fields.find(key).filter(Value::isScalar);
    }

    /** A map at the top level and the times under 'links' are one list, in which no name may come twice. */
    private static List<Entry> byType(Fields fields, Links links, String key) {
        List<Entry> entries = new ArrayList<>();
        fields.find(key).filter(given -> !given.isScalar()).map(Entry::of).ifPresent(entries::addAll);
        entries.addAll(links.entries(key));
        return entries;
    }

    private static @Nullable String mainStation(Fields fields, Overrides overrides, StationNames stations) {
        // The option may have replaced a candidate, which need not be picked then.
        String inFile = fields.find("main")
                .filter(name -> !stations.isLeftOut(name))
                .map(stations::named)
                .orElse(null);
        return overrides.main() == null ? inFile : stations.named(overrides.main(), Place.option("--main"));
    }

    private static Instant assumeStart(Path file, Satellites satellites, Consumer<String> warnings) {
        Optional<Orbit> newest = satellites.newest();
        Instant start = newest.map(Orbit::epoch).orElse(DEFAULT_START).truncatedTo(ChronoUnit.SECONDS);
        String reason = newest.map(orbit -> orbit instanceof EphemerisObject || orbit instanceof JoinedEphemeris
                        ? ", when the last of the ephemerides begins"
                        : ", the newest epoch of the orbits")
                .orElse("");
        warnings.accept(file + ": no start is given, so time 0 is " + start + reason + ".");
        return start;
    }

    private static Horizon horizon(Fields fields, Overrides overrides) {
        Horizon options = Horizon.of(overrides);
        Integer stepSeconds = fields.find("step")
                .map(step -> Durations.parseStepSeconds(step.text(), step.place()))
                .orElse(null);
        Value inFile = fields.find("duration").orElse(null);
        Duration duration = inFile == null ? null : Durations.parsePositive(inFile.text(), inFile.place());
        if (inFile != null && options.duration() == null) {
            Durations.warnIfBare(
                    "duration", inFile.text(), inFile.place(), inFile.origin().warnings());
        }
        return new Horizon(
                fields.find("start").map(Value::date).orElse(null),
                options.duration() != null ? options.duration() : duration,
                options.duration() != null || inFile == null ? options.durationPlace() : inFile.place(),
                options.stepSeconds() != null ? options.stepSeconds() : stepSeconds);
    }
}
