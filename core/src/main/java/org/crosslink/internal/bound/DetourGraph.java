package org.crosslink.internal.bound;

import java.util.Arrays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Topology;

/**
 * The links of one step that lie on nearly ideal routes, directed away from the stations.
 *
 * <p>An arc's detour is its tail's ideal distance, plus its length, less its head's ideal distance. None is negative, and
 * a route is longer than the ideal one by the sum of its arcs' detours. Only arcs that end at a satellite are kept: a
 * route's detour is at least that of its part from the last station on, however that station is reached. So a route whose
 * detour is below the radius ends with arcs of this graph: one down link, and then cross links.
 */
final class DetourGraph {
    /** An entry is a detour and a node in one long, so that entries sort by detour. */
    private static final int NODE_BITS = 16;

    /** A detour of this size for each of the most nodes that there can be still sums within a long. */
    private static final long WIDEST_MM = 1L << 44;

    private static final int SAMPLED_LINES = 4096;

    final Network network;
    final long radiusMm;

    private final Sightlines lines;
    private final long[] idealMm;
    private final long[][] arcs;

    /** Takes the widest radius at which there are about so many arcs, given a topology with the ideal's routes. */
    DetourGraph(Network network, Sightlines lines, Topology ideal, double mostArcs) {
        this.network = network;
        this.lines = lines;
        idealMm = new long[network.linkable()];
        Arrays.setAll(idealMm, ideal::distanceMm);
        radiusMm = radiusFor(mostArcs);
        arcs = new long[idealMm.length][];
        Arrays.fill(arcs, new long[0]);
        int[] degree = new int[idealMm.length];
        for (int line = 0; line < lines.size(); line++) {
            add(lines.from(line), lines.to(line), line, degree);
            add(lines.to(line), lines.from(line), line, degree);
        }
        for (int node = 0; node < arcs.length; node++) {
            arcs[node] = Arrays.copyOf(arcs[node], degree[node]);
            Arrays.sort(arcs[node]);
        }
    }

    private long radiusFor(double mostArcs) {
        int stride = 1 + lines.size() / SAMPLED_LINES;
        long[] sample = new long[2 * Math.min(lines.size(), SAMPLED_LINES)];
        int size = 0;
        for (int line = 0; line < lines.size(); line += stride) {
            sample[size++] = detourBelow(WIDEST_MM, lines.from(line), lines.to(line), line);
            sample[size++] = detourBelow(WIDEST_MM, lines.to(line), lines.from(line), line);
        }
        Arrays.sort(sample, 0, size);
        long farthestMm = Arrays.stream(idealMm)
                .filter(mm -> mm != Topology.NO_ROUTE)
                .max()
                .orElse(0);
        long widestMm = Math.min(WIDEST_MM, 2 * farthestMm);
        return mostArcs / stride < size ? Math.min(widestMm, sample[(int) (mostArcs / stride)]) : widestMm;
    }

    /** The limit, if the detour is no less or there is no such arc. */
    private long detourBelow(long limitMm, int tail, int head, int line) {
        if (!network.isSatellite(head) || tail >= idealMm.length) {
            return limitMm;
        }
        long mm = idealMm[tail] + Topology.millimetres(lines.rangeKm(line)) - idealMm[head];
        return mm < limitMm && hasRoute(tail) && network.isRelay(tail) && lines.canBeUp(network, line) ? mm : limitMm;
    }

    private void add(int tail, int head, int line, int[] degree) {
        long mm = detourBelow(radiusMm, tail, head, line);
        if (mm < radiusMm) {
            if (degree[tail] == arcs[tail].length) {
                arcs[tail] = Arrays.copyOf(arcs[tail], 16 + 2 * degree[tail]);
            }
            arcs[tail][degree[tail]++] = entry(mm, head);
        }
    }

    static long entry(long detourMm, int node) {
        return detourMm << NODE_BITS | node;
    }

    static long detourMm(long entry) {
        return entry >> NODE_BITS;
    }

    static int node(long entry) {
        return (int) entry & ((1 << NODE_BITS) - 1);
    }

    /** Entries with the heads of a node's arcs, least detour first. The caller must not change them. */
    long[] arcsFrom(int node) {
        return arcs[node];
    }

    boolean hasRoute(int node) {
        return idealMm[node] != Topology.NO_ROUTE;
    }

    long idealMm(int node) {
        return idealMm[node];
    }
}
