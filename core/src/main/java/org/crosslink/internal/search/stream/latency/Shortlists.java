package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * Prunes a frame's lines of sight. A node may see a thousand others, but a short route can only go through those few
 * that lie nearly on its way to the main station: those with the least ideal distance plus range.
 */
final class Shortlists {
    static final int LENGTH = 40;

    private final Network network;
    private final Visibility.Probe probe;
    private final double[] idealKm;
    private final Neighbours[] shortlist;
    private final @Nullable Neighbours[] whole;

    Shortlists(Network network, Sightlines lines, Visibility.Probe probe, double[] idealKm) {
        this.network = network;
        this.probe = probe;
        this.idealKm = idealKm;
        // A node's entries pile up to twice the length, and are then cut back to the best.
        long[][] entries = new long[network.linkable()][2 * LENGTH];
        int[] count = new int[network.linkable()];
        long[] worst = new long[network.linkable()];
        Arrays.fill(worst, Long.MAX_VALUE);
        for (int line = 0; line < lines.size(); line++) {
            int from = lines.from(line);
            int to = lines.to(line);
            if (lines.usableTypes(network, line) != 0) {
                offer(entries[from], count, worst, from, entry(through(to, lines.rangeKm(line)), line));
                offer(entries[to], count, worst, to, entry(through(from, lines.rangeKm(line)), line));
            }
        }
        shortlist = new Neighbours[network.linkable()];
        whole = new Neighbours[network.linkable()];
        for (int node = 0; node < shortlist.length; node++) {
            shortlist[node] = best(node, lines, entries[node], count[node]);
        }
    }

    private static void offer(long[] entries, int[] count, long[] worst, int node, long entry) {
        if (entry < worst[node]) {
            entries[count[node]++] = entry;
            if (count[node] == entries.length) {
                Arrays.sort(entries);
                count[node] = LENGTH;
                worst[node] = entries[LENGTH - 1];
            }
        }
    }

    /** Without a route there is no better way than the nearest. */
    private double through(int neighbour, double rangeKm) {
        return rangeKm + (idealKm[neighbour] == PathTree.NO_ROUTE ? 0 : idealKm[neighbour]);
    }

    /** A long that sorts by a distance, and has an index in its low half. */
    static long entry(double km, int index) {
        return ((long) Float.floatToRawIntBits((float) km) << 32) | index;
    }

    private Neighbours best(int node, Sightlines lines, long[] entries, int count) {
        Arrays.sort(entries, 0, count);
        Neighbours best = new Neighbours(Math.min(count, LENGTH));
        for (int i = 0; i < best.size(); i++) {
            best.set(i, node, network, lines, (int) entries[i]);
        }
        return best;
    }

    Neighbours of(int node) {
        return shortlist[node];
    }

    /** All of a node's neighbours, in the same order. It is made on demand, for the few nodes that need it. */
    Neighbours whole(int node) {
        Neighbours all = shortlist[node].size() < LENGTH ? shortlist[node] : whole[node];
        if (all == null) {
            Neighbours byNode = new Neighbours(network.linkable());
            for (int other = 0; other < byNode.size(); other++) {
                for (int types = network.sharedTypes(node, other); types != 0; types &= types - 1) {
                    double km = probe.rangeKm(node, other, Integer.numberOfTrailingZeros(types));
                    byNode.types[other] |= km < 0 ? 0 : Integer.lowestOneBit(types);
                    byNode.rangeKm[other] = Math.max(byNode.rangeKm[other], (float) km);
                }
            }
            long[] entries = IntStream.range(0, byNode.size())
                    .filter(other -> byNode.types[other] != 0)
                    .mapToLong(other -> entry(through(other, byNode.rangeKm[other]), other))
                    .sorted()
                    .toArray();
            all = new Neighbours(entries.length);
            for (int i = 0; i < entries.length; i++) {
                all.node[i] = (int) entries[i];
                all.rangeKm[i] = byNode.rangeKm[all.node[i]];
                all.types[i] = byNode.types[all.node[i]];
            }
            whole[node] = all;
        }
        return all;
    }
}
