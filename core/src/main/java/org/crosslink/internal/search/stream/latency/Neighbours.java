package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/** Some of the nodes that one node could link to in a frame. */
final class Neighbours {
    /** A handover seldom wins a child whose route would be this much longer than its ideal. */
    private static final double LONGEST_DETOUR_KM = 3000;

    final int[] node;
    final float[] rangeKm;
    final int[] types;

    Neighbours(int size) {
        node = new int[size];
        rangeKm = new float[size];
        types = new int[size];
    }

    /** Makes an entry the far end of one of a node's lines. */
    void set(int index, int near, Network network, Sightlines lines, int line) {
        node[index] = lines.from(line) ^ lines.to(line) ^ near;
        rangeKm[index] = (float) lines.rangeKm(line);
        types[index] = lines.usableTypes(network, line);
    }

    /**
     * For each satellite that a station sees, the nodes that it could serve without a long detour, in no useful order;
     * for the other nodes, none.
     */
    static Neighbours[] ofSatellitesInView(Network network, Sightlines lines, Shortlists shortlists, double[] idealKm) {
        double[] servesFromKm = new double[network.linkable()];
        Arrays.fill(servesFromKm, Double.POSITIVE_INFINITY);
        for (int station = network.satellites(); station < network.linkable(); station++) {
            for (int satellite : shortlists.whole(station).node) {
                servesFromKm[satellite] = idealKm[satellite] - LONGEST_DETOUR_KM;
            }
        }
        IntStream.Builder[] served = new IntStream.Builder[network.linkable()];
        Arrays.setAll(served, near -> IntStream.builder());
        for (int line = 0; line < lines.size(); line++) {
            int from = lines.from(line);
            int to = lines.to(line);
            if (to < served.length && servesFromKm[from] + lines.rangeKm(line) < idealKm[to]) {
                served[from].add(line);
            }
            if (to < served.length && servesFromKm[to] + lines.rangeKm(line) < idealKm[from]) {
                served[to].add(line);
            }
        }
        Neighbours[] all = new Neighbours[served.length];
        Arrays.setAll(all, near -> of(near, network, lines, served[near].build().toArray()));
        return all;
    }

    private static Neighbours of(int near, Network network, Sightlines lines, int[] chosen) {
        Neighbours neighbours = new Neighbours(chosen.length);
        for (int i = 0; i < chosen.length; i++) {
            neighbours.set(i, near, network, lines, chosen[i]);
        }
        return neighbours;
    }

    int size() {
        return node.length;
    }
}
