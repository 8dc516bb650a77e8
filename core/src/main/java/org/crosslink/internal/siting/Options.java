package org.crosslink.internal.siting;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;

/**
 * A {@link StationChoice} by the stations' ids.
 *
 * @param fixed those in every set, with a candidate that is named as the main station
 * @param free the other candidates, in the input's order
 * @param count how many of those are built
 */
record Options(List<Integer> fixed, List<Integer> free, int count, boolean picksMain) {
    /** A search needs the estimates of a greedy choice so many times over. */
    private static final int PASSES = 4;

    static Options of(Scenario scenario) {
        StationChoice choice = Objects.requireNonNull(scenario.stationChoice());
        Network network = scenario.network();
        List<Integer> free = choice.names().stream()
                .filter(name -> !name.equals(choice.required()))
                .map(network::id)
                .toList();
        List<Integer> fixed = IntStream.range(network.satellites(), network.linkable())
                .boxed()
                .filter(station -> !free.contains(station))
                .toList();
        return new Options(fixed, free, choice.count() - (choice.required() == null ? 0 : 1), choice.picksMain());
    }

    /** The number of stations in a full set. */
    int built() {
        return fixed.size() + count;
    }

    /** The number of different sets. */
    double sets() {
        double sets = 1;
        for (int i = 1; i <= count; i++) {
            sets = sets * (free.size() - count + i) / i;
        }
        return Math.rint(sets);
    }

    /** The work that one estimate may take. */
    double workPerEstimate() {
        return Screen.WORK / Math.min(sets(), (double) PASSES * count * free.size());
    }

    /** The ids of the fixed stations, and then of the candidates at these places in {@link #free}. */
    int[] stations(List<Integer> set) {
        return Stream.concat(fixed.stream(), set.stream().map(free::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
