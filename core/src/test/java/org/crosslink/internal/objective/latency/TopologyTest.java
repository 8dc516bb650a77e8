package org.crosslink.internal.objective.latency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Weights;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class TopologyTest {
    @Property(seed = "1", tries = 400)
    void allFormsEqualJGraphT(@ForAll long seed, @ForAll boolean allRelay) {
        SplittableRandom random = new SplittableRandom(seed);
        // A tenth of the graphs fill every bit of a mask.
        int nodes = random.nextInt(10) == 0 ? Long.SIZE : random.nextInt(1, 25);
        Network network = network(random, nodes, allRelay);
        check(
                random,
                network,
                List.of(new MaskTopology(network), new TwoWordTopology(network), new ListTopology(network)));
    }

    @Property(seed = "1", tries = 50)
    void networksTooLargeForOneWordEqualJGraphT(@ForAll long seed, @ForAll boolean allRelay) {
        SplittableRandom random = new SplittableRandom(seed);
        // Each size at which a word fills or overflows, and some between.
        Network network = network(random, new int[] {65, 66, 100, 127, 128, 129, 140}[random.nextInt(7)], allRelay);
        check(random, network, List.of(Topology.of(network)));
    }

    @Test
    void aChainOfManyThousandsNeedsNoDeepStack() {
        int satellites = 20_000;
        Topology topology = Topology.of(network(satellites, 1));
        for (int node = 0; node < satellites; node++) {
            topology.link(node, node + 1, 0);
        }
        assertThat(topology.measure()).isEqualTo(new Criteria(0, 1, 0, 0, satellites, satellites - 1));
    }

    /** Links pairs, unlinks some and clears, so that what one measurement leaves behind would spoil the next. */
    private static void check(SplittableRandom random, Network network, List<Topology> topologies) {
        int nodes = network.linkable();
        for (int round = 0; round < 2; round++) {
            Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
            IntStream.range(0, nodes).forEach(graph::addVertex);
            topologies.forEach(Topology::clear);
            for (int tries = random.nextInt(3 * nodes); tries > 0; tries--) {
                int a = random.nextInt(nodes);
                int b = random.nextInt(nodes);
                if (graph.removeEdge(a, b) != null) {
                    topologies.forEach(topology -> topology.unlink(a, b));
                } else if (a != b) {
                    long lengthMm = random.nextInt(8) == 0 ? 0 : random.nextLong(40_000_000_000L);
                    graph.setEdgeWeight(graph.addEdge(a, b), (double) lengthMm);
                    topologies.forEach(topology -> topology.link(a, b, lengthMm));
                }
            }
            double[] s = criteria(graph, network);
            double score = 100_000 * s[0] + 1000 * s[1] + 20 * s[2] + 10 * s[3] + 2 * s[4] + s[5];
            for (Topology topology : topologies) {
                assertThat(topology.measure().toArray()).containsExactly(s, within(1e-9));
                assertThat(new Scorer(Weights.DEFAULT).score(topology)).isCloseTo(score, within(1e-6));
            }
        }
    }

    /** Cuts are found as section 3.1 defines them: remove one, and count the components. */
    private static double[] criteria(Graph<Integer, DefaultWeightedEdge> graph, Network network) {
        DoubleSummaryStatistics ms = new DoubleSummaryStatistics();
        if (network.mainStation() != Network.NONE) {
            Graph<Integer, DefaultWeightedEdge> arcs = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
            graph.vertexSet().forEach(arcs::addVertex);
            graph.vertexSet().stream().filter(network::isRelay).forEach(node -> {
                for (int other : Graphs.neighborListOf(graph, node)) {
                    Graphs.addEdge(arcs, node, other, graph.getEdgeWeight(graph.getEdge(node, other)));
                }
            });
            var routes = new DijkstraShortestPath<>(arcs).getPaths(network.mainStation());
            ms = IntStream.range(0, network.satellites())
                    .mapToDouble(satellite -> routes.getWeight(satellite) / 299_792_458)
                    .filter(Double::isFinite)
                    .summaryStatistics();
        }
        int components = components(graph);
        long cutLinks = graph.edgeSet().stream()
                .filter(edge -> components(new MaskSubgraph<>(graph, node -> false, edge::equals)) > components)
                .count();
        long cutSatellites = graph.vertexSet().stream()
                .filter(network::isSatellite)
                .filter(node -> components(new MaskSubgraph<>(graph, node::equals, edge -> false)) > components)
                .count();
        return new double[] {
            (double) (network.satellites() - ms.getCount()),
            components,
            Math.max(0, ms.getMax()),
            ms.getAverage(),
            (double) cutLinks,
            (double) cutSatellites
        };
    }

    private static int components(Graph<Integer, DefaultWeightedEdge> graph) {
        return new ConnectivityInspector<>(graph).connectedSets().size();
    }

    static Network network(SplittableRandom random, int nodes, boolean allRelay) {
        int stations = Math.min(nodes, random.nextInt(4));
        Network network = network(nodes - stations, stations);
        return allRelay ? network : RandomScenarios.withNonRelays(network, random.nextLong());
    }

    static Network network(int satellites, int stations) {
        return new Network(
                IntStream.range(0, satellites + stations)
                        .mapToObj(
                                i -> new Node("N" + i, i < satellites ? NodeKind.SATELLITE : NodeKind.GROUND, Map.of()))
                        .toList(),
                null);
    }
}
