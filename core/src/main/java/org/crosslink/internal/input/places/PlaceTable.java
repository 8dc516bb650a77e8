package org.crosslink.internal.input.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** Places as the rows of a table. */
final class PlaceTable {
    private static final Column NAME = Column.needed(
                    Quantity.TEXT, "name", "station", "station_name", "site", "site_name", "gateway", "city", "node")
            .orElse(
                    "ground_station_name",
                    "gs_name",
                    "gateway_name",
                    "facility_name",
                    "location_name",
                    "place_name",
                    "city_name",
                    "antenna_name",
                    "node_name",
                    "ground_station",
                    "earth_station",
                    "gs",
                    "facility",
                    "teleport",
                    "title",
                    "label",
                    "location",
                    "place",
                    "city_ascii",
                    "antenna",
                    "station_code",
                    "site_code",
                    "code",
                    "station_id",
                    "site_id",
                    "gs_id",
                    "id");
    private static final Column ALTITUDE = Column.optional(
                    Quantity.LENGTH, "altitude", "alt", "height", "elevation", "elev")
            .orElse("hgt", "ht", "h")
            .qualifiedBy(
                    "station",
                    "site",
                    "gs",
                    "ground",
                    "geodetic",
                    "ellipsoid",
                    "ellipsoidal",
                    "wgs",
                    "84",
                    "wgs84",
                    "above",
                    "mean",
                    "sea",
                    "level",
                    "msl",
                    "amsl",
                    "asl",
                    "hae");
    private static final Pattern ID = Pattern.compile("((station|site|gs|gateway|city|node)_)?id|gid");
    /** Headings that may hold heights. A least elevation is an angle. */
    private static final Pattern LIKE_ALTITUDE =
            Pattern.compile("(?!.*(deg|min|max|mask|angle))(.*_)?(alt|altitude|height|elev|elevation)(_.*)?");

    private PlaceTable() {}

    static void read(Path file, List<String> weightHeadings, Consumer<String> warnings, PlaceList collector) {
        List<Column> columns = new ArrayList<>(List.of(NAME, Coordinate.LATITUDE, Coordinate.LONGITUDE, ALTITUDE));
        Column weights = Column.optional(Quantity.NUMBER, weightHeadings.toArray(String[]::new));
        if (!weightHeadings.isEmpty()) {
            columns.add(weights);
        }
        try (Table table = Table.open(file, columns, warnings)) {
            Field weight = table.find(weights);
            Coordinate latitudes = Coordinate.latitudes(table);
            Coordinate longitudes = Coordinate.longitudes(table);
            Optional<Field> id = other(table, ID);
            if (table.find(ALTITUDE) == null) {
                other(table, LIKE_ALTITUDE)
                        .ifPresent(
                                unread -> warnings.accept(
                                        table.headerPlace() + ": the column " + Place.quote(unread.heading())
                                                + " is not read, so every altitude is 0. If it holds them, convert them to metres and head it altitude_m."));
            }
            List<Field> others = table.otherFields();
            while (table.next()) {
                if (table.saysTotal(table.field(NAME))) {
                    throw table.invalid(
                            table.field(NAME), "looks like a row of sums", "Remove the row, or rename the place.");
                }
                Location location = new Location(
                        latitudes.degrees(), longitudes.degrees(), altitudeKm(table, table.find(ALTITUDE)));
                others.forEach(field -> collector.note(field.heading(), table.text(field)));
                collector.add(
                        table.filledText(table.field(NAME)),
                        id.map(table::text).orElse(""),
                        location,
                        weight == null || table.text(weight).isEmpty() ? Double.NaN : table.number(weight),
                        table.place());
            }
        }
    }

    private static Optional<Field> other(Table table, Pattern key) {
        return table.otherFields().stream()
                .filter(field -> key.matcher(Column.key(field.heading())).matches())
                .findFirst();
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
