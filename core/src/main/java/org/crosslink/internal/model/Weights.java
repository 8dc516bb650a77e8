package org.crosslink.internal.model;

import java.util.List;

/** The weights of the six criteria, S1 to S6 (report, equation 3.1). None is negative. */
public record Weights(
        double disconnected,
        double components,
        double maxLatencyMs,
        double avgLatencyMs,
        double cutLinks,
        double cutSatellites) {
    public static final Weights DEFAULT = new Weights(100_000, 1_000, 20, 10, 2, 1);
    /** Keeps every score finite. */
    public static final double MAX = 1e15;
    /** The criteria's names in files and options, from S1 to S6. */
    public static final List<String> NAMES =
            List.of("disconnected", "components", "max_latency_ms", "avg_latency_ms", "cut_links", "cut_satellites");

    public Weights {
        for (double weight :
                new double[] {disconnected, components, maxLatencyMs, avgLatencyMs, cutLinks, cutSatellites}) {
            if (!(weight >= 0 && weight <= MAX)) {
                throw new IllegalArgumentException("no weight can be " + weight);
            }
        }
    }

    /** In the order of {@link #NAMES}. */
    public double[] toArray() {
        return new double[] {disconnected, components, maxLatencyMs, avgLatencyMs, cutLinks, cutSatellites};
    }

    /** What a satellite costs when it is cut off alone. */
    public double lostSatellite() {
        return disconnected + components;
    }

    /** What a satellite costs when it hangs on one link: that link is cut, and as a rule so is its far end. */
    public double leaf() {
        return cutLinks + cutSatellites;
    }

    /** These weights with one of {@link #NAMES} changed. */
    public Weights with(String name, double weight) {
        double[] w = toArray();
        w[NAMES.indexOf(name)] = weight;
        return new Weights(w[0], w[1], w[2], w[3], w[4], w[5]);
    }
}
