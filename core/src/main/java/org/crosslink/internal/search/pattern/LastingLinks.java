package org.crosslink.internal.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.run.Rng;

/** Finds the cross links that stay in sight, by a sample of the steps. */
public final class LastingLinks {
    private static final int SAMPLED_STEPS = 32;

    /** Its multiples spread evenly, and never keep time with an orbit. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private LastingLinks() {}

    /** Their {@link Link} keys in two orders, shortest first: by mean range, and by longest range. */
    static List<long[]> of(Scenario scenario) {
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
                        .toArray())
                .toList();
    }

    static boolean lasts(Network network, List<Visibility.Probe> probes, int a, int b) {
        return probes.stream().allMatch(probe -> probe.rangeKm(network, a, b) >= 0);
    }

    /** Where there are no planes: the pinned links, and lasting ones on the terminals that are left. */
    public static int[] mesh(Scenario scenario, long seed) {
        long[] links = of(scenario).get(0);
        int[] free = Patterns.freeTerminals(scenario);
        IntStream.Builder pairs = IntStream.builder();
        Arrays.stream(Patterns.pinned(scenario)).forEach(pairs::add);
        Rng rng = new Rng(seed);
        for (int left = links.length; left > 0; left--) {
            int drawn = rng.nextInt(left);
            int pair = Link.pair(links[drawn]);
            links[drawn] = links[left - 1];
            if (free[Pair.low(pair)] > 0 && free[Pair.high(pair)] > 0) {
                free[Pair.low(pair)]--;
                free[Pair.high(pair)]--;
                pairs.add(pair);
            }
        }
        return pairs.build().distinct().toArray();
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
