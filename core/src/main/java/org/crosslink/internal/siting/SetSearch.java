package org.crosslink.internal.siting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.siting.Screen.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sets that a {@link Screen} rates best. It estimates them all if it can afford to. If not, it builds several up
 * greedily, and swaps one station at a time until none of the best has a better neighbour.
 */
final class SetSearch {
    /** Beyond this many, keeping track of the sets costs more than most estimates do. */
    private static final int MOST_ESTIMATES = 50_000;

    private static final int WIDEST_BEAM = 8;

    /** A set, as rising places in {@link Options#free}. */
    record Rated(List<Integer> set, Estimate estimate) {}

    private static final Comparator<Rated> BEST_FIRST =
            Comparator.comparingDouble(rated -> rated.estimate().cost());

    private final Screen screen;
    private final Options options;
    private final Run run;
    private final int affordable;
    /** In the order in which they came up, which settles ties. */
    private final Map<List<Integer>, Rated> fullSets = new LinkedHashMap<>();

    private int estimates;

    SetSearch(Screen screen, Options options, Run run) {
        this.screen = screen;
        this.options = options;
        this.run = run;
        affordable = (int) Math.min(MOST_ESTIMATES, Math.ceil(Screen.WORK / screen.work()));
    }

    /** Up to so many, the best first. It gives at least one, even if the run is stopped. */
    List<Rated> best(int wanted) {
        if (options.sets() <= affordable) {
            List<List<Integer>> all = new ArrayList<>();
            enumerate(List.of(), all);
            rate(all);
        } else {
            double greedyEstimates = (double) options.count() * options.free().size();
            buildUp((int) Math.max(1, Math.min(WIDEST_BEAM, affordable / 3.0 / greedyEstimates)));
            swap(wanted);
        }
        return leaders(wanted);
    }

    /** How many different full sets it has estimated. */
    int screened() {
        return fullSets.size();
    }

    private List<Rated> leaders(int count) {
        return fullSets.values().stream().sorted(BEST_FIRST).limit(count).toList();
    }

    private void enumerate(List<Integer> begun, List<List<Integer>> all) {
        int missing = options.count() - begun.size();
        if (missing == 0) {
            all.add(begun);
            return;
        }
        for (int next = begun.isEmpty() ? 0 : begun.get(begun.size() - 1) + 1;
                next + missing <= options.free().size();
                next++) {
            enumerate(plus(begun, next), all);
        }
    }

    private void buildUp(int width) {
        List<List<Integer>> beam = List.of(List.of());
        for (int size = 0; size < options.count(); size++) {
            beam = rate(beam.stream().flatMap(this::larger).distinct().toList()).stream()
                    .sorted(BEST_FIRST)
                    .limit(width)
                    .map(Rated::set)
                    .toList();
        }
    }

    private void swap(int wanted) {
        Set<List<Integer>> tried = new HashSet<>();
        while (estimates < affordable && !run.stop().isDue()) {
            Optional<List<Integer>> next = leaders(wanted).stream()
                    .map(Rated::set)
                    .filter(set -> !tried.contains(set))
                    .findFirst();
            if (next.isEmpty()) {
                return;
            }
            List<Integer> set = next.get();
            tried.add(set);
            rate(set.stream()
                    .flatMap(out -> larger(
                            set.stream().filter(each -> !each.equals(out)).toList()))
                    .filter(other -> !fullSets.containsKey(other))
                    .toList());
        }
    }

    private Stream<List<Integer>> larger(List<Integer> set) {
        return IntStream.range(0, options.free().size())
                .filter(next -> !set.contains(next))
                .mapToObj(next -> plus(set, next));
    }

    private static List<Integer> plus(List<Integer> set, int more) {
        return Stream.concat(set.stream(), Stream.of(more)).sorted().toList();
    }

    /** If the run is stopped, it leaves out all that have not been begun but the first. */
    private List<Rated> rate(List<List<Integer>> sets) {
        @Nullable Rated[] rated = new Rated[sets.size()];
        int before = estimates;
        double expected = Math.min(options.sets(), affordable);
        run.team().forEach(rated.length, (i, member) -> {
            if (i == 0 || !run.stop().isDue()) {
                rated[i] = new Rated(sets.get(i), screen.estimate(options.stations(sets.get(i))));
                run.progress().report("Sets of stations", (long) Math.min(before + i + 1, expected), (long) expected);
            }
        });
        estimates += rated.length;
        List<Rated> done = new ArrayList<>();
        for (Rated each : rated) {
            if (each != null) {
                done.add(each);
                if (each.set().size() == options.count()) {
                    fullSets.put(each.set(), each);
                }
            }
        }
        return done;
    }
}
