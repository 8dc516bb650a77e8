package org.crosslink.internal.input.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Data rates and volumes. Unlike other units, theirs depend on letter case: a b is a bit, and a B a byte. */
public enum DataMeasure {
    /** Read in Mbit/s. */
    RATE(1_000_000, "600Mbps, 1Gbit/s or 75MB/s", "/s"),
    /** Read in Gbit. */
    VOLUME(1_000_000_000, "64GB, 512Gbit or 60GiB", "");

    /** In the unit that is read. Sums over all nodes and the longest horizon stay far from overflow. */
    public static final double MAX = 1e12;

    private static final Pattern AMOUNT = Pattern.compile("(.{0,40}[\\d.])\\h*+([a-zA-Z][a-zA-Z/_\\h]{0,30})");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<prefix>kilo|mega|giga|tera|peta|[kmgtp]i?|)[\\h_]?(?<what>bits?|bytes?|b|)"
                    + "(?<time>ps|(?:\\h?/\\h?|[\\h_]per[\\h_]|_)(?:s|sec|second)|)");
    private static final Pattern UNLIMITED = Pattern.compile("(?i)unlimited|\\.?inf|infinite|infinity|∞");

    private final BigDecimal bitsOfResult;
    private final String examples;
    private final String perTime;

    DataMeasure(long bitsOfResult, String examples, String perTime) {
        this.bitsOfResult = BigDecimal.valueOf(bitsOfResult);
        this.examples = examples;
        this.perTime = perTime;
    }

    public static boolean saysUnlimited(String text) {
        return UNLIMITED.matcher(text).matches();
    }

    /** A number with its unit, or "unlimited", which is infinite. {@code label} names it in errors. */
    public double parse(String label, String typed, Place place) {
        String text = typed.strip();
        if (saysUnlimited(text)) {
            return Double.POSITIVE_INFINITY;
        }
        String subject = label + " is " + Place.quote(text) + ", which ";
        double bare = Numbers.alone(text);
        if (bare == 0) {
            return 0;
        }
        if (bare > 0) {
            throw place.error(subject + "has no unit", bothReadings(text, this == RATE ? "M" : "G"));
        }
        Matcher amount = AMOUNT.matcher(text);
        double number = amount.matches() ? Numbers.alone(amount.group(1)) : Double.NaN;
        if (!(number >= 0) || !isUnit(amount.group(2))) {
            throw place.error(
                    subject + "is not a data " + name().toLowerCase(Locale.ROOT),
                    "Write a number of 0 or more with its unit, as in " + examples
                            + ", with a point for decimals and no comma.");
        }
        BigDecimal scale = scale(amount.group(2), false);
        if (scale == null) {
            throw place.error(subject + "could be bits or bytes", bothReadings(amount.group(1), amount.group(2)));
        }
        double value = BigDecimal.valueOf(number).multiply(scale).doubleValue();
        if (value > MAX) {
            throw place.error(subject + "is too large", "Check its unit.");
        }
        return value;
    }

    /** As {@link #parse}, for what cannot be unlimited. */
    public double parseFinite(String label, String text, Place place) {
        double value = parse(label, text, place);
        if (Double.isInfinite(value)) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", but only a limit can be",
                    "Give a number, as in " + examples + ".");
        }
        return value;
    }

    /** Whether it is a unit of this measure, even if it leaves open whether of bits or of bytes. */
    public boolean isUnit(String text) {
        Matcher unit = UNIT.matcher(text);
        if (!unit.matches()) {
            return false;
        }
        boolean timed = !unit.group("time").isEmpty();
        return unit.group("what").isEmpty() ? !timed && !unit.group("prefix").isEmpty() : timed == (this == RATE);
    }

    /**
     * The size of a unit in the one that is read; null if it is no unit, or could be bits or bytes.
     *
     * @param inName whether it ends a heading or key. Names are often all in one case, so rate_mbps is in bits
     */
    public @Nullable BigDecimal scale(String text, boolean inName) {
        Matcher unit = UNIT.matcher(text);
        if (!isUnit(text) || !unit.matches()) {
            return null;
        }
        String prefix = unit.group("prefix");
        int bits = bits(prefix, unit.group("what"), unit.group("time"), inName);
        if (bits == 0) {
            return null;
        }
        int power = prefix.isEmpty() ? 0 : 1 + "kmgtp".indexOf(Character.toLowerCase(prefix.charAt(0)));
        return BigDecimal.valueOf(prefix.length() == 2 ? 1024 : 1000)
                .pow(power)
                .multiply(BigDecimal.valueOf(bits))
                .divide(bitsOfResult, MathContext.DECIMAL128);
    }

    /** 1, 8, or 0 if it could be either. A lone b or B counts only where the letters beside it show care for case. */
    private int bits(String prefix, String what, String time, boolean inName) {
        if (what.length() != 1) {
            return what.isEmpty() ? 0 : Character.toLowerCase(what.charAt(1)) == 'i' ? 1 : Byte.SIZE;
        }
        boolean properPrefix = prefix.isEmpty() || prefix.equals("k") || Character.isUpperCase(prefix.charAt(0));
        if (what.equals("B")) {
            // "MBps" is as often a slip of the shift key.
            if (time.equalsIgnoreCase("ps")) {
                return inName && time.equals("PS") ? 1 : 0;
            }
            return properPrefix ? Byte.SIZE : 0;
        }
        if (time.equals("ps")) {
            return properPrefix || inName ? 1 : 0;
        }
        // "64Gb" and "kb/s" are written for bytes too often.
        return this == RATE && !prefix.isEmpty() && Character.isUpperCase(prefix.charAt(0)) ? 1 : 0;
    }

    /** The remedy for a unit that could be bits or bytes; {@code before} is the number, or the start of a heading. */
    public String bothReadings(String before, String unit) {
        Matcher parts = UNIT.matcher(unit);
        String typed = parts.matches() ? parts.group("prefix").toUpperCase(Locale.ROOT) : "";
        String prefix = typed.length() == 2
                ? typed.charAt(0) + "i"
                : typed.substring(0, Math.min(1, typed.length())).replace('K', 'k');
        return "Write " + before + prefix + "bit" + perTime + " for bits, or " + before + prefix + "B" + perTime
                + " for bytes, which is eight times as much.";
    }
}
