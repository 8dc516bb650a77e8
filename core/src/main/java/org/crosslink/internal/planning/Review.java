package org.crosslink.internal.planning;

import java.util.List;
import org.crosslink.internal.bound.TerminalBound;
import org.crosslink.internal.bound.TransitionBound;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.run.Run;

/**
 * What is worked out once, for the plan that a user gets, and never for a candidate within a search.
 *
 * @param effort as a multiple of the default
 */
public record Review(double effort) {
    /** For a plan that no search made. */
    public static final Review USUAL = new Review(1);

    /** Adds what terminal counts and transitions force every plan to lose. Only the latency objective has such proofs. */
    public Evaluation of(Evaluation evaluation, Run run) {
        if (!(evaluation.figures() instanceof LatencyEvaluation searched)) {
            return evaluation;
        }
        List<StepBound> known =
                searched.steps().stream().map(StepFigures::bound).toList();
        LatencyEvaluation figures = searched.withBounds(TerminalBound.raise(evaluation.scenario(), known, effort, run));
        return evaluation.with(
                figures.withForcedLosses(TransitionBound.prove(evaluation.scenario(), figures.steps(), effort, run)));
    }
}
