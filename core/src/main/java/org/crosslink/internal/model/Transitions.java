package org.crosslink.internal.model;

import java.util.Map;

/**
 * How long a terminal needs to turn and acquire. A type has its own time, else its family's, else the default.
 *
 * @param millisByName times for types, or for the families {@code cross} and {@code down}
 */
public record Transitions(long defaultMillis, Map<String, Long> millisByName) {
    public static final Transitions INSTANT = ofSeconds(0);

    public Transitions {
        millisByName = Map.copyOf(millisByName);
        if (defaultMillis < 0 || millisByName.values().stream().anyMatch(millis -> millis < 0)) {
            throw new IllegalArgumentException("a transition time cannot be negative");
        }
    }

    public static Transitions ofSeconds(double seconds) {
        return new Transitions(Math.round(1000 * seconds), Map.of());
    }

    public long millis(String type) {
        return Family.lookUp(millisByName, type, defaultMillis);
    }

    /** The time of each of a network's types, by id. */
    public long[] millisByType(Network network) {
        return network.types().stream().mapToLong(this::millis).toArray();
    }
}
