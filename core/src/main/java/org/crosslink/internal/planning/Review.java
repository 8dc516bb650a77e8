package org.crosslink.internal.planning;

import java.util.List;
import java.util.Locale;
import org.crosslink.internal.advice.Adviser;
import org.crosslink.internal.bound.TerminalBound;
import org.crosslink.internal.bound.TransitionBound;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What is worked out once, for the plan that a user gets, and never for a candidate within a search.
 *
 * @param effort as a multiple of the default
 */
public record Review(double effort, Adviser adviser, WeatherReview weather) {
    /** Weather is replanned for by the default method. */
    public Review(double effort, Adviser adviser) {
        this(effort, adviser, new WeatherReview(MethodChoice.DEFAULT));
    }

    /** With the advice that costs little. */
    public static Review brief(double effort) {
        return new Review(effort, Adviser.brief(effort));
    }

    /**
     * With as much advice as a user has asked for.
     *
     * @param outages a count or {@code all}; null changes nothing
     */
    public Review advising(@Nullable String outages, Place place, Scenario scenario) {
        if (outages == null) {
            return this;
        }
        String text = outages.strip().toLowerCase(Locale.ROOT);
        if (!text.matches("all|[0-9]{1,10}")) {
            throw place.error(
                    Place.quote(outages) + " is not a number of outages", "Use a whole number from 0, or all.");
        }
        if (!(Objective.of(scenario) instanceof LatencyObjective)) {
            throw place.error(
                    "outages are proved only for the latency objective", "Leave it out, or use --objective latency.");
        }
        long count = text.equals("all") ? Long.MAX_VALUE : Long.parseLong(text);
        return new Review(effort, Adviser.thorough((int) Math.min(count, Integer.MAX_VALUE), effort), weather);
    }

    public Evaluation of(Evaluation evaluation, Run run) {
        return weather.of(proved(evaluation, run), run);
    }

    /** Adds what terminal counts and transitions force every plan to lose, and what would help. Only the latency objective has such proofs. */
    private Evaluation proved(Evaluation evaluation, Run run) {
        if (!(evaluation.figures() instanceof LatencyEvaluation searched)) {
            return evaluation;
        }
        List<StepBound> known =
                searched.steps().stream().map(StepFigures::bound).toList();
        LatencyEvaluation figures = searched.withBounds(TerminalBound.raise(evaluation.scenario(), known, effort, run));
        LatencyEvaluation proved =
                figures.withForcedLosses(TransitionBound.prove(evaluation.scenario(), figures.steps(), effort, run));
        return evaluation.with(proved.withAdvice(adviser.advise(evaluation.with(proved), run)));
    }
}
