package org.crosslink.internal.search.anneal;

/**
 * Bends the cost of a tick, so that one temperature serves both outages and latency: above the knee, a point of score
 * costs only the slope.
 */
record Softening(double knee, double slope) {
    static final Softening NONE = new Softening(0, 1);

    double cost(double excess) {
        return excess <= knee ? excess : knee + slope * (excess - knee);
    }
}
