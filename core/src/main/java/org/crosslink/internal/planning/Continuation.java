package org.crosslink.internal.planning;

import java.time.Duration;
import java.util.function.Consumer;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.scenario.Moments;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.search.Method;
import org.jspecify.annotations.Nullable;

/**
 * Where a new plan takes over from an existing one.
 *
 * @param from a time or a date, as the user wrote it at {@code place}; null for the existing plan's end
 */
public record Continuation(GivenPlan given, @Nullable String from, Place place, Consumer<String> warnings) {
    /** The method that keeps the past and plans the rest. */
    public Method method(MethodChoice choice, Scenario scenario, Journal journal) {
        // The method counts only the steps that are left, but all are scored.
        MemoryCheck.requireToEvaluate(scenario);
        Plan planned = given.whole();
        double end = planned.endSeconds();
        Timeline timeline = scenario.timeline();
        int step = from == null ? stepAtEnd(end, timeline) : stepAt(from, timeline);
        long seconds = timeline.secondsAt(step);
        given.requireSameOrbitsAt((double) seconds, warnings);
        if (seconds - end >= timeline.stepSeconds()) {
            warnings.accept(given.place() + " ends " + Math.round(seconds - end)
                    + " s before the new plan takes over, and no link is up between.");
        }
        given.requireLegalUntil((double) seconds);
        return choice.replanning(scenario, Replay.of(scenario, planned), step, journal, warnings);
    }

    /** Rounded down, since the plan has nothing to offer for the rest of a step in which it ends. */
    private int stepAtEnd(double endSeconds, Timeline timeline) {
        if (endSeconds >= timeline.horizonSeconds()) {
            throw given.place()
                    .error(
                            "this plan already lasts to the end of the horizon, " + timeline.horizonSeconds() + " s",
                            given.isResult()
                                    ? "Give " + place + ", or a longer --duration."
                                    : "Give " + place
                                            + ", or a longer --duration, or the plan's result folder if it has an earlier start date.");
        }
        return (int) Math.max(0, endSeconds / timeline.stepSeconds());
    }

    private int stepAt(String time, Timeline timeline) {
        Duration moment = Moments.parse("the time", time, place, timeline);
        long step = Moments.stepAtOrAfter(moment, timeline);
        if (moment.isNegative() || step >= timeline.steps()) {
            throw place.error(
                    Place.quote(time) + (moment.isNegative() ? " is before the start" : " leaves no step to plan"),
                    "Use a time from 0s to " + timeline.secondsAt(timeline.steps() - 1) + "s, or a longer --duration.");
        }
        if (!moment.equals(Duration.ofSeconds(timeline.secondsAt((int) step)))) {
            warnings.accept(
                    "the new plan takes over at the start of the next step, " + timeline.secondsAt((int) step) + " s.");
        }
        return (int) step;
    }
}
