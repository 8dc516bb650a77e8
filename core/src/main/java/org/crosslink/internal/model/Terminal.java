package org.crosslink.internal.model;

import java.util.List;

/**
 * One of a node's terminals. Counted ones are named 1, 2 and so on within their type.
 *
 * @param type the one that it is listed and counted under
 * @param also the other types that it can serve, one link at a time
 */
public record Terminal(String name, String type, List<String> also, FieldOfRegard field) {
    public Terminal {
        also = also.stream().sorted().distinct().toList();
    }

    public boolean serves(String linkType) {
        return type.equals(linkType) || also.contains(linkType);
    }

    /** Whether it differs from a counted terminal in more than its name. */
    public boolean isSpecial() {
        return !also.isEmpty() || !field.equals(FieldOfRegard.ANYWHERE);
    }
}
