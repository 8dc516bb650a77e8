package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/** Some of the nodes that one node could link to in a frame. */
final class Neighbours {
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

    /** For each satellite that a station sees, all that it sees, in no useful order; for the other nodes, none. */
    static Neighbours[] ofSatellitesInView(Network network, Sightlines lines) {
        int[] count = new int[network.nodes().size()];
        boolean[] inView = new boolean[count.length];
        for (int line = 0; line < lines.size(); line++) {
            count[lines.from(line)]++;
            count[lines.to(line)]++;
            inView[lines.from(line)] |= network.isStation(lines.to(line));
        }
        Neighbours none = new Neighbours(0);
        Neighbours[] all = new Neighbours[count.length];
        Arrays.setAll(all, near -> inView[near] ? new Neighbours(count[near]) : none);
        for (int line = 0; line < lines.size(); line++) {
            int from = lines.from(line);
            int to = lines.to(line);
            if (inView[from]) {
                all[from].set(--count[from], from, network, lines, line);
            }
            if (inView[to]) {
                all[to].set(--count[to], to, network, lines, line);
            }
        }
        return all;
    }

    int size() {
        return node.length;
    }
}
