package org.crosslink.internal.model;

/**
 * The traffic between two sites of a {@link Network}.
 *
 * @param weight above zero, in any unit that all flows share
 * @param distanceKm what a route's length is divided by to give its stretch
 */
public record Flow(int from, int to, double weight, double distanceKm) {
    public Flow {
        if (from == to || !(weight > 0 && distanceKm > 0) || Double.isInfinite(weight + distanceKm)) {
            throw new IllegalArgumentException("no flow weighs " + weight + " over " + distanceKm + " km");
        }
    }
}
