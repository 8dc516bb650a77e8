package org.crosslink.internal.objective;

import java.util.Arrays;

/** Follows routes that have no rate from instant to instant, and gives each once for all the time that it lasts. */
public final class LastingRoutes {
    private static final int[] NO_ROUTE = {};

    private final RouteSink sink;
    private final int[][] nodes;
    private final double[] sinceSeconds;

    /** For so many pairs of ends, which the caller numbers. */
    public LastingRoutes(int pairs, RouteSink sink) {
        this.sink = sink;
        nodes = new int[pairs][];
        Arrays.fill(nodes, NO_ROUTE);
        sinceSeconds = new double[pairs];
    }

    /** A pair's route from a time on, which is empty if it has none. Times must not fall. */
    public void set(int pair, double seconds, int[] route) {
        if (!Arrays.equals(route, nodes[pair])) {
            if (nodes[pair].length > 0) {
                sink.accept(
                        sinceSeconds[pair],
                        seconds,
                        Arrays.stream(nodes[pair]).boxed().toList(),
                        Double.NaN);
            }
            nodes[pair] = route;
            sinceSeconds[pair] = seconds;
        }
    }

    public void endAll(double seconds) {
        for (int pair = 0; pair < nodes.length; pair++) {
            set(pair, seconds, NO_ROUTE);
        }
    }
}
