package org.crosslink.internal.objective;

import java.util.Arrays;

/** The values that one figure took in independent trials, of which there is at least one. */
public final class Distribution {
    private final double[] sorted;

    public Distribution(double[] values) {
        sorted = values.clone();
        Arrays.sort(sorted);
    }

    public double mean() {
        // Rounding must not put the mean of equal values beside them.
        return Math.max(min(), Math.min(max(), Arrays.stream(sorted).sum() / sorted.length));
    }

    /** Of the mean. NaN after a single trial. */
    public double standardError() {
        double mean = mean();
        double squares = Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / (sorted.length - 1) / sorted.length);
    }

    /** The least value that at least this many per cent of the trials do not exceed. */
    public double percentile(int percent) {
        return sorted[(int) Math.max(0, ((long) percent * sorted.length + 99) / 100 - 1)];
    }

    public double min() {
        return sorted[0];
    }

    public double max() {
        return sorted[sorted.length - 1];
    }

    /** How many trials lie in each of some equal bins from the least value to the greatest; one bin if those are equal. */
    public int[] histogram(int bins) {
        if (min() == max()) {
            return new int[] {sorted.length};
        }
        int[] counts = new int[bins];
        for (double value : sorted) {
            counts[Math.min(bins - 1, (int) (bins * (value - min()) / (max() - min())))]++;
        }
        return counts;
    }
}
