package org.crosslink.internal.objective.throughput;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;

/**
 * What can carry traffic at one instant: undirected edges, and the limits on them. Limit {@code e} is the rate of edge
 * {@code e}. The limits after those are pools, on which an edge may draw at each end, such as all that a satellite
 * exchanges with sites. Immutable.
 */
public final class Channels {
    /** For an end that draws on no pool. It is the first pool, and unlimited. */
    static final int NO_POOL = 0;

    final Network network;
    final int edges;
    /** By limit; infinite where there is none. */
    final double[] capacityMbps;

    // By edge.
    final int[] pair;
    final double[] km;
    final int[] lowPool;
    final int[] highPool;
    /** What a unit of its traffic takes of each of its pools; 0 if it has none. */
    final double[] draw;

    // The arcs out of each node.
    final int[] firstArc;
    final char[] head;
    final int[] edgeOfArc;

    private Channels(Builder from) {
        network = from.network;
        edges = from.edges;
        pair = Arrays.copyOf(from.pair, edges);
        km = Arrays.copyOf(from.km, edges);
        draw = Arrays.copyOf(from.draw, edges);
        lowPool =
                Arrays.stream(from.lowPool, 0, edges).map(pool -> edges + pool).toArray();
        highPool =
                Arrays.stream(from.highPool, 0, edges).map(pool -> edges + pool).toArray();
        capacityMbps = Arrays.copyOf(from.mbps, edges + from.poolMbps.length);
        System.arraycopy(from.poolMbps, 0, capacityMbps, edges, from.poolMbps.length);
        firstArc = new int[network.nodes().size() + 1];
        for (int ends : pair) {
            firstArc[Pair.low(ends) + 1]++;
            firstArc[Pair.high(ends) + 1]++;
        }
        for (int node = 1; node < firstArc.length; node++) {
            firstArc[node] += firstArc[node - 1];
        }
        int[] next = firstArc.clone();
        head = new char[2 * edges];
        edgeOfArc = new int[2 * edges];
        for (int edge = 0; edge < edges; edge++) {
            int low = Pair.low(pair[edge]);
            int high = Pair.high(pair[edge]);
            head[next[low]] = (char) high;
            edgeOfArc[next[low]++] = edge;
            head[next[high]] = (char) low;
            edgeOfArc[next[high]++] = edge;
        }
    }

    int nodes() {
        return firstArc.length - 1;
    }

    int limits() {
        return capacityMbps.length;
    }

    int otherEnd(int edge, int node) {
        return Pair.low(pair[edge]) ^ Pair.high(pair[edge]) ^ node;
    }

    /** An edge between two nodes, or {@link Network#NONE}. */
    public int edge(int a, int b) {
        for (int arc = firstArc[a]; arc < firstArc[a + 1]; arc++) {
            if (head[arc] == b) {
                return edgeOfArc[arc];
            }
        }
        return Network.NONE;
    }

    /** For each edge, the one between the same nodes in other channels, or {@link Network#NONE}. */
    int[] edgesIn(Channels others) {
        return Arrays.stream(pair)
                .map(ends -> others.edge(Pair.low(ends), Pair.high(ends)))
                .toArray();
    }

    /** These, less the edges of some pairs. */
    Channels without(IntPredicate isLost) {
        Builder rest = new Builder(network, Arrays.copyOfRange(capacityMbps, edges, limits()));
        IntStream.range(0, edges).filter(edge -> !isLost.test(pair[edge])).forEach(edge -> copy(edge, rest));
        return rest.build();
    }

    /** A builder that holds these edges, and these pools followed by more. */
    Builder toBuilder(double[] morePoolsMbps) {
        double[] pools = Arrays.copyOfRange(capacityMbps, edges, limits() + morePoolsMbps.length);
        System.arraycopy(morePoolsMbps, 0, pools, limits() - edges, morePoolsMbps.length);
        Builder builder = new Builder(network, pools);
        IntStream.range(0, edges).forEach(edge -> copy(edge, builder));
        return builder;
    }

    /** A builder that holds all this. */
    public Builder toBuilder() {
        return toBuilder(new double[0]);
    }

    private void copy(int edge, Builder to) {
        to.add(pair[edge], km[edge], capacityMbps[edge], lowPool[edge] - edges, highPool[edge] - edges, draw[edge]);
    }

    /** Collects edges. It leaves out those that no route could use. */
    public static final class Builder {
        private final Network network;
        private final double[] poolMbps;
        private int edges;
        private int[] pair = new int[64];
        private double[] km = new double[64];
        private double[] mbps = new double[64];
        private int[] lowPool = new int[64];
        private int[] highPool = new int[64];
        private double[] draw = new double[64];

        Builder(Network network, double[] poolMbps) {
            this.network = network;
            this.poolMbps = poolMbps;
        }

        /** Adds an edge that has no limit but its rate. */
        public void add(int ends, double rangeKm, double rateMbps) {
            add(ends, rangeKm, rateMbps, NO_POOL, NO_POOL, 0);
        }

        void add(int ends, double rangeKm, double rateMbps, int poolAtLow, int poolAtHigh, double drawn) {
            int high = Pair.high(ends);
            if (!(rateMbps > 0 && poolMbps[poolAtLow] > 0 && poolMbps[poolAtHigh] > 0)
                    || !network.isRelay(Pair.low(ends))
                    || (network.isSatellite(high) && !network.isRelay(high))) {
                return;
            }
            if (edges == pair.length) {
                pair = Arrays.copyOf(pair, 2 * edges);
                km = Arrays.copyOf(km, 2 * edges);
                mbps = Arrays.copyOf(mbps, 2 * edges);
                lowPool = Arrays.copyOf(lowPool, 2 * edges);
                highPool = Arrays.copyOf(highPool, 2 * edges);
                draw = Arrays.copyOf(draw, 2 * edges);
            }
            pair[edges] = ends;
            km[edges] = rangeKm;
            mbps[edges] = rateMbps;
            lowPool[edges] = poolAtLow;
            highPool[edges] = poolAtHigh;
            draw[edges++] = poolAtLow == NO_POOL && poolAtHigh == NO_POOL ? 0 : drawn;
        }

        public Channels build() {
            return new Channels(this);
        }
    }
}
