package org.crosslink.internal.objective.latency;

/**
 * The statistics of the report's tables 4.1 to 4.12, over weighted samples of a plan beside the ideal.
 *
 * <p>As in section 4.2, latency is compared only where the plan connects as many satellites as the ideal does.
 */
public final class Statistics {
    private double total;
    private double atMaxConnectivity;
    private double atMinComponents;
    private final LatencyGap maxLatency = new LatencyGap();
    private final LatencyGap avgLatency = new LatencyGap();

    void add(Criteria found, Criteria ideal, double weight) {
        total += weight;
        if (found.components() == ideal.components()) {
            atMinComponents += weight;
        }
        if (found.disconnected() == ideal.disconnected()) {
            atMaxConnectivity += weight;
            maxLatency.add(found.maxLatencyMs(), ideal.maxLatencyMs(), weight);
            avgLatency.add(found.avgLatencyMs(), ideal.avgLatencyMs(), weight);
        }
    }

    /** The weight of all samples. */
    public double total() {
        return total;
    }

    public double atMaxConnectivity() {
        return atMaxConnectivity;
    }

    public double atMinComponents() {
        return atMinComponents;
    }

    public LatencyGap maxLatency() {
        return maxLatency;
    }

    public LatencyGap avgLatency() {
        return avgLatency;
    }
}
