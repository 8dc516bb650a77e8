package org.crosslink.internal.search.traffic;

import java.util.ArrayList;
import java.util.List;

/** Links to take down and links to set up, together. A move is priced apart from being made. */
record Move(List<Wire> removed, List<Wire> added) {
    static Move empty() {
        return new Move(new ArrayList<>(), new ArrayList<>());
    }

    Move undone() {
        return new Move(/* removed= */ added, /* added= */ removed);
    }

    boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }

    /** Whether it takes down the link between two nodes. */
    boolean cuts(int node, int other) {
        for (int i = 0; i < removed.size(); i++) {
            if (removed.get(i).touches(node) && removed.get(i).touches(other)) {
                return true;
            }
        }
        return false;
    }

    /** How many more of a node's terminals of a type are held after it. */
    int terminalsTaken(int node, int type) {
        return count(added, node, type) - count(removed, node, type);
    }

    private static int count(List<Wire> wires, int node, int type) {
        int count = 0;
        for (Wire wire : wires) {
            count += wire.type == type && wire.touches(node) ? 1 : 0;
        }
        return count;
    }

    double wear() {
        double wear = 0;
        for (Wire wire : added) {
            wear += wire.wear;
        }
        for (Wire wire : removed) {
            wear -= wire.wear;
        }
        return wear;
    }
}
