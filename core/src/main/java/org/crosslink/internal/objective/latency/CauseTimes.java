package org.crosslink.internal.objective.latency;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Seconds without a route, for each satellite and cause. */
final class CauseTimes {
    private final Map<Cause, double[]> secondsBySatellite = new EnumMap<>(Cause.class);

    CauseTimes(int satellites) {
        for (Cause cause : Cause.values()) {
            secondsBySatellite.put(cause, new double[satellites]);
        }
    }

    void add(int satellite, Cause cause, double seconds) {
        of(cause)[satellite] += seconds;
    }

    /** Returns the seconds, and starts again from 0. */
    double take(int satellite, Cause cause) {
        double seconds = of(cause)[satellite];
        of(cause)[satellite] = 0;
        return seconds;
    }

    /** By satellite. */
    double[] of(Cause cause) {
        return Objects.requireNonNull(secondsBySatellite.get(cause));
    }
}
