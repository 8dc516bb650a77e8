package org.crosslink.internal.graph;

import java.util.Arrays;

/**
 * The nodes and links that every route between a node and a root must take: all single losses at once, in linear time.
 * It is scratch space for one thread.
 *
 * <p>Among the nodes that relay, the graph is undirected, so a node's dominator is the top of its block, which Hopcroft
 * and Tarjan's low points give. A node that does not relay hangs below the common dominator of its neighbours.
 */
public final class Dominators {
    public static final int NONE = -1;

    private final int[] dominator;
    private final boolean[] hangsOnLink;
    private final int[] depth;

    /** The nodes that have a route, each after its dominator. */
    private final int[] order;

    private int reached;

    // The depth-first search: each node's place in it, its parent, its low point and its next arc.
    private final int[] place;
    private final int[] parent;
    private final int[] low;
    private final int[] nextArc;

    public Dominators(int nodes) {
        dominator = new int[nodes];
        hangsOnLink = new boolean[nodes];
        depth = new int[nodes];
        order = new int[nodes];
        place = new int[nodes];
        parent = new int[nodes];
        low = new int[nodes];
        nextArc = new int[nodes];
    }

    /**
     * Works out a graph's dominators.
     *
     * @param root {@link #NONE} leaves every node without a route
     * @param relays by node, whether a route may pass through it
     */
    public Dominators find(Adjacency graph, int root, boolean[] relays) {
        Arrays.fill(place, NONE);
        reached = 0;
        if (root == NONE) {
            return this;
        }
        search(graph, root, relays);
        dominator[root] = NONE;
        hangsOnLink[root] = false;
        depth[root] = 0;
        int relaying = reached;
        for (int i = 1; i < relaying; i++) {
            int node = order[i];
            int above = parent[node];
            hang(node, low[node] >= place[above] ? above : dominator[above], low[node] > place[above]);
        }
        for (int node = 0; node < place.length; node++) {
            if (!relays[node] && node != root) {
                hangBelowNeighbours(graph, node, relaying);
            }
        }
        return this;
    }

    private void search(Adjacency graph, int root, boolean[] relays) {
        enter(graph, root, NONE);
        for (int node = root; node != NONE; ) {
            if (nextArc[node] == graph.endArc(node)) {
                int above = parent[node];
                if (above != NONE) {
                    low[above] = Math.min(low[above], low[node]);
                }
                node = above;
                continue;
            }
            int other = graph.head(nextArc[node]++);
            if (place[other] != NONE) {
                low[node] = other == parent[node] ? low[node] : Math.min(low[node], place[other]);
            } else if (relays[other]) {
                enter(graph, other, node);
                node = other;
            }
        }
    }

    private void enter(Adjacency graph, int node, int from) {
        parent[node] = from;
        nextArc[node] = graph.firstArc(node);
        low[node] = reached;
        place[node] = reached;
        order[reached++] = node;
    }

    private void hang(int node, int top, boolean onLink) {
        dominator[node] = top;
        hangsOnLink[node] = onLink;
        depth[node] = depth[top] + 1;
    }

    private void hangBelowNeighbours(Adjacency graph, int node, int relaying) {
        int top = NONE;
        int ways = 0;
        for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
            int other = graph.head(arc);
            if (place[other] != NONE && place[other] < relaying) {
                top = ways++ == 0 ? other : common(top, other);
            }
        }
        if (ways > 0) {
            hang(node, top, ways == 1);
            place[node] = reached;
            order[reached++] = node;
        }
    }

    private int common(int one, int other) {
        int a = one;
        int b = other;
        while (a != b) {
            if (depth[a] > depth[b]) {
                a = dominator[a];
            } else {
                b = dominator[b];
            }
        }
        return a;
    }

    /** The number of nodes that have a route, the root included. */
    public int reached() {
        return reached;
    }

    /** Those nodes, from the root on. Each comes after its dominator. */
    public int nodeAt(int index) {
        return order[index];
    }

    public boolean hasRoute(int node) {
        return place[node] != NONE;
    }

    /** Of the nodes on every route of a node that has one, the nearest; {@link #NONE} for the root. */
    public int dominator(int node) {
        return dominator[node];
    }

    /** Whether every route of a node that has one begins with the link to its dominator. */
    public boolean hangsOnLink(int node) {
        return hangsOnLink[node];
    }

    /** Whether a node keeps a route whichever link is lost, and whichever node but itself and the root. */
    public boolean isSafe(int node) {
        return hasRoute(node) && depth[node] <= 1 && !hangsOnLink[node];
    }

    /** Gives each node that has a route the number of its dominators whose ids are below a limit. */
    public void countAbove(int limit, int[] counts) {
        for (int i = 0; i < reached; i++) {
            int top = dominator[order[i]];
            counts[order[i]] = top == NONE ? 0 : counts[top] + (top < limit ? 1 : 0);
        }
    }
}
