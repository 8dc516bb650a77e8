package org.crosslink.internal.objective;

import java.util.Arrays;

/**
 * A weighted distribution of latencies, in bounded memory. It keeps each sample until there are too many, and from then
 * on bins that are a fixed share of their value wide. A bin knows its highest sample, so a quantile is never too low, and
 * the peak is always exact. It is for one thread.
 */
public final class Latencies {
    /** The samples that all of some like distributions keep together. */
    private static final int MOST_SAMPLES = 1 << 20;

    /** So many distributions can each have fine bins. A satellite's latencies span five or six octaves: 90 kB. */
    private static final int MOST_FINE = 500;

    /** A float's leading bits are its bin: the exponent, and ten bits of the fraction for 0.1%, or seven for 0.8%. */
    private static final int FINE_DROPPED_BITS = 13;

    private static final int COARSE_DROPPED_BITS = 16;

    /** Fewer take less room than even coarse bins. */
    private static final int FEWEST_SAMPLES = 512;

    private static final float LOWEST_MS = 0x1p-6f;
    private static final float HIGHEST_MS = 0x1p18f;

    private final int mostSamples;
    private final int droppedBits;

    // By sample, or by bin from firstBin on, where each is the highest latency in its bin.
    private double[] latenciesMs = {};
    private double[] weights = {};

    private int size;
    private boolean isBinned;
    private int firstBin;
    private boolean isSorted;

    /** Exact up to a million samples, and within 0.1% beyond. */
    public Latencies() {
        this(MOST_SAMPLES, FINE_DROPPED_BITS);
    }

    private Latencies(int mostSamples, int droppedBits) {
        this.mostSamples = mostSamples;
        this.droppedBits = droppedBits;
    }

    /** Within 0.1% from the start, which is quicker to merge. */
    public static Latencies binned() {
        return new Latencies(0, FINE_DROPPED_BITS);
    }

    /** One of so many that are held at once. Beyond 500 of them, its error is 0.8%. */
    public static Latencies oneOf(int count) {
        return new Latencies(
                Math.max(FEWEST_SAMPLES, MOST_SAMPLES / count),
                count <= MOST_FINE ? FINE_DROPPED_BITS : COARSE_DROPPED_BITS);
    }

    /** A sample without weight is none. */
    public void add(double ms, double weight) {
        if (weight <= 0) {
            return;
        }
        if (!isBinned && size == mostSamples) {
            moveToBins();
        }
        int place = isBinned ? placeOf(bin(ms)) : nextPlace();
        weights[place] += weight;
        latenciesMs[place] = Math.max(latenciesMs[place], ms);
    }

    /** The other must be no coarser than this one. */
    public void addAll(Latencies other) {
        for (int place = 0; place < other.size; place++) {
            add(other.latenciesMs[place], other.weights[place]);
        }
    }

    private int nextPlace() {
        if (size == weights.length) {
            int length = Math.min(mostSamples, Math.max(16, 2 * size));
            latenciesMs = Arrays.copyOf(latenciesMs, length);
            weights = Arrays.copyOf(weights, length);
        }
        isSorted = false;
        return size++;
    }

    private void moveToBins() {
        double[] samplesMs = latenciesMs;
        double[] theirWeights = weights;
        int count = size;
        isBinned = true;
        size = 0;
        for (int sample = 0; sample < count; sample++) {
            add(samplesMs[sample], theirWeights[sample]);
        }
    }

    private int bin(double ms) {
        return Float.floatToRawIntBits(Math.max(LOWEST_MS, Math.min(HIGHEST_MS, (float) ms))) >> droppedBits;
    }

    /** Only the bins between the extremes are held, with a quarter of an octave to spare. */
    private int placeOf(int bin) {
        if (bin < firstBin || bin >= firstBin + size) {
            int spare = 1 << (21 - droppedBits);
            int first = size == 0 || bin < firstBin ? bin - spare : firstBin;
            int end = size == 0 || bin >= firstBin ? bin + spare : firstBin + size;
            latenciesMs = widened(latenciesMs, first, end);
            weights = widened(weights, first, end);
            firstBin = first;
            size = end - first;
        }
        return bin - firstBin;
    }

    private double[] widened(double[] byBin, int first, int end) {
        double[] wider = new double[end - first];
        System.arraycopy(byBin, 0, wider, size == 0 ? 0 : firstBin - first, size);
        return wider;
    }

    /** Of all samples. */
    public double weight() {
        return Arrays.stream(weights, 0, size).sum();
    }

    /** The least latency that a percentage of the weight does not exceed; NaN if there is none. 100 is exact. */
    public double percentileMs(double percent) {
        if (!isBinned && !isSorted) {
            sort();
        }
        double above = weight() * (100 - percent) / 100 * (1 + 1e-12);
        double ms = Double.NaN;
        for (int place = size - 1; place >= 0 && above >= 0; place--) {
            above -= weights[place];
            ms = weights[place] > 0 ? latenciesMs[place] : ms;
        }
        return ms;
    }

    /** Of equal samples, one gets the weight of all. */
    private void sort() {
        double[] sortedMs = Arrays.copyOf(latenciesMs, size);
        Arrays.sort(sortedMs);
        double[] theirWeights = new double[size];
        for (int sample = 0; sample < size; sample++) {
            theirWeights[Arrays.binarySearch(sortedMs, latenciesMs[sample])] += weights[sample];
        }
        latenciesMs = sortedMs;
        weights = theirWeights;
        isSorted = true;
    }
}
