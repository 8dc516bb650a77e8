package org.crosslink.internal.io.orbits;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;
import org.crosslink.internal.orbit.ElementSet;

/** Two-line element sets. A line of text just before a set is its name; other text, such as a heading, is passed over. */
public final class TleFile {
    /** Loose enough to catch a damaged line, which must not be passed over, but not a name such as "1 KUNS-PF". */
    private static final Pattern ELEMENT_LINE = Pattern.compile("[12] (?: *[A-Z]?\\d{3,}.{3}|.{50})");

    private TleFile() {}

    /** Every element set of a file, in its order; at least one. */
    public static List<ElementSet> read(Path file, Consumer<String> warnings) {
        List<ElementSet> sets = new ArrayList<>();
        try (BufferedReader reader = TextFile.open(file, warnings)) {
            String name = "";
            TleLine first = null;
            long firstNumber = 0;
            long number = 0;
            for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
                Place place = Place.of(file, ++number);
                // Text copied from a web page has no-break spaces.
                String line = raw.replace('\u00A0', ' ').strip();
                if (line.isEmpty() || line.startsWith("#")) {
                    continue;
                }
                char kind = ELEMENT_LINE.matcher(line).lookingAt() ? line.charAt(0) : '0';
                if ((first != null) != (kind == '2')) {
                    throw place.error(
                            "expected line " + (first != null ? 2 : 1) + " of an element set, but found "
                                    + Place.quote(line),
                            "Give each object its line 1 and then its line 2.");
                }
                if (first != null) {
                    sets.add(elementSet(name, first, new TleLine(line, name, place), place));
                    name = "";
                    first = null;
                } else if (kind == '1') {
                    first = new TleLine(line, name, place);
                    firstNumber = number;
                } else {
                    name = name(line);
                }
            }
            if (first != null) {
                throw Place.of(file, firstNumber)
                        .error("the file ends before this element set's line 2", "Fetch the whole file again.");
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        if (sets.isEmpty()) {
            throw Place.of(file).error("it holds no two-line element set", "Give a file in TLE or 3LE format.");
        }
        return sets;
    }

    /** Space-Track numbers the name as line 0. */
    private static String name(String line) {
        return line.replaceFirst("^0( |$)", "").replaceAll("\\p{Cc}", " ").strip();
    }

    private static ElementSet elementSet(String name, TleLine first, TleLine second, Place place) {
        if (first.catalogueNumber() != second.catalogueNumber()) {
            throw place.error(
                    "line 1 is of object " + first.catalogueNumber() + ", but line 2 of object "
                            + second.catalogueNumber(),
                    "Give each object its line 1 and then its line 2.");
        }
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
