package org.crosslink.internal.run;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). It can be reseeded without allocating, so each task starts a stream named
 * by its place in the search, and gets the same numbers on whichever thread it runs.
 */
public final class Rng {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private long state;

    public Rng(long seed) {
        state = seed;
    }

    /** The seed of one numbered part of the work that {@code seed} governs. */
    public static long derive(long seed, long part) {
        return mix(mix(seed) + GOLDEN_GAMMA * (part + 1));
    }

    private static long mix(long z) {
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public void reseed(long seed) {
        state = seed;
    }

    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** From 0 to {@code bound - 1}. */
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** From 0 up to, but not, 1. */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }
}
