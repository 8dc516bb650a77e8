package org.crosslink.internal.search.kernel;

import java.util.function.Predicate;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.run.Rng;

/**
 * The move that gives idle terminals long links that last. Long links in all directions bring any two places within a
 * few hops, which serves the pairs that no one listed, and gives a second route to those that were.
 */
public final class LongLinks {
    /** How many links are offered for a terminal before it is left idle. */
    private static final int ATTEMPTS = 3;

    /** Up to this many frames, a longer life counts as much as a longer reach. */
    private static final int AMPLE_LIFE_FRAMES = 6;

    private LongLinks() {}

    /**
     * Offers links for every idle terminal.
     *
     * @param graph the layer's lines of sight
     * @param maker makes a move, unless it objects
     */
    public static void fill(Mesh mesh, int layer, Graph graph, long seed, Predicate<Move> maker) {
        Rng rng = new Rng(seed);
        NodeQueue offers = new NodeQueue();
        for (int node = mesh.network.linkable() - 1; node >= 0; node--) {
            for (int type = 0; type < mesh.network.types().size(); type++) {
                offers.clear();
                for (int arc = graph.firstArc(node); mesh.hasFree(node, type) && arc < graph.endArc(node); arc++) {
                    int other = graph.head(arc);
                    if (mesh.hasFree(other, type)
                            && (mesh.typesToJoin(node, other, layer) >> type & 1) != 0
                            && mesh.hasFreeEnds(node, other, type, layer)) {
                        int life = mesh.ahead.lifeFrames(node, other, type, layer, AMPLE_LIFE_FRAMES);
                        offers.add(other, -graph.floorKm(arc) * life * (1 + rng.nextDouble() / 4));
                    }
                }
                for (int refused = 0; refused < ATTEMPTS && !offers.isEmpty() && mesh.hasFree(node, type); ) {
                    int other = offers.poll();
                    // The terminal that it needs may have gone to a better offer.
                    if (mesh.hasFreeEnds(node, other, type, layer)) {
                        refused +=
                                maker.test(Move.adding("long link", mesh.candidate(node, other, type, layer))) ? 0 : 1;
                    }
                }
            }
        }
    }
}
