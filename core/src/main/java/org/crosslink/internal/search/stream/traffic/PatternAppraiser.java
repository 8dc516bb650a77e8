package org.crosslink.internal.search.stream.traffic;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.search.kernel.Backbone;
import org.crosslink.internal.search.kernel.MoveSet;

/** Estimates the phi of a set of cross links in one step, with every down link up, on a sample of the flows. */
final class PatternAppraiser implements MoveSet.Appraiser {
    /** However rough an estimate may be, it routes from this many sites. */
    private static final int FEWEST_SITES = 6;

    /** What a flow without a route counts as, in links. */
    private static final int UNSERVED_HOPS = 100_000;

    private final Network network;
    private final Visibility.Probe probe;
    private final FlowArrays flows;

    /** The flows to each target, those with the most demand first. */
    private final List<List<Integer>> byTarget;

    /** The lines that need no cross terminal. */
    private final Sightlines lines;

    PatternAppraiser(Scenario scenario, int step, FlowArrays flows) {
        this.flows = flows;
        network = scenario.network();
        probe = scenario.visibility().probe(step);
        lines = new Backbone(new int[0], true)
                .restrict(network, scenario.visibility().at(step));
        byTarget = IntStream.range(0, flows.size)
                .boxed()
                .collect(Collectors.groupingBy(flow -> flows.target[flow], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(some ->
                        -some.stream().mapToDouble(flow -> flows.weight[flow]).sum()))
                .toList();
    }

    @Override
    public double cost(int[] pairs, double thoroughness) {
        Adjacency graph = new Adjacency(network.nodes().size());
        for (int line = 0; line < lines.size(); line++) {
            if (lines.to(line) >= network.linkable() || lines.canBeUp(network, line)) {
                graph.link(lines.from(line), lines.to(line), lines.rangeKm(line));
            }
        }
        for (int pair : pairs) {
            double km = probe.rangeKm(network, Pair.low(pair), Pair.high(pair));
            if (km >= 0) {
                graph.link(Pair.low(pair), Pair.high(pair), km);
            }
        }
        boolean[] relays = network.relayFlags();
        double phi = 0;
        double weight = 0;
        for (List<Integer> some :
                byTarget.subList(0, (int) Math.min(byTarget.size(), FEWEST_SITES + thoroughness * byTarget.size()))) {
            PathTree tree = new PathTree(graph, flows.target[some.get(0)], relays, (node, oldKm, newKm) -> {});
            for (int flow : some) {
                int hops = 0;
                for (int node = flows.source[flow]; tree.parent[node] != PathTree.NONE; node = tree.parent[node]) {
                    hops++;
                }
                phi += flows.weight[flow]
                        * (hops == 0
                                ? UNSERVED_HOPS * (1 + flows.pricePerHop)
                                : flows.phi(flow, tree.km[flows.source[flow]], hops));
                weight += flows.weight[flow];
            }
        }
        return phi / weight;
    }
}
