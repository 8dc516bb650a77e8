package org.crosslink.internal.objective;

import java.util.List;

/** Hears of a plan's routes, in no particular order. */
@FunctionalInterface
public interface RouteSink {
    /**
     * One route, for a time.
     *
     * @param nodes from its source to its destination
     * @param rateMbps NaN for an objective without rates
     */
    void accept(double startSeconds, double endSeconds, List<Integer> nodes, double rateMbps);
}
