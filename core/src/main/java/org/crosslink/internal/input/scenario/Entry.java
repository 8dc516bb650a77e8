package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.input.text.Place;

/** One {@code name=value} of an option, or one entry of a file's map. */
record Entry(String name, String value, Place place) {
    static List<Entry> of(Value map) {
        return map.entries().stream()
                .map(entry -> new Entry(entry.key(), entry.text(), entry.place()))
                .toList();
    }

    /** The example is for the error. */
    static List<Entry> parse(String text, Place place, String example) {
        List<Entry> entries = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            String[] sides = part.split("=", -1);
            if (sides.length != 2) {
                throw place.error(
                        Place.quote(part) + " in " + Place.quote(text) + " is not NAME=VALUE",
                        "Write it like " + example + ", with a point for decimals.");
            }
            entries.add(new Entry(sides[0].strip(), sides[1].strip(), place));
        }
        return entries;
    }
}
