package org.crosslink.internal.search.anneal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.bound.Mending;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.rules.Stretching;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.finish.Finish;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.jspecify.annotations.Nullable;

/** Proves what it can of each step, then anneals the contacts themselves. docs/maintainers/annealing.md describes it. */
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

    /** A step's optimum and its list of links, as measured where next to nothing is visible. */
    private static final double BYTES_PER_STEP = 300;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Map<String, Object> options() {
        return tuning.options();
    }

    @Override
    public double leastBytes(Scenario scenario) {
        return Method.leastBytes(scenario, ProblemSize.terminalChoices(scenario))
                + BYTES_PER_STEP * scenario.timeline().steps();
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        if (tuning.survive() || !Problem.hasIndependentSteps(scenario, tuning.repointing())) {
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
        List<Stage> stages = Stage.all(scenario, tuning.repointing());
        if (first == null) {
            Problem problem = Problem.of(scenario, tuning, stages.get(0), optima);
            Draft draft = problem.optimal().copy();
            new Annealing(problem, run, tuning.effort()).tidyQuickly(draft, tuning.effort());
            return new Outcome(draft.toPlan(), optima.bounds());
        }
        Plan plan = first;
        for (Stage stage : stages) {
            Problem problem = Problem.of(scenario, tuning, stage, optima);
            double effort = tuning.effort();
            plan = stages.size() == 1 ? mended(problem, plan, run) : plan;
            if (stages.size() == 1 && needsRoughStart(problem)) {
                effort /= 2;
                plan = improve(
                                Problem.of(scenario, tuning, stage.rough(scenario.timeline()), optima),
                                plan,
                                run,
                                effort)
                        .toPlan();
            }
            Draft draft = improve(problem, plan, run, effort);
            // A sketch's contacts are not legal, so the next stage starts from the first plan's.
            plan = new Plan(Stream.concat(
                            draft.toPlan().contacts().stream().filter(contact -> !stage.sketches(contact.type())),
                            first.contacts().stream().filter(contact -> stage.sketches(contact.type())))
                    .filter(contact -> tuning.repointing().allows(scenario.network(), contact))
                    .toList());
        }
        plan = Finish.of(scenario, tuning.repointing(), plan);
        if (scenario.tellsTerminalsApart()) {
            plan = best(scenario, optima, List.of(plan, first));
        } else if (!stages.get(0).ticks().isExact()) {
            // Under some weights more links score worse, and a coarse grid can lose more than annealing gains.
            plan = best(
                    scenario,
                    optima,
                    List.of(Finish.of(scenario, tuning.repointing(), Stretching.stretch(scenario, plan)), plan, first));
        } else if (tuning.repointing().restrains(scenario) || tuning.survive()) {
            plan = best(scenario, optima, List.of(plan, first));
        }
        return new Outcome(plan, optima.bounds());
    }

    /**
     * Each two real terminals make a link of their own. Where those are too many to melt, moves on whole frames get further,
     * and leave fewer contacts.
     */
    private static boolean needsRoughStart(Problem problem) {
        return problem.scenario().tellsTerminalsApart()
                && problem.ticks().perFrame() > 1
                && Budget.of(problem, 1).meltDepth() == 0;
    }

    /** With the exact solutions of the windows in which it loses satellites, if that is better. They know of no pins, caps or minimum. */
    private Plan mended(Problem problem, Plan plan, Run run) {
        Scenario scenario = problem.scenario();
        Repointing repointing = tuning.repointing();
        if (repointing.restrains(scenario)
                || repointing.longestMinContactMillis() > 0
                || !scenario.pins().isEmpty()) {
            return plan;
        }
        Plan model = Mending.of(
                scenario,
                plan,
                problem.optima().bounds(),
                tuning.effort(),
                run,
                () -> run.stop().isPast(FIRST_PLAN_SHARE + BOUND_SHARE));
        return model.equals(plan)
                ? plan
                : best(
                        scenario,
                        problem.optima(),
                        List.of(
                                plan,
                                FirstDraft.following(problem, Draft.roughly(problem.ticks(), problem.passes(), model))
                                        .toPlan()));
    }

    private static Draft improve(Problem problem, Plan plan, Run run, double effort) {
        Annealing annealing = new Annealing(problem, run, effort);
        Draft draft = annealing.improve(
                FirstDraft.following(problem, Draft.roughly(problem.ticks(), problem.passes(), plan)));
        annealing.tidy(draft);
        return draft;
    }

    /** The first of those that tie. */
    private Plan best(Scenario scenario, StepOptima optima, List<Plan> plans) {
        List<Merit> merits = plans.stream()
                .map(plan -> Merit.of(
                        new LatencyEvaluation(scenario, plan, optima.bounds()),
                        scenario,
                        plan,
                        optima.bounds(),
                        tuning))
                .toList();
        return plans.get(IntStream.range(0, plans.size())
                .reduce((one, other) -> merits.get(other).beats(merits.get(one)) ? other : one)
                .orElseThrow());
    }
}
