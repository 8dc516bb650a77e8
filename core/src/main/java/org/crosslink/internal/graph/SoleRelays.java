package org.crosslink.internal.graph;

import java.util.Arrays;

/**
 * Counts the nodes that lie on every route of one node, as {@link Dominators} does for all. It is scratch space for one
 * thread.
 *
 * <p>It follows the node's shortest route, and searches beside it for ways that rejoin it further on; a node that no such
 * way passes by is on every route. The search goes toward the root first, so in a good mesh it sees few nodes.
 */
public final class SoleRelays {
    private final boolean[] relays;
    private final int limit;
    private final NodeQueue queue = new NodeQueue();
    private final int[] route;

    // By node: the search that last saw it, and then its place on the route, or 0 if it lies beside it.
    private final int[] seenIn;
    private final int[] place;
    private int search;

    /**
     * Makes room for a graph's nodes.
     *
     * @param relays by node, whether a route may pass through it
     * @param limit only nodes with lower ids count. The root's must not be lower
     */
    public SoleRelays(boolean[] relays, int nodes, int limit) {
        this.relays = relays;
        this.limit = limit;
        route = new int[nodes];
        seenIn = new int[nodes];
        place = new int[nodes];
    }

    /**
     * Negative if the node has no route. The tree must be the graph's.
     *
     * @param isLastSole whether the last node that counts is known to be on every route. To find that out takes a search of
     *     all that lies behind it
     */
    public int count(Adjacency graph, PathTree tree, int node, boolean isLastSole) {
        if (tree.km[node] == PathTree.NO_ROUTE) {
            return -1;
        }
        if (++search == Integer.MAX_VALUE) {
            Arrays.fill(seenIn, 0);
            search = 1;
        }
        int last = 0;
        for (int at = node, length = 0; at != PathTree.NONE; at = tree.parent[at], length++) {
            route[length] = at;
            seenIn[at] = search;
            place[at] = length;
            last = at < limit ? length : last;
        }
        queue.clear();
        int count = isLastSole && last > 0 ? 1 : 0;
        last -= count;
        // Every node before this place is counted or passed by, and has joined the search.
        int reach = 0;
        while (reach <= last) {
            int from = queue.isEmpty() ? route[reach] : queue.poll();
            if (from == route[reach]) {
                count += reach > 0 && from < limit ? 1 : 0;
                reach++;
            }
            for (int arc = graph.firstArc(from), end = graph.endArc(from); arc < end; arc++) {
                int other = graph.head(arc);
                if (seenIn[other] == search) {
                    for (; reach < place[other]; reach++) {
                        queue.add(route[reach], tree.km[route[reach]]);
                    }
                } else if (relays[other]) {
                    seenIn[other] = search;
                    place[other] = 0;
                    queue.add(other, tree.km[other]);
                }
            }
        }
        return count;
    }
}
