package org.crosslink.internal.objective.latency;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Visibility;

/**
 * Finds the satellites that lack only a matching terminal type. Lines of sight from orbits leave out the pairs that share
 * no type, so these would seem to be out of sight. Such a pair sees each other if it could link with a type that one of
 * the two has.
 */
final class Mismatches {
    private final Network network;
    private final Visibility visibility;

    private final int crossTypes;
    /** Whether any pair shares no type, though one end has some of the family. */
    private final boolean possible;

    Mismatches(Network network, Visibility visibility) {
        this.network = network;
        this.visibility = visibility;

        crossTypes = network.crossTypes();
        int[] ofSatellites = IntStream.range(0, network.satellites())
                .map(network::typesCarried)
                .distinct()
                .toArray();
        int[] ofStations = IntStream.range(network.satellites(), network.linkable())
                .map(network::typesCarried)
                .distinct()
                .toArray();
        possible = network.mainStation() != Network.NONE
                && (anyDiffer(ofSatellites, ofSatellites, crossTypes)
                        || anyDiffer(ofSatellites, ofStations, ~crossTypes));
    }

    private static boolean anyDiffer(int[] some, int[] others, int family) {
        return Arrays.stream(some)
                .anyMatch(a -> Arrays.stream(others).anyMatch(b -> (a & b & family) == 0 && ((a | b) & family) != 0));
    }

    /** Those that the ideal has out of sight, and that would have a route if every pair in sight shared a type. */
    BitSet among(int step, StepIdeal ideal, StepLinks links) {
        BitSet reached = new BitSet();
        Visibility.Probe anyType =
                possible && !ideal.outOfSight().isEmpty() ? visibility.regardlessOfTypes(step) : null;
        if (anyType == null) {
            return reached;
        }
        Visibility.Probe listed = visibility.probe(step);
        int[] terrestrial = links.sortedTerrestrialPairs();
        BitSet open = new BitSet();
        ideal.outOfSight().forEach(open::set);
        open.set(network.satellites(), network.linkable());
        open.clear(network.mainStation());
        Deque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, network.linkable()).filter(node -> !open.get(node)).forEach(queue::add);
        while (!queue.isEmpty()) {
            int node = queue.remove();
            int first = network.isRelay(node) ? open.nextSetBit(0) : -1;
            for (int other = first; other >= 0; other = open.nextSetBit(other + 1)) {
                boolean onGround = network.isStation(node) && network.isStation(other);
                boolean joined = onGround
                        ? Arrays.binarySearch(terrestrial, Pair.of(node, other)) >= 0
                        : inSight(node, other, listed, anyType);
                if (joined) {
                    open.clear(other);
                    reached.set(other);
                    queue.add(other);
                }
            }
        }
        return reached;
    }

    private boolean inSight(int a, int b, Visibility.Probe listed, Visibility.Probe anyType) {
        if (network.sharedTypes(a, b) != 0) {
            return listed.rangeKm(network, a, b) >= 0;
        }
        int family = Math.max(a, b) < network.satellites() ? crossTypes : ~crossTypes;
        for (int types = (network.typesCarried(a) | network.typesCarried(b)) & family; types != 0; types &= types - 1) {
            if (anyType.rangeKm(a, b, Integer.numberOfTrailingZeros(types)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
