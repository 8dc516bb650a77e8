package org.crosslink.internal.objective.latency;

import org.crosslink.internal.model.Weights;

/** S1 to S6 (report, section 3.1), at one instant or as means over time. */
public record Criteria(
        double disconnected,
        double components,
        double maxLatencyMs,
        double avgLatencyMs,
        double cutLinks,
        double cutSatellites) {
    public static final Criteria ZERO = new Criteria(0, 0, 0, 0, 0, 0);

    /** In the order of {@link Weights#NAMES}. */
    public double[] toArray() {
        return new double[] {disconnected, components, maxLatencyMs, avgLatencyMs, cutLinks, cutSatellites};
    }

    public double score(Weights weights) {
        double[] values = toArray();
        double[] factors = weights.toArray();
        double score = 0;
        for (int i = 0; i < values.length; i++) {
            score += factors[i] * values[i];
        }
        return score;
    }

    /** Dividing a sum, unlike summing shares, leaves a constant count whole. */
    Criteria dividedBy(int count) {
        return new Criteria(
                disconnected / count,
                components / count,
                maxLatencyMs / count,
                avgLatencyMs / count,
                cutLinks / count,
                cutSatellites / count);
    }

    /** These plus a share of others. */
    Criteria plus(Criteria other, double share) {
        return new Criteria(
                disconnected + share * other.disconnected,
                components + share * other.components,
                maxLatencyMs + share * other.maxLatencyMs,
                avgLatencyMs + share * other.avgLatencyMs,
                cutLinks + share * other.cutLinks,
                cutSatellites + share * other.cutSatellites);
    }
}
