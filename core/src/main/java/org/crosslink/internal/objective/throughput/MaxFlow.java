package org.crosslink.internal.objective.throughput;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The most that some channels carry of a demand, from below by feasible routes and from above by the dual. The method of
 * multipliers closes the gap. Small tolls make routes short and shares fair, and fade until they cost no throughput.
 */
public final class MaxFlow {
    /**
     * When to stop: at once if the gap is next to nothing, and else after some work, once the gap is small enough.
     *
     * @param gap as a share of the bound
     * @param work see {@link CheapestRoutes#work}; a second is some 100 million
     */
    public record Accuracy(double gap, double work, int mostRounds) {}

    private static final double EXACT = 1e-7;
    /** The price of a limit that is all but full fades very slowly, and the dual gains next to nothing by it. */
    private static final int MOST_EXACT_ROUNDS = 200;

    /** Anything from 0.5 to 4 did about as well. */
    private static final double STIFFNESS = 1;

    // The tolls: for a commodity that gets nothing, and for an edge of the mean length.
    private static final double FAIRNESS = 0.05;
    private static final double DETOUR = 0.0005;
    /** Of two routes of one length, this share of the toll picks the one with fewer hops. */
    private static final double HOP_SHARE = 0.01;

    /** Rounds at the full tolls, which settle the choices that are free. Each later one lowers them by a factor. */
    private static final int FIRST_ROUNDS = 4;

    private static final int MOST_FIRST_ROUNDS = 16;
    private static final double FADE = 0.8;

    // Multipliers that move before the traffic has followed them make it swing.
    private static final int UPDATES_PER_ROUND = 2;
    private static final int PASSES_PER_UPDATE = 3;

    private static final int ROUNDS_PER_BOUND = 3;
    /** The weight of the past in the mean prices. */
    private static final double KEEP = 0.6;

    final PathFlow flow;
    final Routes routes;
    /** By limit, a moving mean, which is steadier than the prices and so proves more. */
    final double[] prices;

    private double boundMbps;

    /**
     * Solves it.
     *
     * @param earlier null, or a solution to start from, for the same commodities and pools
     */
    public MaxFlow(Channels channels, Commodities commodities, Accuracy accuracy, @Nullable MaxFlow earlier) {
        double meanKm = Arrays.stream(channels.km).average().orElse(0);
        PathFlow.Tolls tolls = new PathFlow.Tolls(DETOUR * HOP_SHARE, meanKm > 0 ? DETOUR / meanKm : 0, FAIRNESS);
        flow = earlier == null
                ? new PathFlow(channels, commodities, tolls, STIFFNESS, 0)
                : earlier.flow.movedTo(channels);
        prices = flow.congestion.multiplier.clone();
        boundMbps = commodities.totalMbps();
        Routes best = new Routes(flow);
        int faded = 0;
        for (int round = 1; round <= accuracy.mostRounds(); round++) {
            flow.setTolls(tolls);
            improve();
            Routes found = new Routes(flow);
            best = found.totalMbps() >= best.totalMbps() * (1 - EXACT / 10) ? found : best;
            boolean isSettling =
                    round < FIRST_ROUNDS || (round < MOST_FIRST_ROUNDS && flow.work() < accuracy.work() / 8);
            tolls = isSettling ? tolls : tolls.times(FADE);
            if ((!isSettling && faded++ % ROUNDS_PER_BOUND == 0) || round == accuracy.mostRounds()) {
                boundMbps = Math.min(boundMbps, DualBound.mbps(channels, commodities, prices));
                boolean hasTime = flow.work() < accuracy.work() && round < MOST_EXACT_ROUNDS;
                if (best.totalMbps() >= (1 - (hasTime ? EXACT : accuracy.gap())) * boundMbps) {
                    break;
                }
            }
        }
        routes = best;
    }

    private void improve() {
        flow.addPaths();
        for (int update = 0; update < UPDATES_PER_ROUND; update++) {
            for (int pass = 0; pass < PASSES_PER_UPDATE; pass++) {
                flow.balance();
            }
            flow.congestion.adoptPrices();
            for (int limit = 0; limit < prices.length; limit++) {
                prices[limit] = KEEP * prices[limit] + (1 - KEEP) * flow.congestion.multiplier[limit];
            }
        }
    }

    /** What the routes carry. */
    public double carriedMbps() {
        return routes.totalMbps();
    }

    /** No routes on these channels carry more. */
    public double boundMbps() {
        return boundMbps;
    }
}
