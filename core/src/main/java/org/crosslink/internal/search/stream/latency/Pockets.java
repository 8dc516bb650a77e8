package org.crosslink.internal.search.stream.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;

/**
 * The move that gives a pocket a second way out. A pocket is a few nodes that hang on one cut satellite, though each may
 * have two links. Most arise while terminals turn, and are mended by keeping a link that was to come down.
 */
final class Pockets {
    /** Larger ones are rare, and every node would pay for the search. */
    private static final int LARGEST = 40;

    private static final int MOST_TRIALS = 6;

    private final Focus focus;
    private final PricedMesh priced;
    private final Mesh mesh;
    private final Rewiring rewiring;

    Pockets(Focus focus, Rewiring rewiring) {
        this.focus = focus;
        this.rewiring = rewiring;
        priced = focus.priced;
        mesh = focus.mesh;
    }

    void open() {
        priced.countLoads();
        for (int layer = 0; layer <= focus.layer && layer < mesh.ahead.downLayers; layer++) {
            PathTree tree = priced.trees[layer];
            for (int node : focus.survey.nearestFirst) {
                int cut = tree.parent[node];
                if (cut != PathTree.NONE && mesh.network.isSatellite(cut)) {
                    int[] pocket = tree.pocket(node, LARGEST);
                    if (pocket.length > 0) {
                        open(pocket, cut, layer);
                    }
                }
            }
        }
    }

    private void open(int[] pocket, int cut, int layer) {
        double perSecond = mesh.problem.scenario().weights().cutSatellites()
                + (priced.exposure == null ? 0 : priced.exposure.shortageCost);
        double worth = perSecond * mesh.ahead.seconds(layer);
        for (LiveLink link : waysOut(pocket, cut, layer)) {
            boolean isOpen = rewiring.join(link.a, link.b, link, 1)
                    && priced.trees[layer].pocket(pocket[0], LARGEST).length == 0;
            if (priced.settle("open pocket", isOpen ? worth - priced.roundingError() : Double.NEGATIVE_INFINITY)) {
                return;
            }
        }
    }

    private List<LiveLink> waysOut(int[] pocket, int cut, int layer) {
        List<LiveLink> ways = new ArrayList<>();
        for (int node : pocket) {
            for (LiveLink link : mesh.carriedAt(node)) {
                if (link.isUp(layer)
                        && isOutside(link.otherEnd(node), pocket, cut)
                        && mesh.between(link.a, link.b) == null) {
                    ways.add(link);
                }
            }
        }
        for (int i = 0; layer == focus.layer && i < pocket.length; i++) {
            Neighbours neighbours = focus.survey.shortlists.of(pocket[i]);
            for (int j = 0; j < neighbours.size() && ways.size() < MOST_TRIALS; j++) {
                int other = neighbours.node[j];
                int type = Integer.numberOfTrailingZeros(neighbours.types[j] & focus.readyTypes);
                if (type < Integer.SIZE
                        && mesh.hasFree(other, type)
                        && isOutside(other, pocket, cut)
                        && focus.mayStart(pocket[i], other, type)
                        && mesh.hasFree(other, type, focus.able(other, pocket[i], type))) {
                    ways.add(focus.evictions.candidate(pocket[i], other, type));
                }
            }
        }
        return ways.subList(0, Math.min(MOST_TRIALS, ways.size()));
    }

    private static boolean isOutside(int node, int[] pocket, int cut) {
        return node != cut && Arrays.stream(pocket).noneMatch(member -> member == node);
    }
}
