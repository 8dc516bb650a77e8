package org.crosslink.internal.input.orbits;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;

/**
 * One of the two fixed-width lines of an element set. Columns count from 1 and include both ends, as in the format's
 * definition. Orekit's parser is not used, since it refuses lines without a checksum and cannot name a bad field.
 */
final class TleLine {
    private static final int DATA_COLUMNS = 68;
    private static final String REMEDY = "Fetch the element set again, and keep its columns and spaces as they are.";
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern DECIMAL = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
    private static final Pattern EXPONENTIAL = Pattern.compile("([+-]?)(\\d{5})([ +-])(\\d{1,2})");
    private static final Pattern ZERO = Pattern.compile("[ +.0-]*+");
    /** A line may end after its last element, if its decimal points show that no space was lost on the way. */
    private static final Pattern WITHOUT_COUNTERS =
            Pattern.compile("1.{22}\\..{28} .{7}\\d( .*)?|2.{10}\\..{8}\\..{16}\\..{8}\\..{7}\\.\\d{8}.*");

    private final String text;
    private final String owner;
    private final Place place;

    /** The name is the object's, or empty. */
    TleLine(String text, String name, Place place) {
        this.text = text;
        this.place = place;
        owner = Place.quote(name.isEmpty() ? label() : name);
    }

    /** Checks the length and the checksum. */
    void check() {
        // Some programs add fields of their own after a space.
        boolean fits = text.length() < DATA_COLUMNS
                ? WITHOUT_COUNTERS.matcher(text).matches()
                : text.length() <= DATA_COLUMNS + 1 || Character.isWhitespace(text.charAt(DATA_COLUMNS + 1));
        if (!fits) {
            throw place.error(
                    "line " + text.charAt(0) + " of " + owner + " has " + text.length() + " characters, not 69",
                    REMEDY);
        }
        if (!columns(DATA_COLUMNS + 1, DATA_COLUMNS + 1).isBlank() && text.charAt(DATA_COLUMNS) - '0' != checksum()) {
            throw place.error(
                    "line " + text.charAt(0) + " of " + owner + " has the checksum "
                            + Place.quote(text.substring(DATA_COLUMNS, DATA_COLUMNS + 1)) + ", but its digits give "
                            + checksum(),
                    "Fetch the element set again or, if you edited it, correct the last digit.");
        }
    }

    /** The catalogue number as it is written. */
    String label() {
        return columns(3, 7).strip();
    }

    /** {@link NamedOrbit#NO_NUMBER} if the field holds none. */
    int catalogueNumber() {
        return Alpha5.parse(label());
    }

    void requireNumber() {
        if (catalogueNumber() == NamedOrbit.NO_NUMBER) {
            throw impossible("catalogue number", 3, 7);
        }
    }

    Place place() {
        return place;
    }

    void checkEphemerisType() {
        ElementSets.checkEphemerisType(columns(63, 63), owner, place);
    }

    double revolutionsPerDay() {
        requireLine('2');
        return decimal("mean motion", 53, 63, 1e-8, 100);
    }

    double inclinationDeg() {
        requireLine('2');
        return decimal("inclination", 9, 16, 0, 180);
    }

    Instant epoch() {
        requireLine('1');
        int shortYear = Integer.parseInt(field("epoch year", 19, 20, DIGITS).group());
        Year year = Year.of(shortYear + (shortYear < 57 ? 2000 : 1900));
        // Day 1.0 is the start of 1 January. Catalogues run a day over at either end of a year.
        double day = decimal("epoch day", 21, 32, 0, 367);
        long nanos = BigDecimal.valueOf(day)
                .multiply(BigDecimal.valueOf(86_400_000_000_000L))
                .longValue();
        return year.atDay(1)
                .minusDays(1)
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .plusNanos(nanos);
    }

    double decimal(String label, int first, int last, double min, double max) {
        String digits = field(label, first, last, DECIMAL).group();
        double value = Double.parseDouble(digits);
        if (value < min || value > max) {
            throw impossible(label, first, last);
        }
        return value;
    }

    /** Digits with a decimal point implied before the first column. */
    double fraction(String label, int first, int last) {
        String digits = field(label, first, last, DIGITS).group();
        return Double.parseDouble(digits + "e-" + (last - first + 1));
    }

    /** A field such as {@code -11606-4}, which is -0.11606e-4. Space-Track also writes {@code 87000-10}. */
    double exponential(String label, int first, int last) {
        if (ZERO.matcher(columns(first, last)).matches()) {
            return 0;
        }
        Matcher parts = field(label, first, last, EXPONENTIAL);
        return Double.parseDouble(
                parts.group(1) + "." + parts.group(2) + "e" + parts.group(3).strip() + parts.group(4));
    }

    private void requireLine(char kind) {
        if (text.charAt(0) != kind) {
            throw place.error("line " + kind + " of " + owner + " is missing", REMEDY);
        }
    }

    private String columns(int first, int last) {
        return text.substring(Math.min(first - 1, text.length()), Math.min(last, text.length()));
    }

    private Matcher field(String label, int first, int last, Pattern form) {
        Matcher matcher = form.matcher(columns(first, last).strip());
        if (!matcher.matches()) {
            throw impossible(label, first, last);
        }
        return matcher;
    }

    private InputException impossible(String label, int first, int last) {
        return place.error(
                "the " + label + " of " + owner + " (columns " + first + " to " + last + ") cannot be "
                        + Place.quote(columns(first, last)),
                REMEDY);
    }

    private int checksum() {
        int sum = 0;
        for (int i = 0; i < DATA_COLUMNS; i++) {
            char c = text.charAt(i);
            sum += c >= '0' && c <= '9' ? c - '0' : c == '-' ? 1 : 0;
        }
        return sum % 10;
    }
}
