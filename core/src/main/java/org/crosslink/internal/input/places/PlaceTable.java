package org.crosslink.internal.input.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Places as the rows of a table. */
final class PlaceTable {
    private static final Column NAME = Column.needed(
            Quantity.TEXT, "name", "station", "station_name", "site", "site_name", "gateway", "city", "node");
    static final Column LATITUDE = angle("n", "lat", "latitude");
    private static final Column LONGITUDE = angle("e", "lon", "longitude", "long", "lng");
    private static final Column ALTITUDE =
            Column.optional(Quantity.LENGTH, "altitude", "alt", "height", "elevation", "elev");

    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    /** As in 39.74°N, W 104.99 or 39° 44' 21" N. */
    private static final Pattern SEXAGESIMAL = Pattern.compile("([-+−NSEW]?)\\h?" + PART + "(?:\\h?[°º](?:\\h?" + PART
            + "['′’](?:\\h?" + PART + "(?:[\"″”]|''))?)?)?\\h?([NSEW]?)");

    private static final Pattern NOT_DECIMAL = Pattern.compile("[°ºNSW]|^E|E$");

    private PlaceTable() {}

    static void read(
            Path file, List<String> weightHeadings, Consumer<String> warnings, Consumer<NamedPlace> collector) {
        List<Column> columns = new ArrayList<>(List.of(NAME, LATITUDE, LONGITUDE, ALTITUDE));
        Column weights = Column.optional(Quantity.NUMBER, weightHeadings.toArray(String[]::new));
        if (!weightHeadings.isEmpty()) {
            columns.add(weights);
        }
        try (Table table = Table.open(file, columns, warnings)) {
            Field weight = table.find(weights);
            while (table.next()) {
                if (table.saysTotal(table.field(NAME))) {
                    throw table.invalid(
                            table.field(NAME), "looks like a row of sums", "Remove the row, or rename the place.");
                }
                Location location = new Location(
                        degrees(table, table.field(LATITUDE), "N", "S"),
                        degrees(table, table.field(LONGITUDE), "E", "W"),
                        altitudeKm(table, table.find(ALTITUDE)));
                collector.accept(NamedPlace.checked(
                        table.filledText(table.field(NAME)),
                        location,
                        weight == null || table.text(weight).isEmpty() ? Double.NaN : table.number(weight),
                        table.place()));
            }
        }
    }

    private static Column angle(String positive, String... words) {
        return Column.needed(
                Quantity.NUMBER,
                Stream.of("", "_deg", "_degrees", "_dd", "_" + positive, "_deg_" + positive)
                        .flatMap(unit -> Stream.of(words).map(word -> word + unit))
                        .toArray(String[]::new));
    }

    private static double degrees(Table table, Field field, String positive, String negative) {
        String cell = table.text(field).toUpperCase(Locale.ROOT);
        if (!NOT_DECIMAL.matcher(cell).find()) {
            return table.number(field);
        }
        Matcher parts = SEXAGESIMAL.matcher(cell);
        if (parts.matches() && part(parts, 3) < 60 && part(parts, 4) < 60) {
            String side = parts.group(1) + parts.group(5);
            double degrees = part(parts, 2) + part(parts, 3) / 60 + part(parts, 4) / 3600;
            if (List.of("", "+", positive).contains(side)) {
                return degrees;
            }
            if (List.of("-", "−", negative).contains(side)) {
                return -degrees;
            }
        }
        throw table.invalid(
                field,
                "is not an angle to the " + positive + " or " + negative,
                "Write it as -39.74 or 39°44'24\"" + negative + ".");
    }

    private static double part(Matcher parts, int group) {
        return parts.group(group) == null
                ? 0
                : Double.parseDouble(parts.group(group).replace(',', '.'));
    }

    /** A length without a unit is in kilometres elsewhere, but the height of a place is in metres. */
    private static double altitudeKm(Table table, @Nullable Field field) {
        if (field == null || table.text(field).isEmpty()) {
            return 0;
        }
        String cell = table.text(field);
        boolean hasUnit = field.hasUnit() || Character.isLetter(cell.charAt(cell.length() - 1));
        return table.number(field) / (hasUnit ? 1 : 1000);
    }
}
