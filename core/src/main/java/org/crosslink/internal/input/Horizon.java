package org.crosslink.internal.input;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the horizon, in a scenario file or by options; null leaves it to the input.
 *
 * @param durationPlace where the duration was given
 */
public record Horizon(
        @Nullable Instant start,
        @Nullable Duration duration,
        Place durationPlace,
        @Nullable Integer stepSeconds) {
    public static final int DEFAULT_STEP_SECONDS = 60;

    public static Horizon of(Overrides overrides) {
        return new Horizon(null, overrides.duration(), Place.option("--duration"), overrides.stepSeconds());
    }

    public int stepSecondsOrDefault() {
        return stepSeconds == null ? DEFAULT_STEP_SECONDS : stepSeconds;
    }

    /** The duration, which must be given, rounded up to whole steps. */
    public int steps(int secondsEach) {
        long steps = (Objects.requireNonNull(duration).toMillis() - 1) / (1000L * secondsEach) + 1;
        if (steps > Timeline.MAX_STEPS) {
            throw durationPlace.error(
                    "the duration makes " + steps + " steps of " + secondsEach + " s",
                    "Shorten it or lengthen the step, for at most " + Timeline.MAX_STEPS + " steps.");
        }
        return (int) steps;
    }

    /** The steps to take from a file that lists them one by one, which a duration can shorten but not lengthen. */
    public long stepsWithin(long listed, int secondsEach, Path file) {
        if (duration == null) {
            return listed;
        }
        if (duration.compareTo(Duration.ofSeconds(listed * secondsEach)) > 0) {
            String seconds = BigDecimal.valueOf(duration.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            throw durationPlace.error(
                    seconds + " s is longer than " + file, "Use at most " + listed * secondsEach + "s.");
        }
        return steps(secondsEach);
    }
}
