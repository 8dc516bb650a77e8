package org.crosslink.internal.search.rolling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** Finds the cross links that stay in sight, by a sample of the steps. */
final class LastingLinks {
    private static final int SAMPLED_STEPS = 32;

    /** Its multiples spread evenly, and never keep time with an orbit. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private LastingLinks() {}

    /** Their {@link Link} keys in two orders, shortest first: by mean range, and by longest range. */
    static List<long[]> of(Scenario scenario) {
        Network network = scenario.network();
        Sightlines first = scenario.visibility().at(0);
        int[] lines = IntStream.range(0, first.size())
                .filter(line -> network.isSatellite(first.to(line)))
                .toArray();
        int[] types = new int[first.size()];
        Arrays.fill(types, Sightlines.ALL_TYPES);
        float[] sumKm = new float[first.size()];
        float[] longestKm = new float[first.size()];
        for (int step : sampledSteps(scenario.timeline().steps())) {
            Sightlines seen = scenario.visibility()
                    .among(step, Arrays.stream(lines).map(first::pair).toArray());
            for (int line : lines) {
                int later = seen.indexOf(first.pair(line));
                types[line] &= later < 0 ? 0 : seen.usableTypes(network, later);
                float km = later < 0 ? 0 : (float) seen.rangeKm(later);
                sumKm[line] += km;
                longestKm[line] = Math.max(longestKm[line], km);
            }
            lines = Arrays.stream(lines).filter(line -> types[line] != 0).toArray();
        }
        return List.of(keys(first, lines, types, sumKm), keys(first, lines, types, longestKm));
    }

    private static long[] keys(Sightlines first, int[] lines, int[] types, float[] rankKm) {
        return Arrays.stream(lines)
                .mapToLong(line -> Shortlists.entry(rankKm[line], line))
                .sorted()
                .mapToInt(entry -> (int) entry)
                .boxed()
                .flatMapToLong(line -> IntStream.range(0, Network.MAX_TYPES)
                        .filter(type -> ((types[line] >> type) & 1) != 0)
                        .mapToLong(type -> Link.of(first.pair(line), type)))
                .toArray();
    }

    private static int[] sampledSteps(int steps) {
        return steps <= SAMPLED_STEPS
                ? IntStream.range(0, steps).toArray()
                : IntStream.rangeClosed(1, SAMPLED_STEPS)
                        .map(sample -> (int) (steps * (sample * GOLDEN_RATIO % 1)))
                        .toArray();
    }
}
