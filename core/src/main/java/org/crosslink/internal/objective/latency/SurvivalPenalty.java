package org.crosslink.internal.objective.latency;

/**
 * What a search for survival adds to a topology's score. It is never reported. It does not fall when links are removed,
 * so the bounds that hold for the score of a subgraph hold with it too.
 *
 * @param unit what the least exposure costs, beyond that which cannot be helped; 0 for a search that does not care
 * @param perLost what a satellite without a route costs; more than any exposure, so that connectivity comes first
 * @param leastLost no configuration has fewer satellites without a route
 * @param leastExposure none that loses no more satellites than the ideal has a lower {@link Topology#exposure}
 */
public record SurvivalPenalty(double unit, double perLost, int leastLost, long leastExposure) {
    public static final SurvivalPenalty NONE = new SurvivalPenalty(0, 0, 0, 0);

    /** The part that a routed topology's lost satellites make. */
    double ofRoutes(Topology topology) {
        return perLost * Math.max(0, topology.disconnected() - leastLost);
    }

    /** For a topology whose routes and cuts are up to date. */
    double of(Topology topology) {
        return unit == 0 ? 0 : ofRoutes(topology) + unit * inUnits(topology.exposure() - leastExposure);
    }

    /** The first failure counts most, since the verdict of an instant is yes or no. */
    public static double inUnits(long exposure) {
        return exposure <= 0 ? 0 : StrictMath.log1p((double) exposure) / StrictMath.log(2);
    }
}
