package org.crosslink.internal.objective.throughput;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What no flow can exceed, from any prices of 0 or more.
 *
 * <p>Let the cheapest route of a commodity cost {@code c}. A unit that it serves pays at least {@code c}, so it is worth
 * no more than what it pays, plus {@code max(0, 1 - c)}. All units together pay at most each limit's price times its
 * capacity. So the throughput is at most {@code sum(price * capacity) + sum(asked * max(0, 1 - c))}. That holds for every
 * multiple of the prices too, and the best one is taken.
 */
final class DualBound {
    /** Routes are followed up to this cost. A dearer one counts as this, which only weakens the bound. */
    private static final double CEILING = 1.25;

    /** Covers the rounding of the sums. */
    private static final double MARGIN = 1 + 1e-12;

    private DualBound() {}

    static double mbps(Channels channels, Commodities commodities, double[] prices) {
        CheapestRoutes tree = new CheapestRoutes(channels, prices, 0, 0);
        double[] cost = new double[commodities.size()];
        for (Commodities.Group group : commodities.groups()) {
            tree.growFrom(group.root(), CEILING);
            group.members().forEach(commodity -> cost[commodity] = tree.cost(commodities.far(commodity)));
        }
        double paid = 0;
        for (int limit = 0; limit < prices.length; limit++) {
            paid += prices[limit] > 0 ? prices[limit] * channels.capacityMbps[limit] : 0;
        }
        // The bound is convex in the multiple, and bends where a commodity comes to cost 1.
        int[] cheapestFirst = IntStream.range(0, cost.length)
                .boxed()
                .sorted(Comparator.comparingDouble(commodity -> cost[commodity]))
                .mapToInt(Integer::intValue)
                .toArray();
        double best = commodities.totalMbps();
        double cheaperMbps = 0;
        double cheaperPaid = 0;
        for (int commodity : cheapestFirst) {
            if (cost[commodity] > 0) {
                best = Math.min(best, MARGIN * (cheaperMbps + Math.max(0, paid - cheaperPaid) / cost[commodity]));
            }
            cheaperMbps += commodities.mbps(commodity);
            cheaperPaid += commodities.mbps(commodity) * cost[commodity];
        }
        return best;
    }
}
