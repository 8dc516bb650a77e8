package org.crosslink.internal.search.pattern;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.TerminalMatching;
import org.crosslink.internal.run.Rng;
import org.jspecify.annotations.Nullable;

/** Which links of a pattern real terminals can have up at once. Any thread may ask. */
final class FlyableLinks {
    private static final int ANSWERS_PER_SATELLITE = 256;

    /** A pattern's upkeep is told by the links that cannot keep their terminals for this long: half a low orbit. */
    private static final long UPKEEP_MILLIS = 3_000_000;

    /** Half as many acquisitions again go to the links that must make room for those. */
    private static final double UPKEEP_MARGIN = 1.5;

    /** About so many satellites' links are followed for that long. */
    private static final int SATELLITES_FOLLOWED = 200;

    /** The terminals at the lower and the higher satellite, one bit each. */
    private record Able(long key, int type, long atLow, long atHigh) {}

    private final Network network;
    private final Timeline timeline;
    private final AcquisitionCaps caps;
    private final long upkeepMillis;
    private final Aiming aiming;
    private final Map<Long, Boolean> wearsByLink = new ConcurrentHashMap<>();

    /** By a hash of their keys. Threads may race to fill an entry: an answer is immutable. */
    private final @Nullable Able[] answers;

    FlyableLinks(Scenario scenario) {
        network = scenario.network();
        timeline = scenario.timeline();
        caps = scenario.caps();
        upkeepMillis = Math.min(UPKEEP_MILLIS, 1000 * timeline.horizonSeconds());
        aiming = new Aiming(scenario);
        answers = new Able[Integer.highestOneBit(ANSWERS_PER_SATELLITE * network.linkable())];
    }

    /** Those of some pairs that fit in a step. The earlier get the terminals. */
    int[] among(int[] pairs, int step) {
        TerminalMatching[] held = IntStream.range(0, network.satellites())
                .mapToObj(satellite ->
                        new TerminalMatching(network.terminalsOf(satellite).size()))
                .toArray(TerminalMatching[]::new);
        IntStream.Builder up = IntStream.builder();
        for (int pair : pairs) {
            TerminalMatching low = held[Pair.low(pair)];
            TerminalMatching high = held[Pair.high(pair)];
            Able able = able(pair, step);
            if (low.fits(able.atLow()) && high.fits(able.atHigh())) {
                low.add(able.atLow());
                high.add(able.atHigh());
                up.add(pair);
            }
        }
        return up.build().toArray();
    }

    /** By how much it would exceed the caps to keep up the links that fit in a step, in acquisitions for each terminal and hour. */
    double overCap(int[] fitting, int step) {
        int[] wearing = new int[network.types().size()];
        int oneIn = Math.max(1, network.satellites() / SATELLITES_FOLLOWED);
        for (int i = 0; i < fitting.length && !caps.isEmpty(); i++) {
            if (Math.floorMod(Rng.derive(0, fitting[i]), oneIn) == 0) {
                int type = able(fitting[i], step).type();
                wearing[type] += wearsByLink.computeIfAbsent(Link.of(fitting[i], type), this::wears) ? oneIn : 0;
            }
        }
        double hours = upkeepMillis / 3.6e6;
        return IntStream.range(0, wearing.length)
                .filter(type -> wearing[type] > 0)
                .mapToDouble(type -> Math.max(
                        0,
                        UPKEEP_MARGIN * 2 * wearing[type] / hours / (double) network.terminalsOfType(type) - cap(type)))
                .sum();
    }

    private double cap(int type) {
        return caps.perTerminalHour(network.types().get(type));
    }

    private boolean wears(long link) {
        int low = Pair.low(Link.pair(link));
        int high = Pair.high(Link.pair(link));
        int type = Link.type(link);
        return aiming.following(low, high, type, 0, upkeepMillis) == 0
                || aiming.following(high, low, type, 0, upkeepMillis) == 0;
    }

    private Able able(int pair, int step) {
        long key = (long) step << Integer.SIZE | Integer.toUnsignedLong(pair);
        int slot = (int) Rng.derive(0, key) & (answers.length - 1);
        Able able = answers[slot];
        if (able == null || able.key() != key) {
            able = find(key, Pair.low(pair), Pair.high(pair), step);
            answers[slot] = able;
        }
        return able;
    }

    /** A link that must change its terminals is down for a turn, and so is not counted that near to the change. */
    private Able find(long key, int low, int high, int step) {
        for (int types = network.sharedTypes(low, high); types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            long from = step * timeline.stepMillis() - aiming.turns.longestMillis(type);
            long to = (step + 1) * timeline.stepMillis();
            long atLow = aiming.following(low, high, type, from, to);
            long atHigh = atLow == 0 ? 0 : aiming.following(high, low, type, from, to);
            if (atHigh != 0) {
                return new Able(key, type, atLow, atHigh);
            }
        }
        return new Able(key, 0, 0, 0);
    }
}
