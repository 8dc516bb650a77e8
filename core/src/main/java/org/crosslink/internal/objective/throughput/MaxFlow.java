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
     * @param work see {@link CheapestRoutes#work}; a second is some 300 million
     */
    public record Accuracy(double gap, double work, int mostRounds) {}

    static double P(String k, double d) {
        return Double.parseDouble(System.getProperty(k, "" + d));
    }

    private static final double EXACT = 1e-7;
    static double STIFFNESS = P("rho", 1);
    static double FAIRNESS = P("fair", 0.05);
    /** The toll for an edge of the mean length. */
    static double DETOUR = P("det", 0.001);

    static double FADE = P("fade", 0.85);
    /** Rounds at the full tolls, which settle the choices that are free. */
    private static final int FIRST_ROUNDS = 4;

    static int UPDATES_PER_ROUND = (int) P("upd", 6);
    static int PASSES_PER_UPDATE = (int) P("pass", 2);
    static int ROUNDS_PER_BOUND = (int) P("rpb", 3);
    static double KEEP = P("keep", 0.8);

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
        PathFlow.Tolls tolls = new PathFlow.Tolls(DETOUR / 100, meanKm > 0 ? DETOUR / meanKm : 0, FAIRNESS);
        flow = earlier == null
                ? new PathFlow(channels, commodities, tolls, STIFFNESS, 0)
                : earlier.flow.movedTo(channels);
        prices = flow.congestion.multiplier.clone();
        boundMbps = commodities.totalMbps();
        Routes best = new Routes(flow);
        for (int round = 1; round <= accuracy.mostRounds(); round++) {
            flow.setTolls(tolls);
            improve();
            Routes found = new Routes(flow);
            best = found.totalMbps() >= best.totalMbps() * (1 - EXACT / 10) ? found : best;
            if (round >= FIRST_ROUNDS) {
                tolls = tolls.times(FADE);
            }
            if (round == accuracy.mostRounds()
                    || (round >= FIRST_ROUNDS && (round - FIRST_ROUNDS) % ROUNDS_PER_BOUND == 0)) {
                boundMbps = Math.min(boundMbps, DualBound.mbps(channels, commodities, prices));
                double gap = flow.work() < accuracy.work() ? EXACT : accuracy.gap();
                if (Boolean.getBoolean("trace"))
                    System.err.printf(
                            "%d %.0f %.0f work %d paths %d t %d%n",
                            round,
                            found.totalMbps(),
                            boundMbps,
                            flow.work() / 1000000,
                            found.size(),
                            System.nanoTime() / 1000000 % 100000);
                if (best.totalMbps() >= (1 - gap) * boundMbps) {
                    break;
                }
            }
        }
        routes = best;
    }

    /** Whether a few rounds find routes for so much. */
    static boolean carries(Channels channels, Commodities commodities, double mbps) {
        MaxFlow sofar = null;
        for (int attempt = 0; attempt < 4; attempt++) {
            sofar = new MaxFlow(channels, commodities, new Accuracy(0, 0, 3), sofar);
            if (sofar.carriedMbps() >= mbps) {
                return true;
            }
        }
        return false;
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
