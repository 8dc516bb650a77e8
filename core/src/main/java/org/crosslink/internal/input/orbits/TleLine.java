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
    private static final Pattern EXPONENTIAL = Pattern.compile("([+-]?)(\\d{5})([ +-])(\\d)");

    private final String text;
    private final String owner;
    private final Place place;

    /** Checks the length and the checksum; {@code name} is the object's, or empty. */
    TleLine(String text, String name, Place place) {
        this.text = text;
        this.place = place;
        owner = Place.quote(name.isEmpty() ? text.substring(2, 7).strip() : name);
        // Some programs add fields of their own after a space.
        if (text.length() < DATA_COLUMNS
                || (text.length() > DATA_COLUMNS + 1 && text.charAt(DATA_COLUMNS + 1) != ' ')) {
            throw place.error(
                    "line " + text.charAt(0) + " of " + owner + " has " + text.length() + " characters, not 69",
                    REMEDY);
        }
        if (text.length() > DATA_COLUMNS && text.charAt(DATA_COLUMNS) - '0' != checksum()) {
            throw place.error(
                    "line " + text.charAt(0) + " of " + owner + " has the checksum "
                            + Place.quote(text.substring(DATA_COLUMNS, DATA_COLUMNS + 1)) + ", but its digits give "
                            + checksum(),
                    "Fetch the element set again or, if you edited it, correct the last digit.");
        }
    }

    int catalogueNumber() {
        int number = Alpha5.parse(text.substring(2, 7).strip());
        if (number == NamedOrbit.NO_NUMBER) {
            throw impossible("catalogue number", 3, 7);
        }
        return number;
    }

    Place place() {
        return place;
    }

    void checkEphemerisType() {
        ElementSets.checkEphemerisType(text.substring(62, 63), owner, place);
    }

    Instant epoch() {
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

    /** A field such as {@code -11606-4}, which is -0.11606e-4. */
    double exponential(String label, int first, int last) {
        if (text.substring(first - 1, last).isBlank()) {
            return 0;
        }
        Matcher parts = field(label, first, last, EXPONENTIAL);
        return Double.parseDouble(
                parts.group(1) + "." + parts.group(2) + "e" + parts.group(3).strip() + parts.group(4));
    }

    private Matcher field(String label, int first, int last, Pattern form) {
        Matcher matcher = form.matcher(text.substring(first - 1, last).strip());
        if (!matcher.matches()) {
            throw impossible(label, first, last);
        }
        return matcher;
    }

    private InputException impossible(String label, int first, int last) {
        return place.error(
                "the " + label + " of " + owner + " (columns " + first + " to " + last + ") cannot be "
                        + Place.quote(text.substring(first - 1, last)),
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
