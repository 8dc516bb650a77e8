package org.crosslink.internal.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/** The shortest routes of a routed topology as a tree, with the number of satellites that each branch carries. */
public final class RouteTree {
    /** In place of a link: the node reaches its parent over the ground. */
    public static final int TERRESTRIAL = -1;

    private final Network network;
    private final int[] parent;
    private final int[] parentLink;
    private final int[] load;
    /** The nodes that have a route, parents before children. */
    private final int[] order;

    private int reached;

    // Each node's arcs, as rows of one array.
    private final int[] rowStart;
    private int[] arcEnd = new int[0];
    private int[] arcLink = new int[0];
    private long[] arcLengthMm = new long[0];

    public RouteTree(Network network) {
        this.network = network;
        parent = new int[network.linkable()];
        parentLink = new int[network.linkable()];
        load = new int[network.linkable()];
        order = new int[network.linkable()];
        rowStart = new int[network.linkable() + 1];
    }

    /** Prepares for the topologies of one step. */
    public void prepare(StepLinks links) {
        int arcs = 2 * (links.size() + links.terrestrialLinks());
        if (arcEnd.length < arcs) {
            arcEnd = new int[2 * arcs];
            arcLink = new int[2 * arcs];
            arcLengthMm = new long[2 * arcs];
        }
        Arrays.fill(rowStart, 0);
        for (int link = 0; link < links.size(); link++) {
            rowStart[links.from(link)]++;
            rowStart[links.to(link)]++;
        }
        for (int i = 0; i < links.terrestrialLinks(); i++) {
            rowStart[Pair.low(links.terrestrialPair(i))]++;
            rowStart[Pair.high(links.terrestrialPair(i))]++;
        }
        for (int node = 1; node < rowStart.length; node++) {
            rowStart[node] += rowStart[node - 1];
        }
        // Rows fill from their ends, so the terrestrial links come first in each and win ties.
        for (int link = links.size() - 1; link >= 0; link--) {
            addArcs(links.from(link), links.to(link), link, links.lengthMm(link));
        }
        for (int i = 0; i < links.terrestrialLinks(); i++) {
            int pair = links.terrestrialPair(i);
            addArcs(Pair.low(pair), Pair.high(pair), TERRESTRIAL, links.terrestrialLengthMm(i));
        }
    }

    private void addArcs(int a, int b, int link, long lengthMm) {
        int fromA = --rowStart[a];
        int fromB = --rowStart[b];
        arcEnd[fromA] = b;
        arcEnd[fromB] = a;
        arcLink[fromA] = link;
        arcLink[fromB] = link;
        arcLengthMm[fromA] = lengthMm;
        arcLengthMm[fromB] = lengthMm;
    }

    /** Grows the tree of a routed topology, whose links are the terrestrial ones and those that {@code isUp}. */
    public void grow(Topology routed, IntPredicate isUp) {
        Arrays.fill(parent, Network.NONE);
        reached = 0;
        int main = network.mainStation();
        if (main == Network.NONE) {
            return;
        }
        parent[main] = main;
        order[reached++] = main;
        for (int next = 0; next < reached; next++) {
            int node = order[next];
            load[node] = network.isSatellite(node) ? 1 : 0;
            if (!network.isRelay(node)) {
                continue;
            }
            long here = routed.distanceMm(node);
            for (int arc = rowStart[node]; arc < rowStart[node + 1]; arc++) {
                int other = arcEnd[arc];
                if (here + arcLengthMm[arc] == routed.distanceMm(other)
                        && parent[other] == Network.NONE
                        && (arcLink[arc] == TERRESTRIAL || isUp.test(arcLink[arc]))) {
                    parent[other] = node;
                    parentLink[other] = arcLink[arc];
                    order[reached++] = other;
                }
            }
        }
        for (int next = reached - 1; next > 0; next--) {
            load[parent[order[next]]] += load[order[next]];
        }
    }

    /** The number of nodes with a route, the main station included. */
    public int reached() {
        return reached;
    }

    /** The nodes with a route, parents before children. The main station is number 0. */
    public int node(int number) {
        return order[number];
    }

    public int parent(int node) {
        return parent[node];
    }

    /** The link to a node's parent, or {@link #TERRESTRIAL}. */
    public int parentLink(int node) {
        return parentLink[node];
    }

    /** The satellites whose routes pass through a node, itself included. */
    public int load(int node) {
        return load[node];
    }
}
