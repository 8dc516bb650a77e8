package org.crosslink.internal.model;

/** Two node ids in one int, without direction. Pairs sort by their lower id, then by their higher. */
public final class Pair {
    private Pair() {}

    public static int of(int a, int b) {
        return (Math.min(a, b) << 16 | Math.max(a, b)) ^ Integer.MIN_VALUE;
    }

    public static int low(int pair) {
        return (pair ^ Integer.MIN_VALUE) >>> 16;
    }

    public static int high(int pair) {
        return pair & 0xFFFF;
    }

    /** One to one, as the key of a large hash table, which would file a pair itself under its two ids' exclusive or. */
    public static int scattered(int pair) {
        return pair * 0x9E3779B1;
    }
}
