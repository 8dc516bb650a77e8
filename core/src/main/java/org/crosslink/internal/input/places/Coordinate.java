package org.crosslink.internal.input.places;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.LineCursor;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** A table's latitudes or longitudes, which may go on in further columns: minutes, seconds, and the side of the globe. */
final class Coordinate {
    private static final String[] QUALIFIERS = {
        "station",
        "site",
        "gs",
        "ground",
        "gateway",
        "facility",
        "antenna",
        "city",
        "geo",
        "geodetic",
        "geographic",
        "gps",
        "wgs",
        "84",
        "wgs84",
        "dec",
        "decimal",
        "d",
        "n",
        "s",
        "e",
        "w",
        "north",
        "south",
        "east",
        "west"
    };

    static final Column LATITUDE =
            Column.needed(Quantity.ANGLE, "lat", "latitude").orElse("y").qualifiedBy(QUALIFIERS);
    static final Column LONGITUDE = Column.needed(Quantity.ANGLE, "lon", "longitude", "long", "lng")
            .orElse("x")
            .qualifiedBy(QUALIFIERS);

    private static final String SIDE_WORDS = "(dir|direction|hem|hemi|hemisphere|ref|sign)";
    /** As in "Longitude (-W)", which says no more than is usual. */
    private static final Pattern MINUS_IN_BRACKETS = Pattern.compile("[(\\[][^(\\[]*[-−]");

    private final Table table;
    private final Unit unit;
    private final Field degrees;
    private final @Nullable Field minutes;
    private final @Nullable Field seconds;
    private final @Nullable Field side;
    /** Whether the heading says that numbers count toward the south or the west. */
    private final boolean reversed;

    private Coordinate(Table table, Column column, Unit unit, String stem, String initials) {
        this.table = table;
        this.unit = unit;
        degrees = table.field(column);
        String heading = Column.key(degrees.heading());
        // Beside a lat_max, lat_min is the edge of a box.
        boolean split = heading.matches(".*(deg|degs|degrees?|_d)") && other(stem + "max") == null;
        minutes = split ? other(stem + "(m|mins?|minutes?)") : null;
        seconds = minutes == null ? null : other(stem + "(s|secs?|seconds?)");
        side = other(stem + SIDE_WORDS + "|" + stem + "?" + initials + SIDE_WORDS + "?");
        Set<Double> signs =
                Stream.of(heading.split("_", -1)).map(unit.sides()::sign).collect(Collectors.toSet());
        reversed = signs.contains(-1.0)
                && !signs.contains(1.0)
                && !MINUS_IN_BRACKETS.matcher(degrees.heading()).find();
    }

    static Coordinate latitudes(Table table) {
        return new Coordinate(table, LATITUDE, Unit.LATITUDE, "(lat|latitude)", "ns");
    }

    static Coordinate longitudes(Table table) {
        return new Coordinate(table, LONGITUDE, Unit.LONGITUDE, "(lon|long|longitude|lng)", "(ew|we)");
    }

    private @Nullable Field other(String letters) {
        return table.otherFields().stream()
                .filter(field -> Column.key(field.heading()).replace("_", "").matches(letters))
                .findFirst()
                .orElse(null);
    }

    /** That of the current row, with north and east positive. */
    double degrees() {
        String cell = table.filledText(degrees);
        double angle = LineCursor.isNumber(cell) ? table.number(degrees) : unit.valueOf(cell);
        if (Double.isNaN(angle)) {
            throw table.invalid(
                    degrees,
                    "is not an angle to the " + unit.sides().initials(),
                    "Write it as -39.74 or " + unit.sides().example() + ".");
        }
        boolean negative = angle < 0 || cell.startsWith("-") || cell.startsWith("−");
        double size = Math.abs(angle) + sixtieths(minutes) / 60 + sixtieths(seconds) / 3600;
        if (size != Math.abs(angle) && angle % 1 != 0) {
            throw table.invalid(degrees, "has decimals, and minutes in another column", "Keep one of the two.");
        }
        boolean hasOwnSide = Stream.of(cell.split("\\P{L}+", -1))
                        .anyMatch(word -> !Double.isNaN(unit.sides().sign(word)))
                && !LineCursor.isNumber(cell);
        // Adding zero turns -0 into 0.
        return size * (hasOwnSide ? (negative ? -1 : 1) : sign(negative)) + 0.0;
    }

    private double sign(boolean negative) {
        if (side != null && !table.text(side).isEmpty()) {
            double sign = unit.sides().sign(table.text(side));
            if (Double.isNaN(sign) || (negative && sign > 0)) {
                throw table.invalid(
                        side,
                        "is not the side of " + Place.quote(table.text(degrees)),
                        "Write " + unit.sides().initials() + ", beside an angle without a sign.");
            }
            return sign;
        }
        if (reversed && negative) {
            throw table.invalid(
                    degrees,
                    "may lie on either side",
                    "Write " + unit.sides().initials() + " after each angle, in place of a sign.");
        }
        return reversed || negative ? -1 : 1;
    }

    private double sixtieths(@Nullable Field field) {
        if (field == null || table.text(field).isEmpty()) {
            return 0;
        }
        double part = table.number(field);
        if (part < 0 || part > 60) {
            throw table.invalid(
                    field,
                    "is not from 0 to 60",
                    "Put the sign on the degrees, or remove the column if it is no part of the angle.");
        }
        return part;
    }
}
