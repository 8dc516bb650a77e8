package org.crosslink.internal.search.anneal;

/** How many terminals of each port are held in each of a window's ticks. It is never more than the port has. */
final class HeldTicks {
    /** A port's rows: the ticks in which at least one of its terminals is held, at least two, and so on. */
    private final long[] atLeast;

    private final int[] firstRow;
    private final long[] full;

    /** Takes each port's number of terminals. */
    HeldTicks(int[] counts) {
        firstRow = new int[counts.length + 1];
        for (int port = 0; port < counts.length; port++) {
            firstRow[port + 1] = firstRow[port] + counts[port];
        }
        atLeast = new long[firstRow[counts.length]];
        full = new long[counts.length];
    }

    /** The ticks in which a port has no terminal free. */
    long full(int port) {
        return full[port];
    }

    /** Frees one terminal in some ticks, and holds one in others. */
    void change(int port, long freed, long taken) {
        int last = firstRow[port + 1] - 1;
        long same = ~(freed | taken);
        long below = -1;
        for (int row = firstRow[port]; row < last; row++) {
            long here = atLeast[row];
            atLeast[row] = (here & same) | (below & taken) | (atLeast[row + 1] & freed);
            below = here;
        }
        atLeast[last] = (atLeast[last] & same) | (below & taken);
        full[port] = atLeast[last];
    }
}
