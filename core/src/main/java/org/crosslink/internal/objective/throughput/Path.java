package org.crosslink.internal.objective.throughput;

import java.util.Arrays;

/** A route through some {@link Channels}, from the far end of its commodity to the root, and what it carries. */
final class Path {
    final int[] edges;
    /** The finite limits that it meets, each once, and what a unit of its traffic takes of each. */
    final int[] limits;

    final double[] draws;
    final double km;
    double mbps;

    Path(Channels channels, int[] edges) {
        this.edges = edges;
        int[] met = new int[3 * edges.length];
        double[] drawn = new double[met.length];
        int count = 0;
        double length = 0;
        for (int edge : edges) {
            length += channels.km[edge];
            count = meet(channels, edge, 1, met, drawn, count);
            if (channels.draw[edge] > 0) {
                count = meet(channels, channels.lowPool[edge], channels.draw[edge], met, drawn, count);
                count = meet(channels, channels.highPool[edge], channels.draw[edge], met, drawn, count);
            }
        }
        limits = Arrays.copyOf(met, count);
        draws = Arrays.copyOf(drawn, count);
        km = length;
    }

    /** A pool belongs to one node, so only the edge before can have met it too. */
    private static int meet(Channels channels, int limit, double draw, int[] met, double[] drawn, int count) {
        if (channels.capacityMbps[limit] == Double.POSITIVE_INFINITY) {
            return count;
        }
        for (int i = Math.max(0, count - 4); limit >= channels.edges && i < count; i++) {
            if (met[i] == limit) {
                drawn[i] += draw;
                return count;
            }
        }
        met[count] = limit;
        drawn[count] = draw;
        return count + 1;
    }

    /** What a unit of its traffic pays, at prices by limit. */
    double price(double[] prices) {
        double sum = 0;
        for (int i = 0; i < limits.length; i++) {
            sum += draws[i] * prices[limits[i]];
        }
        return sum;
    }

    /** Adds traffic to the loads by limit. */
    void load(double[] loadsMbps, double moreMbps) {
        for (int i = 0; i < limits.length; i++) {
            loadsMbps[limits[i]] += draws[i] * moreMbps;
        }
    }
}
