package org.crosslink.internal.search.anneal;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.SurvivalPenalty;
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
 * @param penalties by step; none unless the plan is to survive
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
        List<SurvivalPenalty> penalties,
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
        Scales scales = Scales.of(scenario, optima);
        List<SurvivalPenalty> penalties = tuning.survive() ? Stakes.byStep(scenario, optima, scales) : List.of();
        return new Problem(
                scenario,
                repointing,
                tuning.audit(),
                stage,
                passes,
                optima,
                Draft.ofOptima(ticks, passes, optima),
                penalties.isEmpty()
                        ? scales
                        : scales.withPenalty(penalties.get(0).perLost()),
                penalties,
                new Ports(scenario),
                new Turns(scenario));
    }

    boolean survives() {
        return !penalties.isEmpty();
    }

    SurvivalPenalty penalty(int step) {
        return survives() ? penalties.get(step) : SurvivalPenalty.NONE;
    }

    /** Whether the steps' optima in a row are a best plan. They know nothing of survival. */
    boolean isSolvedByOptima() {
        return !survives() && hasIndependentSteps(scenario, repointing);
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

    /** What one that acquires costs on top. Where connectivity comes first, it never outweighs a lost satellite; nor a failure, if survival is next. */
    double acquisitionCost() {
        double cost = repointing.acquisitionCost() * 1000 / (double) ticks().frameMillis();
        if (survives()) {
            return Math.min(cost, penalty(0).unit() / ticks().perFrame() / 2);
        }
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
