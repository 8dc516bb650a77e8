package org.crosslink.internal.objective.throughput;

import java.util.Arrays;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Network;

/** Dijkstra's search at prices that change between any two trees. A route may end at a site, but passes through none. */
public final class CheapestRoutes {
    private final Channels channels;
    private final int linkable;
    private final double[] prices;
    private final double perHop;
    private final double perKm;
    private final NodeQueue queue = new NodeQueue();
    private final double[] cost;
    private final int[] lastEdge;
    private double ceiling;
    private long work;

    /** An edge costs the prices of its limits, which are read anew for each tree, and a toll for the hop and its length. */
    CheapestRoutes(Channels channels, double[] prices, double perHop, double perKm) {
        this.channels = channels;
        linkable = channels.network.linkable();
        this.prices = prices;
        this.perHop = perHop;
        this.perKm = perKm;
        cost = new double[channels.nodes()];
        lastEdge = new int[cost.length];
    }

    /** Begins a tree, in which no route is followed beyond a cost. */
    public void clear(double ceiling) {
        this.ceiling = ceiling;
        Arrays.fill(cost, ceiling);
        Arrays.fill(lastEdge, Network.NONE);
    }

    /** Lets routes start at a site or at {@link Commodities#ANY_STATION}, at a cost. */
    public void startAt(int root, double initial) {
        if (root != Commodities.ANY_STATION) {
            cost[root] = Math.min(cost[root], initial);
            leave(root, initial);
            return;
        }
        for (int station = channels.network.satellites(); station < linkable; station++) {
            cost[station] = Math.min(cost[station], initial);
            queue.add(station, initial);
        }
    }

    public void grow() {
        while (!queue.isEmpty()) {
            double reached = queue.lowestKey();
            int node = queue.poll();
            if (reached <= cost[node]) {
                leave(node, reached);
            }
        }
    }

    private void leave(int node, double reached) {
        double least = reached + perHop;
        int end = channels.firstArc[node + 1];
        work += 16 + end - channels.firstArc[node];
        for (int arc = channels.firstArc[node]; arc < end; arc++) {
            int next = channels.head[arc];
            if (least < cost[next]) {
                int edge = channels.edgeOfArc[arc];
                double offer = least + price(edge);
                if (offer < cost[next]) {
                    cost[next] = offer;
                    lastEdge[next] = edge;
                    if (next < linkable) {
                        queue.add(next, offer);
                    }
                }
            }
        }
    }

    private double price(int edge) {
        double own = prices[edge] + perKm * channels.km[edge];
        double draw = channels.draw[edge];
        return draw == 0 ? own : own + draw * (prices[channels.lowPool[edge]] + prices[channels.highPool[edge]]);
    }

    /** The whole tree of one root. */
    public void growFrom(int root, double ceiling) {
        clear(ceiling);
        startAt(root, 0);
        grow();
    }

    /** The ceiling, for a node that was not reached. */
    public double cost(int node) {
        return cost[node];
    }

    /** About what a satellite or station would cost if it lost an edge: it goes by the neighbours that do not hang on it. */
    public double costWithout(int node, int lost) {
        if (lost == Network.NONE || lastEdge[node] != lost) {
            return cost[node];
        }
        double least = ceiling;
        for (int arc = channels.firstArc[node]; arc < channels.firstArc[node + 1]; arc++) {
            int edge = channels.edgeOfArc[arc];
            int other = channels.head[arc];
            if (edge != lost && lastEdge[other] != edge && (other < linkable || lastEdge[other] == Network.NONE)) {
                least = Math.min(least, cost[other] + perHop + price(edge));
            }
        }
        return least;
    }

    /** The edges from a node back to its root; none if it was not reached. */
    int[] edgesFrom(int far) {
        int hops = 0;
        for (int node = far; lastEdge[node] != Network.NONE; node = channels.otherEnd(lastEdge[node], node)) {
            hops++;
        }
        int[] edges = new int[hops];
        for (int hop = 0, node = far; hop < hops; node = channels.otherEnd(edges[hop++], node)) {
            edges[hop] = lastEdge[node];
        }
        return edges;
    }

    /** A count of its steps so far, which stands for time where a result must not depend on the clock. */
    long work() {
        return work;
    }
}
