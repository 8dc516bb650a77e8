package org.crosslink.internal.model;

import java.util.List;

/**
 * The geometry of real terminals, at any instant. Times are in seconds from time 0, and may lie before it. Any thread
 * may ask.
 *
 * <p>An answer for an interval errs toward no: by at most 3 m, 0.002 degrees (0.01 for a horizon), or about 1% of a rate.
 */
public interface Pointing {
    /** Whether the line between two nodes keeps its ranges, and clears the Earth and the Sun, throughout an interval. */
    boolean isClear(int a, int b, int type, double fromSeconds, double toSeconds);

    /**
     * Those of a node's terminals of a type that can follow another node throughout an interval, as in {@link
     * Network#serving}. It allows for their fields of regard and tracking rate, and for a station's elevations and horizon.
     */
    long following(int node, int other, int type, double fromSeconds, double toSeconds);

    /** Likewise, at least all those whose field of regard holds the other node at some instant: what a bound must allow. */
    long glimpsing(int node, int other, int type, double fromSeconds, double toSeconds);

    ViewLimits viewLimits(int node, int type);

    /** Where one node sees another. Its numbers are NaN if one has no position then. */
    Direction direction(int node, int other, double seconds);

    /** Every limit that a link of a type has, with the fields of all terminals that serve the type. Slow and plain. */
    List<Measure> measures(int a, int b, int type, double seconds);

    /** The most heap that it keeps, to answer again. */
    default double cacheBytes() {
        return 0;
    }

    /** The same geometry, with time 0 so much later. */
    default Pointing from(double laterSeconds) {
        return new LaterPointing(this, laterSeconds);
    }
}
