package org.crosslink.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.Selection;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All six criteria of random maximal configurations, in Crosslink and through JGraphT. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up before any benchmark.
public class ScoringBenchmark {
    /** Too many for a branch predictor to learn, as in a search. */
    private static final int CONFIGURATIONS = 1024;

    private static final double MM_PER_MS = 299_792_458;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sample(StepLinks links, int[] up) {}

    @Param({"report/small-leo-2", "report/meo-2", "report/large-leo-2", "iridium-like"})
    public String example;

    private final Scorer scorer = new Scorer(Weights.DEFAULT);
    private final Sample[] samples = new Sample[CONFIGURATIONS];
    private Network network;
    private Topology topology;
    private int turn;

    @Setup
    public void drawConfigurations() {
        Scenario scenario = ScenarioFile.read(Folders.example(example), Overrides.NONE, System.err::println);
        network = scenario.network();
        topology = Topology.of(network);
        Random random = new Random(1);
        for (int i = 0; i < CONFIGURATIONS; i++) {
            StepLinks links =
                    new StepLinks(scenario, random.nextInt(scenario.timeline().steps()));
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, links.size()).boxed().toList());
            Collections.shuffle(order, random);
            Selection selection = new Selection(network);
            selection.clear(links);
            order.forEach(selection::offer);
            samples[i] = new Sample(
                    links,
                    Arrays.stream(selection.keys()).mapToInt(links::indexOf).toArray());
            if (Math.abs(score(samples[i]) - score(graph(samples[i]))) > 1e-6) {
                throw new BenchException("the two scores differ on configuration " + i + " of " + example);
            }
        }
    }

    /** Loads the links, and scores them. */
    @Benchmark
    public double crosslink() {
        return score(samples[next()]);
    }

    /** Builds the graph, and scores it. */
    @Benchmark
    public double jgrapht() {
        return score(graph(samples[next()]));
    }

    private int next() {
        turn = (turn + 1) % CONFIGURATIONS;
        return turn;
    }

    private double score(Sample sample) {
        sample.links().reset(topology);
        for (int link : sample.up()) {
            sample.links().addTo(topology, link);
        }
        return scorer.score(topology);
    }

    private double score(Graph<Integer, DefaultWeightedEdge> graph) {
        SingleSourcePaths<Integer, DefaultWeightedEdge> routes =
                new DijkstraShortestPath<>(graph).getPaths(network.mainStation());
        int reached = 0;
        double maxMs = 0;
        double sumMs = 0;
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            double ms = routes.getWeight(satellite) / MM_PER_MS;
            if (Double.isFinite(ms)) {
                reached++;
                maxMs = Math.max(maxMs, ms);
                sumMs += ms;
            }
        }
        BiconnectivityInspector<Integer, DefaultWeightedEdge> cuts = new BiconnectivityInspector<>(graph);
        Criteria criteria = new Criteria(
                network.satellites() - reached,
                cuts.getConnectedComponents().size(),
                maxMs,
                sumMs / Math.max(1, reached),
                cuts.getBridges().size(),
                (double) cuts.getCutpoints().stream()
                        .filter(network::isSatellite)
                        .count());
        return criteria.score(Weights.DEFAULT);
    }

    private Graph<Integer, DefaultWeightedEdge> graph(Sample sample) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        StepLinks links = sample.links();
        IntStream.range(0, network.linkable()).forEach(graph::addVertex);
        for (int i = 0; i < links.terrestrialLinks(); i++) {
            int pair = links.terrestrialPair(i);
            graph.setEdgeWeight(graph.addEdge(Pair.low(pair), Pair.high(pair)), (double) links.terrestrialLengthMm(i));
        }
        for (int link : sample.up()) {
            graph.setEdgeWeight(graph.addEdge(links.from(link), links.to(link)), (double) links.lengthMm(link));
        }
        return graph;
    }
}
