package org.crosslink.internal.objective.latency;

import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Weights;

/** Weighs a topology's criteria, and bounds those of its subgraphs. It allocates nothing; threads may share it. */
public final class Scorer {
    private final Weights weights;

    public Scorer(Weights weights) {
        this.weights = weights;
    }

    /** Measures and scores a topology. */
    public double score(Topology topology) {
        topology.route();
        topology.findCuts();
        return measuredScore(topology);
    }

    /**
     * The score if it is below {@code cutoff}; else some value from the cutoff up to the score. Most topologies that a
     * search tries fail on their routes alone, and their cuts are never counted.
     */
    public double scoreBelow(Topology topology, double cutoff) {
        topology.route();
        double least = leastScoreOfRoutes(topology);
        if (least >= cutoff) {
            return least;
        }
        topology.findCuts();
        return measuredScore(topology);
    }

    /** What a routed topology scores at least, whatever its cuts. */
    public double leastScoreOfRoutes(Topology topology) {
        return connectivity(topology, leastComponents(topology)) + latency(topology);
    }

    /** The score of a topology whose routes and cuts are up to date. */
    public double measuredScore(Topology topology) {
        return connectivity(topology, topology.components) + latency(topology) + cuts(topology, 0);
    }

    /**
     * A lower bound on the score of every subgraph of a measured topology, itself included, under any weights.
     *
     * <p>While the components stay the same, removing links takes away no cut. Each further component takes away at most
     * one cut link and two cut satellites. Latency can fall, as far as 0, only if a satellite loses its route; where all
     * relay, that takes a further component too. Under weights that rank connectivity first, neither pays, and the bound
     * is the topology's own score.
     */
    public double floor(Topology topology) {
        return floor(topology, 0, 0);
    }

    /** Likewise, for subgraphs that either lose a route, or have the farthest and the mean route longer by so much. */
    public double floor(Topology topology, double farthestDetourMm, double meanDetourMm) {
        double detours =
                Light.MS_PER_MM * (weights.maxLatencyMs() * farthestDetourMm + weights.avgLatencyMs() * meanDetourMm);
        // The cost is convex in the number of splits, so it is least at 1 or at one of its bends.
        int halfOfCutSatellites = topology.cutSatellites / 2;
        double split = Math.min(
                Math.min(cuts(topology, 1), cuts(topology, Math.max(1, topology.cutLinks))),
                Math.min(cuts(topology, Math.max(1, halfOfCutSatellites)), cuts(topology, halfOfCutSatellites + 1)));
        double connectivity = connectivity(topology, topology.components);
        double splitOrNot = Math.min(cuts(topology, 0), split);
        return Math.min(
                connectivity + latency(topology) + splitOrNot + detours,
                connectivity + weights.disconnected() + (topology.network.allRelay() ? split : splitOrNot));
    }

    /** A weaker {@link #floor} that needs only the routes. */
    public double floorOfRoutes(Topology topology) {
        return connectivity(topology, leastComponents(topology)) + Math.min(latency(topology), weights.disconnected());
    }

    /** The most that latency can cost less, if no route is shortened by more than this. */
    double mostSavedBy(double shortcutMm) {
        return (weights.maxLatencyMs() + weights.avgLatencyMs()) * Light.MS_PER_MM * shortcutMm;
    }

    /** A satellite without a route lies in another component, unless it may hang on one that does not relay. */
    private static int leastComponents(Topology topology) {
        boolean isSplit = topology.disconnected() > 0 && topology.mainStation >= 0 && topology.network.allRelay();
        return isSplit ? 2 : Math.min(1, topology.nodes);
    }

    private double connectivity(Topology topology, int components) {
        return weights.disconnected() * topology.disconnected() + weights.components() * components;
    }

    private double latency(Topology topology) {
        return weights.maxLatencyMs() * topology.maxLatencyMs() + weights.avgLatencyMs() * topology.avgLatencyMs();
    }

    /** The least that cuts and further components can cost, after the topology is split that many more times. */
    private double cuts(Topology topology, int splits) {
        return weights.components() * splits
                + weights.cutLinks() * Math.max(0, topology.cutLinks - splits)
                + weights.cutSatellites() * Math.max(0, topology.cutSatellites - 2 * splits);
    }
}
