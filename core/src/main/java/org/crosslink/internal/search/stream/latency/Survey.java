package org.crosslink.internal.search.stream.latency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.search.kernel.StreamProblem;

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

    /** Those whom each satellite that a station sees could serve, in any order, and none in a steady plan. Some may share no type with it. */
    final Neighbours[] ofSatellitesInView;

    Survey(StreamProblem problem, int step, Sightlines lines, Topology ideal) {
        Network network = problem.network();
        this.lines = problem.isCalm() ? lines : Sightlines.EMPTY;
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
        shortlists = new Shortlists(network, lines, problem.sight().at(step), idealKm);
        ofSatellitesInView = Neighbours.ofSatellitesInView(
                network, problem.isSteady() ? Sightlines.EMPTY : lines, shortlists, idealKm);
    }
}
