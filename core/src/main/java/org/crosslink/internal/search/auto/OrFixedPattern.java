package org.crosslink.internal.search.auto;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.pattern.PatternMemo;
import org.crosslink.internal.search.pattern.Patterns;
import org.crosslink.internal.search.stream.StreamMethod;

/**
 * A search, and the fixed patterns that it must not lose to. They are planned only where a bound leaves them a chance,
 * which in a large shell under the usual weights it does not.
 */
record OrFixedPattern(Method method, Tuning tuning, PatternMemo pattern) implements Method {
    @Override
    public String name() {
        return method.name();
    }

    @Override
    public Map<String, Object> options() {
        return method.options();
    }

    @Override
    public boolean streams() {
        return method.streams();
    }

    @Override
    public double leastBytes(Scenario scenario) {
        // A pattern's own bounds are held beside the figures of the plan that it may beat.
        return method.leastBytes(scenario) + (scenario.shells().isEmpty() ? 0 : ProblemSize.figureBytes(scenario) / 2);
    }

    @Override
    public Outcome search(Scenario scenario, Run run) {
        return method.search(scenario, run);
    }

    @Override
    public Evaluation orBetter(Evaluation found, List<StepBound> bounds, Run run) {
        Scenario scenario = found.scenario();
        Repointing repointing = tuning.repointing();
        if (scenario.shells().isEmpty()) {
            return found;
        }
        StreamMethod motif = StreamMethod.motif(scenario, tuning, Journal.NONE, pattern);
        // A pattern can carry far more than +Grid, which then says nothing of it.
        boolean gridStandsForAll =
                Objective.of(scenario).match(latency -> true, traffic -> true, delivery -> true, throughput -> false);
        Evaluation best = found;
        for (StreamMethod fixed : List.of(motif, StreamMethod.grid(scenario, tuning, Journal.NONE))) {
            if (run.stop().isDue()) {
                break;
            }
            Merit merit = Merit.of(best, repointing, tuning.survive());
            int[] pairs = gridStandsForAll
                    ? Patterns.plusGrid(scenario)
                    : fixed.backbone(scenario, run).pairs();
            if (merit.shortfall() <= 0
                    && merit.overCap() == 0
                    && merit.failing() == 0
                    && !motif.mightScoreBelow(merit.cost(), scenario, pairs, bounds, run)) {
                if (gridStandsForAll) {
                    break;
                }
                continue;
            }
            Outcome outcome = fixed.search(scenario, run);
            if (outcome.bounds().size() == bounds.size()) {
                Evaluation other = Planner.checked(scenario, new Outcome(outcome.plan(), bounds), run);
                best = Merit.of(other, repointing, tuning.survive()).beats(merit) ? other : best;
            }
        }
        return best;
    }
}
