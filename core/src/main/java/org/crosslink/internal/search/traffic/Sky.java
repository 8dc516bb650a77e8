package org.crosslink.internal.search.traffic;

import java.util.Arrays;
import java.util.BitSet;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.run.Team;
import org.jspecify.annotations.Nullable;

/** What the search knows of one step: the links that could be up, how long each stays in sight, and how far sites are. */
final class Sky {
    final int step;
    final Sightlines lines;
    final Graph graph;
    /** Lines of sight are followed up to this step. */
    final int endOfLook;

    private final Network network;
    private final int types;
    private final double longestLinkKm;
    /** By line and type: the first later step in which the link is not known to be visible; 0 if it is not now. */
    private final int[] endStep;
    /** By site, for targets only. */
    private final float[][] toGoKm;

    Sky(Scenario scenario, int step, int stepsToLook, @Nullable Sky earlier) {
        this.step = step;
        network = scenario.network();
        types = network.types().size();
        lines = scenario.visibility().at(step);
        graph = Graph.ideal(network, lines);
        endOfLook = (int) Math.min(scenario.timeline().steps(), (long) step + stepsToLook);
        toGoKm = new float[network.nodes().size()][0];
        endStep = new int[lines.size() * types];
        double longestKm = 1;
        for (int line = 0; line < lines.size(); line++) {
            int usable = lines.usableTypes(network, line);
            for (int type = 0; type < types; type++) {
                endStep[line * types + type] = (usable >> type & 1) * (step + 1);
            }
            longestKm = lines.to(line) < network.linkable() ? Math.max(longestKm, lines.rangeKm(line)) : longestKm;
        }
        longestLinkKm = longestKm;
        BitSet open = new BitSet(endStep.length);
        open.set(0, endStep.length);
        if (earlier != null) {
            inherit(earlier, open);
        }
        lookAhead(scenario.visibility(), open);
    }

    private void inherit(Sky earlier, BitSet open) {
        int old = 0;
        for (int line = 0; line < lines.size(); line++) {
            while (old < earlier.lines.size() && earlier.lines.pair(old) < lines.pair(line)) {
                old++;
            }
            if (old < earlier.lines.size() && earlier.lines.pair(old) == lines.pair(line)) {
                for (int type = 0; type < types; type++) {
                    endStep[line * types + type] = Math.max(endStep(line, type), earlier.endStep(old, type));
                }
            }
        }
        // A link that ends before the earlier look did was seen to end, and need not be followed again.
        for (int link = 0; link < endStep.length; link++) {
            open.set(link, endStep[link] == step + 1 || endStep[link] >= earlier.endOfLook);
        }
    }

    private void lookAhead(Visibility visibility, BitSet open) {
        for (int later = step + 1; later < endOfLook; later++) {
            int now = later;
            int[] links = open.stream().filter(link -> endStep[link] == now).toArray();
            if (links.length > 0) {
                int[] pairs = Arrays.stream(links)
                        .map(link -> lines.pair(link / types))
                        .toArray();
                Sightlines seen = visibility.among(later, pairs);
                for (int i = 0; i < links.length; i++) {
                    boolean lasts = seen.sees(pairs[i], links[i] % types);
                    endStep[links[i]] += lasts ? 1 : 0;
                    open.set(links[i], lasts);
                }
            }
        }
    }

    /** The step in which a link is out of sight, or the look ends; 0 if the line is of no use to the type. */
    int endStep(int line, int type) {
        return endStep[line * types + type];
    }

    /** Finds every node's distance to each target in the unconstrained graph, once. No plan has a shorter route. */
    void measureDistances(Flows flows, Team team) {
        if (toGoKm[flows.targets[0]].length == 0) {
            team.forEach(
                    flows.targets.length, (i, member) -> toGoKm[flows.targets[i]] = distancesFrom(flows.targets[i]));
        }
    }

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
                    if (further < km[graph.head(arc)]) {
                        km[graph.head(arc)] = further;
                        queue.add(graph.head(arc), further);
                    }
                }
            }
        }
        return km;
    }

    double farthestDownKm(int site) {
        double km = 0;
        for (int arc = graph.firstArc(site); arc < graph.endArc(site); arc++) {
            km = Math.max(km, graph.floorKm(arc));
        }
        return km;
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
