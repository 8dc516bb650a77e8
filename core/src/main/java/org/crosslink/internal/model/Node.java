package org.crosslink.internal.model;

import java.util.Map;

/**
 * A satellite, station or site.
 *
 * @param terminals how many terminals it carries, by type; a missing type means none
 */
public record Node(String name, NodeKind kind, Map<String, Integer> terminals) {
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
    }
}
