package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import java.util.BitSet;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/**
 * A few lines for each node that stand in for all the lines of a dense step. They include every shortest route, so the
 * latencies are the same. More lines add no cut to a connected graph, so if these have none, all criteria are the same.
 */
final class Skeleton {
    /** With fewer lines for each node, it is as quick to link them all. */
    private static final int DENSE_LINES_PER_NODE = 16;

    /** Enough that a dense step's skeleton hardly ever has a cut. */
    private static final int LINKS_PER_NODE = 4;

    private final Network network;
    private final Sightlines lines;
    private final long[] distanceMm;
    private final int[] firstLineOfRoute;

    private Skeleton(Network network, Sightlines lines) {
        this.network = network;
        this.lines = lines;
        distanceMm = new long[network.nodes().size()];
        firstLineOfRoute = new int[distanceMm.length];
    }

    /** The criteria of all the lines that can be up, or null if they take more than a skeleton to find. */
    static @Nullable Criteria measure(Network network, Sightlines lines, Topology topology) {
        if (lines.size() < DENSE_LINES_PER_NODE * network.linkable() || network.mainStation() == Network.NONE) {
            return null;
        }
        Skeleton skeleton = new Skeleton(network, lines);
        skeleton.route();
        topology.clear();
        int alone = skeleton.linkInto(topology);
        Criteria criteria = topology.measure();
        boolean isWhole = criteria.components() == 1 + alone;
        return isWhole && criteria.cutLinks() == 0 && criteria.cutSatellites() == 0 ? criteria : null;
    }

    /** Bellman-Ford over the list of lines. Routes in a dense step have few links, so it takes few sweeps. */
    private void route() {
        Arrays.fill(distanceMm, Topology.NO_ROUTE);
        Arrays.fill(firstLineOfRoute, Network.NONE);
        distanceMm[network.mainStation()] = 0;
        boolean changed = true;
        while (changed) {
            changed = sweep();
        }
    }

    /** It goes backwards, since the stations' lines come last. */
    private boolean sweep() {
        boolean changed = false;
        for (int line = lines.size() - 1; line >= 0; line--) {
            long apartMm = distanceMm[lines.from(line)] - distanceMm[lines.to(line)];
            if (Math.abs((double) apartMm) > lines.rangeKm(line) * Topology.MM_PER_KM) {
                changed |= shorten(line, apartMm > 0 ? lines.from(line) : lines.to(line));
            }
        }
        return changed;
    }

    private boolean shorten(int line, int node) {
        int via = lines.from(line) ^ lines.to(line) ^ node;
        long routeMm = distanceMm[via] + Topology.millimetres(lines.rangeKm(line));
        if (routeMm >= distanceMm[node] || !network.isRelay(via) || !lines.canBeUp(network, line)) {
            return false;
        }
        distanceMm[node] = routeMm;
        firstLineOfRoute[node] = line;
        return true;
    }

    /** Links the routes and each node's first few lines. Returns the number of nodes that have no line at all. */
    private int linkInto(Topology topology) {
        BitSet kept = new BitSet(lines.size());
        Arrays.stream(firstLineOfRoute).filter(line -> line != Network.NONE).forEach(kept::set);
        int[] links = new int[distanceMm.length];
        for (int line = 0; line < lines.size(); line++) {
            int from = lines.from(line);
            int to = lines.to(line);
            if (Math.min(links[from], links[to]) < LINKS_PER_NODE && lines.canBeUp(network, line)) {
                links[from]++;
                links[to]++;
                kept.set(line);
            }
        }
        kept.stream().forEach(line -> StepIdeal.link(lines, line, topology));
        return (int) Arrays.stream(links, 0, network.linkable())
                .filter(count -> count == 0)
                .count();
    }
}
