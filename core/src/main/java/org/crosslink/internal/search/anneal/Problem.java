package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.search.kernel.Audit;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Ticks;
import org.crosslink.internal.search.kernel.Tuning;

/**
 * A scenario as the annealing sees it. Nothing here changes, so all threads share it.
 *
 * @param optimal the optima in a row, whatever the turns between them
 */
record Problem(
        Scenario scenario,
        Repointing repointing,
        Audit audit,
        Ticks ticks,
        Passes passes,
        StepOptima optima,
        Draft optimal,
        Scales scales) {
    private static final int MOST_TICKS_PER_FRAME = 6;

    /** The longest transition or minimum contact, in ticks, that leaves most of a window free to change. */
    private static final int LONGEST_REACH = 14;

    /** A contact's cost when the user sets none, as a share of the fine scale: it only breaks ties. */
    private static final double TIE_BREAK = 1e-10;

    /** Scoring a topology of this many nodes takes about as long as making one move. */
    private static final double NODES_PER_MOVE = 24;

    static Problem of(Scenario scenario, Tuning tuning, StepOptima optima) {
        Repointing repointing = tuning.repointing();
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        Ticks ticks = Ticks.of(
                scenario.timeline(),
                transitionMillis,
                repointing.longestMinContactMillis(),
                MOST_TICKS_PER_FRAME,
                LONGEST_REACH);
        Passes passes = new Passes(scenario, ticks);
        return new Problem(
                scenario,
                repointing,
                tuning.audit(),
                ticks,
                passes,
                optima,
                Draft.ofOptima(ticks, passes, optima),
                Scales.of(scenario, optima));
    }

    /** The step whose ranges and bound stand for a tick. */
    int step(int tick) {
        return ticks.firstStep(ticks.frame(tick));
    }

    /** How far the best configuration found for a tick's step is above its bound. */
    double optimalExcess(int tick) {
        return optima.score(step(tick)) - optima.bound(step(tick)).lowerBound();
    }

    /** In points of score times frames. */
    double contactCost() {
        return Math.max(TIE_BREAK * scales.fine(), repointing.acquisitionCost() * 1000 / (double) ticks.frameMillis());
    }

    double movesPerScoring() {
        return scenario.network().linkable() / NODES_PER_MOVE;
    }

    /** The mean number of links that could be up. */
    double linksPerTick() {
        return passes.slots() / (double) ticks.count();
    }

    /** Whether nothing ties one step to the next, so that a best plan is the steps' optima in a row. */
    static boolean hasIndependentSteps(Scenario scenario, Repointing repointing) {
        return !repointing.restrains(scenario)
                && repointing.longestMinContactMillis() == 0
                && scenario.pins().isEmpty()
                && Arrays.stream(scenario.transitions().millisByType(scenario.network()))
                        .allMatch(millis -> millis == 0);
    }
}
