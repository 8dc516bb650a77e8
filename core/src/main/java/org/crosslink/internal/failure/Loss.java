package org.crosslink.internal.failure;

import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.survival.Element;

/**
 * What others suffer if one node or link is missing throughout a plan: the other satellites, or the traffic if there is a
 * demand. All but {@code mostCutOff} are means over the horizon.
 *
 * @param cutOff the satellites that lose their route to the main station, or the share of the demand that loses its own
 * @param mostCutOff the most that do at any instant
 * @param addedAvgLatencyMs the rise in the mean latency of those that keep a route
 * @param addedMaxLatencyMs the rise in their maximum latency; 0 with a demand
 * @param addedPhi the rise in their phi; 0 without a demand
 */
public record Loss(
        Element lost,
        double cutOff,
        double mostCutOff,
        double addedAvgLatencyMs,
        double addedMaxLatencyMs,
        double addedPhi) {
    static Loss harmless(Element lost) {
        return new Loss(lost, 0, 0, 0, 0, 0);
    }

    /** In points of score, where there is no demand. */
    public double harm(Weights weights) {
        return weights.disconnected() * cutOff
                + weights.maxLatencyMs() * addedMaxLatencyMs
                + weights.avgLatencyMs() * addedAvgLatencyMs;
    }

    /** This plus a share of another loss of the same element. */
    Loss plus(Loss other, double share) {
        return new Loss(
                lost,
                cutOff + share * other.cutOff,
                Math.max(mostCutOff, other.mostCutOff),
                addedAvgLatencyMs + share * other.addedAvgLatencyMs,
                addedMaxLatencyMs + share * other.addedMaxLatencyMs,
                addedPhi + share * other.addedPhi);
    }
}
