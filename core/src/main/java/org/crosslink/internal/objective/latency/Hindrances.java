package org.crosslink.internal.objective.latency;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Obstacles;
import org.crosslink.internal.model.Obstacles.Kind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Visibility;

/**
 * Which limits of real terminals keep one step's ideal from the satellites that it leaves out. The blame goes to the
 * fewest kinds of limit that would have to be lifted, all over the network, to give the satellite a route.
 *
 * <p>The five kinds have 32 subsets, so an int holds a bit for each. A node has the bits of the subsets whose lifting
 * gives it a route, and a link has those that open it. Routes spread as in a breadth-first search, for all at once.
 */
final class Hindrances {
    /** Of equally small subsets, the one that keeps to the earlier of these is blamed. */
    private static final List<Kind> KINDS =
            List.of(Kind.SUN, Kind.MIN_RANGE, Kind.TRACKING, Kind.HORIZON, Kind.FIELD_OF_REGARD);

    private static final int SUBSETS = 1 << KINDS.size();
    private static final int ALWAYS = -1;

    /** By the subset that a link breaks, the bits of all that contain it. */
    private static final int[] OPENING = IntStream.range(0, SUBSETS)
            .map(broken -> IntStream.range(0, SUBSETS)
                    .filter(lifted -> (broken & ~lifted) == 0)
                    .map(lifted -> 1 << lifted)
                    .sum())
            .toArray();

    private final Network network;
    private final Obstacles obstacles;
    private final Visibility.Probe allowed;
    private final int[] terrestrialPairs;
    private final double fromSeconds;
    private final double toSeconds;
    private final int[] routed;

    /** Needs a main station. */
    Hindrances(Scenario scenario, Obstacles obstacles, int step, StepIdeal ideal, StepLinks links) {
        this.obstacles = obstacles;
        network = scenario.network();
        allowed = scenario.visibility().apartFromGeometry(step);
        terrestrialPairs = links.sortedTerrestrialPairs();
        fromSeconds = (double) scenario.timeline().secondsAt(step);
        toSeconds = (double) scenario.timeline().secondsAt(step + 1);
        routed = new int[network.linkable()];
        Arrays.fill(routed, 0, network.satellites(), ALWAYS);
        routed[network.mainStation()] = ALWAYS;
        ideal.outOfSight().forEach(satellite -> routed[satellite] = 0);
        ideal.withoutType().forEach(satellite -> routed[satellite] = 0);
        spread();
    }

    private void spread() {
        int[] open = IntStream.range(0, routed.length)
                .filter(node -> routed[node] == 0)
                .toArray();
        Deque<Integer> queue = new ArrayDeque<>();
        boolean[] isQueued = new boolean[routed.length];
        for (int node = 0; node < routed.length; node++) {
            if (routed[node] != 0 && network.isRelay(node)) {
                queue.add(node);
            }
        }
        while (!queue.isEmpty()) {
            int node = queue.remove();
            isQueued[node] = false;
            for (int other : open) {
                int offered = routed[node] & ~routed[other];
                int gained = offered == 0 ? 0 : offered & opening(node, other);
                routed[other] |= gained;
                if (gained != 0 && network.isRelay(other) && !isQueued[other]) {
                    isQueued[other] = true;
                    queue.add(other);
                }
            }
        }
    }

    private int opening(int a, int b) {
        if (network.isStation(a) && network.isStation(b)) {
            return Arrays.binarySearch(terrestrialPairs, Pair.of(a, b)) >= 0 ? ALWAYS : 0;
        }
        int opening = 0;
        for (int types = network.sharedTypes(a, b); types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            Set<Kind> broken =
                    allowed.rangeKm(a, b, type) < 0 ? null : obstacles.between(a, b, type, fromSeconds, toSeconds);
            if (broken != null) {
                opening |= OPENING[
                        broken.stream()
                                .mapToInt(kind -> 1 << KINDS.indexOf(kind))
                                .sum()];
            }
        }
        return opening;
    }

    /** None if the satellite would have no route even without any of the limits. */
    List<Cause> of(int satellite) {
        int fewest = IntStream.range(0, SUBSETS)
                .filter(lifted -> (routed[satellite] >> lifted & 1) != 0)
                .boxed()
                .min(Comparator.comparingInt(Integer::bitCount).thenComparingInt(lifted -> lifted))
                .orElse(0);
        return IntStream.range(0, KINDS.size())
                .filter(kind -> (fewest >> kind & 1) != 0)
                .mapToObj(kind -> cause(KINDS.get(kind)))
                .toList();
    }

    private static Cause cause(Kind kind) {
        return switch (kind) {
            case SUN -> Cause.SUN;
            case MIN_RANGE -> Cause.MIN_RANGE;
            case TRACKING -> Cause.TRACKING;
            case HORIZON -> Cause.HORIZON;
            case FIELD_OF_REGARD -> Cause.FIELD_OF_REGARD;
        };
    }
}
