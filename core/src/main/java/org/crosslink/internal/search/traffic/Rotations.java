package org.crosslink.internal.search.traffic;

import java.util.Arrays;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.run.Rng;

/**
 * Joins the parts of a network that has few terminals. With two on each satellite, the parts are chains whose ends
 * seldom see each other. So an idle terminal takes a busy one's place, which leaves another one idle, until two idle
 * ones meet (Pósa, 1976). It is for the opening only, when a change costs no time.
 */
final class Rotations {
    private static final int ATTEMPTS_PER_NODE = 200;
    /** An attempt may visit every node, so large networks get fewer. */
    private static final int MOST_VISITS = 20_000_000;

    private Rotations() {}

    static void join(Mesh mesh, Connectivity connectivity, long seed) {
        if (mesh.network.types().isEmpty()) {
            return;
        }
        int nodes = mesh.network.linkable();
        int fewestParts = mesh.window.sky().graph.components(mesh.network);
        Rng rng = new Rng(seed);
        int[] part = new int[nodes];
        int parts = connectivity.parts(part).size();
        int attempts = Math.min(ATTEMPTS_PER_NODE * nodes, MOST_VISITS / Math.max(1, nodes));
        for (int attempt = 0; attempt < attempts && parts > fewestParts; attempt++) {
            Move move = draw(mesh, rng);
            if (!move.isEmpty()) {
                mesh.make(move);
                Arrays.fill(part, 0);
                int after = connectivity.parts(part).size();
                if (after > parts) {
                    mesh.make(move.undone());
                }
                parts = Math.min(parts, after);
            }
        }
    }

    /** A random link, mostly from a node that has an idle terminal. A ring has none, and must be opened too. */
    private static Move draw(Mesh mesh, Rng rng) {
        int nodes = mesh.network.linkable();
        int type = rng.nextInt(mesh.network.types().size());
        int node = rng.nextInt(nodes);
        int reach = rng.nextInt(4) == 0 ? 0 : nodes;
        for (int passed = 0; passed < reach && mesh.freeTerminals(node, type) == 0; passed++) {
            node = (node + 1) % nodes;
        }
        Graph graph = mesh.window.sky().graph;
        int arc = graph.firstArc(node) + rng.nextInt(graph.endArc(node) - graph.firstArc(node));
        if (arc == graph.endArc(node)
                || !mesh.window.admits(graph.line(arc), type)
                || !mesh.window.paysAsSpare(graph.line(arc), type)
                || mesh.between(node, graph.head(arc)) != null) {
            return Move.empty();
        }
        Move move = Move.empty();
        move.added().add(mesh.candidate(graph.line(arc), type));
        return mesh.makeRoom(move, wire -> rng.nextDouble()) ? move : Move.empty();
    }
}
