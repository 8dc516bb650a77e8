package org.crosslink.internal.search.stream.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.run.Team;

/** What the moves know of one frame: the links that could be up, and how far each site is with all of them up. */
public final class SiteDistances {
    final Graph graph;
    final Sightlines lines;

    private final Network network;
    private final double longestLinkKm;

    /** By site, for targets only. */
    private final float[][] toGoKm;

    SiteDistances(Network network, Sightlines lines) {
        this.network = network;
        this.lines = lines;
        graph = Graph.ideal(network, lines);
        toGoKm = new float[network.nodes().size()][0];
        longestLinkKm = IntStream.range(0, lines.size())
                .filter(line -> lines.to(line) < network.linkable())
                .mapToDouble(lines::rangeKm)
                .reduce(1, Math::max);
    }

    /** Finds every node's distance to each target, once. No plan has a shorter route. */
    void measure(FlowArrays flows, Team team) {
        if (toGoKm[flows.targets[0]].length == 0) {
            team.forEach(
                    flows.targets.length, (i, member) -> toGoKm[flows.targets[i]] = distancesFrom(flows.targets[i]));
        }
    }

    /** A satellite that does not relay is on no route, so it is left at an infinite distance. */
    private float[] distancesFrom(int site) {
        float[] km = new float[network.linkable()];
        Arrays.fill(km, Float.POSITIVE_INFINITY);
        NodeQueue queue = new NodeQueue();
        queue.add(site, 0);
        while (!queue.isEmpty()) {
            float reachedKm = (float) queue.lowestKey();
            int node = queue.poll();
            if (node == site || reachedKm == km[node]) {
                for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
                    float further = reachedKm + graph.floorKm(arc);
                    if (further < km[graph.head(arc)] && network.isRelay(graph.head(arc))) {
                        km[graph.head(arc)] = further;
                        queue.add(graph.head(arc), further);
                    }
                }
            }
        }
        return km;
    }

    double farthestDownKm(int site) {
        return IntStream.range(graph.firstArc(site), graph.endArc(site))
                .mapToDouble(graph::floorKm)
                .max()
                .orElse(0);
    }

    /** No route to a site has fewer hops, from a node at this distance. */
    int fewestHops(double km, double farthestDownKm) {
        return km <= farthestDownKm ? 1 : 2 + (int) ((km - farthestDownKm) / longestLinkKm);
    }

    /** By node. */
    float[] toGoKm(int target) {
        return toGoKm[target];
    }
}
