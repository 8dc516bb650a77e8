package org.crosslink.internal.search.rolling;

import java.util.Arrays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/**
 * Prunes a frame's lines of sight. A node may see a thousand others, but a short route can only go through those few
 * that lie nearly on its way to the main station: those with the least ideal distance plus range.
 */
final class Shortlists {
    static final int LENGTH = 40;

    private final Network network;
    private final Sightlines lines;
    private final double[] idealKm;
    private final Neighbours[] shortlist;
    private final @Nullable Neighbours[] whole;

    Shortlists(Network network, Sightlines lines, double[] idealKm) {
        this.network = network;
        this.lines = lines;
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
                offer(entries[from], count, worst, from, through(to, line));
                offer(entries[to], count, worst, to, through(from, line));
            }
        }
        shortlist = new Neighbours[network.linkable()];
        whole = new Neighbours[network.linkable()];
        for (int node = 0; node < shortlist.length; node++) {
            shortlist[node] = best(node, entries[node], count[node], LENGTH);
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
    private long through(int neighbour, int line) {
        return entry(lines.rangeKm(line) + (idealKm[neighbour] == Routes.NO_ROUTE ? 0 : idealKm[neighbour]), line);
    }

    /** A long that sorts by a distance, and has an index in its low half. */
    static long entry(double km, int index) {
        return ((long) Float.floatToRawIntBits((float) km) << 32) | index;
    }

    private Neighbours best(int node, long[] entries, int count, int most) {
        Arrays.sort(entries, 0, count);
        Neighbours best = new Neighbours(Math.min(count, most));
        for (int i = 0; i < best.size(); i++) {
            best.set(i, node, network, lines, (int) entries[i]);
        }
        return best;
    }

    Neighbours of(int node) {
        return shortlist[node];
    }

    /** Made on demand, for the few nodes that need it. */
    Neighbours whole(int node, Frame frame) {
        Neighbours all = shortlist[node].size() < LENGTH ? shortlist[node] : whole[node];
        if (all == null) {
            long[] entries = new long[network.linkable()];
            int count = 0;
            for (int other = 0; other < entries.length; other++) {
                int line = other == node ? -1 : frame.line(node, other);
                if (line >= 0 && lines.usableTypes(network, line) != 0) {
                    entries[count++] = through(other, line);
                }
            }
            all = best(node, entries, count, count);
            whole[node] = all;
        }
        return all;
    }
}
