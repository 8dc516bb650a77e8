package org.crosslink.internal.input.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Place;

/** A YAML map with a fixed set of keys. Any other key is an error, so that a slip never becomes a default. */
final class Fields {
    private final Value map;
    private final Map<String, Value> valueByKey = new HashMap<>();

    Fields(Value map, List<String> known) {
        this.map = map;
        for (Value typed : map.entries()) {
            Value entry = Key.resolve(typed, known)
                    .orElseThrow(() -> typed.place()
                            .error(
                                    Place.quote(typed.key()) + " is not a key of " + map.key(),
                                    Key.remedy(typed.key(), known)));
            Value earlier = valueByKey.put(entry.key(), entry);
            if (earlier != null) {
                throw typed.place()
                        .error(
                                Place.quote(entry.key()) + " is given twice, here as " + Place.quote(typed.key())
                                        + " and on line " + earlier.place().line(),
                                "Keep one.");
            }
        }
    }

    Optional<Value> find(String key) {
        return Optional.ofNullable(valueByKey.get(key));
    }

    /** The values of those of these keys that are there. */
    Stream<Value> given(String... keys) {
        return Stream.of(keys).flatMap(key -> find(key).stream());
    }

    /** A value that must be there; the example is for the error. */
    Value require(String key, String example) {
        return find(key)
                .orElseThrow(() -> map.place()
                        .error(
                                Place.quote(key) + " is missing from " + map.key(),
                                "Add it, as in " + key + ": " + example + "."));
    }

    /** The value of whichever of these keys is there; exactly one must be. */
    Value oneOf(String... keys) {
        List<Value> given = given(keys).toList();
        if (given.size() != 1) {
            String found = given.isEmpty() ? "none" : "more than one";
            throw map.place()
                    .error(
                            "this item of " + map.key() + " has " + found + " of " + String.join(", ", keys),
                            "Give each item exactly one of them.");
        }
        return given.get(0);
    }

    double number(String key, double min, double max, double otherwise) {
        return find(key).map(value -> value.number(min, max)).orElse(otherwise);
    }

    /** The items of a list that may be left out. */
    List<Value> items(String key) {
        return find(key).map(Value::items).orElse(List.of());
    }

    /** The values of a map that may be left out. */
    List<Value> entries(String key) {
        return find(key).map(Value::entries).orElse(List.of());
    }
}
