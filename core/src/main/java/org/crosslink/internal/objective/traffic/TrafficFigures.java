package org.crosslink.internal.objective.traffic;

import org.crosslink.internal.model.Demand;

/**
 * Sums over the flows, each weighted by its share of the demand and by the share of the time in which it is served.
 *
 * @param served the share of the demand that has a route
 * @param servable the share that has one in the unconstrained graph; no plan serves more
 * @param connected the share of the time in which the links join all that the unconstrained graph joins
 */
public record TrafficFigures(
        double served,
        double servable,
        double connected,
        double stretchSum,
        double hopsSum,
        double latencyMsSum,
        double boundSum) {
    static final TrafficFigures ZERO = new TrafficFigures(0, 0, 0, 0, 0, 0, 0);

    TrafficFigures plus(TrafficFigures other, double share) {
        return new TrafficFigures(
                served + share * other.served,
                servable + share * other.servable,
                connected + share * other.connected,
                stretchSum + share * other.stretchSum,
                hopsSum + share * other.hopsSum,
                latencyMsSum + share * other.latencyMsSum,
                boundSum + share * other.boundSum);
    }

    /** Dividing, unlike adding up shares, leaves a demand that is always served at exactly 1. */
    TrafficFigures over(int count) {
        return new TrafficFigures(
                served / count,
                servable / count,
                connected / count,
                stretchSum / count,
                hopsSum / count,
                latencyMsSum / count,
                boundSum / count);
    }

    /** Like the other means, it is NaN if nothing is served. */
    public double stretch() {
        return stretchSum / served;
    }

    public double hops() {
        return hopsSum / served;
    }

    public double latencyMs() {
        return latencyMsSum / served;
    }

    public double phi(Demand demand) {
        return demand.phi(stretch(), hops());
    }

    /** No plan that serves the same flows at the same times has a lower phi. */
    public double bound(Demand demand) {
        // Summed in another order, a bound that the plan meets can round to just above it.
        double phi = phi(demand);
        double bound = boundSum / served;
        return Math.abs(bound - phi) <= 1e-12 * phi ? phi : bound;
    }
}
