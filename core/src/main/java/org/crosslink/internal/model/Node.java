package org.crosslink.internal.model;

import java.util.Map;

/**
 * A satellite, station or site.
 *
 * @param terminals how many terminals it carries, by type; a missing type means none
 * @param relay false for a satellite that sends only its own traffic; true for every other node
 */
public record Node(String name, NodeKind kind, Map<String, Integer> terminals, boolean relay) {
    public static final int MAX_NAME_CHARS = 500;

    /** Whether an input may use a name, which every table must be able to hold. */
    public static boolean isFitName(String name) {
        return name.length() <= MAX_NAME_CHARS && name.indexOf('\n') < 0;
    }

    public Node {
        terminals = Map.copyOf(terminals);
        terminals.forEach((type, count) -> {
            if (Family.of(type) == null || count < 0) {
                throw new IllegalArgumentException(name + " cannot carry " + count + " terminals of type " + type);
            }
        });
        if (!relay && kind != NodeKind.SATELLITE) {
            throw new IllegalArgumentException(name + " is not a satellite, and only a satellite can refuse to relay");
        }
    }

    public Node(String name, NodeKind kind, Map<String, Integer> terminals) {
        this(name, kind, terminals, true);
    }

    public Node withTerminals(Map<String, Integer> others) {
        return new Node(name, kind, others, relay);
    }
}
