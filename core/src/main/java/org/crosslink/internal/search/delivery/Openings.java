package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.run.Rng;
import org.jspecify.annotations.Nullable;

/** The opportunities by node and time, and the terminals that could take them. Any thread may ask. */
final class Openings {
    private static final int STEPS_PER_BUCKET = 8;
    private static final int DRAWS = 4;
    private static final Opportunity[] NONE = {};

    final List<Opportunity> all;
    private final Network network;
    private final Aiming aiming;
    private final long stepMillis;
    private final int buckets;
    /** By node and bucket of steps, those with stations and then those with satellites. */
    private final Opportunity[][] byBucket;
    /** By port, the terminals that serve it. */
    private final int[][] terminals;
    /** By port, whether those differ in what they can see. */
    private final boolean[] differ;
    /** By step of an opportunity, the terminals that follow at its one end and then at its other. Made on demand. */
    private final Map<Opportunity, long[]> following = new ConcurrentHashMap<>();

    Openings(Scenario scenario, List<Opportunity> all) {
        this.all = all;
        network = scenario.network();
        aiming = new Aiming(scenario);
        stepMillis = scenario.timeline().stepMillis();
        buckets = (scenario.timeline().steps() - 1) / STEPS_PER_BUCKET + 1;
        int[] counts = new int[2 * buckets * network.linkable()];
        all.forEach(each -> bucketsOf(each).forEach(bucket -> counts[bucket]++));
        byBucket = Arrays.stream(counts)
                .mapToObj(count -> count == 0 ? NONE : new Opportunity[count])
                .toArray(Opportunity[][]::new);
        all.forEach(each -> bucketsOf(each).forEach(bucket -> byBucket[bucket][--counts[bucket]] = each));
        terminals = new int[network.ports()][];
        differ = new boolean[network.ports()];
        for (int node = 0; node < network.linkable(); node++) {
            List<Terminal> own = network.terminalsOf(node);
            for (int type = 0; type < network.types().size(); type++) {
                String name = network.types().get(type);
                int port = network.port(node, type);
                // With two for each other node, one can turn while the other is up.
                terminals[port] = IntStream.range(0, own.size())
                        .filter(each -> own.get(each).serves(name))
                        .limit(Math.max(Network.MAX_DISTINCT_TERMINALS, 2L * network.linkable()))
                        .toArray();
                differ[port] = Arrays.stream(terminals[port])
                                .mapToObj(each -> own.get(each).field())
                                .distinct()
                                .count()
                        > 1;
            }
        }
    }

    private IntStream bucketsOf(Opportunity opportunity) {
        boolean isCross = network.isSatellite(opportunity.to);
        return IntStream.rangeClosed(
                        opportunity.firstStep / STEPS_PER_BUCKET, (opportunity.endStep() - 1) / STEPS_PER_BUCKET)
                .flatMap(bucket ->
                        IntStream.of(index(opportunity.from, bucket, isCross), index(opportunity.to, bucket, isCross)));
    }

    private int index(int node, int bucket, boolean isCross) {
        return 2 * (node * buckets + bucket) + (isCross ? 1 : 0);
    }

    /** Some that lie near a time, and all that hold it. The caller must not change them. */
    Opportunity[] near(int node, long millis, boolean isCross) {
        int bucket = (int) (millis / stepMillis / STEPS_PER_BUCKET);
        return millis < 0 || bucket >= buckets ? NONE : byBucket[index(node, bucket, isCross)];
    }

    /** One that holds a time, if a few draws find one. */
    @Nullable
    Opportunity draw(int node, long millis, boolean isCross, Rng rng) {
        Opportunity[] near = near(node, millis, isCross);
        for (int draw = 0; draw < Math.min(DRAWS, 2 * near.length); draw++) {
            Opportunity drawn = near[rng.nextInt(near.length)];
            if (holds(drawn, millis)) {
                return drawn;
            }
        }
        return null;
    }

    /** That of a link at a time. */
    @Nullable
    Opportunity find(int node, int other, int type, long millis) {
        for (Opportunity each : near(node, millis, network.isSatellite(Math.max(node, other)))) {
            if (each.otherEnd(node) == other && each.type == type && holds(each, millis)) {
                return each;
            }
        }
        return null;
    }

    private boolean holds(Opportunity opportunity, long millis) {
        return opportunity.firstStep * stepMillis <= millis && millis < opportunity.endStep() * stepMillis;
    }

    /** The caller must not change them. */
    int[] terminals(int node, int type) {
        return terminals[network.port(node, type)];
    }

    /** Whether a terminal of one end follows the other through a step of an opportunity. */
    boolean follows(Opportunity opportunity, int node, int terminal, int step) {
        if (!differ[network.port(node, opportunity.type)]) {
            return true;
        }
        long[] masks = following.computeIfAbsent(opportunity, this::followingByStep);
        return (masks[2 * (step - opportunity.firstStep) + (node == opportunity.from ? 0 : 1)] >>> terminal & 1) != 0;
    }

    private long[] followingByStep(Opportunity opportunity) {
        long[] masks = new long[2 * opportunity.steps()];
        Arrays.setAll(masks, i -> {
            int node = i % 2 == 0 ? opportunity.from : opportunity.to;
            return aiming.following(node, opportunity.otherEnd(node), opportunity.type, opportunity.firstStep + i / 2);
        });
        return masks;
    }

    /** For two terminals that follow each other through a step. */
    Seat seat(Opportunity opportunity, int fromTerminal, int toTerminal, int step) {
        int first = opportunity.firstStep;
        int end = opportunity.endStep();
        if (differ[network.port(opportunity.from, opportunity.type)]
                || differ[network.port(opportunity.to, opportunity.type)]) {
            IntPredicate isHeld = each -> follows(opportunity, opportunity.from, fromTerminal, each)
                    && follows(opportunity, opportunity.to, toTerminal, each);
            for (first = step; first > opportunity.firstStep && isHeld.test(first - 1); ) {
                first--;
            }
            for (end = step + 1; end < opportunity.endStep() && isHeld.test(end); ) {
                end++;
            }
        }
        long firstMillis = first == 0 ? 0 : first * stepMillis + aiming.turns.acquisitionMillis(opportunity.type);
        return new Seat(opportunity, fromTerminal, toTerminal, firstMillis, end * stepMillis);
    }
}
