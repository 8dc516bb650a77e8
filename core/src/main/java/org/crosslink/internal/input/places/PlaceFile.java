package org.crosslink.internal.input.places;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;

/** Reads a list of places from a table, GeoJSON, KML or one of Hypatia's lists. The content tells the format. */
public final class PlaceFile {
    /** The column by which a table of places can be told from other tables. */
    public static final Column LATITUDE = Coordinate.LATITUDE;

    private PlaceFile() {}

    /** Whether a file is GeoJSON or KML, and so cannot be a table of something else. */
    public static boolean isMap(Path file) {
        Sniff start = new Sniff(file);
        return start.isJson() || Kml.isOne(file, start);
    }

    /**
     * The places of a file, in its order; at least one. Names may repeat where the file gives no ids.
     *
     * @param weightHeadings the headings or properties, in lower case, under which a place's weight may stand, such as
     *     {@code population}; empty if none is wanted
     */
    public static List<NamedPlace> read(Path file, List<String> weightHeadings, Consumer<String> warnings) {
        PlaceList collector = new PlaceList();
        Sniff start = new Sniff(file);
        if (start.isJson()) {
            GeoJson.read(file, weightHeadings, warnings, collector);
        } else if (Kml.isOne(file, start)) {
            Kml.read(file, weightHeadings, warnings, collector);
        } else if (HypatiaList.isOne(start)) {
            HypatiaList.read(file, warnings, collector);
        } else {
            PlaceTable.read(file, weightHeadings, warnings, collector);
        }
        List<NamedPlace> places = collector.places();
        if (places.isEmpty()) {
            throw Place.of(file)
                    .error(
                            "it holds no place",
                            "Give a table with the columns name, lat and lon, or points in GeoJSON or KML.");
        }
        return places;
    }
}
