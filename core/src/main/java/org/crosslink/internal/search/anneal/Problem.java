package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.Ports;
import org.crosslink.internal.rules.Turns;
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
        Stage stage,
        Passes passes,
        StepOptima optima,
        Draft optimal,
        Scales scales,
        Ports ports,
        Turns turns) {
    /** A contact's own cost, as a share of the fine scale: it only breaks ties. */
    private static final double TIE_BREAK = 1e-10;

    /** Scoring a topology of this many nodes takes about as long as making one move. */
    private static final double NODES_PER_MOVE = 24;

    static Problem of(Scenario scenario, Tuning tuning, Stage stage, StepOptima optima) {
        Repointing repointing = tuning.repointing();
        Ticks ticks = stage.ticks();
        Passes passes = new Passes(scenario, stage);
        return new Problem(
                scenario,
                repointing,
                tuning.audit(),
                stage,
                passes,
                optima,
                Draft.ofOptima(ticks, passes, optima),
                Scales.of(scenario, optima),
                new Ports(scenario),
                new Turns(scenario));
    }

    Ticks ticks() {
        return stage.ticks();
    }

    /** The step whose ranges and bound stand for a tick. */
    int step(int tick) {
        return ticks().firstStep(ticks().frame(tick));
    }

    /** How far the best configuration found for a tick's step is above its bound. */
    double optimalExcess(int tick) {
        return optima.score(step(tick)) - optima.bound(step(tick)).lowerBound();
    }

    /** What any contact costs, in points of score times frames. */
    double contactCost() {
        return TIE_BREAK * scales.fine();
    }

    /** What one that acquires costs on top. Where connectivity comes first, it never outweighs a lost satellite. */
    double acquisitionCost() {
        double cost = repointing.acquisitionCost() * 1000 / (double) ticks().frameMillis();
        return scenario.weights().disconnected() > scales.fine() ? Math.min(cost, overdraftCost() / 2) : cost;
    }

    /** What one beyond a cap costs: half as much as to lose a satellite for a tick, and far more than latency can gain. */
    double overdraftCost() {
        return scales.outage() / ticks().perFrame() / 2;
    }

    double movesPerScoring() {
        return scenario.network().linkable() / NODES_PER_MOVE;
    }

    /** The mean number of links that could be up. */
    double linksPerTick() {
        return passes.slots() / (double) ticks().count();
    }

    /** Whether nothing ties one step to the next, so that a best plan is the steps' optima in a row. */
    static boolean hasIndependentSteps(Scenario scenario, Repointing repointing) {
        return !repointing.restrains(scenario)
                && !scenario.tellsTerminalsApart()
                && repointing.longestMinContactMillis() == 0
                && scenario.pins().isEmpty()
                && Arrays.stream(scenario.transitions().millisByType(scenario.network()))
                        .allMatch(millis -> millis == 0);
    }
}
