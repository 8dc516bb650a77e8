package org.crosslink.internal.model;

/** Where the nodes are. Any thread may ask for any step. */
@FunctionalInterface
public interface Positions {
    /**
     * Earth-fixed x, y and z of every node, by id, at the start of a step; the step after the last gives the end of the
     * horizon. A node that has no position then, such as a decayed satellite, has NaN.
     */
    double[] earthFixedKm(int step);
}
