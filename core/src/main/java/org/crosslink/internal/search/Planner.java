package org.crosslink.internal.search;

import java.util.List;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Violation;
import org.crosslink.internal.run.Blocks;
import org.crosslink.internal.run.Run;

/** Takes a scenario through a method to a checked and evaluated plan. */
public final class Planner {
    private Planner() {}

    public static Evaluation plan(Scenario input, Method method, Run run) {
        if (input.stationChoice() != null) {
            throw new IllegalStateException("the scenario's stations have not been picked");
        }
        Scenario whole = method.streams() ? input : withVisibilityInMemory(input, run);
        Method.Outcome outcome = method.search(whole, run);
        return method.orBetter(checked(whole, outcome, run), outcome.bounds(), run);
    }

    /** Evaluates the steps that a search has planned, and fails if it has broken a rule. It names any real terminals that the search did not. */
    public static Evaluation checked(Scenario whole, Method.Outcome outcome, Run run) {
        Scenario scenario = whole.withFirstSteps(outcome.bounds().size());
        Rules.Verdict verdict = Rules.judge(scenario, outcome.plan());
        List<Violation> violations = verdict.violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "the search made an illegal plan: " + violations.get(0).message());
        }
        return evaluate(scenario, verdict.plan(), outcome.bounds(), run);
    }

    /** All the figures of a legal plan. */
    public static Evaluation evaluate(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        return new Evaluation(scenario, plan, bounds, run);
    }

    /** Computes every step's lines of sight once, in parallel, since the methods read each many times. */
    public static Scenario withVisibilityInMemory(Scenario scenario, Run run) {
        Sightlines[] steps = new Sightlines[scenario.timeline().steps()];
        Blocks.forEach(run, "Lines of sight", steps.length, (first, end, member) -> {
            for (int step = first; step < end; step++) {
                steps[step] = scenario.visibility().at(step);
            }
        });
        return scenario.withVisibility(scenario.visibility().held(List.of(steps)));
    }
}
