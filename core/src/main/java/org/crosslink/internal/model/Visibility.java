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

    /**
     * The numbers from which, with the nodes' positions, every step follows; none if the steps are given one by one. They
     * tell one input from another without computing any step.
     */
    default List<Double> limits() {
        return List.of();
    }

    /** Steps that are already in memory. */
    static Visibility of(List<Sightlines> steps) {
        return List.copyOf(steps)::get;
    }
}
