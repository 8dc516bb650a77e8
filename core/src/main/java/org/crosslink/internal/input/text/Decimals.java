package org.crosslink.internal.input.text;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Decimal numbers within a range. Java's and YAML's other spellings, such as {@code 1d} or {@code .nan}, are refused. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Decimals() {}

    public static double parse(String label, String text, Place place, double min, double max) {
        String digits = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(digits).matches()) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is not a number",
                    "Write one " + range(min, max) + ", with a point for decimals and no unit.");
        }
        double value = Double.parseDouble(digits);
        if (value < min || value > max) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is out of range",
                    "Use a number " + range(min, max) + ".");
        }
        return value;
    }

    /** The range, for a message. */
    public static String range(double min, double max) {
        return "from " + plain(min) + " to " + plain(max);
    }

    /** A finite number with just the digits that read back as it, and no exponent. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
