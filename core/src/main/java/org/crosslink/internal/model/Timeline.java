package org.crosslink.internal.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The horizon, cut into equal steps from time 0.
 *
 * @param start the date of time 0, if the input gives one
 */
public record Timeline(int stepSeconds, int steps, @Nullable Instant start) {
    /** Nearly two years of minutes, or eleven days of seconds. */
    public static final int MAX_STEPS = 1_000_000;

    public Timeline {
        if (stepSeconds < 1 || steps < 1 || steps > MAX_STEPS) {
            throw new IllegalArgumentException("no timeline has " + steps + " steps of " + stepSeconds + " s");
        }
    }

    public long secondsAt(int step) {
        return (long) step * stepSeconds;
    }

    public long horizonSeconds() {
        return secondsAt(steps);
    }

    public long stepMillis() {
        return 1000L * stepSeconds;
    }
}
