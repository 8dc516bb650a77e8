package org.crosslink.internal.objective.throughput;

import java.util.Arrays;

/**
 * The load on each limit, and its price: {@code max(0, multiplier + stiffness (load / capacity - 1))}. That is the slope
 * of an augmented Lagrangian's penalty. A price of 1 is the worth of traffic that is served.
 */
final class Congestion {
    private static final int MOST_NEWTON_STEPS = 8;

    // By limit.
    final double[] loadMbps;
    final double[] price;
    final double[] multiplier;
    private final double[] capacityMbps;
    /** The rise in price for one Mbit/s; 0 where there is no limit. */
    private final double[] slope;
    /** The price before it is held to 0 or more. */
    private final double[] signedPrice;

    // The shift that is being weighed: by limit what a unit of it adds, and the limits for which that is not 0.
    private final double[] change;
    private int[] changed = new int[64];
    private int changes;

    Congestion(Channels channels, double stiffness, double firstMultiplier) {
        capacityMbps = channels.capacityMbps;
        slope = Arrays.stream(capacityMbps).map(mbps -> stiffness / mbps).toArray();
        multiplier =
                Arrays.stream(slope).map(each -> each > 0 ? firstMultiplier : 0).toArray();
        loadMbps = new double[slope.length];
        price = new double[slope.length];
        signedPrice = new double[slope.length];
        change = new double[slope.length];
    }

    /** To be called after loads or multipliers were written. */
    void reprice() {
        for (int limit = 0; limit < slope.length; limit++) {
            reprice(limit);
        }
    }

    private void reprice(int limit) {
        double signed =
                slope[limit] == 0 ? 0 : multiplier[limit] + slope[limit] * (loadMbps[limit] - capacityMbps[limit]);
        signedPrice[limit] = signed;
        price[limit] = signed > 0 ? signed : 0;
    }

    /** The step of the method of multipliers, which drives overloads to 0. */
    void adoptPrices() {
        for (int limit = 0; limit < slope.length; limit++) {
            if (price[limit] != multiplier[limit]) {
                multiplier[limit] = price[limit];
                reprice(limit);
            }
        }
    }

    /** What the prices add up to, from no load on. */
    double penalty() {
        double sum = 0;
        for (int limit = 0; limit < slope.length; limit++) {
            sum += price[limit] > 0 ? price[limit] * price[limit] / (2 * slope[limit]) : 0;
        }
        return sum;
    }

    /**
     * Moves the traffic from one path to another that makes them cost the same, and returns how much that is.
     *
     * @param extra what the other costs beyond the first, apart from prices
     * @param extraSlope how much that rises for each Mbit/s that is moved
     */
    double shift(Path from, Path to, double extra, double extraSlope, double mostMbps) {
        if (changed.length < from.limits.length + to.limits.length) {
            changed = new int[2 * (from.limits.length + to.limits.length)];
        }
        changes = 0;
        note(from, -1);
        note(to, 1);
        double mbps = balancingMbps(extra, extraSlope, mostMbps);
        for (int i = 0; i < changes; i++) {
            int limit = changed[i];
            loadMbps[limit] += change[limit] * mbps;
            change[limit] = 0;
            reprice(limit);
        }
        return mbps;
    }

    private void note(Path path, double sign) {
        for (int i = 0; i < path.limits.length; i++) {
            int limit = path.limits[i];
            if (change[limit] == 0) {
                changed[changes++] = limit;
            }
            change[limit] += sign * path.draws[i];
        }
    }

    /** The difference in cost rises with the amount, in straight pieces. Newton's method finds its 0, within a bracket. */
    private double balancingMbps(double extra, double extraSlope, double mostMbps) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double mbps = 0;
        double close = 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double difference = extra + extraSlope * mbps;
            double rise = extraSlope;
            for (int i = 0; i < changes; i++) {
                int limit = changed[i];
                double perMbps = slope[limit] * change[limit];
                double then = signedPrice[limit] + perMbps * mbps;
                if (then > 0) {
                    difference += change[limit] * then;
                    rise += change[limit] * perMbps;
                }
            }
            close = step == 0 ? -difference / 16 : close;
            if (close <= 0 || Math.abs(difference) < close || (difference < 0 && mbps == mostMbps)) {
                return mbps;
            }
            if (difference < 0) {
                low = mbps;
            } else {
                high = mbps;
            }
            double next = Math.min(mostMbps, mbps - difference / rise);
            mbps = next > low && next < high ? next : (low + Math.min(high, mostMbps)) / 2;
        }
        return low;
    }
}
