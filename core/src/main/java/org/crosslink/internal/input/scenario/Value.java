package org.crosslink.internal.input.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.table.Dates;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.input.text.YesNo;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * One value of a YAML file. The reader, not YAML, says what type it has, so a name such as {@code NO} or {@code 007}
 * stays text.
 *
 * @param key the key that it stands under, which names it in errors
 * @param place the line of that key, or of the value itself in a list
 */
record Value(String key, Node node, Place place, Origin origin) {
    /**
     * The YAML file, and where warnings about the files that it names go.
     *
     * @param folder where its paths start; null for the file's own
     * @param locate sees each path that the file names, and says where to read it
     */
    record Origin(Path file, @Nullable Path folder, Consumer<String> warnings, UnaryOperator<Path> locate) {
        Origin(Path file, Consumer<String> warnings) {
            this(file, null, warnings, UnaryOperator.identity());
        }

        Origin with(Consumer<String> otherWarnings, UnaryOperator<Path> otherLocate) {
            return new Origin(file, folder, otherWarnings, otherLocate);
        }

        Path resolve(String path) {
            // A scenario written on Windows runs anywhere.
            String portable = path.replace('\\', '/');
            return folder == null ? file.resolveSibling(portable) : folder.resolve(portable);
        }
    }

    /** The property of a key that was grafted in from another file: the {@link Value} that it came from. */
    static final String GRAFT = "graft";

    boolean isScalar() {
        return node instanceof ScalarNode;
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    /** Whether nothing follows the colon. */
    boolean isEmpty() {
        return node instanceof ScalarNode scalar && scalar.getValue().isBlank();
    }

    /** Trimmed text on one line; never empty. */
    String text() {
        if (!(node instanceof ScalarNode scalar) || scalar.getValue().isBlank()) {
            throw wrongShape("a single value", "Write one after the colon, in quotes if it starts with [, { or #.");
        }
        String text = scalar.getValue().strip();
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw invalid("which holds a line break or control character", "Write it as plain text on one line.");
        }
        return text;
    }

    /** In the unit that the key ends in, whichever the value is written in. */
    double number(double min, double max) {
        return Key.of(key).numbers().parse(key, text(), place, min, max);
    }

    /** A rate or volume with its unit; infinite for "unlimited". */
    double limit(DataMeasure measure) {
        return measure.parse(key, text(), place);
    }

    double finite(DataMeasure measure) {
        return measure.parseFinite(key, text(), place);
    }

    double positive(double max) {
        double value = number(0, max);
        if (value == 0) {
            throw invalid("which would allow no link", "Use a number above 0.");
        }
        return value;
    }

    int integer(int min, int max) {
        double value = number(min, max);
        if (value != Math.rint(value)) {
            throw invalid("which is not a whole number", "Use one from " + min + " to " + max + ".");
        }
        return (int) value;
    }

    boolean flag() {
        return YesNo.parse(text()).orElseThrow(() -> invalid("which is neither true nor false", "Write one of those."));
    }

    /** Whether it is this word, which is given in lower case with hyphens. */
    boolean spells(String word) {
        return isScalar() && spelling(text()).equals(word);
    }

    Instant date() {
        return Dates.require(key, text(), place);
    }

    /** A file or folder, which need not exist. */
    Path path() {
        try {
            return origin.resolve(text());
        } catch (InvalidPathException e) {
            throw invalid("which is not a path on this system", "Rename the file with plain letters and digits.");
        }
    }

    /** A file or folder that exists. */
    Path existingPath() {
        Path path = origin.locate().apply(path());
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw invalid(
                    "but there is no file " + path,
                    origin.folder() == null
                            ? "Give its path from this file's folder."
                            : "Give its path from " + origin.folder() + ".");
        }
        FilesRead.note(path);
        return path;
    }

    /** The constant that is spelt here in lower case with hyphens. */
    <E extends Enum<E>> E choice(List<E> constants) {
        List<String> words =
                constants.stream().map(constant -> spelling(constant.name())).toList();
        int index = words.indexOf(spelling(text()));
        if (index < 0) {
            throw invalid("which is not one of its choices", Suggestions.remedy(text(), words));
        }
        return constants.get(index);
    }

    /** The items of a list; anything else is a list of one. */
    List<Value> items() {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        }
        List<Value> items = new ArrayList<>();
        for (Node item : list.getValue()) {
            items.add(new Value(key, item, placeOf(item), origin));
        }
        return items;
    }

    /** The values of a map whose keys the user chooses, in the file's order. */
    List<Value> entries() {
        if (!(node instanceof MappingNode map)) {
            throw wrongShape("keys with values", "Write them as 'key: value', with a space after the colon.");
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : map.getValue()) {
            Value graft = (Value) tuple.getKeyNode().getProperty(GRAFT);
            Place at = graft == null ? placeOf(tuple.getKeyNode()) : graft.place;
            String name = new Value("a key in " + key, tuple.getKeyNode(), at, origin).text();
            Value entry = new Value(name, tuple.getValueNode(), at, graft == null ? origin : graft.origin);
            entry.checkNotSplit();
            Value earlier = entries.put(name, entry);
            if (earlier != null) {
                throw at.error(
                        Place.quote(name) + " is given twice, here and on line " + earlier.place.line(),
                        "Keep one; if this starts a new item of a list, put '- ' before it.");
            }
        }
        return List.copyOf(entries.values());
    }

    /** One of the {@link #entries}, however its {@link Key} is spelt. */
    Optional<Value> find(String name) {
        return entries().stream().filter(entry -> Key.same(entry.key, name)).findFirst();
    }

    /** A map that may have only these keys. */
    Fields fields(String... known) {
        return new Fields(this, List.of(known));
    }

    /** Takes a sentence without its capital. */
    void warn(String text) {
        origin.warnings().accept(place + ": " + text);
    }

    /** The error for a scalar that cannot be used; {@code reason} follows the value, as in "which is odd". */
    InputException invalid(String reason, String remedy) {
        return place.error(key + " is " + shape() + ", " + reason, remedy);
    }

    /** In braces, YAML reads {@code lat: 33,34} and {@code lat:33} as keys without a value. */
    private void checkNotSplit() {
        if (node instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
            if (key.matches("\\d+")) {
                throw place.error(
                        Place.quote(key) + " stands alone after a comma",
                        "Write numbers with a point for decimals and no comma between thousands.");
            }
            if (key.contains(":")) {
                throw place.error(Place.quote(key) + " has no value", "Put a space after the colon.");
            }
        }
    }

    private InputException wrongShape(String wanted, String remedy) {
        return place.error(key + " is " + shape() + ", but must be " + wanted, remedy);
    }

    private String shape() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().isBlank() ? "empty" : Place.quote(scalar.getValue());
        }
        return node instanceof SequenceNode ? "a list" : "a map";
    }

    private Place placeOf(Node child) {
        return new Place(
                place.source(),
                child.getStartMark().map(mark -> mark.getLine() + 1L).orElse(place.line()));
    }

    private static String spelling(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }
}
