package org.crosslink;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.output.result.Json;

/** The single values of a summary, by their paths with dots between the keys. */
final class Figures {
    /** NaN stands for a figure that has no value. */
    private final Map<String, Double> numberByPath = new LinkedHashMap<>();

    private final Map<String, Boolean> truthByPath = new LinkedHashMap<>();

    Figures(Json summary) {
        summary.forEachSingle((path, value) -> {
            if (value instanceof Boolean truth) {
                truthByPath.put(path, truth);
            } else if (value instanceof Number number) {
                numberByPath.put(path, number.doubleValue());
            } else if (value == null) {
                numberByPath.put(path, Double.NaN);
            }
        });
    }

    OptionalDouble number(String path) {
        double value = find(path, numberByPath, "figure", "number");
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    boolean truth(String path) {
        return find(path, truthByPath, "holds", "true or false");
    }

    Set<String> numberPaths() {
        return Collections.unmodifiableSet(numberByPath.keySet());
    }

    private <T> T find(String path, Map<String, T> byPath, String method, String kind) {
        T value = byPath.get(Objects.requireNonNull(path));
        if (value != null) {
            return value;
        }
        String remedy = truthByPath.containsKey(path)
                ? "Ask for it with holds."
                : numberByPath.containsKey(path)
                        ? "Ask for it with figure."
                        : Suggestions.remedy(path, byPath.keySet());
        throw Place.option(method).error("this plan's summary has no " + kind + " at " + Place.quote(path), remedy);
    }
}
