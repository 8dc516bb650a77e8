package org.crosslink.internal.search.stream;

import java.util.List;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;

/** A finished plan, by which a search that is under way can be given up. */
final class PlanToBeat {
    /** Keeps rounding from ending a search that would have tied. */
    private static final double CLEAR_LEAD = 1.001;

    private final Scenario scenario;
    private final Objective objective;
    private final Tuning tuning;
    private final Repointing repointing;
    private final Method.Outcome outcome;
    private final Run run;
    private final Figures figures;
    private final Merit merit;
    private int nextLook = 1;

    PlanToBeat(Scenario scenario, Objective objective, Tuning tuning, Method.Outcome outcome, Run run) {
        this.scenario = scenario;
        this.objective = objective;
        this.tuning = tuning;
        repointing = tuning.repointing();
        this.outcome = outcome;
        this.run = run;
        figures = measure(outcome, outcome.bounds().size());
        // The caps are those of the whole horizon, and a plan that was cut short is not compared.
        merit = outcome.bounds().size() < scenario.timeline().steps()
                ? new Merit(0, 0, 0)
                : Merit.of(figures, scenario, outcome.plan(), outcome.bounds(), tuning);
    }

    private Figures measure(Method.Outcome plan, int steps) {
        return objective.measure(scenario.withFirstSteps(steps), plan.plan(), plan.bounds(), run);
    }

    /**
     * Whether a search has already lost more than this plan does in all, or this plan was cut short. That search could
     * not win by going on, so the result does not depend on when it is asked.
     */
    boolean hasBeaten(StreamSearch<?> search) {
        int steps = scenario.timeline().steps();
        if (outcome.bounds().size() < steps) {
            return true;
        }
        // Later steps may lack contacts that have yet to last the minimum.
        int settled = search.stepsDone()
                + (int) Math.floorDiv(
                        -repointing.longestMinContactMillis(),
                        scenario.timeline().stepMillis());
        if (settled < nextLook) {
            return false;
        }
        nextLook = 2 * settled;
        Figures sofar = measure(search.soFar(), settled);
        double shortfall = tuning.survive()
                ? sofar.shortfall()
                : Merit.of(sofar, scenario, new Plan(List.of()), repointing).shortfall();
        // The best that it could still reach: no further shortfall, and the
        // bound from here on, which phi does not have.
        double share = (double) settled / steps;
        double lostCost = sofar.match(
                latency -> share * (latency.score() - latency.lowerBound()),
                traffic -> Double.NEGATIVE_INFINITY,
                delivery -> Double.NEGATIVE_INFINITY,
                throughput -> Double.NEGATIVE_INFINITY);
        return merit.beats(new Merit(share * shortfall, 0, figures.lowerBound() + lostCost / CLEAR_LEAD));
    }

    /** The other plan if it covers the horizon and is no worse, else this one. */
    Method.Outcome orBetter(Method.Outcome other) {
        int steps = scenario.timeline().steps();
        return other.bounds().size() < steps
                        || merit.beats(Merit.of(measure(other, steps), scenario, other.plan(), other.bounds(), tuning))
                ? outcome
                : other;
    }
}
