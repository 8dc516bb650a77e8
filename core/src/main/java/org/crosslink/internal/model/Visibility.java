package org.crosslink.internal.model;

import java.util.List;

/** Who sees whom, step by step. A step may be computed anew at each call; any thread may ask for any step. */
@FunctionalInterface
public interface Visibility {
    Sightlines at(int step);

    /**
     * A step's lines of sight for at least these pairs, and its terrestrial links. Where a step has millions of visible
     * pairs, this is the way to look at the few that a plan uses.
     *
     * @param pairs in any order, repeats allowed
     */
    default Sightlines among(int step, int[] pairs) {
        return at(step);
    }

    /** Whether the steps follow from orbits and limits alone, so that a few of them tell one input from another. */
    default boolean followsFromOrbits() {
        return false;
    }

    /** Steps that are already in memory. */
    static Visibility of(List<Sightlines> steps) {
        return List.copyOf(steps)::get;
    }
}
