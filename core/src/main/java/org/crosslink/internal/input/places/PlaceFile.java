package org.crosslink.internal.input.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;

/** Reads a list of places from a table, GeoJSON or one of Hypatia's lists. The content tells the format. */
public final class PlaceFile {
    /** The column by which a table of places can be told from other tables. */
    public static final Column LATITUDE = PlaceTable.LATITUDE;

    private static final int MAX_PLACES = 200_000;

    private PlaceFile() {}

    /**
     * The places of a file, in its order; at least one. Names may repeat.
     *
     * @param weightHeadings the headings or properties, in lower case, under which a place's weight may stand, such as
     *     {@code population}; empty if none is wanted
     */
    public static List<NamedPlace> read(Path file, List<String> weightHeadings, Consumer<String> warnings) {
        List<NamedPlace> places = new ArrayList<>();
        Consumer<NamedPlace> collector = place -> {
            if (places.size() == MAX_PLACES) {
                throw place.source()
                        .error("the file has more than " + MAX_PLACES + " places", "Keep only those that you need.");
            }
            places.add(place);
        };
        Sniff start = new Sniff(file);
        if (start.isJson()) {
            GeoJson.read(file, weightHeadings, warnings, collector);
        } else if (HypatiaList.isOne(start)) {
            HypatiaList.read(file, warnings, collector);
        } else {
            PlaceTable.read(file, weightHeadings, warnings, collector);
        }
        if (places.isEmpty()) {
            throw Place.of(file)
                    .error("it holds no place", "Give a table with the columns name, lat and lon, or GeoJSON points.");
        }
        return places;
    }
}
