package org.crosslink.internal.search.stream.traffic;

import java.util.Arrays;

/**
 * The nodes that each flow's route search has visited. A new link can change a flow only if the flow has a mark at one
 * of its ends, and a lost link only if a mark says that the route goes on through it. So a move reroutes a few dozen
 * flows out of thousands.
 */
final class Marks {
    // A mark is four ints.
    private static final int FLOW = 0;
    private static final int VERSION = 1;
    private static final int NEXT = 2;
    private static final int KM = 3;
    private static final int SIZE = 4;

    /** By flow. Marks of old versions are dropped when room is needed. */
    private final int[] version;

    // By node.
    private final int[][] marks;
    private final int[] end;

    Marks(int nodes, int flows) {
        version = new int[flows];
        marks = new int[nodes][8 * SIZE];
        end = new int[nodes];
    }

    void forget(int flow) {
        version[flow]++;
    }

    /** Notes a flow's distance to a node, and the next node of its route, or -1. */
    void add(int node, int flow, int next, double km) {
        if (end[node] == marks[node].length) {
            makeRoom(node);
        }
        int at = end[node];
        marks[node][at + FLOW] = flow;
        marks[node][at + VERSION] = version[flow];
        marks[node][at + NEXT] = next;
        marks[node][at + KM] = Float.floatToRawIntBits((float) km);
        end[node] += SIZE;
    }

    private void makeRoom(int node) {
        int[] list = marks[node];
        end[node] = 0;
        for (int at = 0; at < list.length; at += SIZE) {
            if (list[at + VERSION] == version[list[at + FLOW]]) {
                System.arraycopy(list, at, list, end[node], SIZE);
                end[node] += SIZE;
            }
        }
        marks[node] = 3 * end[node] > 2 * list.length ? Arrays.copyOf(list, 2 * list.length) : list;
    }

    /** Sees one mark. */
    @FunctionalInterface
    interface Visitor {
        void visit(int flow, int next, float km);
    }

    /** Visits a node's marks. With a copy, the visitor may add more. */
    void forEach(int node, boolean onCopy, Visitor visitor) {
        int stop = end[node];
        int[] list = onCopy ? Arrays.copyOf(marks[node], stop) : marks[node];
        for (int at = 0; at < stop; at += SIZE) {
            if (list[at + VERSION] == version[list[at + FLOW]]) {
                visitor.visit(list[at + FLOW], list[at + NEXT], Float.intBitsToFloat(list[at + KM]));
            }
        }
    }
}
