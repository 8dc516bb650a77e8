package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Two-line element sets. A line of text just before a set is its name; other text, such as a heading, is passed over. A
 * set that is damaged, or lacks a line, becomes a {@link FaultySet}.
 */
final class TleFile {
    /** Loose enough to catch a damaged line, which must not be passed over, but not a name such as "1 KUNS-PF". */
    private static final Pattern ELEMENT_LINE = Pattern.compile("[12] (?: *+[A-Z]?\\d{3,}.{3}|.{50})");

    private static final String IN_ORDER = "Give each object its line 1 and then its line 2.";

    private final List<NamedOrbit> sets = new ArrayList<>();
    private String name = "";
    private @Nullable TleLine first;

    private TleFile() {}

    static List<NamedOrbit> read(Path file, Consumer<String> warnings) {
        TleFile reader = new TleFile();
        Lines.walk(file, ElementSets.TEXT, warnings, reader::line);
        TleLine last = reader.first;
        if (last != null) {
            InputException cut =
                    last.place().error("the file ends before this element set's line 2", "Fetch the whole file again.");
            reader.add(reader.faulty(last, last, cut), last.place());
        }
        List<NamedOrbit> sets = reader.sets;
        // Text above a list without names is its heading.
        if (sets.size() > 2
                && sets.get(0) instanceof ElementSet headed
                && headed.catalogueNumber() != NamedOrbit.NO_NUMBER
                && sets.stream().skip(1).allMatch(set -> set.name().isEmpty())) {
            sets.set(0, headed.unnamed());
        }
        return sets;
    }

    private void line(String line, Place place) {
        char kind = ELEMENT_LINE.matcher(line).lookingAt() ? line.charAt(0) : '0';
        if (first != null && kind != '2') {
            add(faulty(first, first, outOfOrder(2, line, place)), place);
        }
        if (kind == '1') {
            first = new TleLine(line, name, place);
        } else if (kind == '2') {
            TleLine second = new TleLine(line, name, place);
            if (first == null) {
                add(faulty(second, second, outOfOrder(1, line, place)), place);
            } else {
                pair(first, second);
            }
        } else {
            // Space-Track numbers the name as line 0.
            String text = line.equals("0") || line.startsWith("0 ") ? line.substring(1) : line;
            name = text.length() > ElementSets.MAX_NAME ? "" : ElementSets.plain(text);
        }
    }

    private void pair(TleLine first, TleLine second) {
        try {
            first.check();
            second.check();
            if (first.catalogueNumber() != second.catalogueNumber()) {
                throw second.place()
                        .error(
                                "line 1 is of object " + first.label() + ", but line 2 of object " + second.label(),
                                IN_ORDER);
            }
            add(elementSet(first, second), second.place());
        } catch (InputException fault) {
            add(faulty(first, second, fault), second.place());
        }
    }

    private void add(NamedOrbit set, Place place) {
        ElementSets.add(sets, set, place);
        name = "";
        first = null;
    }

    private static InputException outOfOrder(int expected, String line, Place place) {
        return place.error(
                "expected line " + expected + " of an element set, but found " + Place.quote(line), IN_ORDER);
    }

    /** Where a line is missing, the other stands for both. */
    private FaultySet faulty(TleLine first, TleLine second, InputException fault) {
        int number = first.catalogueNumber();
        return FaultySet.of(
                name,
                number == NamedOrbit.NO_NUMBER ? second.catalogueNumber() : number,
                first::epoch,
                second::revolutionsPerDay,
                second::inclinationDeg,
                fault);
    }

    private ElementSet elementSet(TleLine first, TleLine second) {
        if (name.isEmpty()) {
            first.requireNumber();
        }
        first.checkEphemerisType();
        return new ElementSet(
                name,
                first.catalogueNumber(),
                first.epoch(),
                second.revolutionsPerDay(),
                second.fraction("eccentricity", 27, 33),
                second.inclinationDeg(),
                second.decimal("ascending node", 18, 25, 0, 360),
                second.decimal("argument of perigee", 35, 42, 0, 360),
                second.decimal("mean anomaly", 44, 51, 0, 360),
                first.exponential("drag term", 54, 61));
    }
}
