package org.crosslink.internal.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Shell;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.MoveSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds each shell's best fixed pattern: a motif, in the word of Bhattacherjee and Singla (CoNEXT 2019). It tries every
 * two offsets that stay in sight, and then adds one at a time while terminals are left.
 */
public final class BestPattern {
    /** One round of the ranking: how many patterns go into it, and on how many steps and how thoroughly they are judged. */
    private record Round(int entrants, int steps, double thoroughness) {}

    private static final List<Round> ROUNDS =
            List.of(new Round(Integer.MAX_VALUE, 1, 0.01), new Round(120, 4, 0.04), new Round(16, 16, 0.1));

    private final Scenario scenario;
    private final MoveSet<?> moves;
    private final Run run;
    private final int[] steps;

    /** Null where terminals are only counted. */
    private final @Nullable FlyableLinks flyable;

    private final Map<Integer, MoveSet.Appraiser> appraisers = new HashMap<>();

    /** By shell, the partners at each of its offsets. */
    private final List<int[][]> chosen = new ArrayList<>();

    private BestPattern(Scenario scenario, MoveSet<?> moves, Run run) {
        this.scenario = scenario;
        this.moves = moves;
        this.run = run;
        flyable = scenario.tellsTerminalsApart() ? new FlyableLinks(scenario) : null;
        steps = LastingLinks.sampledSteps(scenario.timeline().steps());
    }

    /** Its pairs, pinned ones included. No satellite outside a shell has any other. */
    public static int[] of(Scenario scenario, MoveSet<?> moves, Run run) {
        BestPattern search = new BestPattern(scenario, moves, run);
        scenario.shells().forEach(shell -> search.chosen.add(search.plusGrid(shell)));
        for (int shell = 0; shell < scenario.shells().size(); shell++) {
            search.choose(shell);
        }
        return search.pairs(search.chosen);
    }

    private int[] pairs(List<int[][]> partnersByShell) {
        return flyable == null
                ? Patterns.links(scenario, partnersByShell)
                : Patterns.withAllOthers(scenario, partnersByShell);
    }

    private int[][] plusGrid(Shell shell) {
        return Patterns.PLUS_GRID.stream()
                .map(offset -> Patterns.partners(scenario.network(), shell, offset))
                .toArray(int[][]::new);
    }

    private void choose(int index) {
        Shell shell = scenario.shells().get(index);
        int[] free = Patterns.freeTerminals(scenario);
        int terminals = shell.members().stream()
                .mapToInt(name -> free[scenario.network().id(name)])
                .max()
                .orElse(0);
        ShellOffsets candidates = new ShellOffsets(scenario, shell, steps);
        List<int[][]> patterns = new ArrayList<>();
        patterns.add(plusGrid(shell));
        if (flyable != null && terminals == 3) {
            patterns.addAll(candidates.honeycombs());
            chosen.set(index, best(index, patterns));
            return;
        }
        List<int[]> offsets = flyable == null ? candidates.lasting() : candidates.mostlySeen();
        for (int first = 0; first < offsets.size(); first++) {
            patterns.add(new int[][] {offsets.get(first)});
            // With three terminals, the order tells which offset gets only one.
            for (int second = terminals == 3 ? 0 : first + 1; second < offsets.size() && terminals > 2; second++) {
                patterns.add(new int[][] {offsets.get(first), offsets.get(second)});
            }
        }
        chosen.set(index, best(index, patterns));
        for (int more = 2; 2 * more < terminals && more < offsets.size(); more++) {
            int[][] sofar = chosen.get(index);
            chosen.set(
                    index,
                    best(
                            index,
                            offsets.stream()
                                    .map(offset -> Stream.concat(Arrays.stream(sofar), Stream.<int[]>of(offset))
                                            .toArray(int[][]::new))
                                    .toList()));
        }
    }

    private int[][] best(int shell, List<int[][]> patterns) {
        List<int[][]> ranked = patterns;
        for (Round round : ROUNDS) {
            List<int[][]> entrants = ranked.subList(0, Math.min(round.entrants(), ranked.size()));
            List<MoveSet.Appraiser> judges = Arrays.stream(steps)
                    .limit(round.steps())
                    .mapToObj(step -> appraisers.computeIfAbsent(step, moves::appraiser))
                    .toList();
            double[] costs = new double[entrants.size()];
            run.forEach("Patterns", costs.length, (i, member) -> {
                List<int[][]> all = new ArrayList<>(chosen);
                all.set(shell, entrants.get(i));
                int[] pairs = pairs(all);
                costs[i] = IntStream.range(0, judges.size())
                        .mapToDouble(judge -> cost(pairs, judges.get(judge), steps[judge], round.thoroughness()))
                        .sum();
            });
            ranked = IntStream.range(0, costs.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> costs[i]))
                    .map(entrants::get)
                    .toList();
        }
        return ranked.get(0);
    }

    /** A pattern whose upkeep a cap cannot pay for wears away. It counts double for each acquisition an hour too many. */
    private double cost(int[] pairs, MoveSet.Appraiser judge, int step, double thoroughness) {
        if (flyable == null) {
            return judge.cost(pairs, thoroughness);
        }
        int[] fitting = flyable.among(pairs, step);
        return judge.cost(fitting, thoroughness) * (1 + flyable.overCap(fitting, step));
    }
}
