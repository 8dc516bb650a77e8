package org.crosslink.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The connected parts of an {@link Adjacency}. It is scratch space for one thread. */
public final class Components {
    private final int[] seenIn;
    private final int[][] queues;
    private int stamp;

    public Components(int nodes) {
        seenIn = new int[nodes];
        queues = new int[2][nodes];
    }

    /** Searches from both nodes in turn, so it ends soon whether they meet or one side is small. */
    public boolean areJoined(Adjacency graph, int a, int b) {
        stamp += 2;
        int[] sizes = {1, 1};
        queues[0][0] = a;
        queues[1][0] = b;
        seenIn[a] = stamp;
        seenIn[b] = stamp + 1;
        for (int at = 0; at < sizes[0] && at < sizes[1]; at++) {
            for (int side = 0; side < 2; side++) {
                int node = queues[side][at];
                for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
                    int other = graph.head(arc);
                    if (seenIn[other] == stamp + 1 - side) {
                        return true;
                    }
                    if (seenIn[other] < stamp) {
                        seenIn[other] = stamp + side;
                        queues[side][sizes[side]++] = other;
                    }
                }
            }
        }
        return false;
    }

    /** The nodes of each part, the smallest part first. It also gives each node its part's number, from 1. */
    public List<int[]> parts(Adjacency graph, int[] partOf) {
        Arrays.fill(partOf, 0);
        List<int[]> parts = new ArrayList<>();
        int[] queue = queues[0];
        for (int root = 0; root < partOf.length; root++) {
            if (partOf[root] == 0) {
                partOf[root] = parts.size() + 1;
                queue[0] = root;
                int size = 1;
                for (int at = 0; at < size; at++) {
                    for (int arc = graph.firstArc(queue[at]); arc < graph.endArc(queue[at]); arc++) {
                        if (partOf[graph.head(arc)] == 0) {
                            partOf[graph.head(arc)] = partOf[root];
                            queue[size++] = graph.head(arc);
                        }
                    }
                }
                parts.add(Arrays.copyOf(queue, size));
            }
        }
        parts.sort(Comparator.comparingInt(nodes -> nodes.length));
        return parts;
    }
}
