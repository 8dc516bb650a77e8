package org.crosslink.internal.input.table;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.LengthUnit;
import org.crosslink.internal.input.text.Durations;

/** What a column holds, and so which units its heading may give. */
public enum Quantity {
    TEXT,
    /** A number without a unit. */
    NUMBER,
    /** Read in seconds. */
    TIME,
    /** Read in kilometres. */
    LENGTH,
    /** Read in degrees. */
    ANGLE,
    /** Read in degrees a second. */
    TURN_RATE;

    private static final Pattern DEGREES =
            Pattern.compile("(decimal|dec)?(deg|degs|degree|degrees|dd|dms)?(n|north|e|east)?");
    private static final Pattern PER_TIME = Pattern.compile("(.+?)_(?:per_)?([a-z]+)");

    /** The size of a unit in the one that is read, or NaN if this quantity has no such unit. */
    public double scale(String unit) {
        if (this == TIME) {
            return switch (unit) {
                case "epsec", "utc", "utcg" -> 1;
                // An m is metres, and a w is west.
                case "m", "w" -> Double.NaN;
                default -> Durations.unitMillis(unit) == 0 ? Double.NaN : Durations.unitMillis(unit) / 1000.0;
            };
        }
        if (this == LENGTH) {
            LengthUnit length = LengthUnit.named(unit);
            // Case is lost by now, and a range in Mm must not be read in millimetres.
            return length == null || length.km() < LengthUnit.FEET.km() ? Double.NaN : length.km();
        }
        if (this == ANGLE) {
            return switch (unit) {
                case "rad", "rads", "radian", "radians" -> Math.toDegrees(1);
                case "mrad" -> Math.toDegrees(0.001);
                case "arcmin" -> 1 / 60.0;
                case "arcsec" -> 1 / 3600.0;
                default -> DEGREES.matcher(unit.replace("_", "")).matches() ? 1 : Double.NaN;
            };
        }
        Matcher rate = PER_TIME.matcher(unit);
        return this == TURN_RATE && rate.matches()
                ? ANGLE.scale(rate.group(1)) / TIME.scale(rate.group(2))
                : Double.NaN;
    }

    /** Multiplies in decimal, so that 1234.5 m is the very double that 1.2345 km is. */
    static double scaled(double number, double scale) {
        return BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(scale)).doubleValue();
    }

    /** Its usual units, for a message. */
    public String units() {
        return switch (this) {
            case TIME -> "ms, s, min, h or d";
            case LENGTH -> "m, km, ft, mi or nmi";
            case ANGLE -> "deg or rad";
            case TURN_RATE -> "deg/s, deg/min or rad/s";
            case TEXT, NUMBER -> "";
        };
    }

    /** A cell without the unit that it ends in, if that is one of this quantity's. */
    String withoutUnit(String cell) {
        int end = cell.length();
        while (end > 0 && Character.isLetter(cell.charAt(end - 1))) {
            end--;
        }
        return Double.isNaN(scale(Column.key(cell.substring(end)))) ? cell : Cells.trim(cell.substring(0, end));
    }

    /** The unit that is read, or empty. */
    String unit() {
        return switch (this) {
            case TIME -> "s";
            case LENGTH -> "km";
            case ANGLE -> "deg";
            case TURN_RATE -> "deg_s";
            case TEXT, NUMBER -> "";
        };
    }
}
