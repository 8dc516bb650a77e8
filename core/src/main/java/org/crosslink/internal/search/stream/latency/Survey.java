package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.latency.Topology;

/** What the moves know of one frame: each node's ideal route, and the neighbours through which it could come near that. */
public final class Survey {
    private static final double KM_PER_MM = 1e-6;

    /** Each node's distance to the main station in the ideal; infinite if it has no route. */
    final double[] idealKm;

    /** The distance of the farthest satellite that has a route. */
    final double farthestIdealKm;

    /** The nodes, nearest to the main station first. */
    final int[] nearestFirst;

    final Shortlists shortlists;

    /** Empty unless the plan is calm. */
    final Sightlines lines;

    /** All the neighbours of each satellite that a station sees, in any order. Some may share no type with it. */
    final Neighbours[] ofSatellitesInView;

    Survey(Network network, Sightlines lines, Visibility.Probe probe, Topology ideal, boolean keepsLines) {
        this.lines = keepsLines ? lines : Sightlines.EMPTY;
        idealKm = new double[network.linkable()];
        Arrays.setAll(idealKm, node -> ideal.hasRoute(node) ? ideal.distanceMm(node) * KM_PER_MM : PathTree.NO_ROUTE);
        farthestIdealKm = Arrays.stream(idealKm, 0, network.satellites())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        nearestFirst = IntStream.range(0, idealKm.length)
                .mapToLong(node -> Shortlists.entry(idealKm[node], node))
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
        shortlists = new Shortlists(network, lines, probe, idealKm);
        ofSatellitesInView = Neighbours.ofSatellitesInView(network, lines);
    }
}
