package org.crosslink.internal.output.export;

import java.time.Duration;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The part of a plan that Hypatia is to simulate.
 *
 * @param step whose start is Hypatia's time 0
 * @param seconds how long the simulation lasts
 */
record HypatiaRun(Timeline timeline, int step, long seconds) {
    /** As long as the simulations of Hypatia's paper. */
    private static final long USUAL_SECONDS = 200;

    /** A duration is rounded up, since satgenpy takes whole seconds. Only the usual one may outlast the plan. */
    static HypatiaRun of(Timeline timeline, int step, @Nullable Duration duration) {
        if (duration == null) {
            return new HypatiaRun(timeline, step, USUAL_SECONDS);
        }
        HypatiaRun run =
                new HypatiaRun(timeline, step, duration.plusNanos(999_999_999).toSeconds());
        if (run.plannedSeconds() < run.seconds()) {
            throw Place.option("--duration")
                    .error(
                            run.seconds() + " s from " + run.startSeconds() + " s go past the plan's end at "
                                    + timeline.horizonSeconds() + " s",
                            "Use at most " + run.plannedSeconds() + "s, or plan a longer horizon.");
        }
        return run;
    }

    long startSeconds() {
        return timeline.secondsAt(step);
    }

    /** How much of the run the plan covers. */
    long plannedSeconds() {
        return Math.min(seconds, timeline.horizonSeconds() - startSeconds());
    }

    /** The first step that starts at or after the end of what the plan covers. */
    int endStep() {
        return step + (int) ((plannedSeconds() + timeline.stepSeconds() - 1) / timeline.stepSeconds());
    }
}
