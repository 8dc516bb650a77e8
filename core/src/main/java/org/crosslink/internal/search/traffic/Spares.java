package org.crosslink.internal.search.traffic;

import java.util.List;
import java.util.function.Predicate;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.run.Rng;

/**
 * Gives idle terminals long links that last. Long links in all directions bring any two places within a few hops, which
 * serves the pairs that no one listed, and gives a second route to those that were.
 */
final class Spares {
    /** How many links are offered for a terminal before it is left idle. */
    private static final int ATTEMPTS = 3;

    /** Up to this many times the length of a window, a longer life counts as much as a longer reach. */
    private static final int AMPLE_WINDOWS = 8;

    private Spares() {}

    /**
     * Offers links for every idle terminal.
     *
     * @param maker makes a move, unless it objects
     */
    static void fill(Mesh mesh, long seed, Predicate<Move> maker) {
        Network network = mesh.network;
        Window window = mesh.window;
        Graph graph = window.sky().graph;
        Rng rng = new Rng(seed);
        double ampleSeconds = AMPLE_WINDOWS * window.secondsAhead();
        NodeQueue offers = new NodeQueue();
        for (int node = network.linkable() - 1; node >= 0; node--) {
            for (int type = 0; type < network.types().size(); type++) {
                offers.clear();
                for (int arc = graph.firstArc(node);
                        mesh.freeTerminals(node, type) > 0 && arc < graph.endArc(node);
                        arc++) {
                    int line = graph.line(arc);
                    if (mesh.freeTerminals(graph.head(arc), type) > 0
                            && window.admits(line, type)
                            && window.paysAsSpare(line, type)
                            && mesh.between(node, graph.head(arc)) == null) {
                        double lasting = Math.min(1, window.lifeSeconds(line, type) / ampleSeconds);
                        offers.add(line, -graph.floorKm(arc) * lasting * (1 + rng.nextDouble() / 4));
                    }
                }
                for (int refused = 0; refused < ATTEMPTS && !offers.isEmpty() && mesh.freeTerminals(node, type) > 0; ) {
                    refused += maker.test(new Move(List.of(), List.of(mesh.candidate(offers.poll(), type)))) ? 0 : 1;
                }
            }
        }
    }
}
