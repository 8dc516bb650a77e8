package org.crosslink.internal.model;

/** A {@link Pair} and a terminal type in one long: a link's identity across steps. Links sort by pair, then type. */
public final class Link {
    private Link() {}

    public static long of(int pair, int type) {
        return (long) pair << 8 | type;
    }

    public static int pair(long link) {
        return (int) (link >> 8);
    }

    public static int type(long link) {
        return (int) link & 0xFF;
    }

    public static Contact contact(long link, long startMillis, long endMillis) {
        int pair = pair(link);
        return new Contact(Pair.low(pair), Pair.high(pair), type(link), startMillis / 1000.0, endMillis / 1000.0);
    }
}
