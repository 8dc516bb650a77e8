package org.crosslink.internal.model;

/** A link of one type that is up in [start, end). Nodes and type are ids of a {@link Network}; from is the lower. */
public record Contact(int from, int to, int type, double startSeconds, double endSeconds) {
    public Contact {
        int low = Math.min(from, to);
        to = Math.max(from, to);
        from = low;
    }

    /** The same link at another time. */
    public Contact during(double otherStartSeconds, double otherEndSeconds) {
        return new Contact(from, to, type, otherStartSeconds, otherEndSeconds);
    }

    public int pair() {
        return Pair.of(from, to);
    }
}
