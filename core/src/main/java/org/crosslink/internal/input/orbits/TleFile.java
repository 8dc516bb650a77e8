package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Two-line element sets. A line of text just before a set is its name; other text, such as a heading, is passed over. */
final class TleFile {
    /** Loose enough to catch a damaged line, which must not be passed over, but not a name such as "1 KUNS-PF". */
    private static final Pattern ELEMENT_LINE = Pattern.compile("[12] (?: *+[A-Z]?\\d{3,}.{3}|.{50})");

    private static final String IN_ORDER = "Give each object its line 1 and then its line 2.";

    private final List<ElementSet> sets = new ArrayList<>();
    private String name = "";
    private @Nullable TleLine first;

    private TleFile() {}

    static List<ElementSet> read(Path file, Consumer<String> warnings) {
        TleFile reader = new TleFile();
        Lines.walk(file, ElementSets.TEXT, warnings, reader::line);
        if (reader.first != null) {
            throw reader.first
                    .place()
                    .error("the file ends before this element set's line 2", "Fetch the whole file again.");
        }
        List<ElementSet> sets = reader.sets;
        // Text above a list without names is its heading.
        if (sets.size() > 2 && sets.stream().skip(1).allMatch(set -> set.name().isEmpty())) {
            sets.set(0, sets.get(0).unnamed());
        }
        return sets;
    }

    private void line(String line, Place place) {
        char kind = ELEMENT_LINE.matcher(line).lookingAt() ? line.charAt(0) : '0';
        if ((first != null) != (kind == '2')) {
            throw place.error(
                    "expected line " + (first != null ? 2 : 1) + " of an element set, but found " + Place.quote(line),
                    IN_ORDER);
        }
        if (first != null) {
            ElementSets.add(sets, elementSet(first, new TleLine(line, name, place)), place);
            name = "";
            first = null;
        } else if (kind == '1') {
            first = new TleLine(line, name, place);
        } else {
            // Space-Track numbers the name as line 0.
            String text = line.equals("0") || line.startsWith("0 ") ? line.substring(1) : line;
            name = text.length() > ElementSets.MAX_NAME ? "" : ElementSets.plain(text);
        }
    }

    private ElementSet elementSet(TleLine first, TleLine second) {
        if (first.catalogueNumber() != second.catalogueNumber()) {
            throw second.place()
                    .error(
                            "line 1 is of object " + first.catalogueNumber() + ", but line 2 of object "
                                    + second.catalogueNumber(),
                            IN_ORDER);
        }
        first.checkEphemerisType();
        return new ElementSet(
                name,
                first.catalogueNumber(),
                first.epoch(),
                second.decimal("mean motion", 53, 63, 1e-8, 100),
                second.fraction("eccentricity", 27, 33),
                second.decimal("inclination", 9, 16, 0, 180),
                second.decimal("ascending node", 18, 25, 0, 360),
                second.decimal("argument of perigee", 35, 42, 0, 360),
                second.decimal("mean anomaly", 44, 51, 0, 360),
                first.exponential("drag term", 54, 61));
    }
}
