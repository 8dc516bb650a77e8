package org.crosslink.internal.input.orbits;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Place;

/**
 * What the formats of ephemerides have in common: their limits, their numbers, and the objects found so far. Orekit's
 * parsers are not used: they refuse a whole file for one object, or for a field on which no position depends.
 */
final class EphemerisFile {
    static final LimitedReader.Limits TEXT = new LimitedReader.Limits(64_000_000, 400_000, 10_000);
    static final Pattern SPACES = Pattern.compile("\\s+");

    private static final int MAX_OBJECTS = 40_000;
    /** Room for a lunar orbit in millimetres, which is then told its unit. */
    private static final double HUGE = 1e15;

    private record Identity(String name, String id) {}

    private final Path file;
    private final Map<Identity, EphemerisDraft> drafts = new LinkedHashMap<>();

    EphemerisFile(Path file) {
        this.file = file;
    }

    /** The name for an object that has none of its own. */
    String baseName() {
        return String.valueOf(file.getFileName())
                .replaceFirst("(?i)(?<=.)(\\.(e|txt|oem|ocm|kvn|xml))*(\\.(gz|z))?$", "");
    }

    /** The object of this name and id, which is added if it is new. An id of digits is a catalogue number. */
    EphemerisDraft object(String name, String id) {
        EphemerisDraft draft =
                drafts.computeIfAbsent(new Identity(name, id), key -> new EphemerisDraft(name, Place.of(file)));
        if (drafts.size() > MAX_OBJECTS) {
            throw Place.of(file)
                    .error("it has more than " + MAX_OBJECTS + " objects", "Keep only those that you need.");
        }
        return draft;
    }

    /** Leaves out the objects that have neither a position nor a fault. */
    List<EphemerisObject> objects() {
        drafts.values().removeIf(EphemerisDraft::isEmpty);
        Map<String, Long> countByName =
                drafts.keySet().stream().collect(Collectors.groupingBy(Identity::name, Collectors.counting()));
        return drafts.entrySet().stream()
                .map(entry -> {
                    String name = entry.getKey().name();
                    String id = entry.getKey().id();
                    return entry.getValue()
                            .finish(
                                    countByName.getOrDefault(name, 0L) > 1 ? name + " (" + id + ")" : name,
                                    id.matches("\\d{1,9}") ? Integer.parseInt(id) : NamedOrbit.NO_NUMBER);
                })
                .toList();
    }

    /** Takes Fortran's exponents too, as in 1.5D+03. */
    static double number(String label, String text, Place place) {
        int exponent = Math.max(text.indexOf('D'), text.indexOf('d'));
        boolean fortran = exponent > 0 && text.substring(exponent + 1).matches("[-+]?\\d+");
        return Decimals.parse(label, fortran ? text.replace('D', 'E').replace('d', 'e') : text, place, -HUGE, HUGE);
    }

    /** The numbers of a row from one of its words on. */
    static double[] numbers(String[] words, int first, int count, Place place) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number("a value of the row", words[first + i], place);
        }
        return numbers;
    }

    static InputException wrongWidth(String[] words, int expected, Place place) {
        return place.error(
                "the row " + Place.quote(String.join(" ", words)) + " has " + words.length + " values, not " + expected,
                "Check that the file is whole, or export the ephemeris again.");
    }

    /** The remedy does not offer to change the keyword, which would leave the numbers as they are. */
    static InputException unsupported(String keyword, String value, String choices, Place place) {
        return place.error(
                keyword + " is " + Place.quote(value) + ", which is not supported",
                "Export the ephemeris again, with " + choices + ".");
    }

    /** The unit of length in a length or, with {@code perSecond}, in a speed. */
    static LengthUnit unit(String label, String text, boolean perSecond, Place place) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        String length = name.replaceFirst("(/s(ec)?|[*. ]s(\\*\\*|\\^)-1)$", "");
        boolean isSpeed = !length.equals(name);
        LengthUnit unit = isSpeed == perSecond ? LengthUnit.named(length) : null;
        if (unit == null) {
            throw unsupported(label, text, perSecond ? "km/s or m/s" : "kilometres or metres", place);
        }
        return unit;
    }
}
