package org.crosslink.internal.failure;

import static org.crosslink.internal.objective.latency.Topology.NO_ROUTE;

import java.util.Arrays;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.objective.survival.Element;

/**
 * The links that are up at one instant, the shortest routes from one node, and those routes with each other node, or
 * each link, lost in turn. Of equally short routes it takes the one with the fewest hops. It is scratch space for one thread.
 *
 * <p>A loss changes only the routes below it in the tree of routes, so only those are found again. All losses
 * together then cost as much as one routing for each level of the tree, and not one for each node.
 *
 * <p>{@code PathTree} will not do here: it knows no hops, which phi counts, and its lengths do not tie exactly.
 */
final class Detours {
    private static final int NONE = Network.NONE;

    /** Sees the routes during a loss. Only those to a run of places differ; a lost node lies just before them. */
    @FunctionalInterface
    interface Visitor {
        void whileLost(Element lost, int firstPlace, int endPlace);
    }

    private final Network network;
    private final boolean losesLinks;
    private final Adjacency graph;

    private int root;
    private final long[] distanceMm;
    private final int[] hops;
    private final int[] parent;
    private final long[] usualMm;
    private final int[] usualHops;
    private final int[] usualParent;

    /** A ring that holds each node at most once, with one slot to spare. */
    private final int[] queue;

    private final boolean[] queued;
    private int head;
    private int tail;

    /** The node at each place of the tree's preorder, where those below one follow it without a gap. */
    private final int[] order;
    /** By node, the size of its subtree, itself included. */
    private final int[] sizes;

    private int places;

    Detours(Network network, boolean losesLinks) {
        this.losesLinks = losesLinks;
        this.network = network;
        int nodes = network.nodes().size();
        graph = new Adjacency(nodes);
        distanceMm = new long[nodes];
        hops = new int[nodes];
        parent = new int[nodes];
        usualMm = new long[nodes];
        usualHops = new int[nodes];
        usualParent = new int[nodes];
        queue = new int[nodes + 1];
        queued = new boolean[nodes];
        order = new int[nodes];
        sizes = new int[nodes];
    }

    void clear() {
        graph.clear();
    }

    /** Joins two nodes that are not joined. */
    void link(int a, int b, double km) {
        graph.link(a, b, km);
    }

    /** Finds the usual routes, with nothing lost, and returns the number of places: the nodes that have one. */
    int routeFrom(int node) {
        root = node;
        Arrays.fill(distanceMm, NO_ROUTE);
        distanceMm[root] = 0;
        hops[root] = 0;
        parent[root] = NONE;
        enqueue(root);
        spread(NONE);
        System.arraycopy(distanceMm, 0, usualMm, 0, usualMm.length);
        System.arraycopy(hops, 0, usualHops, 0, usualHops.length);
        System.arraycopy(parent, 0, usualParent, 0, usualParent.length);
        arrangeTree();
        return places;
    }

    /** The idle queue serves as its stack. */
    private void arrangeTree() {
        places = 0;
        int depth = 0;
        queue[depth++] = root;
        while (depth > 0) {
            int node = queue[--depth];
            order[places++] = node;
            sizes[node] = 1;
            for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
                if (usualMm[graph.head(arc)] != NO_ROUTE && parent[graph.head(arc)] == node) {
                    queue[depth++] = graph.head(arc);
                }
            }
        }
        for (int place = places - 1; place > 0; place--) {
            sizes[parent[order[place]]] += sizes[order[place]];
        }
    }

    /** Loses each satellite and station that carries another node's route, or each link that carries any, in the order of their places. */
    void forEachLoss(Visitor visitor) {
        for (int place = 0; place < places; place++) {
            int end = place + sizes[order[place]];
            int node = order[place];
            if (losesLinks && place > 0 && Math.max(node, usualParent[node]) < network.linkable()) {
                lose(Element.ofLink(node, usualParent[node]), place, end, visitor);
            } else if (!losesLinks && end > place + 1 && network.isRelay(node)) {
                lose(Element.ofNode(node), place, end, visitor);
            }
        }
    }

    private void lose(Element lost, int place, int end, Visitor visitor) {
        int first = lost.isLink() ? place : place + 1;
        rerouteWithout(lost, place, first, end);
        visitor.whileLost(lost, first, end);
        for (int below = place; below < end; below++) {
            distanceMm[order[below]] = usualMm[order[below]];
            hops[order[below]] = usualHops[order[below]];
        }
    }

    /** A lost link leads from outside to the top, and only this first round looks outside. */
    private void rerouteWithout(Element lost, int top, int first, int end) {
        for (int place = top; place < end; place++) {
            distanceMm[order[place]] = NO_ROUTE;
        }
        for (int place = first; place < end; place++) {
            int barred = place == top ? usualParent[order[top]] : NONE;
            for (int arc = graph.firstArc(order[place]); arc < graph.endArc(order[place]); arc++) {
                if (distanceMm[graph.head(arc)] != NO_ROUTE && passesOn(graph.head(arc)) && graph.head(arc) != barred) {
                    offer(order[place], graph.head(arc), graph.km(arc));
                }
            }
        }
        spread(lost.isLink() ? NONE : lost.node());
    }

    private boolean passesOn(int node) {
        return network.isRelay(node) || node == root;
    }

    /** Bellman-Ford with a queue, which never enters the lost node. */
    private void spread(int lost) {
        while (head != tail) {
            int node = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            queued[node] = false;
            for (int arc = graph.firstArc(node); arc < graph.endArc(node); arc++) {
                if (graph.head(arc) != lost) {
                    offer(graph.head(arc), node, graph.km(arc));
                }
            }
        }
    }

    private void offer(int node, int via, double linkKm) {
        long mm = distanceMm[via] + Topology.millimetres(linkKm);
        if (mm < distanceMm[node] || (mm == distanceMm[node] && hops[via] + 1 < hops[node])) {
            distanceMm[node] = mm;
            hops[node] = hops[via] + 1;
            parent[node] = via;
            if (!queued[node] && passesOn(node)) {
                enqueue(node);
            }
        }
    }

    private void enqueue(int node) {
        queued[node] = true;
        queue[tail] = node;
        tail = tail + 1 == queue.length ? 0 : tail + 1;
    }

    int nodeAt(int place) {
        return order[place];
    }

    boolean hasRoute(int node) {
        return distanceMm[node] != NO_ROUTE;
    }

    long usualMm(int node) {
        return usualMm[node];
    }

    /** How much longer than usual a route is. */
    long addedMm(int node) {
        return distanceMm[node] - usualMm[node];
    }

    /** A longer route may have fewer. */
    int addedHops(int node) {
        return hops[node] - usualHops[node];
    }
}
