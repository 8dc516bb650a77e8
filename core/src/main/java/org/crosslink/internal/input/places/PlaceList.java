package org.crosslink.internal.input.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.Place;

/** Collects the places of one file, and tells apart those that share a name. */
final class PlaceList {
    private static final int MAX_PLACES = 200_000;

    private final List<NamedPlace> places = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> countByName = new HashMap<>();

    private ClimateCells climate = ClimateCells.NONE;

    /** Takes any other cell or property of the place that is added next. */
    void note(String heading, String text) {
        climate = climate.with(heading, text);
    }

    /** Drops what was noted, since it was not of a place. */
    void forgetNotes() {
        climate = ClimateCells.NONE;
    }

    /** The id is the file's own, or empty. The rest is as in {@link NamedPlace}. */
    void add(String name, String id, Location location, double weight, Place source) {
        if (places.size() == MAX_PLACES) {
            throw source.error("the file has more than " + MAX_PLACES + " places", "Keep only those that you need.");
        }
        NamedPlace place = NamedPlace.checked(name, location, weight, source, climate);
        forgetNotes();
        places.add(place);
        ids.add(id.strip());
        countByName.merge(place.name(), 1, Integer::sum);
    }

    /** In the file's order. A name that repeats is followed by its id, as in "Springfield (2)". */
    List<NamedPlace> places() {
        return IntStream.range(0, places.size())
                .mapToObj(index -> toldApart(places.get(index), ids.get(index)))
                .toList();
    }

    private NamedPlace toldApart(NamedPlace place, String id) {
        boolean repeats = countByName.getOrDefault(place.name(), 0) > 1;
        return repeats && !id.isEmpty() && !id.equals(place.name())
                ? NamedPlace.checked(
                        place.name() + " (" + id + ")",
                        place.location(),
                        place.weight(),
                        place.source(),
                        place.climate())
                : place;
    }
}
