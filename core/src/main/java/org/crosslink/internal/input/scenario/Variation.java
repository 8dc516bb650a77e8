package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.input.text.Warnings;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;

/**
 * A scenario under a study's settings. They change the parsed file before it is read, so they get the checks that the
 * file's own values get. Transitions, acquisitions, caps and weights are laid over it afterwards, as the options of those names are.
 */
public final class Variation {
    /** The keys that change a scenario. A word in capitals stands for any. */
    static final List<String> FORMS = List.of(
            "terminals.TYPE",
            "terminals.GROUP.TYPE",
            "groups.GROUP.terminals.TYPE",
            "transition",
            "transition.TYPE",
            "acquisition",
            "acquisition.TYPE",
            "attitude",
            "max_acquisitions",
            "max_acquisitions.TYPE",
            "weights",
            "weights.NAME",
            "stations",
            "stations.terminals.TYPE",
            "links.TYPE.KEY",
            "walker.KEY",
            "walker.NAME.KEY",
            "start",
            "duration",
            "step",
            "main",
            "ground_links",
            "ground_links.factor",
            "pinned",
            "outages",
            "weather",
            "weather.KEY",
            "demand",
            "objective",
            "data.KEY",
            "site_capacity",
            "sites.KEY");

    private final Path file;
    private final List<Value> overlays = new ArrayList<>();
    private Value root;
    private Overrides overrides = Overrides.NONE;
    private UnaryOperator<List<Node>> refit = UnaryOperator.identity();

    private Variation(Value scenario) {
        file = scenario.existingPath();
        Value parsed = YamlFile.read(file, scenario.origin().warnings());
        Value.Origin origin = parsed.origin()
                .with(scenario.origin().warnings(), scenario.origin().locate());
        root = new Value(parsed.key(), parsed.node(), parsed.place(), origin);
    }

    static boolean knows(String key) {
        return TerminalSetting.isOfAGroup(key)
                || FORMS.stream()
                        .anyMatch(form -> key.matches(form.replace(".", "\\.").replaceAll("[A-Z]+", "[^.]+")));
    }

    /**
     * Reads the scenario that the first setting names, with the others applied.
     *
     * @param locate sees the path of every file and folder that is read, and says where to read it
     */
    public static Scenario read(List<Setting> settings, UnaryOperator<Path> locate, Consumer<String> listener) {
        Consumer<String> warnings = Warnings.once(listener);
        Variation variation = new Variation(settings.get(0).value(warnings, locate));
        // Sorted, so that a whole is set before its parts, a family before its types, and all satellites before a
        // group.
        settings.stream()
                .skip(1)
                .sorted(Comparator.<Setting, Boolean>comparing(setting -> TerminalSetting.isOfAGroup(setting.key()))
                        .thenComparing(setting -> setting.key().toLowerCase(Locale.ROOT)))
                .forEach(setting -> variation.apply(setting.value(warnings, locate)));
        Scenario scenario = ScenarioFile.read(variation.root, variation.overrides, variation.refit);
        for (Value overlay : variation.overlays) {
            scenario = scenario.throughout(each -> overlay(each, overlay));
        }
        return scenario;
    }

    private void apply(Value value) {
        List<String> path = List.of(value.key().split("\\.", -1));
        String last = path.get(path.size() - 1);
        switch (path.get(0)) {
            case "objective" -> overrides = overrides.withObjective(ObjectiveChoice.parse(value.text(), value.place()));
            case "data", "site_capacity" -> setInGroups(path, value);
            case "sites" -> setInSites(last, value);
            case "attitude" -> setAttitude(value);
            case "transition", "acquisition", "max_acquisitions", "weights" -> overlays.add(value);
            case "terminals", "groups" -> setTerminals(value);
            case "ground_links" ->
                root = path.size() == 1 ? Grafts.put(root, path, value) : GroundLinks.withFactor(root, value);
            case "walker" -> setWalker(path, value);
            case "stations" -> {
                if (path.size() == 1) {
                    root = StationSets.apply(root, value);
                } else {
                    setTerminals(value);
                }
            }
            default -> root = Grafts.put(root, path, value);
        }
    }

