package org.crosslink.internal.objective.throughput;

/**
 * What the link of a {@link org.crosslink.internal.model.Pair} carries and could carry, as means over the time that it is
 * up. The lines of sites and the terrestrial links are links too.
 *
 * @param capacityMbps infinite if it has no limit
 */
public record LinkLoad(int pair, float mbps, float capacityMbps, float fullSeconds) {
    /** Of its capacity. */
    public double share() {
        return mbps / capacityMbps;
    }
}
