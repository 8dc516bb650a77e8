package org.crosslink.internal.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The pairs that are visible in one step, with their ranges, sorted by {@link Pair}. Terrestrial links and the
 * satellites that a site sees are listed too.
 */
public final class Sightlines {
    /** The type set of a pair that any type may use. */
    public static final int ALL_TYPES = -1;
    /** The longest range around the Earth. Routes are summed in whole millimetres, and this keeps any route within a long. */
    public static final double MAX_RANGE_KM = 10_000_000;

    /** The longest range that a file may give: past the farthest spacecraft, and still exact to the metre. */
    public static final double FARTHEST_KM = 50_000_000_000.0;

    public static final Sightlines EMPTY = new Builder().build();

    private final int size;
    // The arrays may be a little longer than the size, which saves copying millions of pairs.
    private final int[] pairs;
    private final double[] rangesKm;
    /** Empty when no pair is restricted, as is usual. */
    private final int[] types;

    private Sightlines(int size, int[] pairs, double[] rangesKm, int[] types) {
        this.size = size;
        this.pairs = pairs;
        this.rangesKm = rangesKm;
        this.types = types;
    }

    /** Rounds a range that was worked out: a visibility table has three decimals, and must give back the very same. */
    public static double toWholeMetres(double km) {
        return Math.rint(km * 1000) / 1000;
    }

    public int size() {
        return size;
    }

    public int pair(int index) {
        return pairs[index];
    }

    /** The end with the lower id. */
    public int from(int index) {
        return Pair.low(pairs[index]);
    }

    /** The end with the higher id. */
    public int to(int index) {
        return Pair.high(pairs[index]);
    }

    public double rangeKm(int index) {
        return rangesKm[index];
    }

    /** The types for which the pair is visible, one bit each, whether or not its ends carry them. */
    public int types(int index) {
        return types.length == 0 ? ALL_TYPES : types[index];
    }

    /** The types that could use a line: it is visible for them, and both of its ends carry them. */
    public int usableTypes(Network network, int index) {
        return types(index) & network.sharedTypes(from(index), to(index));
    }

    /** Whether a line joins two stations, and so is always up. */
    public boolean isTerrestrial(Network network, int index) {
        return network.isStation(from(index)) && network.isStation(to(index));
    }

    /** Whether a line is a terrestrial link, or a satellite that a site sees. */
    public boolean needsNoContact(Network network, int index) {
        return network.isSatellite(from(index)) ? to(index) >= network.linkable() : network.isStation(to(index));
    }

    /** Whether a line is a link of the ideal: some type could use it, or it is terrestrial. */
    public boolean canBeUp(Network network, int index) {
        return usableTypes(network, index) != 0 || isTerrestrial(network, index);
    }

    /** The longest line between a site and a node that relays; 0 if there is none. */
    public double siteRangeKm(Network network) {
        double longestKm = 0;
        for (int i = 0; i < size; i++) {
            if (to(i) >= network.linkable() && network.isRelay(from(i))) {
                longestKm = Math.max(longestKm, rangesKm[i]);
            }
        }
        return longestKm;
    }

    /** The index of a pair, or a negative number if it is not visible. */
    public int indexOf(int pair) {
        return Arrays.binarySearch(pairs, 0, size, pair);
    }

    public boolean sees(int pair, int type) {
        int index = indexOf(pair);
        return index >= 0 && (types(index) >> type & 1) != 0;
    }

    /**
     * These lines, less some types of some pairs. A pair goes if it loses the last type that it could use, or {@link
     * #ALL_TYPES}, which is the only way to lose a line that needs no terminal.
     */
    public Sightlines without(Network network, IntUnaryOperator hiddenTypesOfPair) {
        Builder kept = new Builder(size);
        for (int i = 0; i < size; i++) {
            int hidden = hiddenTypesOfPair.applyAsInt(pairs[i]);
            int usable = hidden == 0 ? 0 : usableTypes(network, i);
            if (hidden != ALL_TYPES && (usable == 0 || (usable & ~hidden) != 0)) {
                kept.add(from(i), to(i), rangesKm[i], (usable & hidden) == 0 ? types(i) : usable & ~hidden);
            }
        }
        return kept.build();
    }

    /** Collects pairs in any order; ascending order needs no sorting. Each pair may be added once. */
    public static final class Builder {
        private int[] pairs;
        private double[] rangesKm;
        private int[] types = new int[0];
        private int size;
        private boolean ascending = true;

        public Builder() {
            this(0);
        }

        /** If ascending pairs nearly fill the capacity, they are never copied. */
        public Builder(int capacity) {
            pairs = new int[capacity];
            rangesKm = new double[capacity];
        }

        public Builder add(int a, int b, double rangeKm) {
            return add(a, b, rangeKm, ALL_TYPES);
        }

        public Builder add(int a, int b, double rangeKm, int visibleTypes) {
            if (a == b || !(rangeKm >= 0 && rangeKm <= FARTHEST_KM)) {
                throw new IllegalArgumentException(
                        "no line of sight from " + a + " to " + b + " at " + rangeKm + " km");
            }
            if (size == pairs.length) {
                resize(Math.max(8, size + size / 2));
            }
            if (visibleTypes != ALL_TYPES && types.length == 0) {
                types = new int[pairs.length];
                Arrays.fill(types, ALL_TYPES);
            }
            int pair = Pair.of(a, b);
            ascending &= size == 0 || pairs[size - 1] < pair;
            pairs[size] = pair;
            rangesKm[size] = rangeKm;
            if (types.length > 0) {
                types[size] = visibleTypes;
            }
            size++;
            return this;
        }

        public Sightlines build() {
            if (!ascending) {
                return sorted();
            }
            if (pairs.length - size > size / 8) {
                resize(size);
            }
            return new Sightlines(size, pairs, rangesKm, types);
        }

        private void resize(int capacity) {
            pairs = Arrays.copyOf(pairs, capacity);
            rangesKm = Arrays.copyOf(rangesKm, capacity);
            types = types.length == 0 ? types : Arrays.copyOf(types, capacity);
        }

        private Sightlines sorted() {
            long[] pairThenIndex = new long[size];
            for (int i = 0; i < size; i++) {
                pairThenIndex[i] = (long) pairs[i] << 32 | i;
            }
            Arrays.sort(pairThenIndex);
            boolean restricted = types.length > 0;
            Sightlines sorted = new Sightlines(size, new int[size], new double[size], new int[restricted ? size : 0]);
            for (int i = 0; i < size; i++) {
                int source = (int) pairThenIndex[i];
                if (i > 0 && sorted.pairs[i - 1] == pairs[source]) {
                    throw new IllegalArgumentException("a pair is listed twice in one step");
                }
                sorted.pairs[i] = pairs[source];
                sorted.rangesKm[i] = rangesKm[source];
                if (restricted) {
                    sorted.types[i] = types[source];
                }
            }
            return sorted;
        }
    }
}
