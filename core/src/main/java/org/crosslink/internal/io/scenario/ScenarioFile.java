package org.crosslink.internal.io.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crosslink.internal.io.Overrides;
import org.crosslink.internal.io.text.Durations;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.orbit.Ephemeris;
import org.crosslink.internal.orbit.OrbitVisibility;
import org.jspecify.annotations.Nullable;

/** Reads a scenario file, which docs/scenarios.md describes. What an option overrides is still checked. */
public final class ScenarioFile {
    private static final int DEFAULT_STEP_SECONDS = 60;
    /** Fixed, since today's date would give another plan tomorrow. */
    private static final Instant DEFAULT_START = Instant.parse("2000-01-01T00:00:00Z");

    private ScenarioFile() {}

    /**
     * Reads and checks the whole file. Orbits are propagated later, as steps are asked for.
     *
     * @param warnings also called later, by one thread at a time, when a step is reached at which a satellite drops out
     */
    public static Scenario read(Path file, Overrides overrides, Consumer<String> warnings) {
        Fields fields = YamlFile.read(file, warnings)
                .fields(
                        "start",
                        "duration",
                        "step",
                        "transition",
                        "weights",
                        "satellites",
                        "stations",
                        "main",
                        "ground_links",
                        "links");
        Roster roster = new Roster();
        Value groups = fields.require("satellites", "[{file: fleet.tle, terminals: {cross: 4, down: 1}}]");
        Satellites satellites = new Satellites(groups, new Catalogue(file, warnings), roster);
        Stations stations = new Stations(fields.items("stations"), roster);
        Network network = roster.network(mainStation(fields, overrides, stations));
        Links links = new Links(fields.entries("links"), network);
        Transitions transitions = transitions(fields, links, network);
        Weights weights = fields.find("weights").map(ScenarioFile::weights).orElse(Weights.DEFAULT);
        Instant start = fields.find("start").map(Value::date).orElseGet(() -> assumeStart(file, satellites, warnings));
        Timeline timeline = timeline(fields, overrides, start);
        Ephemeris ephemeris =
                new Ephemeris(network, timeline, satellites.orbits(network), stations.locations(network), warnings);
        Visibility visibility =
                new OrbitVisibility(network, ephemeris, links.limits(), stations.groundLinks(fields, network));
        return new Scenario(network, timeline, visibility, transitions, weights, ephemeris);
    }

    private static @Nullable String mainStation(Fields fields, Overrides overrides, Stations stations) {
        String inFile = fields.find("main").map(stations::named).orElse(null);
        return overrides.main() == null ? inFile : stations.named(overrides.main(), Place.option("--main"));
    }

    private static Instant assumeStart(Path file, Satellites satellites, Consumer<String> warnings) {
        Optional<Instant> newest = satellites.newestEpoch();
        Instant start = newest.orElse(DEFAULT_START).truncatedTo(ChronoUnit.SECONDS);
        warnings.accept(file + ": no start is given, so time 0 is " + start
                + (newest.isPresent() ? ", the newest epoch of the orbits." : "."));
        return start;
    }

    private static Timeline timeline(Fields fields, Overrides overrides, Instant start) {
        int stepInFile = fields.find("step")
                .map(step -> Durations.parseStepSeconds(step.text(), step.place()))
                .orElse(DEFAULT_STEP_SECONDS);
        int stepSeconds = overrides.stepSeconds() == null ? stepInFile : overrides.stepSeconds();
        Duration duration = overrides.duration();
        Place place = Place.option("--duration");
        if (duration == null) {
            Value inFile = fields.require("duration", "24h");
            duration = duration(inFile);
            place = inFile.place();
        } else {
            fields.find("duration").ifPresent(ScenarioFile::duration);
        }
        long steps = (duration.toMillis() - 1) / (1000L * stepSeconds) + 1;
        if (steps > Timeline.MAX_STEPS) {
            throw place.error(
                    "the duration makes " + steps + " steps of " + stepSeconds + " s",
                    "Shorten it or lengthen the step, for at most " + Timeline.MAX_STEPS + " steps.");
        }
        return new Timeline(stepSeconds, (int) steps, start);
    }

    private static Duration duration(Value value) {
        return Durations.parsePositive(value.text(), value.place());
    }

    private static Transitions transitions(Fields fields, Links links, Network network) {
        Transitions base = Transitions.INSTANT;
        List<Settings.Entry> entries = new ArrayList<>();
        Value given = fields.find("transition").orElse(null);
        if (given != null && given.isScalar()) {
            base = Settings.transitions(given.text(), given.place(), network, base);
        } else if (given != null) {
            entries.addAll(entries(given));
        }
        entries.addAll(links.transitions());
        return Settings.transitions(entries, network, base);
    }

    private static Weights weights(Value given) {
        return given.isScalar()
                ? Settings.weights(given.text(), given.place(), Weights.DEFAULT)
                : Settings.weights(entries(given), Weights.DEFAULT);
    }

    private static List<Settings.Entry> entries(Value map) {
        return map.entries().stream()
                .map(entry -> new Settings.Entry(entry.key(), entry.text(), entry.place()))
                .toList();
    }
}
