package org.crosslink.internal.input.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.regex.Pattern;
import org.crosslink.internal.input.table.Dates;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Timeline;

/** A moment of a scenario, written as the time since its start or as a date. */
public final class Moments {
    private static final Pattern DATE = Pattern.compile("\\d{4}-.*");

    private Moments() {}

    /** The time from time 0, which is negative for an earlier date. */
    public static Duration parse(String label, String text, Place place, Timeline timeline) {
        if (!DATE.matcher(text).matches() && Dates.parse(text.strip(), place) == null) {
            return Durations.parse(text, place);
        }
        Instant date = Dates.require(label, text, place);
        if (timeline.start() == null) {
            throw place.error(
                    label + " is the date " + Place.quote(text) + ", but the input gives no date for time 0",
                    "Write the time since the start, such as 90min.");
        }
        return Duration.between(timeline.start(), date);
    }

    /** The first step that starts at or after a moment, were the horizon endless. */
    public static long stepAtOrAfter(Duration moment, Timeline timeline) {
        return stepHolding(moment.minusNanos(1), timeline) + 1;
    }

    public static long stepHolding(Duration moment, Timeline timeline) {
        return Math.floorDiv(moment.toSeconds(), timeline.stepSeconds());
    }
}
