package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;

/**
 * A study file, which docs/reference/studies.md describes. Its values are checked as {@link Variation} applies them.
 *
 * @param axes the values of each key, in the file's order, with the scenarios first
 * @param prices null if it gives none
 */
public record StudyFile(
        List<List<Setting>> axes,
        List<Requirement> requirements,
        @Nullable Prices prices) {
    public static final String SCENARIO = "scenario";

    private static final String STATIONS = "stations";

    /** Each is a row that is held in memory, whether or not it is planned. */
    private static final int MAX_DESIGNS = 1_000_000;

    /** {@code optionKeys} may be varied besides the keys that change the scenario. */
    public static StudyFile read(Path file, List<String> optionKeys, Consumer<String> warnings) {
        Value root = YamlFile.read(file, warnings);
        if (root.find("satellites").isPresent()) {
            throw Place.of(file)
                    .error(
                            "this is a scenario, not a study",
                            "Write a study file that names it under 'scenario', and lists values under 'vary'.");
        }
        refuseSettingsAtTheTop(root, optionKeys);
        Fields fields = root.fields(SCENARIO, "vary", STATIONS, "require", "prices", YamlFile.PATHS_FROM);
        List<List<Setting>> axes = new ArrayList<>();
        axes.add(settings(fields.require(SCENARIO, "iridium.yaml")));
        long runs = axes.get(0).size();
        Set<List<String>> varied = new HashSet<>();
        fields.find(STATIONS)
                .filter(set -> !ChooseItem.is(set) && set.items().stream().noneMatch(ChooseItem::is))
                .ifPresent(set -> {
                    throw set.invalid(
                            "but only a choice of stations stands at the top of a study",
                            "Write stations: {choose: 3, from: ...}, or list sets of stations under 'vary'.");
                });
        // A list at the top is one set, as in a scenario.
        Stream<Value> choice = fields.given(STATIONS).map(set -> Grafts.list(set, List.of(set)));
        for (Value typed :
                Stream.concat(fields.entries("vary").stream(), choice).toList()) {
            Value entry = respelt(typed, optionKeys);
            if (!varied.add(meaning(TerminalSetting.shortForm(entry.key())))) {
                throw entry.place().error(Place.quote(typed.key()) + " is varied twice", "Keep one.");
            }
            checkKey(entry, optionKeys);
            List<Setting> settings = settings(entry);
            axes.add(settings);
            runs *= settings.size();
            if (runs > MAX_DESIGNS) {
                throw entry.place()
                        .error(
                                "with " + entry.key() + ", the study has " + runs + " runs or more",
                                "Split it into studies of at most " + MAX_DESIGNS + ".");
            }
        }
        return new StudyFile(
                List.copyOf(axes),
                fields.find("require").map(RequirementList::read).orElse(List.of()),
                fields.find("prices").map(prices -> new Prices(prices, axes)).orElse(null));
    }

    /** For a file that is read as a scenario. */
    static void refuseItsKeysIn(Value root) {
        if (!(root.node() instanceof MappingNode)) {
            return;
        }
        if (root.find(SCENARIO).isPresent() && root.find("satellites").isEmpty()) {
            throw Place.of(root.origin().file())
                    .error(
                            "this is a study, not a scenario",
                            "Give it to 'crosslink sweep', or name its scenario instead.");
        }
        Stream.of("vary", "require", "prices")
                .flatMap(key -> root.find(key).stream())
                .findFirst()
                .ifPresent(entry -> {
                    throw entry.place()
                            .error(
                                    Place.quote(entry.key()) + " is a key of a study, not of a scenario",
                                    "Move it to a study file that names this one under 'scenario', and give that to"
                                            + " 'crosslink sweep'. 'crosslink new study' shows one.");
                });
    }

    private static void refuseSettingsAtTheTop(Value root, List<String> optionKeys) {
        for (Value entry : root.entries()) {
            String key = entry.key();
            if (!key.equals(STATIONS) && !key.equals(SCENARIO) && (optionKeys.contains(key) || Variation.knows(key))) {
                throw entry.place()
                        .error(
                                Place.quote(key) + " does not belong at the top of a study",
                                "Move it under 'vary', with its values in [brackets]. One value holds for every run.");
            }
        }
    }

    /** Spells the start of a key as the manual does. What follows is read where it is applied. */
    private static Value respelt(Value entry, List<String> optionKeys) {
        String[] path = entry.key().split("\\.", 2);
        List<String> heads = Stream.concat(Variation.FORMS.stream(), optionKeys.stream())
                .map(form -> form.split("\\.", -1)[0])
                .toList();
        String rest = path.length == 1 ? "" : "." + path[1].replaceFirst("(?i)^terminals\\.(?=[^.]+$)", "terminals.");
        return Key.resolve(new Value(path[0], entry.node(), entry.place(), entry.origin()), heads)
                .map(head -> new Value(head.key() + rest, head.node(), head.place(), head.origin()))
                .orElse(entry);
    }

    /** The same for all spellings of a key. A Walker group's name, in the middle, is taken as it is. */
    private static List<String> meaning(String key) {
        int last = key.lastIndexOf('.') + 1;
        return List.of(key.substring(0, last), Key.of(key.substring(last)).stem());
    }

    private static void checkKey(Value entry, List<String> optionKeys) {
        String key = entry.key();
        if (optionKeys.contains(key) || Variation.knows(key)) {
            return;
        }
        List<String> known =
                Stream.concat(Variation.FORMS.stream(), optionKeys.stream()).toList();
        String head = key.split("\\.", -1)[0];
        String closest = Suggestions.closest(
                head, known.stream().map(form -> form.split("\\.", -1)[0]).toList());
        List<String> forms = known.stream()
                .filter(form -> closest == null || form.equals(closest) || form.startsWith(closest + "."))
                .toList();
        throw entry.place()
                .error(
                        Place.quote(key) + " is not something that a study can vary",
                        closest == null
                                ? "Use one of: " + String.join(", ", forms) + "."
                                : "Did you mean '" + String.join("' or '", forms) + "'?");
    }

    private static List<Setting> settings(Value entry) {
        if (entry.isScalar() && entry.text().matches("[-+]?\\d++,\\d++[^,]*+")) {
            throw entry.invalid(
                    "which may be one value or two", "Put the values in [brackets], with a point for decimals.");
        }
        // The candidates would fill a line, and all the designs of a lone choice have the same.
        if (isStations(entry)
                && entry.items().size() == 1
                && ChooseItem.among(entry.items().get(0).items()).isPresent()) {
            return distinct(
                    entry,
                    StationSets.byCount(entry.items().get(0)).stream()
                            .map(each -> new Setting(each, ChooseItem.CHOOSE + " " + countOf(each)))
                            .toList());
        }
        List<Setting> settings = entry.node() instanceof MappingNode
                ? entry.entries().stream().flatMap(each -> named(entry, each)).toList()
                : entry.items().stream().flatMap(item -> settings(item, null)).toList();
        return distinct(entry, settings);
    }

    private static String countOf(Value set) {
        return ChooseItem.among(set.items()).orElseThrow().count().text();
    }

    private static List<Setting> distinct(Value entry, List<Setting> settings) {
        if (settings.isEmpty()) {
            throw entry.invalid("with no value in it", "List one or more, or remove the key.");
        }
        Set<String> labels = new HashSet<>();
        for (Setting setting : settings) {
            if (!labels.add(setting.label())) {
                throw setting.place()
                        .error(entry.key() + " lists " + Place.quote(setting.label()) + " twice", "Keep one.");
            }
        }
        return settings;
    }

    /**
     * Only lists and maps take names, or {@code transition: {cross: 2min, down: 10s}} would pass for two values. The count
     * of one type of terminal has no parts, and may stand beside named lists of them.
     */
    private static Stream<Setting> named(Value entry, Value each) {
        boolean isCountBesideLists =
                TerminalSetting.isKey(entry.key()) && entry.entries().stream().anyMatch(Value::isList);
        if (each.isScalar() && !isCountBesideLists) {
            throw entry.invalid(
                    "but must be a list of values",
                    "Put the values in [brackets], or vary one part, as in terminals.cross: [3, 4].");
        }
        return settings(new Value(entry.key(), each.node(), each.place(), each.origin()), each.key());
    }

    /** One, but for a choice of several numbers of stations. */
    private static Stream<Setting> settings(Value value, @Nullable String name) {
        List<Value> values = isStations(value) ? StationSets.byCount(value) : List.of(value);
        return values.stream()
                .map(each -> new Setting(each, name == null || values.size() == 1 ? name : name + " " + countOf(each)));
    }

    private static boolean isStations(Value value) {
        return value.key().equals(STATIONS);
    }
}
