package org.crosslink.internal.objective.latency;

import java.util.List;

/** How far one latency criterion is above the ideal's: a "Maximum Latency" or "Average Latency" block of table 4.1. */
public final class LatencyGap {
    /** The tables' thresholds; 0 is their "at ideal". */
    public static final List<Integer> WITHIN_PERCENT = List.of(0, 1, 5, 10);

    private static final double ROUNDING_MS = 1e-9;

    private double weight;
    private double sumMs;
    private double sumPercent;
    private double maxMs;
    private double maxPercent;
    private final double[] within = new double[WITHIN_PERCENT.size()];

    void add(double latencyMs, double idealMs, double sampleWeight) {
        double differenceMs = latencyMs - idealMs;
        // An ideal of 0 ms has no percentages; as a rule it means that no satellite has a route.
        double percent = idealMs > 0 ? 100 * differenceMs / idealMs : 0;
        weight += sampleWeight;
        sumMs += sampleWeight * differenceMs;
        sumPercent += sampleWeight * percent;
        maxMs = Math.max(maxMs, differenceMs);
        maxPercent = Math.max(maxPercent, percent);
        for (int i = 0; i < within.length; i++) {
            if (differenceMs <= idealMs * WITHIN_PERCENT.get(i) / 100 + ROUNDING_MS) {
                within[i] += sampleWeight;
            }
        }
    }

    /** NaN, like the next three, if the plan never has the ideal's connectivity. */
    public double averageDifferenceMs() {
        return sumMs / weight;
    }

    public double averageDifferencePercent() {
        return sumPercent / weight;
    }

    public double maximumDifferenceMs() {
        return weight > 0 ? maxMs : Double.NaN;
    }

    public double maximumDifferencePercent() {
        return weight > 0 ? maxPercent : Double.NaN;
    }

    /** The weight of the samples within one of {@link #WITHIN_PERCENT}. */
    public double within(int percent) {
        return within[WITHIN_PERCENT.indexOf(percent)];
    }
}
