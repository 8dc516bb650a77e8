package org.crosslink.internal.search.pattern;

import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.MoveSet;
import org.jspecify.annotations.Nullable;

/** Finds the {@link BestPattern} once, for a search that starts from it and is then held against it. */
public final class PatternMemo {
    private @Nullable Scenario known;
    private int[] pairs = {};

    /** The caller must not change them. The moves must be of one objective at each call. */
    public synchronized int[] of(Scenario scenario, MoveSet<?> moves, Run run) {
        if (!scenario.equals(known)) {
            pairs = BestPattern.of(scenario, moves, run);
            known = run.stop().wasBehind() ? null : scenario;
        }
        return pairs;
    }
}
