package org.crosslink.internal.objective.traffic;

import java.util.Arrays;

/** A weighted distribution of latencies, in bins a thousandth of their value wide, so that its size is fixed. */
public final class Latencies {
    /** A float's leading bits are its bin: the exponent, and ten bits of the fraction. */
    private static final int DROPPED_BITS = 13;

    private static final int LOWEST_BIN = Float.floatToIntBits(0x1p-6f) >> DROPPED_BITS;
    private static final int BINS = (Float.floatToIntBits(0x1p18f) >> DROPPED_BITS) - LOWEST_BIN;

    private final double[] weights = new double[BINS];
    private final double[] highestMs = new double[BINS];

    public void add(double ms, double weight) {
        int bin = Math.max(0, Math.min(BINS - 1, (Float.floatToIntBits((float) ms) >> DROPPED_BITS) - LOWEST_BIN));
        weights[bin] += weight;
        highestMs[bin] = Math.max(highestMs[bin], ms);
    }

    public void addAll(Latencies other) {
        for (int bin = 0; bin < BINS; bin++) {
            weights[bin] += other.weights[bin];
            highestMs[bin] = Math.max(highestMs[bin], other.highestMs[bin]);
        }
    }

    /** The latency that a percentage of the served demand does not exceed; NaN if none is served. 100 is exact. */
    public double percentileMs(double percent) {
        double above = Arrays.stream(weights).sum() * (1 - percent / 100) * (1 + 1e-12);
        for (int bin = BINS - 1; bin >= 0; bin--) {
            above -= weights[bin];
            if (above < 0) {
                return highestMs[bin];
            }
        }
        return Double.NaN;
    }
}
