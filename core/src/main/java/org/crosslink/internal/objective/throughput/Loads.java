package org.crosslink.internal.objective.throughput;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Pair;

/** Sums up what each link carries over some time. */
final class Loads {
    /** A link with less room than this share of its rate is full. The flow is no more exact than that. */
    private static final double ROOM = 0.01;

    private static final class Sum {
        final int pair;
        double mbit;
        double capacityMbit;
        double upSeconds;
        double fullSeconds;

        Sum(int pair) {
            this.pair = pair;
        }
    }

    private final Map<Integer, Sum> byPair = new HashMap<>();

    private Sum of(int pair) {
        return byPair.computeIfAbsent(Pair.scattered(pair), unused -> new Sum(pair));
    }

    /** Returns how many links are full. */
    int add(Routes routes, double seconds) {
        int full = 0;
        double[] mbps = routes.mbpsByEdge();
        for (int edge = 0; edge < mbps.length; edge++) {
            Sum sum = of(routes.channels.pair[edge]);
            sum.mbit += mbps[edge] * seconds;
            sum.capacityMbit += routes.channels.capacityMbps[edge] * seconds;
            sum.upSeconds += seconds;
            if (mbps[edge] >= (1 - ROOM) * routes.channels.capacityMbps[edge]) {
                sum.fullSeconds += seconds;
                full++;
            }
        }
        return full;
    }

    void addAll(Loads others) {
        for (Sum other : others.byPair.values()) {
            Sum sum = of(other.pair);
            sum.mbit += other.mbit;
            sum.capacityMbit += other.capacityMbit;
            sum.upSeconds += other.upSeconds;
            sum.fullSeconds += other.fullSeconds;
        }
    }

    /** By node: what its links carry together. */
    double[] mbitByNode(int nodes) {
        double[] mbit = new double[nodes];
        for (Sum sum : byPair.values()) {
            mbit[Pair.low(sum.pair)] += sum.mbit;
            mbit[Pair.high(sum.pair)] += sum.mbit;
        }
        return mbit;
    }

    /** Of the links that carry anything, up to so many: those that are full for longest, and then the fullest. */
    List<LinkLoad> fullest(long most) {
        return byPair.values().stream()
                .filter(sum -> sum.mbit > 0)
                .map(sum -> new LinkLoad(
                        sum.pair,
                        (float) (sum.mbit / sum.upSeconds),
                        (float) (sum.capacityMbit / sum.upSeconds),
                        (float) sum.fullSeconds))
                .sorted(Comparator.comparingDouble(LinkLoad::fullSeconds)
                        .thenComparingDouble(LinkLoad::share)
                        .thenComparingDouble(LinkLoad::mbps)
                        .reversed()
                        .thenComparingInt(LinkLoad::pair))
                .limit(most)
                .toList();
    }
}
