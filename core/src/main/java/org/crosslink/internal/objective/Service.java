package org.crosslink.internal.objective;

/**
 * The figures that requirements are written in, over every instant: for some satellites, or for a demand. The latencies
 * are over what has a route, and NaN if nothing ever has.
 *
 * @param availability the share of satellite-time, or of the demand, that has a route
 * @param longestOutageSeconds the longest unbroken time in which one satellite, or one pair, has none
 */
public record Service(
        double availability,
        double meanMs,
        double p50Ms,
        double p95Ms,
        double p99Ms,
        double peakMs,
        double longestOutageSeconds) {
    public static Service of(double availability, double meanMs, Latencies latencies, double longestOutageSeconds) {
        return new Service(
                availability,
                meanMs,
                latencies.percentileMs(50),
                latencies.percentileMs(95),
                latencies.percentileMs(99),
                latencies.percentileMs(100),
                longestOutageSeconds);
    }
}
