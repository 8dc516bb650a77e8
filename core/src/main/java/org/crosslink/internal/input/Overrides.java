package org.crosslink.internal.input;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The options that change how an input is read; null keeps what the input says. Readers check them against the input,
 * and name the option in their errors.
 *
 * @param main {@code --main}
 * @param duration {@code --duration}, above zero; it is rounded up to whole steps
 * @param stepSeconds {@code --step}, above zero
 * @param rangeKm {@code --range}, for reports that give none
 * @param demand {@code --demand}
 * @param objective {@code --objective}
 */
public record Overrides(
        @Nullable String main,
        @Nullable Duration duration,
        @Nullable Integer stepSeconds,
        @Nullable Double rangeKm,
        @Nullable Path demand,
        @Nullable ObjectiveChoice objective) {
    public static final Overrides NONE = new Overrides(null, null, null, null, null);

    public Overrides(
            @Nullable String main,
            @Nullable Duration duration,
            @Nullable Integer stepSeconds,
            @Nullable Double rangeKm,
            @Nullable Path demand) {
        this(main, duration, stepSeconds, rangeKm, demand, null);
    }

    public Overrides withDemand(@Nullable Path other) {
        return new Overrides(main, duration, stepSeconds, rangeKm, other, objective);
    }

    public Overrides withObjective(@Nullable ObjectiveChoice other) {
        return new Overrides(main, duration, stepSeconds, rangeKm, demand, other);
    }

    /** Whether they ask for an objective that is about data. */
    public boolean isForData() {
        return ObjectiveChoice.goal(objective) != null;
    }
}
