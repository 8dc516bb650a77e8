package org.crosslink.internal.model;

/**
 * A link of one type that is up in [start, end). Nodes and type are ids of a {@link Network}; from is the lower.
 *
 * @param fromTerminal as in {@link Network#terminalsOf}, or {@link Network#NONE} if the plan names none; toTerminal likewise
 */
public record Contact(
        int from, int to, int type, double startSeconds, double endSeconds, int fromTerminal, int toTerminal) {
    public Contact {
        if (from > to) {
            int node = from;
            from = to;
            to = node;
            int terminal = fromTerminal;
            fromTerminal = toTerminal;
            toTerminal = terminal;
        }
    }

    /** One that names no terminals. */
    public Contact(int from, int to, int type, double startSeconds, double endSeconds) {
        this(from, to, type, startSeconds, endSeconds, Network.NONE, Network.NONE);
    }

    /** The same link and terminals at another time. */
    public Contact during(double otherStartSeconds, double otherEndSeconds) {
        return new Contact(from, to, type, otherStartSeconds, otherEndSeconds, fromTerminal, toTerminal);
    }

    public Contact duringMillis(long otherStartMillis, long otherEndMillis) {
        return during(otherStartMillis / 1000.0, otherEndMillis / 1000.0);
    }

    public Contact withTerminals(int atFrom, int atTo) {
        return new Contact(from, to, type, startSeconds, endSeconds, atFrom, atTo);
    }

    public boolean namesTerminals() {
        return fromTerminal != Network.NONE && toTerminal != Network.NONE;
    }

    /** Whether the two are one link on the same terminals, at whatever times. */
    public boolean isOnSameTerminals(Contact other) {
        return link() == other.link() && fromTerminal == other.fromTerminal && toTerminal == other.toTerminal;
    }

    public int terminalAt(int node) {
        return node == from ? fromTerminal : toTerminal;
    }

    public int otherEnd(int node) {
        return from ^ to ^ node;
    }

    public int pair() {
        return Pair.of(from, to);
    }

    /** Its {@link Link} key. */
    public long link() {
        return Link.of(pair(), type);
    }

    /** Searches and stored results count in whole milliseconds; a user's plan may be finer. */
    public long startMillis() {
        return Math.round(1000 * startSeconds);
    }

    public long endMillis() {
        return Math.round(1000 * endSeconds);
    }

    public boolean isUpAt(double seconds) {
        return startSeconds <= seconds && seconds < endSeconds;
    }

    /** When it takes its terminals. Rounding to a microsecond keeps 90.1 - 30 from falling before an end at 60.1. */
    public double claimSeconds(long transitionMillis) {
        return toMicrosecond(startSeconds - transitionMillis / 1000.0);
    }

    /** When it frees its terminals, rounded likewise. */
    public double releaseSeconds() {
        return toMicrosecond(endSeconds);
    }

    private static double toMicrosecond(double seconds) {
        return Math.rint(seconds * 1e6) / 1e6;
    }
}
