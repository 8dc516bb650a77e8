package org.crosslink.internal.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;

/** Finds the cross links that stay in sight, by a sample of the steps. */
public final class LastingLinks {
    private static final int SAMPLED_STEPS = 32;

    /** Its multiples spread evenly, and never keep time with an orbit. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** Of 2, 3 and 5, this gave real Starlink satellites the lowest latency. */
    private static final int SHORT_LOOP_HOPS = 3;

    private LastingLinks() {}

    /** Their {@link Link} keys in two orders, shortest first: by mean range, and by longest range. */
    static Stream<long[]> of(Scenario scenario) {
        Network network = scenario.network();
        List<Visibility.Probe> probes = Arrays.stream(
                        sampledSteps(scenario.timeline().steps()))
                .mapToObj(scenario.visibility()::probe)
                .toList();
        Sightlines first = scenario.visibility().at(0);
        List<Long> keys = new ArrayList<>();
        NodeQueue byMean = new NodeQueue();
        NodeQueue byLongest = new NodeQueue();
        for (int line = 0; line < first.size(); line++) {
            int types = network.isSatellite(first.to(line)) ? first.usableTypes(network, line) : 0;
            for (; types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                double km = 0;
                double sumKm = 0;
                double longestKm = 0;
                for (int i = 0; i < probes.size() && km >= 0; i++) {
                    km = probes.get(i).rangeKm(first.from(line), first.to(line), type);
                    sumKm += km;
                    longestKm = Math.max(longestKm, km);
                }
                if (km >= 0) {
                    byMean.add(keys.size(), sumKm);
                    byLongest.add(keys.size(), longestKm);
                    keys.add(Link.of(first.pair(line), type));
                }
            }
        }
        return Stream.of(byMean, byLongest)
                .map(order -> LongStream.generate(() -> keys.get(order.poll()))
                        .limit(keys.size())
                        .toArray());
    }

    static boolean lasts(Network network, List<Visibility.Probe> probes, int a, int b) {
        return probes.stream().allMatch(probe -> probe.rangeKm(network, a, b) >= 0);
    }

    /**
     * Where there are no planes: the pinned links, and lasting ones on the terminals that are left. Short links keep
     * routes straight, but one that closes a short loop adds no direction, so it gets only what terminals remain.
     */
    public static int[] mesh(Scenario scenario) {
        long[] links = of(scenario).findFirst().orElseThrow();
        int[] free = Patterns.freeTerminals(scenario);
        Adjacency taken = new Adjacency(free.length);
        IntStream.Builder pairs = IntStream.builder();
        for (int pair : Patterns.pinned(scenario)) {
            taken.link(Pair.low(pair), Pair.high(pair), 0);
            pairs.add(pair);
        }
        for (int hops : new int[] {SHORT_LOOP_HOPS, 1}) {
            for (long link : links) {
                int a = Pair.low(Link.pair(link));
                int b = Pair.high(Link.pair(link));
                if (free[a] > 0 && free[b] > 0 && !isWithin(taken, a, b, hops)) {
                    free[a]--;
                    free[b]--;
                    taken.link(a, b, 0);
                    pairs.add(Link.pair(link));
                }
            }
        }
        return pairs.build().toArray();
    }

    private static boolean isWithin(Adjacency graph, int from, int to, int hops) {
        boolean found = from == to;
        for (int arc = graph.firstArc(from); !found && hops > 0 && arc < graph.endArc(from); arc++) {
            found = isWithin(graph, graph.head(arc), to, hops - 1);
        }
        return found;
    }

    /** Every first few of them spread over the horizon too. */
    static int[] sampledSteps(int steps) {
        return IntStream.concat(
                        IntStream.rangeClosed(1, SAMPLED_STEPS)
                                .map(sample -> (int) (steps * (sample * GOLDEN_RATIO % 1))),
                        IntStream.range(0, steps <= SAMPLED_STEPS ? steps : 0))
                .distinct()
                .toArray();
    }
}
