package org.crosslink.internal.model;

import java.util.List;

/** Who sees whom, step by step. A step may be computed anew at each call; any thread may ask for any step. */
@FunctionalInterface
public interface Visibility {
    Sightlines at(int step);

    /** Steps that are already in memory. */
    static Visibility of(List<Sightlines> steps) {
        return List.copyOf(steps)::get;
    }
}
