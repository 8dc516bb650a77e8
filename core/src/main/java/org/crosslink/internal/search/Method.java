package org.crosslink.internal.search;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.Tuning;

/** A way to plan. It gives a legal plan even if it is stopped at once, and the same plan on any number of threads. */
public interface Method {
    /** A plan, and what the search proved of each step that it covers: all, unless it was interrupted. */
    record Outcome(Plan plan, List<StepBound> bounds) {}

    /** Its name for {@code --method}. */
    String name();

    /** The options that repeat it, in a fixed order. */
    Map<String, Object> options();

    /** Whether it ranks survival right after connectivity. */
    default boolean seeksSurvival() {
        return options().containsKey(Tuning.SURVIVE);
    }

    /** Whether it reads the steps once, in order, so that they need not all be in memory. */
    default boolean streams() {
        return false;
    }

    /** An estimate of the heap that it needs. Held whole, a visible pair takes a line of sight and the search's record. */
    default double leastBytes(Scenario scenario) {
        return leastBytes(scenario, 1);
    }

    /** Likewise, for a search that keeps so many records of a pair. */
    static double leastBytes(Scenario scenario, double records) {
        ProblemSize size = ProblemSize.of(scenario);
        return size.sightBytes()
                + (30 * records - 16) * size.pairSteps()
                + size.flowBytes(scenario)
                + ProblemSize.figureBytes(scenario)
                + ProblemSize.geometryBytes(scenario);
    }

    Outcome search(Scenario scenario, Run run);

    /**
     * Its plan, once that is evaluated, or a better one that the figures call for.
     *
     * @param bounds those of its outcome
     */
    default Evaluation orBetter(Evaluation found, List<StepBound> bounds, Run run) {
        return found;
    }
}
