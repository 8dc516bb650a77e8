package org.crosslink.internal.planning;

import org.crosslink.internal.bound.TransitionBound;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.run.Run;

/**
 * What is worked out once, for the plan that a user gets, and never for a candidate within a search.
 *
 * @param effort as a multiple of the default
 */
public record Review(double effort) {
    /** For a plan that no search made. */
    public static final Review USUAL = new Review(1);

    /** Adds what transitions force every plan to lose. Only the latency objective has such a proof. */
    public Evaluation of(Evaluation evaluation, Run run) {
        if (!(evaluation.figures() instanceof LatencyEvaluation figures)) {
            return evaluation;
        }
        return evaluation.with(
                figures.withForcedLosses(TransitionBound.prove(evaluation.scenario(), figures.steps(), effort, run)));
    }
}
