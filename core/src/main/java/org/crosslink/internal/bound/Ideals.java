package org.crosslink.internal.bound;

import java.util.List;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Run;

/** The bounds that take no search: those of each step's ideal. */
public final class Ideals {
    private Ideals() {}

    /** The bound of one step. The topology is scratch space. */
    @FunctionalInterface
    interface Bounding {
        StepBound of(int step, Topology topology);
    }

    public static List<StepBound> bounds(Scenario scenario, Run run) {
        Scorer scorer = new Scorer(scenario.weights());
        return byStep(
                scenario,
                run,
                "Bounds",
                (step, topology) -> StepBound.of(StepIdeal.of(
                        scenario.network(), scorer, scenario.visibility().at(step), topology)));
    }

    /** Takes as many whole steps at a time as there are threads and memory for. */
    static List<StepBound> byStep(Scenario scenario, Run run, String phase, Bounding bounding) {
        StepBound[] bounds = new StepBound[scenario.timeline().steps()];
        double bytesPerThread = 50 * ProblemSize.of(scenario).pairsPerStep();
        int lanes = (int) Math.max(1, Math.min(run.team().size(), ProblemSize.usableHeapBytes() / 2 / bytesPerThread));
        run.team().forEach(lanes, (lane, member) -> {
            Topology topology = Topology.of(scenario.network());
            for (int step = lane; step < bounds.length; step += lanes) {
                bounds[step] = bounding.of(step, topology);
                if (lane == 0) {
                    run.progress().report(phase, Math.min(bounds.length, step + lanes), bounds.length);
                }
            }
        });
        return List.of(bounds);
    }
}
