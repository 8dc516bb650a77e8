package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Network;

/** A topology of any size, as one row of arcs for each node. An arc is its length above 16 bits of its far end. */
sealed class ListTopology extends Topology permits TwoWordTopology {
    private static final int NODE_BITS = 16;
    private static final int NODE_MASK = (1 << NODE_BITS) - 1;

    private final long[][] arcs;
    private final int[] degree;

    /** A ring that holds each node at most once, with one slot to spare. */
    private final int[] queue;

    /** 1 for a node in the queue. It stays 1 for a node that does not relay, which so never joins. */
    private final byte[] queued;

    private int awake;

    /** The nodes whose distances are forgotten, each after the one before it on its earlier route. */
    private final int[] lost;

    private int lostCount;

    private final int[] visitOrder;
    private final int[] stackNode;
    private final int[] stackNextArc;
    private final int[] stackLow;
    private final boolean[] isCut;

    ListTopology(Network network) {
        super(network);
        arcs = new long[nodes][6];
        degree = new int[nodes];
        queue = new int[2 * Integer.highestOneBit(Math.max(nodes, 1))];
        queued = new byte[nodes];
        for (int node = 0; node < nodes; node++) {
            queued[node] = (byte) (network.isRelay(node) ? 0 : 1);
        }
        lost = new int[nodes];
        visitOrder = new int[nodes];
        stackNode = new int[nodes];
        stackNextArc = new int[nodes];
        stackLow = new int[nodes];
        isCut = new boolean[nodes];
    }

    @Override
    public void clear() {
        Arrays.fill(degree, 0);
    }

    @Override
    public void link(int a, int b, long lengthMm) {
        addArc(a, lengthMm << NODE_BITS | b);
        addArc(b, lengthMm << NODE_BITS | a);
    }

    private void addArc(int node, long arc) {
        if (degree[node] == arcs[node].length) {
            arcs[node] = Arrays.copyOf(arcs[node], 2 * degree[node]);
        }
        arcs[node][degree[node]++] = arc;
    }

    @Override
    public void unlink(int a, int b) {
        removeArc(a, b);
        removeArc(b, a);
    }

    private void removeArc(int node, int farEnd) {
        long[] row = arcs[node];
        int index = 0;
        while ((row[index] & NODE_MASK) != farEnd) {
            index++;
        }
        row[index] = row[--degree[node]];
    }

    @Override
    void forgetBranch(int top, long[] earlierMm) {
        long[] distance = distanceMm;
        distance[top] = NO_ROUTE;
        lost[lostCount++] = top;
        for (int next = lostCount - 1; next < lostCount; next++) {
            int node = lost[next];
            long here = earlierMm[node];
            long[] row = arcs[node];
            for (int index = degree[node] - 1; index >= 0; index--) {
                int other = (int) row[index] & NODE_MASK;
                if (here + (row[index] >>> NODE_BITS) == distance[other] && other != mainStation) {
                    distance[other] = NO_ROUTE;
                    lost[lostCount++] = other;
                }
            }
        }
    }

    @Override
    void copyTo(Adjacency graph) {
        for (int node = 0; node < nodes; node++) {
            for (int index = 0; index < degree[node]; index++) {
                int other = (int) arcs[node][index] & NODE_MASK;
                if (other < node) {
                    graph.link(node, other, 0);
                }
            }
        }
    }

    @Override
    void wake(int node) {
        queue[awake] = node;
        awake += queued[node] ^ 1;
        queued[node] = 1;
    }

    /** Gives each lost node the best route that its neighbours offer so far. */
    private void reattach() {
        long[] distance = distanceMm;
        boolean allRelay = network.allRelay();
        for (int next = 0; next < lostCount; next++) {
            int node = lost[next];
            long[] row = arcs[node];
            long least = NO_ROUTE;
            for (int index = degree[node] - 1; index >= 0; index--) {
                int other = (int) row[index] & NODE_MASK;
                if (allRelay || network.isRelay(other)) {
                    long change = distance[other] + (row[index] >>> NODE_BITS) - least;
                    least += change & (change >> 63);
                }
            }
            if (least != NO_ROUTE) {
                distance[node] = least;
                wake(node);
            }
        }
        lostCount = 0;
    }

    /** Bellman-Ford with a queue: on graphs whose lengths are geometric it sees each node little more than once. */
    @Override
    void spread() {
        reattach();
        long[] distance = distanceMm;
        int wrap = queue.length - 1;
        int head = 0;
        int tail = awake;
        awake = 0;
        while (head != tail) {
            int node = queue[head++ & wrap];
            queued[node] = 0;
            long here = distance[node];
            long[] row = arcs[node];
            for (int index = degree[node] - 1; index >= 0; index--) {
                int other = (int) row[index] & NODE_MASK;
                long change = here + (row[index] >>> NODE_BITS) - distance[other];
                long isShorter = change >> 63;
                distance[other] += change & isShorter;
                int joins = (int) isShorter & (queued[other] ^ 1);
                queue[tail & wrap] = other;
                tail += joins;
                queued[other] = (byte) (queued[other] | joins);
            }
        }
    }

    /** Hopcroft and Tarjan's low points, without recursion. */
    @Override
    public void findCuts() {
        Arrays.fill(visitOrder, 0);
        Arrays.fill(isCut, false);
        components = 0;
        cutLinks = 0;
        int visited = 0;
        for (int root = 0; visited < nodes; root++) {
            if (visitOrder[root] == 0) {
                components++;
                visited = searchFrom(root, visited);
            }
        }
        int count = 0;
        for (int satellite = 0; satellite < satellites; satellite++) {
            count += isCut[satellite] ? 1 : 0;
        }
        cutSatellites = count;
    }

    private int searchFrom(int root, int visitedBefore) {
        int visited = visitedBefore + 1;
        visitOrder[root] = visited;
        int node = root;
        int parent = Network.NONE;
        int low = visited;
        int arcsLeft = degree[root];
        int depth = 0;
        int rootChildren = 0;
        while (arcsLeft > 0 || depth > 0) {
            if (arcsLeft > 0) {
                int other = (int) arcs[node][--arcsLeft] & NODE_MASK;
                int order = visitOrder[other];
                if (order == 0) {
                    stackNode[depth] = node;
                    stackNextArc[depth] = arcsLeft;
                    stackLow[depth++] = low;
                    parent = node;
                    node = other;
                    low = ++visited;
                    visitOrder[node] = low;
                    arcsLeft = degree[node];
                } else {
                    low = Math.min(low, other == parent ? low : order);
                }
            } else {
                node = stackNode[--depth];
                arcsLeft = stackNextArc[depth];
                parent = depth > 0 ? stackNode[depth - 1] : Network.NONE;
                if (low >= visitOrder[node]) {
                    isCut[node] = depth > 0 || ++rootChildren > 1;
                    cutLinks += low > visitOrder[node] ? 1 : 0;
                }
                low = Math.min(low, stackLow[depth]);
            }
        }
        return visited;
    }
}
