package org.crosslink.internal.failure;

import org.crosslink.internal.model.Weights;

/**
 * What the other satellites suffer if one node is missing throughout a plan. All but {@code mostCutOff} are means over
 * the horizon.
 *
 * @param cutOff the others that lose their route to the main station
 * @param mostCutOff the most that do at any instant
 * @param addedMaxLatencyMs the rise in the maximum latency of those that keep a route
 * @param addedAvgLatencyMs the rise in their mean latency
 */
public record Loss(int node, double cutOff, int mostCutOff, double addedMaxLatencyMs, double addedAvgLatencyMs) {
    /** In points of score. */
    public double harm(Weights weights) {
        return weights.disconnected() * cutOff
                + weights.maxLatencyMs() * addedMaxLatencyMs
                + weights.avgLatencyMs() * addedAvgLatencyMs;
    }

    /** This plus a share of another loss of the same node. */
    Loss plus(Loss other, double share) {
        return new Loss(
                node,
                cutOff + share * other.cutOff,
                Math.max(mostCutOff, other.mostCutOff),
                addedMaxLatencyMs + share * other.addedMaxLatencyMs,
                addedAvgLatencyMs + share * other.addedAvgLatencyMs);
    }
}
