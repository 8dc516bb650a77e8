package org.crosslink.internal.objective.survival;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.run.Progress;

/**
 * Whether a plan survives any single loss. At an instant, a loss is survived if no other satellite that has a route to
 * the main station loses it; with a demand, if no row that has a route does. The main station is never lost.
 *
 * @param inSpace for the loss of a satellite or a cross link
 * @param anywhere for those, and the loss of a station, a down link or a terrestrial link
 * @param exposure the mean over time of what the losses of all satellites, one at a time, cut off
 */
public record Survival(Verdict inSpace, Verdict anywhere, double exposure) {
    /**
     * The verdict on some kinds of loss. Times are shares of the horizon.
     *
     * @param timeFailingByCause an instant counts for the last cause, in their order, that any of its failures has
     * @param worst the first few in the order of {@link Failure#WORST_FIRST}
     */
    public record Verdict(
            double timeSurviving,
            double idealTimeSurviving,
            Map<Failure.Cause, Double> timeFailingByCause,
            long failures,
            List<Failure> worst,
            List<Interval> idealFailing) {
        public boolean survives() {
            return failures == 0;
        }

        public double timeFailing(Failure.Cause cause) {
            return timeFailingByCause.getOrDefault(cause, 0.0);
        }

        /** Whether the ideal or the terminal counts account for every failure. */
        public boolean survivesWherePossible() {
            return timeFailing(Failure.Cause.PLAN) == 0;
        }
    }

    /** Steps in a row. */
    public record Interval(long startSeconds, long endSeconds) {}

    /**
     * Judges a legal plan.
     *
     * @param bounds one for each step, or none. They only save work
     */
    public static Survival of(Scenario scenario, Plan plan, List<StepBound> bounds) {
        return of(scenario, plan, bounds, failure -> {}, Progress.SILENT);
    }

    /** Likewise, and tells of every failure as it ends. */
    public static Survival of(
            Scenario scenario, Plan plan, List<StepBound> bounds, Consumer<Failure> listener, Progress progress) {
        return new FailureSweep(scenario, listener).through(plan, bounds, progress);
    }
}
