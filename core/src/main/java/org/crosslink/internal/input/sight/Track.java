package org.crosslink.internal.input.sight;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One pair's passes, in order of time. Those that touch or overlap are joined, since no gap parts them. */
final class Track {
    /** The range of a pair that is not visible. */
    static final double HIDDEN = -1;

    private final Pass samples;

    /** For each sample, when the line of sight next breaks. */
    private final long[] visibleUntil;

    /** The sample last found. Threads may race for it, since it only says where to look first. */
    private int hint;

    Track(List<Pass> passes) {
        int capacity = passes.stream().mapToInt(pass -> pass.millis.length).sum();
        long[] millis = new long[capacity];
        double[] rangesKm = new double[capacity];
        BitSet afterGaps = new BitSet();
        int size = 0;
        for (Pass pass : passes.stream()
                .sorted(Comparator.comparingLong(Pass::startMillis))
                .toList()) {
            int next = 0;
            if (size == 0 || pass.startMillis() > millis[size - 1]) {
                afterGaps.set(size);
            } else if (pass.endMillis() > millis[size - 1]) {
                long joint = millis[size - 1];
                next = lastAtOrBefore(pass.millis, joint, 0) + 1;
                millis[size] = joint;
                rangesKm[size++] = pass.rangeKmAt(joint, next - 1);
            } else {
                continue;
            }
            for (; next < pass.millis.length; next++) {
                millis[size] = pass.millis[next];
                rangesKm[size++] = pass.rangesKm[next];
            }
        }
        samples = new Pass(Arrays.copyOf(millis, size), Arrays.copyOf(rangesKm, size));
        visibleUntil = new long[size];
        for (int i = size - 1; i >= 0; i--) {
            visibleUntil[i] = i == size - 1 || afterGaps.get(i + 1) ? millis[i] : visibleUntil[i + 1];
        }
    }

    boolean covers(long startMillis, long endMillis) {
        return sampleCovering(startMillis, endMillis) >= 0;
    }

    /** The range at the start of an interval, which may be NaN, or {@link #HIDDEN} unless it is visible throughout. */
    double rangeKm(long startMillis, long endMillis) {
        int sample = sampleCovering(startMillis, endMillis);
        return sample < 0 ? HIDDEN : samples.rangeKmAt(startMillis, sample);
    }

    private int sampleCovering(long startMillis, long endMillis) {
        int sample = lastAtOrBefore(samples.millis, startMillis, hint);
        hint = Math.max(0, sample);
        return sample >= 0 && visibleUntil[sample] >= endMillis ? sample : -1;
    }

    /**
     * Unlike the library's search, this takes the last of equal times, and gallops forward from a guess. Steps come mostly
     * in order, and halving a long track at each would miss the cache again and again.
     */
    private static int lastAtOrBefore(long[] millis, long time, int guess) {
        int low = 0;
        int high = guess;
        for (int stride = 1; high < millis.length && millis[high] <= time; stride *= 2) {
            low = high + 1;
            high = Math.min(millis.length, high + stride);
        }
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (millis[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
