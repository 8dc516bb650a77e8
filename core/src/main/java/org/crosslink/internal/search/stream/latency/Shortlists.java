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
    static final int LENGTH = 32;

    private final Network network;
    private final Visibility.Probe probe;
    private final double[] idealKm;
    private final Neighbours[] shortlist;
    private final @Nullable Neighbours[] whole;

    Shortlists(Network network, Sightlines lines, Visibility.Probe probe, double[] idealKm) {
        this.network = network;
        this.probe = probe;
        this.idealKm = idealKm;
        Piles piles = new Piles(lines);
        shortlist = new Neighbours[network.linkable()];
        Arrays.setAll(shortlist, piles::best);
        whole = new Neighbours[network.linkable()];
    }

    /** A node's entries pile up to twice the length, and are then cut back to the best. */
    private final class Piles {
        private final Sightlines lines;
        private final long[][] entries = new long[network.linkable()][2 * LENGTH];
        private final int[] count = new int[network.linkable()];

        /** By node, what an entry must beat. Few do, so most lines cost two comparisons. */
        private final double[] worstKm = new double[network.linkable()];

        Piles(Sightlines lines) {
            this.lines = lines;
            Arrays.fill(worstKm, Double.POSITIVE_INFINITY);
            for (int line = 0; line < lines.size(); line++) {
                if (lines.to(line) < worstKm.length) {
                    offer(lines.from(line), line, through(lines.to(line), lines.rangeKm(line)));
                    offer(lines.to(line), line, through(lines.from(line), lines.rangeKm(line)));
                }
            }
        }

        private void offer(int node, int line, double km) {
            if (km < worstKm[node] && lines.usableTypes(network, line) != 0) {
                entries[node][count[node]++] = entry(km, line);
                if (count[node] == 2 * LENGTH) {
                    cutBack(node);
                }
            }
        }

        /** Hoare's selection. Its partition has no branch, since half of them would be guessed wrong. */
        private void cutBack(int node) {
            long[] pile = entries[node];
            int first = 0;
            int end = count[node];
            while (first < LENGTH && end >= LENGTH) {
                int middle = (first + end) >>> 1;
                long pivot = pile[middle];
                pile[middle] = pile[end - 1];
                int split = first;
                for (int i = first; i < end - 1; i++) {
                    long entry = pile[i];
                    pile[i] = pile[split];
                    pile[split] = entry;
                    split += (int) ((entry - pivot) >>> 63);
                }
                pile[end - 1] = pile[split];
                pile[split] = pivot;
                if (split < LENGTH) {
                    first = split + 1;
                } else {
                    end = split;
                }
            }
            count[node] = LENGTH;
            worstKm[node] = Float.intBitsToFloat((int) (pile[LENGTH - 1] >> 32));
        }

        Neighbours best(int node) {
            if (count[node] > LENGTH) {
                cutBack(node);
            }
            Neighbours best = new Neighbours(count[node]);
            long[] pile = entries[node];
            // In so short a list, counting who comes before an entry is quicker than sorting.
            for (int i = 0; i < best.size(); i++) {
                long rank = 0;
                for (int other = 0; other < best.size(); other++) {
                    rank += (pile[other] - pile[i]) >>> 63;
                }
                best.set((int) rank, node, network, lines, (int) pile[i]);
            }
            return best;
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
