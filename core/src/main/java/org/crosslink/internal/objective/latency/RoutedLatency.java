package org.crosslink.internal.objective.latency;

/**
 * Latency as people read it: a mean over only the time in which some satellite has a route. The score's criteria count
 * the rest as 0 ms, by which a longer blackout would look faster.
 *
 * @param timeWithRoute the share of the time in which some satellite has a route; if it is 0, the latencies are NaN
 */
public record RoutedLatency(double timeWithRoute, double meanMs, double farthestMs) {
    /** From the criteria's means over all the time. */
    static RoutedLatency of(Criteria mean, double timeWithRoute) {
        return new RoutedLatency(
                timeWithRoute, mean.avgLatencyMs() / timeWithRoute, mean.maxLatencyMs() / timeWithRoute);
    }

    public boolean hasRoute() {
        return timeWithRoute > 0;
    }
}
