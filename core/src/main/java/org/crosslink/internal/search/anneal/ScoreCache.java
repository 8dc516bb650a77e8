package org.crosslink.internal.search.anneal;

import java.util.Arrays;

/** The scores of topologies seen lately, by a 64-bit hash. Moves over different intervals meet the same ones. */
final class ScoreCache {
    private static final int ENTRIES = 1 << 14;

    /** Pairs of a hash and the bits of a score, whose sign is set if it is only a lower bound. */
    private final long[] entries = new long[2 * ENTRIES];

    void clear() {
        Arrays.fill(entries, 0);
    }

    /** Whether {@link #leastScore} is the score itself. */
    boolean knows(long hash) {
        int at = index(hash);
        return entries[at] == hash && entries[at + 1] >= 0;
    }

    /** The score, or a lower bound on it; 0 if nothing is known. */
    double leastScore(long hash) {
        int at = index(hash);
        return entries[at] == hash ? Double.longBitsToDouble(entries[at + 1] & Long.MAX_VALUE) : 0;
    }

    void put(long hash, double value, boolean isExact) {
        int at = index(hash);
        entries[at] = hash;
        entries[at + 1] = Double.doubleToRawLongBits(value) | (isExact ? 0 : Long.MIN_VALUE);
    }

    private static int index(long hash) {
        return 2 * ((int) hash & (ENTRIES - 1));
    }
}
