package org.crosslink.internal.search.anneal;

import java.util.Map;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Tuning;
import org.crosslink.internal.search.exact.StepOptima;
import org.crosslink.internal.search.rolling.Rolling;

/** Proves what it can of each step, then anneals the contacts themselves. docs/search.md describes it. */
public record AnnealMethod(Tuning tuning) implements Method {
    public static final String NAME = "anneal";

    /** The shares of a time limit by which the exact search must end, and then the first plan. */
    private static final double EXACT_SHARE = 0.35;

    private static final double FIRST_PLAN_SHARE = 0.6;

    /** Where the optima are the plan, proving them is worth this many times the work. */
    private static final double PROOF_EFFORT = 3;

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
        boolean independent = Problem.hasIndependentSteps(scenario, tuning.wear());
        StepOptima optima =
                StepOptima.within(scenario, run, tuning.effort() * (independent ? PROOF_EFFORT : 1), EXACT_SHARE);
        Problem problem = Problem.of(scenario, tuning.wear(), optima);
        Annealing annealing = new Annealing(problem, run, tuning.effort());
        Draft draft;
        if (independent && optima.allProved()) {
            draft = problem.optimal().copy();
        } else {
            Plan first = Rolling.firstPlan(scenario, run, tuning.wear(), FIRST_PLAN_SHARE);
            draft = annealing.improve(
                    FirstDraft.following(problem, Draft.roughly(problem.ticks(), problem.passes(), first)));
        }
        annealing.tidy(draft);
        Plan plan = draft.toPlan();
        if (!problem.ticks().isExact()) {
            // Under some weights more links score worse.
            Plan stretched = Stretching.stretch(scenario, plan);
            double before = new Evaluation(scenario, plan, optima.bounds()).score();
            plan = new Evaluation(scenario, stretched, optima.bounds()).score() <= before ? stretched : plan;
        }
        return new Outcome(plan, optima.bounds());
    }
}
