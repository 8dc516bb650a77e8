package org.crosslink.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SoleRelaysTest {
    /** The oracle routes the graph anew with each node barred from relaying. */
    @Property(tries = 300)
    void bothWaysOfCountingAgreeWithBarringEachNode(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(2, 25);
        int root = nodes - 1;
        int limit = random.nextInt(nodes / 2, nodes);
        Adjacency graph = new Adjacency(nodes);
        boolean[] relays = new boolean[nodes];
        for (int a = 0; a < nodes; a++) {
            relays[a] = a >= limit || random.nextInt(6) > 0;
            for (int b = 0; b < a; b++) {
                if (random.nextInt(nodes) < 3) {
                    graph.link(a, b, random.nextInt(4));
                }
            }
        }
        PathTree tree = routed(graph, root, relays);
        int[] expected = new int[nodes];
        for (int barred = 0; barred < limit; barred++) {
            boolean[] others = relays.clone();
            others[barred] = false;
            PathTree without = routed(graph, root, others);
            IntStream.range(0, nodes).forEach(node -> expected[node] += without.km[node] == PathTree.NO_ROUTE ? 1 : 0);
        }

        long linksAcross = IntStream.range(0, limit)
                .flatMap(node -> IntStream.range(graph.firstArc(node), graph.endArc(node)))
                .filter(arc -> graph.head(arc) >= limit)
                .count();
        SoleRelays local = new SoleRelays(relays, nodes, limit);
        Dominators global = new Dominators(nodes).find(graph, root, relays);
        int[] above = new int[nodes];
        global.countAbove(limit, above);

        for (int node = 0; node < nodes; node++) {
            int count = tree.km[node] == PathTree.NO_ROUTE ? -1 : expected[node];
            assertThat(local.count(graph, tree, node, false)).isEqualTo(count);
            assertThat(local.count(graph, tree, node, linksAcross == 1 && node < limit))
                    .isEqualTo(count);
            assertThat(global.hasRoute(node) ? above[node] : -1).isEqualTo(count);
        }
    }

    private static PathTree routed(Adjacency graph, int root, boolean[] relays) {
        return new PathTree(graph, root, relays, (node, oldKm, newKm) -> {});
    }
}
