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

    /** Takes as many steps at a time as there are threads and memory for. */
    public static List<StepBound> bounds(Scenario scenario, Run run) {
        StepBound[] bounds = new StepBound[scenario.timeline().steps()];
        Scorer scorer = new Scorer(scenario.weights());
        double bytesPerThread = 50 * ProblemSize.of(scenario).pairsPerStep();
        int lanes = (int) Math.max(1, Math.min(run.team().size(), ProblemSize.usableHeapBytes() / 2 / bytesPerThread));
        run.team().forEach(lanes, (lane, member) -> {
            Topology topology = Topology.of(scenario.network());
            for (int step = lane; step < bounds.length; step += lanes) {
                bounds[step] = StepBound.of(StepIdeal.of(
                        scenario.network(), scorer, scenario.visibility().at(step), topology));
                if (lane == 0) {
                    run.progress().report("Bounds", Math.min(bounds.length, step + lanes), bounds.length);
                }
            }
        });
        return List.of(bounds);
    }
}
