package org.crosslink.internal.objective.survival;

import java.util.Comparator;
import java.util.List;

/**
 * An interval in which one loss would cut off the same satellites, or the same demand, for the same cause.
 *
 * @param cutOff the number of satellites, or the share of the demand
 * @param victims the first {@link #VICTIMS_NAMED} of those that are cut off
 * @param victimCount how many there are in all
 * @param idealSurvives whether the ideal loses no route at all to this loss
 */
public record Failure(
        Element lost,
        double startSeconds,
        double endSeconds,
        double cutOff,
        List<Victim> victims,
        int victimCount,
        boolean idealSurvives,
        Cause cause) {
    public static final int VICTIMS_NAMED = 8;

    /** Those that another plan might avoid come first; then by what is cut off times the time, and in the order of time. */
    public static final Comparator<Failure> WORST_FIRST = Comparator.<Failure, Boolean>comparing(
                    failure -> failure.cause != Cause.PLAN)
            .thenComparingDouble(failure -> -failure.cutOff * (failure.endSeconds - failure.startSeconds))
            .thenComparingDouble(Failure::startSeconds)
            .thenComparing(Failure::lost);

    /**
     * A route that is needed.
     *
     * @param to a site, or {@code Network.NONE} where the route leads to the main station or to any
     */
    public record Victim(int from, int to) {}

    /** From the one that a plan can do least about. */
    public enum Cause {
        /** The same loss cuts them all off in the ideal too. */
        IDEAL,

        /** The others can hold only one link each, or the stations only one between them. */
        TERMINALS,

        /** Nothing proves that another plan would fail too. */
        PLAN
    }

    Failure until(double seconds) {
        return new Failure(lost, startSeconds, seconds, cutOff, victims, victimCount, idealSurvives, cause);
    }
}
