package org.crosslink.internal.graph;

import java.util.Arrays;

/**
 * A flow network that may grow while it is being solved. Nodes hold an excess, and {@link #pull} draws it to a target along
 * shortest augmenting paths, a blocking flow at a time (Dinic). It searches outward from the target only as far as it must,
 * so a network over time is solved by local work.
 */
public final class FlowNetwork {
    public static final int NONE = -1;

    /** What a node and a link take, with the room that growing leaves unused. */
    public static final double NODE_BYTES = 70;

    public static final double LINK_BYTES = 60;

    private static final int DRAINED = Integer.MAX_VALUE;

    /** Less than this is rounding, and counts as nothing. */
    private final double tolerance;

    // By node.
    private int nodes;
    private int[] firstArc = new int[64];
    private double[] excess = new double[64];
    /** The last search that reached it, or DRAINED if no excess can. */
    private int[] reachedIn = new int[64];

    private int[] level = new int[64];
    private int[] nextToTry = new int[64];

    // By arc. An arc and its reverse differ in the last bit.
    private int arcs;
    private int[] nextArc = new int[64];
    private int[] head = new int[64];
    private double[] capacity = new double[64];
    /** By pair of arcs, along the even one. */
    private double[] flow = new double[32];

    private int search;
    private long work;
    // The queue of a search, and then the stack of its blocking flow: by depth,
    // what is wanted of a node and what it has got.
    private int[] visited = new int[64];
    private double[] wanted = new double[64];
    private double[] got = new double[64];

    public FlowNetwork(double tolerance) {
        this.tolerance = tolerance;
    }

    public int addNode(double itsExcess) {
        if (nodes == firstArc.length) {
            int room = nodes + nodes / 2;
            firstArc = Arrays.copyOf(firstArc, room);
            excess = Arrays.copyOf(excess, room);
            reachedIn = Arrays.copyOf(reachedIn, room);
            level = Arrays.copyOf(level, room);
            nextToTry = Arrays.copyOf(nextToTry, room);
            visited = new int[room];
        }
        firstArc[nodes] = NONE;
        excess[nodes] = itsExcess;
        return nodes++;
    }

    /** Joins two nodes, and returns the arc from the first to the second. A capacity may be infinite. */
    public int link(int from, int to, double forward, double backward) {
        if (arcs == head.length) {
            int room = arcs + arcs / 4 * 2;
            nextArc = Arrays.copyOf(nextArc, room);
            head = Arrays.copyOf(head, room);
            capacity = Arrays.copyOf(capacity, room);
            flow = Arrays.copyOf(flow, room / 2);
        }
        addArc(from, to, forward);
        addArc(to, from, backward);
        return arcs - 2;
    }

    private void addArc(int from, int to, double itsCapacity) {
        nextArc[arcs] = firstArc[from];
        head[arcs] = to;
        capacity[arcs] = itsCapacity;
        firstArc[from] = arcs++;
    }

    /** A node's latest arc, or {@link #NONE}. */
    public int firstArc(int node) {
        return firstArc[node];
    }

    public int nextArc(int arc) {
        return nextArc[arc];
    }

    public int head(int arc) {
        return head[arc];
    }

    /** Negative if it runs against the arc. */
    public double flow(int arc) {
        return (arc & 1) == 0 ? flow[arc >> 1] : -flow[arc >> 1];
    }

    public double room(int arc) {
        return capacity[arc] - flow(arc);
    }

    public double excess(int node) {
        return excess[node];
    }

    /** After an excess is raised, {@link #forgetDrained} must be called. */
    public void setExcess(int node, double amount) {
        excess[node] = amount;
    }

    /** Moves excess along an arc; a negative amount takes flow back. */
    public void push(int arc, double amount) {
        addFlow(arc, amount);
        excess[head[arc ^ 1]] -= amount;
        excess[head[arc]] += amount;
    }

    private void addFlow(int arc, double amount) {
        flow[arc >> 1] += (arc & 1) == 0 ? amount : -amount;
    }

