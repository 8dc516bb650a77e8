package org.crosslink.internal.search.rolling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method.Outcome;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.Wear;
import org.jspecify.annotations.Nullable;

/**
 * The plan to beat where satellites have no terminal to spare. They form chains, in which a change of a cross link cuts
 * off all who lie beyond it, and a decision does not look far enough ahead to avoid that. A {@link Ring} of links that
 * last needs no such change.
 */
final class RingPlan {
    /** With this many cross terminals on average, a link can be made before another breaks. */
    private static final int AMPLE_TERMINALS = 3;

    /** Keeps rounding from ending a search that would have tied. */
    private static final double CLEAR_LEAD = 1.001;

    private final Scenario scenario;
    private final Outcome outcome;
    private final Wear wear;
    private final double cost;
    private int nextLook = 1;

    private RingPlan(Scenario scenario, Wear wear, Outcome outcome) {
        this.scenario = scenario;
        this.wear = wear;
        this.outcome = outcome;
        cost = cost(outcome, outcome.bounds().size());
    }

    /**
     * Plans the down links for each ring, and keeps the best. Null if the network needs none, or its lasting links
     * cannot make one.
     *
     * @param isLate given a step, says whether to hurry
     * @param mustEnd on a yes, the plan covers only the steps that are done
     */
    static @Nullable RingPlan of(
            Scenario scenario, Run run, Tuning tuning, IntPredicate isLate, BooleanSupplier mustEnd) {
        RingPlan best = null;
        for (int[] pairs : rings(scenario, run.seed())) {
            Rolling rolling = new Rolling(scenario, run, new Backbone(pairs), tuning, new History());
            while (!rolling.isDone() && (rolling.stepsDone() == 0 || !mustEnd.getAsBoolean())) {
                rolling.advance("Ring", isLate);
            }
            RingPlan plan = new RingPlan(scenario, tuning.wear(), rolling.outcome());
            best = best == null || (rolling.isDone() && plan.cost < best.cost) ? plan : best;
            if (!rolling.isDone()) {
                break;
            }
        }
        return best;
    }

    /** Latency depends on how often a ring passes the stations, which its length does not tell, so two are tried. */
    private static List<int[]> rings(Scenario scenario, long seed) {
        List<int[]> rings = new ArrayList<>();
        for (long[] links : isThin(scenario.network()) ? LastingLinks.of(scenario) : List.<long[]>of()) {
            int[] pairs = Ring.of(scenario.network(), links, seed);
            if (pairs.length > 0 && rings.stream().noneMatch(earlier -> Arrays.equals(earlier, pairs))) {
                rings.add(pairs);
            }
        }
        return rings;
    }

    private static boolean isThin(Network network) {
        long terminals = IntStream.range(0, network.types().size())
                .filter(type -> network.family(type) == Family.CROSS)
                .flatMap(type ->
                        IntStream.range(0, network.satellites()).map(satellite -> network.terminals(satellite, type)))
                .asLongStream()
                .sum();
        return terminals > 0 && terminals < (long) AMPLE_TERMINALS * network.satellites();
    }

    /**
     * Whether another search has already lost more than this plan does in all, or this plan was cut short. That search
     * could not win by going on, so the result does not depend on when it is asked.
     */
    boolean hasBeaten(Rolling other) {
        if (outcome.bounds().size() < scenario.timeline().steps()) {
            return true;
        }
        // Later steps may lack contacts that have yet to last the minimum.
        int settled = other.stepsDone()
                - (int) -Math.floorDiv(
                        -wear.minContactMillis(), scenario.timeline().stepMillis());
        if (settled < nextLook) {
            return false;
        }
        nextLook = 2 * settled;
        return excess(other.outcome(), settled) > CLEAR_LEAD * cost;
    }

    /** The other plan if it covers the horizon and costs no more, else this one. */
    Outcome orBetter(Outcome other) {
        int steps = scenario.timeline().steps();
        return other.bounds().size() == steps && cost(other, steps) <= cost ? other : outcome;
    }

    private double cost(Outcome plan, int steps) {
        return excess(plan, steps)
                + wear.acquisitionCost() * plan.plan().contacts().size();
    }

    /** How far a plan's first steps are above their bounds, in points of score times seconds. */
    private double excess(Outcome plan, int steps) {
        List<StepFigures> figures =
                new LatencyEvaluation(scenario.withFirstSteps(steps), plan.plan(), plan.bounds()).steps();
        return scenario.timeline().stepSeconds()
                * figures.stream()
                        .mapToDouble(step -> step.mean().score(scenario.weights())
                                - step.bound().lowerBound())
                        .sum();
    }
}
