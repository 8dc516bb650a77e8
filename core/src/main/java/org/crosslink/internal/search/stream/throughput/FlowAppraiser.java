package org.crosslink.internal.search.stream.throughput;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.throughput.Channels;
import org.crosslink.internal.objective.throughput.Commodities;
import org.crosslink.internal.objective.throughput.MaxFlow;
import org.crosslink.internal.objective.throughput.StandingLines;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.MoveSet;

/** What a set of cross links leaves unserved in one step, with every down link up. An estimate routes only the busiest roots. */
public final class FlowAppraiser implements MoveSet.Appraiser {
    private static final int FEWEST_ROOTS = 3;
    private static final int ROOTS_IF_THOROUGH = 300;
    private static final int ROUGH_ROUNDS = 3;
    private static final MaxFlow.Accuracy THOROUGH = new MaxFlow.Accuracy(0.01, 0, 100);

    private static final int STEPS_SAMPLED = 4;
    /** Other steps may suit a pattern better than any sampled one, by this share of what it carries. */
    private static final double SAMPLING_MARGIN = 0.02;

    private static final double ROUNDING = 1e-9;

    /** On a yes, no further pattern is estimated, and each ranks as it did. */
    private final BooleanSupplier isLate;

    private final Scenario scenario;
    private final int step;
    private final Visibility.Probe probe;
    private final Commodities commodities;
    private final Map<Integer, Commodities> byRoots = new ConcurrentHashMap<>();
    private final Channels withoutCrossLinks;

    FlowAppraiser(Scenario scenario, int step, Commodities commodities, BooleanSupplier isLate) {
        this.isLate = isLate;
        this.scenario = scenario;
        this.step = step;
        probe = scenario.visibility().probe(step);
        this.commodities = commodities;
        Network network = scenario.network();
        Sightlines lines = scenario.visibility().at(step);
        Channels.Builder up = StandingLines.of(scenario, step, lines).toBuilder();
        IntStream.range(0, lines.size())
                .filter(line -> network.isStation(lines.to(line)))
                .forEach(line -> add(lines.pair(line), up));
        withoutCrossLinks = up.build();
    }

    /** At the rate of its best type, if it is in sight. */
    private void add(int pair, Channels.Builder to) {
        double mbps = 0;
        double rangeKm = 0;
        for (int types = scenario.network().sharedTypes(Pair.low(pair), Pair.high(pair));
                types != 0;
                types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            double km = probe.roughRangeKm(Pair.low(pair), Pair.high(pair), type);
            if (km >= 0) {
                rangeKm = km;
                mbps = Math.max(mbps, scenario.data().rates().mbps(step, pair, type, km));
            }
        }
        to.add(pair, rangeKm, mbps);
    }

    @Override
    public double cost(int[] pairs, double thoroughness) {
        if (thoroughness < 1 && isLate.getAsBoolean()) {
            return Double.POSITIVE_INFINITY;
        }
        Channels.Builder up = withoutCrossLinks.toBuilder();
        for (int pair : pairs) {
            add(pair, up);
        }
        if (thoroughness >= 1) {
            return (commodities.totalMbps() - new MaxFlow(up.build(), commodities, THOROUGH, null).boundMbps()) / 1000;
        }
        Commodities some = byRoots.computeIfAbsent(
                FEWEST_ROOTS + (int) (thoroughness * ROOTS_IF_THOROUGH), commodities::ofBusiestRoots);
        return Layers.settled(Layers.soft(up.build(), some), ROUGH_ROUNDS).costMbps() / 1000;
    }

    /**
     * Whether a plan on some cross links might leave less unserved than a limit, by a sample of the steps.
     *
     * @param leastGbps by step, their thorough cost
     */
    public static boolean mightLeaveLess(double limitGbps, Scenario scenario, IntToDoubleFunction leastGbps, Run run) {
        double askedGbps = new Commodities(scenario.data().requests()).totalMbps() / 1000;
        int steps = scenario.timeline().steps();
        int[] sampled = IntStream.range(0, STEPS_SAMPLED)
                .map(i -> (2 * i + 1) * steps / (2 * STEPS_SAMPLED))
                .distinct()
                .toArray();
        double[] unserved = new double[sampled.length];
        run.forEach("Patterns", sampled.length, (i, member) -> unserved[i] = leastGbps.applyAsDouble(sampled[i]));
        double least = Arrays.stream(unserved).min().orElseThrow();
        return Math.max(0, least - SAMPLING_MARGIN * (askedGbps - least)) < limitGbps - ROUNDING * askedGbps;
    }
}
