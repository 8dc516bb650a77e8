package org.crosslink.internal.model;

import java.util.Comparator;
import java.util.List;

/**
 * The traffic objective: phi is {@code stretchWeight} times the mean stretch plus {@code hopsWeight} times the mean
 * hops of the flows that are served.
 *
 * @param flows at least one, in the order of their ends, so that the order of a file's rows never changes a plan
 */
public record Demand(List<Flow> flows, double stretchWeight, double hopsWeight) {
    public Demand {
        if (flows.isEmpty() || !(stretchWeight >= 0 && hopsWeight >= 0)) {
            throw new IllegalArgumentException("a demand needs flows, and weights that are not negative");
        }
        flows = flows.stream()
                .sorted(Comparator.comparingInt(Flow::from)
                        .thenComparingInt(Flow::to)
                        .thenComparingDouble(Flow::weight)
                        .thenComparingDouble(Flow::distanceKm))
                .toList();
    }

    /** Stretch and hops count alike, as in Bhattacherjee and Singla (CoNEXT 2019). */
    public Demand(List<Flow> flows) {
        this(flows, 1, 1);
    }

    public double totalWeight() {
        return flows.stream().mapToDouble(Flow::weight).sum();
    }

    public double phi(double stretch, double hops) {
        return stretchWeight * stretch + hopsWeight * hops;
    }

    /** The end of the run of flows that leave the same site as this one. */
    public int endOfSource(int flow) {
        int end = flow;
        while (end < flows.size() && flows.get(end).from() == flows.get(flow).from()) {
            end++;
        }
        return end;
    }
}