    /** Closes a node's arcs. What flowed on them is left as it is at their other ends. */
    public void isolate(int node) {
        for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
            capacity[arc] = 0;
            capacity[arc ^ 1] = 0;
            flow[arc >> 1] = 0;
        }
    }

    /** Whether a pull has found that no excess can reach a node. Augmenting never changes that, so later pulls pass it by. */
    public boolean isDrained(int node) {
        return reachedIn[node] == DRAINED;
    }

    public void forgetDrained() {
        Arrays.fill(reachedIn, 0);
    }

    /** The nodes that all pulls so far have visited. */
    public long work() {
        return work;
    }

    /** Takes as much excess out of the network at a node as can reach it, up to an amount, and says how much that was. */
    public double pull(int target, double most) {
        return pull(target, most, Long.MAX_VALUE);
    }

    /** Likewise, but it gives up once the {@link #work} is at a limit. */
    public double pull(int target, double most, long workLimit) {
        double pulled = 0;
        // Each search looks twice as far as the last, so that scattered excess does not take a search for each piece.
        for (int reach = 0; most - pulled > tolerance && !isDrained(target) && work < workLimit; ) {
            reach = layOutLevels(target, most - pulled, 2 * reach);
            pulled += isDrained(target) ? 0 : blockingFlow(target, most - pulled);
        }
        return pulled;
    }

    /** Searches backward until it has seen enough excess, and so many nodes. Returns how many it has seen. */
    private int layOutLevels(int target, double enough, int fewestNodes) {
        search++;
        int size = 0;
        double seen = reach(target, 0, size++);
        for (int at = 0; at < size && (seen < enough || size < fewestNodes); at++) {
            int node = visited[at];
            for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
                if (reachedIn[head[arc]] < search && room(arc ^ 1) > tolerance) {
                    seen += reach(head[arc], level[node] + 1, size++);
                }
            }
        }
        for (int at = 0; seen == 0 && at < size; at++) {
            reachedIn[visited[at]] = DRAINED;
        }
        int depth = level[visited[size - 1]] + 1;
        if (depth > wanted.length) {
            wanted = new double[2 * depth];
            got = new double[2 * depth];
        }
        work += size;
        return size;
    }

    private double reach(int node, int itsLevel, int place) {
        visited[place] = node;
        reachedIn[node] = search;
        level[node] = itsLevel;
        nextToTry[node] = firstArc[node];
        return excess[node] > tolerance ? excess[node] : 0;
    }

    /** A depth-first search without recursion, since paths through time are thousands of arcs long. */
    private double blockingFlow(int target, double most) {
        int depth = 0;
        enter(target, 0, most);
        while (true) {
            int node = visited[depth];
            double lacking = wanted[depth] - got[depth];
            int arc = lacking > tolerance ? nextUsable(node) : NONE;
            if (arc != NONE) {
                enter(head[arc], ++depth, Math.min(lacking, room(arc ^ 1)));
            } else if (depth == 0) {
                return got[0];
            } else {
                int parent = visited[depth - 1];
                addFlow(nextToTry[parent] ^ 1, got[depth]);
                got[depth - 1] += got[depth];
                if (lacking > tolerance) {
                    nextToTry[parent] = nextArc[nextToTry[parent]];
                }
                depth--;
            }
        }
    }

    private void enter(int node, int depth, double amount) {
        visited[depth] = node;
        wanted[depth] = amount;
        got[depth] = excess[node] > tolerance ? Math.min(amount, excess[node]) : 0;
        excess[node] -= got[depth];
        work++;
    }

    private int nextUsable(int node) {
        int arc = nextToTry[node];
        while (arc != NONE
                && !(reachedIn[head[arc]] == search
                        && level[head[arc]] == level[node] + 1
                        && room(arc ^ 1) > tolerance)) {
            arc = nextArc[arc];
        }
        nextToTry[node] = arc;
        return arc;
    }
}
