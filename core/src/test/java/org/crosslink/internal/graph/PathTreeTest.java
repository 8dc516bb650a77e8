package org.crosslink.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.model.Pair;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

class PathTreeTest {
    private static final int NODES = 25;

    @Property(seed = "1", tries = 60)
    void afterEveryChangeAndUndoTheRoutesAreDijkstras(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean[] relays = new boolean[NODES];
        IntStream.range(0, NODES).forEach(node -> relays[node] = random.nextInt(8) > 0);
        Adjacency graph = new Adjacency(NODES);
        PathTree tree = new PathTree(graph, 0, relays, (node, oldKm, newKm) -> {});
        Map<Integer, Double> links = new HashMap<>();
        for (int change = 0; change < 300; change++) {
            int a = random.nextInt(NODES);
            int b = (a + 1 + random.nextInt(change % 2 == 0 ? 3 : 12)) % NODES;
            // Whole numbers tie often, and some lengths are 0.
            double km = links.getOrDefault(Pair.of(a, b), (double) random.nextInt(5));
            int mark = tree.mark();
            if (toggle(graph, links, a, b, km)) {
                tree.linked(a, b, km);
            } else {
                tree.unlinked(a, b);
            }
            if (random.nextInt(3) == 0) {
                toggle(graph, links, a, b, km);
                tree.undoTo(mark);
            }
            assertThat(tree.km).containsExactly(dijkstra(links, relays));
        }
    }

    private static boolean toggle(Adjacency graph, Map<Integer, Double> links, int a, int b, double km) {
        if (links.remove(Pair.of(a, b)) != null) {
            graph.unlink(a, b);
            return false;
        }
        links.put(Pair.of(a, b), km);
        graph.link(a, b, km);
        return true;
    }

    private static double[] dijkstra(Map<Integer, Double> links, boolean[] relays) {
        var oracle = new DefaultDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, NODES).forEach(oracle::addVertex);
        links.forEach((pair, km) -> IntStream.of(Pair.low(pair), Pair.high(pair))
                .filter(from -> from == 0 || relays[from])
                .forEach(from ->
                        oracle.setEdgeWeight(oracle.addEdge(from, Pair.low(pair) + Pair.high(pair) - from), km)));
        return IntStream.range(0, NODES)
                .mapToDouble(new DijkstraShortestPath<>(oracle).getPaths(0)::getWeight)
                .toArray();
    }

    /** The triangle 1-2-3 hangs on 1, until 3 gets a link to the root. */
    @Test
    void aPocketIsWhatHangsOnOneNode() {
        Adjacency graph = new Adjacency(4);
        graph.link(0, 1, 1);
        graph.link(1, 2, 1);
        graph.link(1, 3, 1);
        graph.link(2, 3, 1);
        PathTree tree = new PathTree(graph, 0, new boolean[] {true, true, true, true}, (node, oldKm, newKm) -> {});
        assertThat(tree.pocket(2, 2)).containsExactly(2, 3);
        assertThat(tree.pocket(2, 1)).isEmpty();
        assertThat(tree.pocket(0, 4)).isEmpty();
        graph.link(0, 3, 9);
        tree.linked(0, 3, 9);
        assertThat(tree.pocket(2, 4)).isEmpty();
    }
}
