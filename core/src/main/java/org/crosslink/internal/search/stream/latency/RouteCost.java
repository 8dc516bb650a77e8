package org.crosslink.internal.search.stream.latency;

import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Weights;

/**
 * One node's share of the score, by the length of its route. The maximum latency is no sum over nodes, so in its place
 * every satellite pays for the part of its route beyond the ideal's longest.
 */
final class RouteCost {

    /** That charge is set as if this share of the satellites went beyond it together. */
    private static final double FAR_SHARE = 0.06;

    private final int satellites;

    /** What one more kilometre on one satellite's route costs. It is never 0, so that it can serve as a unit. */
    final double perKm;

    /** In a far layer, a later decision can still find a lost satellite a route. It is taken to be this long. */
    final double forecastLostKm;

    private final double perKmBeyond;
    private final double longestIdealKm;

    private final double lostStation;

    RouteCost(Network network, Weights weights, double longestIdealKm) {
        this.longestIdealKm = longestIdealKm;
        satellites = network.satellites();
        double perMs = Math.max(weights.avgLatencyMs(), 1e-3 * Math.max(weights.maxLatencyMs(), 1e-3));
        perKm = perMs / Light.KM_PER_MS / Math.max(1, satellites);
        perKmBeyond = weights.maxLatencyMs() / Light.KM_PER_MS / Math.max(1, FAR_SHARE * satellites);
        forecastLostKm = 2 * Math.max(longestIdealKm, 10_000);
        lostStation = weights.components();
    }

    /** A lost satellite is counted apart. */
    double of(int node, double km) {
        if (km == PathTree.NO_ROUTE) {
            return node < satellites ? 0 : lostStation;
        }
        return node >= satellites
                ? 0
                : km > longestIdealKm ? perKm * km + perKmBeyond * (km - longestIdealKm) : perKm * km;
    }

    /** How much a kilometre more on a node's route costs, counted in ordinary satellites. */
    double weight(int node, double km) {
        return node < satellites && km > longestIdealKm && km != PathTree.NO_ROUTE ? 1 + perKmBeyond / perKm : 1;
    }
}
