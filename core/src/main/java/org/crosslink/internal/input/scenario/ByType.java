package org.crosslink.internal.input.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;

/** Values that are given by terminal type or family, as in {@code cross=2min,down=10s}. */
public final class ByType {
    private ByType() {}

    /**
     * Reads {@code 10min}, which holds for every type, or {@code cross=10min,down=0s}, where a type left out has 0.
     *
     * @param what names the value in errors, as in "shortest contact"
     * @return the time of each of the network's types, by id
     */
    public static long[] millis(String what, String text, Place place, Network network) {
        boolean named = text.contains("=");
        long otherwise = named ? 0 : Durations.parse(text, place).toMillis();
        List<Entry> entries = named ? Entry.parse(text, place, "cross=10min,down=0s") : List.of();
        Map<String, Long> millisByName = overlay(what, Map.of(), entries, ByType::millis, network);
        return network.types().stream()
                .mapToLong(type -> Family.lookUp(millisByName, type, otherwise))
                .toArray();
    }

    static long millis(Entry entry) {
        return Durations.parse(entry.value(), entry.place()).toMillis();
    }

    /** Lays entries over earlier values. A family also replaces the earlier values of its types. */
    static <T> Map<String, T> overlay(
            String what, Map<String, T> earlier, List<Entry> entries, Function<Entry, T> parse, Network network) {
        Map<String, T> given = new HashMap<>();
        for (Entry entry : entries) {
            String name = Links.typeOrFamily(entry.name(), entry.place(), network);
            if (given.put(name, parse.apply(entry)) != null) {
                throw entry.place().error("the " + what + " of " + Place.quote(name) + " is set twice", "Keep one.");
            }
        }
        Map<String, T> byName = new HashMap<>(earlier);
        for (Family family : Family.values()) {
            if (given.containsKey(family.label())) {
                byName.keySet().removeIf(name -> Family.of(name) == family);
            }
        }
        byName.putAll(given);
        return byName;
    }
}
