package org.crosslink.internal.search.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Links to take down and links to set up, together. A move is priced apart from being made. */
public record Move(String name, List<LiveLink> removed, List<LiveLink> added) {
    public static final Move NONE = new Move("none", List.of(), List.of());

    /** One that adds these links, and to which more can be added. */
    public static Move adding(String name, LiveLink... links) {
        return new Move(name, new ArrayList<>(), new ArrayList<>(Arrays.asList(links)));
    }

    public Move undone() {
        return new Move("undo", /* removed= */ added, /* added= */ removed);
    }

    public boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }

    /** Whether it takes down the link between two nodes. */
    public boolean cuts(int node, int other) {
        for (int i = 0; i < removed.size(); i++) {
            if (removed.get(i).touches(node) && removed.get(i).touches(other)) {
                return true;
            }
        }
        return false;
    }
}
