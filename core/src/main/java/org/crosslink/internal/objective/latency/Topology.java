package org.crosslink.internal.objective.latency;

import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Dominators;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * The links that are up at one instant, and their six criteria. It is scratch space for one thread, and allocates
 * nothing once it has grown to its graphs.
 *
 * <p>The criteria come in two halves, so that a search can reject a topology after the first: {@link #route} and
 * {@link #findCuts}. Each figure is that of the last call. Lengths are whole millimetres, so equal routes tie exactly
 * and no result depends on the order in which links were added.
 *
 * <p>A route may end at a satellite that does not relay, but never passes through one. Components and cuts count the
 * links as they are, so such a network can leave a satellite without a route in the main station's own component.
 */
public abstract sealed class Topology permits MaskTopology, ListTopology {
    /** The distance of a node without a route. Adding a link's length to it does not overflow. */
    public static final long NO_ROUTE = Long.MAX_VALUE / 2;

    static final double MM_PER_KM = 1e6;

    final Network network;
    final int nodes;
    final int satellites;
    final int mainStation;
    final long[] distanceMm;
    int components;
    int cutLinks;
    int cutSatellites;
    /** Made on demand, since only a search for survival needs it. */
    private @Nullable Scratch scratch;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scratch(Adjacency graph, Dominators dominators, boolean[] relays, int[] above) {}

    private int disconnected;
    private double maxLatencyMs;
    private double avgLatencyMs;

    Topology(Network network) {
        this.network = network;
        nodes = network.linkable();
        satellites = network.satellites();
        mainStation = network.mainStation();
        distanceMm = new long[nodes];
    }

    /** An empty topology, in the form that is fastest for the network's size. */
    public static Topology of(Network network) {
        if (network.linkable() <= Long.SIZE) {
            return new MaskTopology(network);
        }
        return network.linkable() <= TwoWordTopology.MOST_NODES
                ? new TwoWordTopology(network)
                : new ListTopology(network);
    }

    public static long millimetres(double km) {
        return Math.round(km * MM_PER_KM);
    }

    /** Removes every link. */
    public abstract void clear();

    /** Joins two nodes that are not joined. */
    public abstract void link(int a, int b, long lengthMm);

    /** Parts two nodes that are joined. */
    public abstract void unlink(int a, int b);

    /** Notes a node whose distance may shorten its neighbours'. One that does not relay is never woken. */
    abstract void wake(int node);

    /** Lowers {@link #distanceMm} to the shortest distances, going out from the nodes that are awake. */
    abstract void spread();

    /**
     * Leaves it to {@link #spread} to find anew each route that may pass through a node, not the main station. Forgetting
     * too much does no harm, so it need not ask who relays.
     */
    abstract void forgetBranch(int top, long[] earlierMm);

    /** Counts components, cut links and cut satellites. */
    public abstract void findCuts();

    /** Adds its links to a graph. */
    abstract void copyTo(Adjacency graph);

    /** By node that has a route, the other satellites that lie on all its routes. The array is reused. */
    public final int[] soleRelays() {
        if (scratch == null) {
            scratch = new Scratch(new Adjacency(nodes), new Dominators(nodes), network.relayFlags(), new int[nodes]);
        }
        scratch.graph().clear();
        copyTo(scratch.graph());
        scratch.dominators()
                .find(scratch.graph(), mainStation, scratch.relays())
                .countAbove(satellites, scratch.above());
        return scratch.above();
    }

    /** The sum of those over the satellites, once it is measured: 0 if it survives the loss of any satellite or cross link. */
    final long exposure() {
        if (cutSatellites == 0 && network.allRelay()) {
            return 0;
        }
        int[] above = soleRelays();
        long sum = 0;
        for (int satellite = 0; satellite < satellites; satellite++) {
            sum += hasRoute(satellite) ? above[satellite] : 0;
        }
        return sum;
    }

    /** Finds every node's distance to the main station, and with it S1, S3 and S4. */
    public final void route() {
        long[] distance = distanceMm;
        for (int node = 0; node < distance.length; node++) {
            distance[node] = NO_ROUTE;
        }
        if (mainStation != Network.NONE) {
            distance[mainStation] = 0;
            wake(mainStation);
            spread();
        }
        sumRoutes();
    }

    /** As {@link #route}, after a few links have changed. It visits only the nodes whose routes they may alter. */
    final void reroute(long[] earlierMm, LinkList removed, LinkList added) {
        System.arraycopy(earlierMm, 0, distanceMm, 0, nodes);
        for (int i = 0; i < removed.size; i++) {
            forgetIfRouted(removed.a[i], removed.b[i], removed.lengthMm[i], earlierMm);
            forgetIfRouted(removed.b[i], removed.a[i], removed.lengthMm[i], earlierMm);
        }
        for (int i = 0; i < added.size; i++) {
            long apartMm = earlierMm[added.a[i]] - earlierMm[added.b[i]];
            if (Math.abs(apartMm) > added.lengthMm[i]) {
                wake(apartMm < 0 ? added.a[i] : added.b[i]);
            }
        }
        spread();
        sumRoutes();
    }

    private void forgetIfRouted(int via, int node, long lengthMm, long[] earlierMm) {
        if (earlierMm[via] + lengthMm == earlierMm[node] && hasRoute(node) && node != mainStation) {
            forgetBranch(node, earlierMm);
        }
    }

    private void sumRoutes() {
        long[] distance = distanceMm;
        int reached = 0;
        long maxMm = 0;
        double sumMm = 0;
        for (int satellite = 0; satellite < satellites; satellite++) {
            long hasRoute = (distance[satellite] - NO_ROUTE) >> 63;
            long mm = distance[satellite] & hasRoute;
            reached -= (int) hasRoute;
            maxMm += (mm - maxMm) & ((maxMm - mm) >> 63);
            sumMm += (double) mm;
        }
        disconnected = satellites - reached;
        maxLatencyMs = (double) maxMm * Light.MS_PER_MM;
        avgLatencyMs = sumMm * Light.MS_PER_MM / Math.max(reached, 1);
    }

    public final long distanceMm(int node) {
        return distanceMm[node];
    }

    public final boolean hasRoute(int node) {
        return distanceMm[node] != NO_ROUTE;
    }

    public final int disconnected() {
        return disconnected;
    }

    /** Measures both halves. */
    public final Criteria measure() {
        route();
        findCuts();
        return new Criteria(disconnected, components, maxLatencyMs, avgLatencyMs, cutLinks, cutSatellites);
    }

    final double maxLatencyMs() {
        return maxLatencyMs;
    }

    final double avgLatencyMs() {
        return avgLatencyMs;
    }
}
