package org.crosslink.internal.search.anneal;

/** Sets of a window's 64 ticks, the earliest in the lowest bit. A run is an unbroken stretch of them. */
final class Bits {
    private Bits() {}

    /** The earliest tick of a set; 64 if it is empty. */
    static int first(long set) {
        return Long.numberOfTrailingZeros(set);
    }

    /** The tick after the latest of a set; 0 if it is empty. */
    static int end(long set) {
        return Long.SIZE - Long.numberOfLeadingZeros(set);
    }

    static boolean has(long set, int tick) {
        return ((set >>> tick) & 1) != 0;
    }

    /** All ticks from one on, which may lie outside the window. */
    static long from(int tick) {
        return tick >= Long.SIZE ? 0 : -1L << Math.max(tick, 0);
    }

    static long between(int first, int end) {
        return from(first) & ~from(end);
    }

    /** The first tick of each run. */
    static long starts(long set) {
        return set & ~(set << 1);
    }

    /** Whether a tick of the one set is next to a tick of the other. */
    static boolean touch(long one, long other) {
        return (((one << 1) | (one >>> 1)) & other) != 0;
    }

    static long firstRun(long set) {
        return set & ~(set + (set & -set));
    }

    /** The run that holds a tick; empty if none does. */
    static long runAt(long set, int tick) {
        int first = end(~set & ~(-2L << tick));
        return first > tick ? 0 : firstRun(set & (-1L << first));
    }
}
