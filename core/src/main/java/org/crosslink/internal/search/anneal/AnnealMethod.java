package org.crosslink.internal.search.anneal;

import java.util.Map;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.rules.Stretching;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.kernel.Tuning;
import org.jspecify.annotations.Nullable;

/** Proves what it can of each step, then anneals the contacts themselves. docs/search.md describes it. */
public record AnnealMethod(Tuning tuning, Start start) implements Method {
    /** Makes the plan to start from, and hurries after a share of the run's time limit. */
    @FunctionalInterface
    public interface Start {
        Plan plan(Scenario scenario, Run run, double shareOfTime);
    }

    public static final String NAME = "anneal";

    // Shares of a time limit: when the first plan must hurry, and what the exact search may take.
    private static final double FIRST_PLAN_SHARE = 0.5;
    private static final double BOUND_SHARE = 0.12;

    // Where the optima are the plan, proving them is worth more work and more time.
    private static final double PROOF_EFFORT = 6;
    private static final double PROOF_SHARE = 0.5;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Map<String, Object> options() {
        return tuning.options();
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        if (!Problem.hasIndependentSteps(scenario, tuning.repointing())) {
            // A good plan comes before its bound, in case the run is cut short.
            Plan first = firstPlan(scenario, run);
            double share = Math.min(1, run.stop().shareSpent() + BOUND_SHARE);
            return anneal(scenario, run, StepOptima.within(scenario, run, tuning.effort(), share), first);
        }
        StepOptima optima = StepOptima.within(scenario, run, PROOF_EFFORT * tuning.effort(), PROOF_SHARE);
        return anneal(scenario, run, optima, optima.allProved() ? null : firstPlan(scenario, run));
    }

    private Plan firstPlan(Scenario scenario, Run run) {
        return start.plan(scenario, run, FIRST_PLAN_SHARE);
    }

    /** Without a first plan, the optima are the plan, and are only tidied. */
    private Outcome anneal(Scenario scenario, Run run, StepOptima optima, @Nullable Plan first) {
        Problem problem = Problem.of(scenario, tuning, optima);
        Annealing annealing = new Annealing(problem, run, tuning.effort());
        Draft draft;
        if (first == null) {
            draft = problem.optimal().copy();
            annealing.tidyQuickly(draft, tuning.effort());
        } else {
            draft = annealing.improve(
                    FirstDraft.following(problem, Draft.roughly(problem.ticks(), problem.passes(), first)));
            annealing.tidy(draft);
        }
        Plan plan = draft.toPlan();
        if (!problem.ticks().isExact()) {
            // Under some weights more links score worse.
            Plan stretched = Stretching.stretch(scenario, plan);
            double before = new LatencyEvaluation(scenario, plan, optima.bounds()).score();
            plan = new LatencyEvaluation(scenario, stretched, optima.bounds()).score() <= before ? stretched : plan;
        }
        return new Outcome(plan, optima.bounds());
    }
}
