package org.crosslink.internal.objective.traffic;

import java.util.Arrays;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Network;

/**
 * The routes that traffic takes from one site: the shortest by distance, and of those the one with the fewest hops.
 * Lengths are summed as doubles from the source on, so that any other program that does so finds the same ties.
 */
public final class ShortestRoutes {
    private final Graph graph;
    private final NodeQueue queue = new NodeQueue();
    private final double[] km;
    private final int[] hops;
    private final int[] parent;
    private final int[] arcIn;
    private int source;

    public ShortestRoutes(Network network, Graph graph) {
        this.graph = graph.forRoutes(network);
        km = new double[network.nodes().size()];
        hops = new int[km.length];
        parent = new int[km.length];
        arcIn = new int[km.length];
    }

    public void growFrom(int site) {
        source = site;
        Arrays.fill(km, Double.POSITIVE_INFINITY);
        km[site] = 0;
        hops[site] = 0;
        queue.add(site, 0);
        while (!queue.isEmpty()) {
            double key = queue.lowestKey();
            int node = queue.poll();
            for (int arc = graph.firstArc(node); key == km[node] && arc < graph.endArc(node); arc++) {
                if (improves(graph.head(arc), node, arc)) {
                    queue.add(graph.head(arc), km[graph.head(arc)]);
                }
            }
        }
    }

    /** Whether there is a route down to another site; if so, its figures can be read. */
    public boolean reaches(int site) {
        for (int arc = graph.firstArc(site); arc < graph.endArc(site); arc++) {
            if (km[graph.head(arc)] < Double.POSITIVE_INFINITY) {
                improves(site, graph.head(arc), arc);
            }
        }
        return km[site] < Double.POSITIVE_INFINITY;
    }

    private boolean improves(int node, int via, int arc) {
        double length = km[via] + graph.km(arc);
        if (length > km[node] || (length == km[node] && hops[via] + 1 >= hops[node])) {
            return false;
        }
        km[node] = length;
        hops[node] = hops[via] + 1;
        parent[node] = via;
        arcIn[node] = arc;
        return true;
    }

    public double km(int site) {
        return km[site];
    }

    public int hops(int site) {
        return hops[site];
    }

    /** The nodes from the source to a site that it reaches. */
    int[] nodes(int site) {
        int[] nodes = new int[hops[site] + 1];
        nodes[hops[site]] = site;
        for (int i = hops[site]; i > 0; i--) {
            nodes[i - 1] = parent[nodes[i]];
        }
        return nodes;
    }

    /** Adds an amount to each node and line of sight of a route, but for its two sites and their lines. */
    void load(int site, double amount, double[] byLine, double[] byNode) {
        byNode[parent[site]] += amount;
        for (int node = parent[site]; parent[node] != source; node = parent[node]) {
            byLine[graph.line(arcIn[node])] += amount;
            byNode[parent[node]] += amount;
        }
    }
}
