package org.crosslink.internal.bound;

import java.util.List;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Run;

/** TODO16 */
public final class TransitionBound {
    private TransitionBound() {}

    /** In order, and no two overlap. The plan's figures only say where to spend the work. */
    public static List<ForcedLoss> prove(Scenario scenario, List<StepFigures> steps, double effort, Run run) {
        return List.of();
    }
}