    private void setTerminals(Value count) {
        TerminalSetting setting = TerminalSetting.of(count);
        EquipmentReader reader = new EquipmentReader();
        Equipment given = setting.read(reader);
        refuseWithTable(reader.angles());
        root = setting.applyTo(root);
        UnaryOperator<List<Node>> earlier = refit;
        refit = rows -> setting.applyTo(earlier.apply(rows), given);
    }

    /** In the groups that have the key, so that relays make no data; if none has it, in all. */
    private void setInGroups(List<String> path, Value value) {
        Predicate<Value> hasKey = group -> group.find(path.get(0))
                .filter(found -> path.size() == 1 || found.find(path.get(1)).isPresent())
                .isPresent();
        boolean inAll = listed("satellites", value).stream().noneMatch(hasKey);
        root = Grafts.changeItems(
                root, "satellites", group -> inAll || hasKey.test(group) ? Grafts.put(group, path, value) : group);
    }

    private void setInSites(String key, Value value) {
        List<Value> sites = listed("sites", value).stream()
                .map(item -> item.isScalar() ? Grafts.put(Grafts.map(item, List.of()), List.of("file"), item) : item)
                .map(item -> Grafts.put(item, List.of(key), value))
                .toList();
        root = Grafts.change(root, "sites", old -> Grafts.list(old, sites));
    }

    /** The items of a list that a setting changes. */
    private List<Value> listed(String key, Value setting) {
        return root.find(key)
                .orElseThrow(() -> setting.place()
                        .error(
                                file + " has no " + Place.quote(key) + " for " + setting.key() + " to change",
                                "Remove it. A table of nodes gives such values itself: vary 'scenario' over files that"
                                        + " name different tables."))
                .items();
    }

    private void setAttitude(Value attitude) {
        refuseWithTable(Stream.of(attitude));
        root = Grafts.changeItems(root, "satellites", group -> Grafts.put(group, List.of("attitude"), attitude));
    }

    private void refuseWithTable(Stream<Value> needingOrbits) {
        if (root.find("nodes").isPresent()) {
            PointingKeys.refuseWithTable(needingOrbits);
        }
    }

    private void setWalker(List<String> path, Value value) {
        List<String> names = new ArrayList<>();
        root = Grafts.changeItems(
                root,
                "satellites",
                group -> Grafts.change(group, "walker", given -> {
                    Value walker = WalkerNotation.spelledOut(given);
                    String name = walker.find("name").map(Value::text).orElse("");
                    names.add(name);
                    boolean chosen = path.size() == 2 || path.get(1).equals(name);
                    return chosen ? Grafts.put(walker, path.subList(path.size() - 1, path.size()), value) : walker;
                }));
        if (names.isEmpty()) {
            throw value.place()
                    .error(file + " has no walker group", "Remove " + value.key() + ", or name another scenario.");
        }
        if (path.size() > 2 && !names.contains(path.get(1))) {
            throw value.place()
                    .error(
                            file + " has no walker group named " + Place.quote(path.get(1)),
                            Suggestions.remedy(path.get(1), names));
        }
    }

    private static Scenario overlay(Scenario scenario, Value value) {
        String[] path = value.key().split("\\.", -1);
        boolean whole = path.length == 1;
        List<Entry> part = whole ? List.of() : List.of(new Entry(path[1], value.text(), value.place()));
        return switch (path[0]) {
            case "weights" -> whole ? WeightSetting.apply(scenario, value) : WeightSetting.apply(scenario, part);
            case "transition" ->
                whole ? TransitionSetting.apply(scenario, value) : TransitionSetting.apply(scenario, part);
            case "acquisition" ->
                whole ? AcquisitionSetting.apply(scenario, value) : AcquisitionSetting.apply(scenario, part);
            default -> whole ? CapSetting.apply(scenario, value) : CapSetting.apply(scenario, part);
        };
    }
}
