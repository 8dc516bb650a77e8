package org.crosslink.internal.input.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;

/**
 * The unit in which a number outside a table is wanted. As in a cell, it may be written in any other.
 *
 * @param symbol that of the result, and of a bare number; empty for a {@link Quantity#NUMBER}
 */
public record Unit(Quantity quantity, String symbol, Degrees.Sides sides) {
    public static final Unit NUMBER = new Unit(Quantity.NUMBER, "");
    public static final Unit KILOMETRES = new Unit(Quantity.LENGTH, "km");
    public static final Unit METRES = new Unit(Quantity.LENGTH, "m");
    public static final Unit DEGREES = new Unit(Quantity.ANGLE, "deg");
    public static final Unit DEGREES_PER_SECOND = new Unit(Quantity.TURN_RATE, "deg_s");
    public static final Unit LATITUDE = new Unit(Quantity.ANGLE, "deg", Degrees.Sides.NORTH_SOUTH);
    public static final Unit LONGITUDE = new Unit(Quantity.ANGLE, "deg", Degrees.Sides.EAST_WEST);

    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,99}[\\d.])\\h*+([a-zA-Z°º][a-zA-Z/_\\h]{0,30})");

    private Unit(Quantity quantity, String symbol) {
        this(quantity, symbol, Degrees.Sides.NONE);
    }

    /** The value, which must be from {@code min} to {@code max}; {@code label} names it in errors. */
    public double parse(String label, String text, Place place, double min, double max) {
        double value = valueOf(text);
        String range = Decimals.range(min, max);
        if (Double.isNaN(value)) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is not a number"
                            + (symbol.isEmpty() ? "" : " with a known unit"),
                    remedy(range));
        }
        if (value < min || value > max) {
            throw place.error(
                    label + " is " + Place.quote(text) + ", which is out of range",
                    "Use a number " + range + shownUnit() + ".");
        }
        return value;
    }

    /** NaN if the text is no such measure. */
    public double valueOf(String typed) {
        String text = Cells.trim(typed);
        double bare = Numbers.alone(text);
        if (!Double.isNaN(bare)) {
            return bare;
        }
        double degrees = quantity == Quantity.ANGLE ? Degrees.parse(text, sides) : Double.NaN;
        Matcher parts = WITH_UNIT.matcher(text);
        if (!Double.isNaN(degrees) || !parts.matches()) {
            return degrees;
        }
        String given = Column.key(parts.group(2).toLowerCase(Locale.ROOT).replaceAll("[°º]", "deg "));
        double number = Numbers.alone(parts.group(1));
        double scale = quantity.scale(given);
        // A side that Degrees did not take is that of the other coordinate, or contradicts a sign.
        if (Double.isNaN(number) || Double.isNaN(scale) || given.matches("(.*_)?(n|e|north|east)|.*deg[ne]")) {
            return Double.NaN;
        }
        double wanted = quantity.scale(symbol);
        return scale == wanted ? number : Quantity.scaled(number, scale / wanted);
    }

    private String remedy(String range) {
        String plain = "Write one " + range + shownUnit() + ", with a point for decimals and no comma";
        return plain
                + (symbol.isEmpty()
                        ? " or unit."
                        : ". Its unit may be " + quantity.units()
                                + (quantity == Quantity.ANGLE ? ", or it may be written as " + sides.example() : "")
                                + ".");
    }

    private String shownUnit() {
        return symbol.isEmpty() || quantity == Quantity.ANGLE ? "" : " " + symbol.replace('_', '/');
    }
}
