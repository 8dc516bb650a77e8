package org.crosslink.internal.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shortest routes to one root, kept up to date as links come and go. A change visits only the nodes whose routes it
 * alters (Ramalingam and Reps, 1996). It is logged, so that it can be priced and undone.
 */
public final class PathTree {
    public static final double NO_ROUTE = Double.POSITIVE_INFINITY;
    public static final int NONE = -1;
    private static final int[] NO_NODES = {};

    /** Hears of each route that a change alters, perhaps more than once for a node. It is not told of an undo. */
    @FunctionalInterface
    public interface Listener {
        void rerouted(int node, double oldKm, double newKm);
    }

    /** By node: the length of its route, and the next node on it. Only this class writes them. */
    public final double[] km;

    public final int[] parent;

    private final Adjacency graph;
    private final int root;
    private final boolean[] relays;
    private final Listener listener;

    private int[] loggedNode = new int[256];
    private double[] loggedKm = new double[256];
    private int[] loggedParent = new int[256];
    private int logged;

    /** A ring that holds each node at most once. */
    private final int[] queue;

    private final boolean[] queued;
    private int head;
    private int tail;
    private final int[] branch;

    /**
     * Routes the graph as it is.
     *
     * @param root {@link #NONE} leaves every node without a route
     * @param relays by node, whether a route may pass through it
     */
    public PathTree(Adjacency graph, int root, boolean[] relays, Listener listener) {
        this.graph = graph;
        this.root = root;
        this.relays = relays;
        this.listener = listener;
        km = new double[graph.nodes()];
        parent = new int[km.length];
        queue = new int[2 * Integer.highestOneBit(Math.max(km.length, 1))];
        queued = new boolean[km.length];
        branch = new int[km.length];
        Arrays.fill(km, NO_ROUTE);
        Arrays.fill(parent, NONE);
        if (root != NONE) {
            offer(root, NONE, 0);
            spread();
        }
        commit();
    }

    /** The end of a link whose route begins with it, or {@link #NONE} if no route uses it. */
    public int dependant(int a, int b) {
        return parent[a] == b ? a : parent[b] == a ? b : NONE;
    }

    /** The nodes from one to the root, or none if it has no route. */
    public int[] route(int node) {
        return km[node] == NO_ROUTE
                ? NO_NODES
                : IntStream.iterate(node, at -> at != NONE, at -> parent[at]).toArray();
    }

    /** Follows a link that the graph has just gained. */
    public void linked(int a, int b, double lengthKm) {
        if (passesOn(a)) {
            offer(b, a, km[a] + lengthKm);
        }
        if (passesOn(b)) {
            offer(a, b, km[b] + lengthKm);
        }
        spread();
    }

    /** Follows a link that the graph has just lost. */
    public void unlinked(int a, int b) {
        int top = dependant(a, b);
        int size = top == NONE ? 0 : collectBranch(top);
        for (int i = 0; i < size; i++) {
            set(branch[i], NONE, NO_ROUTE);
        }
        for (int i = 0; i < size; i++) {
            int node = branch[i];
            int via = NONE;
            double leastKm = NO_ROUTE;
            for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
                if (km[graph.head(arc)] + graph.km(arc) < leastKm && passesOn(graph.head(arc))) {
                    via = graph.head(arc);
                    leastKm = km[via] + graph.km(arc);
                }
            }
            offer(node, via, leastKm);
        }
        spread();
    }

    /** Adds to each node's value those of all whose routes pass through it. */
    public void sumOverBranches(double[] values) {
        for (int i = root == NONE ? 0 : collectBranch(root) - 1; i > 0; i--) {
            values[parent[branch[i]]] += values[branch[i]];
        }
    }

    /**
     * The nodes that its parent alone joins a node to the root with, itself first. It is empty if there is another way,
     * or if they are too many.
     */
    public int[] pocket(int top, int most) {
        int cut = parent[top];
        boolean isClosed = cut != NONE;
        int size = 0;
        branch[size++] = top;
        queued[top] = true;
        for (int next = 0; next < size && isClosed; next++) {
            for (int arc = graph.firstArc(branch[next]), end = graph.endArc(branch[next]);
                    arc < end && isClosed;
                    arc++) {
                int other = graph.head(arc);
                if (!queued[other] && other != cut) {
                    // A node that is no farther than the parent has a route without it.
                    isClosed = km[other] > km[cut] && size < most;
                    branch[size++] = other;
                    queued[other] = true;
                }
            }
        }
        for (int i = 0; i < size; i++) {
            queued[branch[i]] = false;
        }
        return isClosed ? Arrays.copyOf(branch, size) : NO_NODES;
    }

    /** Lists a node and all whose routes pass through it, parents before children. */
    private int collectBranch(int top) {
        int size = 0;
        branch[size++] = top;
        for (int next = 0; next < size; next++) {
            int node = branch[next];
            for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
                if (parent[graph.head(arc)] == node) {
                    branch[size++] = graph.head(arc);
                }
            }
        }
        return size;
    }

    private boolean passesOn(int node) {
        return relays[node] || node == root;
    }

    private void offer(int node, int via, double routeKm) {
        if (routeKm < km[node]) {
            set(node, via, routeKm);
            if (!queued[node] && passesOn(node)) {
                queued[node] = true;
                queue[tail++ & (queue.length - 1)] = node;
            }
        }
    }

    /** Bellman-Ford with a queue: where lengths are geometric, it sees each node little more than once. */
    private void spread() {
        while (head != tail) {
            int node = queue[head++ & (queue.length - 1)];
            queued[node] = false;
            for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
                offer(graph.head(arc), node, km[node] + graph.km(arc));
            }
        }
    }

    private void set(int node, int via, double routeKm) {
        if (logged == loggedNode.length) {
            loggedNode = Arrays.copyOf(loggedNode, 2 * logged);
            loggedKm = Arrays.copyOf(loggedKm, 2 * logged);
            loggedParent = Arrays.copyOf(loggedParent, 2 * logged);
        }
        loggedNode[logged] = node;
        loggedKm[logged] = km[node];
        loggedParent[logged++] = parent[node];
        listener.rerouted(node, km[node], routeKm);
        km[node] = routeKm;
        parent[node] = via;
    }

    /** A point to come back to, until the next commit. */
    public int mark() {
        return logged;
    }

    /** The caller puts the graph back too. */
    public void undoTo(int mark) {
        while (logged > mark) {
            logged--;
            km[loggedNode[logged]] = loggedKm[logged];
            parent[loggedNode[logged]] = loggedParent[logged];
        }
    }

    public void commit() {
        logged = 0;
    }
}
