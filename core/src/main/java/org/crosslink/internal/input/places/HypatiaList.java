package org.crosslink.internal.input.places;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.table.Cells;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.Lines;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;

/** Hypatia's ground stations: no header, and rows of id, name, latitude, longitude, metres, and perhaps x, y and z. */
final class HypatiaList {
    private static final LimitedReader.Limits TEXT = new LimitedReader.Limits(64_000_000, 1_000_000, 10_000);

    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");

    private HypatiaList() {}

    /** With a header, the same rows are an ordinary table, whose columns may be in another order. */
    static boolean isOne(Sniff start) {
        return start.has(
                "\\A(#.*+\\n++){0,50}\"?\\d++[\" ]*+[,;\\t].{0,200}?([,;\\t][\" ]*+[-+−]?[\\d.][-+\\d.e]*+[\" ]*+){3}");
    }

    static void read(Path file, Consumer<String> warnings, PlaceList collector) {
        Lines.walk(file, TEXT, warnings, (line, place) -> {
            List<String> cells = cells(line);
            if (cells.isEmpty()) {
                return;
            }
            if (cells.size() != 5 && cells.size() != 8) {
                throw place.error(
                        "the row " + Place.quote(line) + " has " + cells.size() + " cells",
                        "Write id,name,latitude,longitude,elevation as Hypatia does, or start the table with a header.");
            }
            Location location = new Location(
                    Decimals.parse("the latitude", cells.get(2).replace(',', '.'), place, -90, 90),
                    Decimals.parse("the longitude", cells.get(3).replace(',', '.'), place, -180, 360),
                    Decimals.parse(
                                    "the elevation",
                                    cells.get(4).replace(',', '.'),
                                    place,
                                    NamedPlace.MIN_ALTITUDE_M,
                                    NamedPlace.MAX_ALTITUDE_M)
                            / 1000);
            collector.add(cells.get(1), cells.get(0), location, Double.NaN, place);
        });
    }

    /** A spreadsheet may have saved the list again, with another separator, quotes or empty cells at the end. */
    private static List<String> cells(String line) {
        Matcher afterId = SEPARATOR.matcher(line);
        return Cells.split(line, afterId.find() ? afterId.group().charAt(0) : ',');
    }
}
