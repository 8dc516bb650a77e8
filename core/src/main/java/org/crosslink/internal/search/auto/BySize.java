package org.crosslink.internal.search.auto;

import java.util.List;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.anneal.AnnealMethod;
import org.crosslink.internal.search.delivery.DeliveryMethod;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.pattern.PatternMemo;
import org.crosslink.internal.search.stream.StreamMethod;

/** The choice depends on the problem alone, never on the machine, so that the same input gives the same plan. */
public final class BySize {
    /** Beyond this, annealing adds little to the rolling search that it starts from. */
    private static final int MOST_NODES_ANNEALED = 400;

    /** Annealing holds the whole horizon, and this much of it fits in 512 MB. */
    private static final double MOST_PAIR_STEPS_HELD = 8e6;

    private BySize() {}

    /** Whether all of a problem's lines of sight are held in memory, and its steps searched exactly. */
    public static boolean isSmall(Scenario scenario) {
        return scenario.network().linkable() <= MOST_NODES_ANNEALED
                && ProblemSize.of(scenario).pairSteps() * ProblemSize.terminalChoices(scenario) <= MOST_PAIR_STEPS_HELD;
    }

    public static Method method(Scenario scenario, Tuning tuning, Journal journal) {
        PatternMemo pattern = new PatternMemo();
        Method method = Objective.of(scenario)
                .match(
                        latency -> isSmall(scenario) ? anneal(tuning) : StreamMethod.rolling(scenario, tuning, journal),
                        traffic -> StreamMethod.traffic(scenario, tuning, journal),
                        delivery -> new DeliveryMethod(tuning, !isSmall(scenario)),
                        throughput -> StreamMethod.throughput(scenario, tuning, journal, pattern));
        return method instanceof DeliveryMethod ? method : new OrFixedPattern(method, tuning, pattern);
    }

    /** A method that gives way to +Grid or the best pattern, where either is better. */
    public static Method orFixedPattern(Method method, Tuning tuning) {
        return new OrFixedPattern(method, tuning, new PatternMemo());
    }

    /** Annealing, from the streaming search's plan. */
    public static Method anneal(Tuning tuning) {
        Tuning usual = new Tuning(1, tuning.repointing()).surviving(tuning.survive());
        return new AnnealMethod(
                tuning,
                (scenario, run, shareOfTime) ->
                        StreamMethod.rolling(scenario, usual, Journal.NONE).firstPlan(scenario, run, shareOfTime));
    }

    /** The bounds that the default method would report, for a plan that it did not make. */
    public static List<StepBound> bounds(Scenario scenario, Run run) {
        boolean searchesSteps = Objective.of(scenario)
                .match(latency -> isSmall(scenario), traffic -> false, delivery -> false, throughput -> false);
        return searchesSteps ? StepOptima.within(scenario, run, 1, 1).bounds() : Ideals.bounds(scenario, run);
    }
}
