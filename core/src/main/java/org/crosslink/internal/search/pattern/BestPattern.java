package org.crosslink.internal.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Shell;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.TerminalMatching;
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

    /** Of more offsets than this, pairs are drawn from an even sample. */
    private static final int MOST_OFFSETS = 110;

    /** An offset lasts if no more than this share of its links are ever seen to fail, as they may in an outage. */
    private static final double FAILING_SHARE = 0.02;

    // With real terminals: the steps over which an offset's links are sampled, the share that must be in sight for it
    // to
    // be tried at all and to count as steady, and how many are tried where few are steady and where many are.
    private static final int STEPS_FOR_SHARES = 4;
    private static final double LEAST_SEEN_SHARE = 0.3;
    private static final double STEADY_SHARE = 0.9;
    private static final int FEWEST_OFFSETS = 24;
    private static final int MOST_REAL_OFFSETS = 50;

    private final Scenario scenario;
    private final MoveSet<?> moves;
    private final Run run;
    private final int[] steps;
    private final @Nullable Aiming aiming;
    private final Map<Integer, MoveSet.Appraiser> appraisers = new HashMap<>();

    /** By shell, the partners at each of its offsets. */
    private final List<int[][]> chosen = new ArrayList<>();

    private BestPattern(Scenario scenario, MoveSet<?> moves, Run run) {
        this.scenario = scenario;
        this.moves = moves;
        this.run = run;
        aiming = scenario.tellsTerminalsApart() ? new Aiming(scenario) : null;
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
        return aiming == null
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
        List<int[]> offsets = aiming == null ? lastingOffsets(shell) : mostlySeenOffsets(shell);
        List<int[][]> patterns = new ArrayList<>();
        patterns.add(plusGrid(shell));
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

    private List<int[]> lastingOffsets(Shell shell) {
        List<Visibility.Probe> probes =
                Arrays.stream(steps).mapToObj(scenario.visibility()::probe).toList();
        long tolerated = (long) (FAILING_SHARE * shell.members().size());
        return evenSample(
                offsets(shell)
                        .filter(partner -> IntStream.range(0, partner.length)
                                .filter(from -> partner[from] != Network.NONE
                                        && !LastingLinks.lasts(scenario.network(), probes, from, partner[from]))
                                .skip(tolerated)
                                .findFirst()
                                .isEmpty())
                        .toList(),
                MOST_OFFSETS);
    }

    /** With real terminals hardly any link lasts: the Sun crosses it, or its neighbour changes sides. */
    private List<int[]> mostlySeenOffsets(Shell shell) {
        @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
        record Seen(int[] partner, double share) {}
        List<Visibility.Probe> probes = Arrays.stream(steps)
                .limit(STEPS_FOR_SHARES)
                .mapToObj(scenario.visibility()::probe)
                .toList();
        List<Seen> seen = offsets(shell)
                .map(partner -> new Seen(
                        partner,
                        IntStream.range(0, partner.length)
                                .filter(from -> partner[from] != Network.NONE)
                                .mapToDouble(from -> probes.get(from % probes.size())
                                                        .rangeKm(scenario.network(), from, partner[from])
                                                < 0
                                        ? 0
                                        : 1)
                                .average()
                                .orElse(0)))
                .filter(each -> each.share() >= LEAST_SEEN_SHARE)
                .toList();
        List<int[]> steady = seen.stream()
                .filter(each -> each.share() >= STEADY_SHARE)
                .map(Seen::partner)
                .toList();
        return steady.size() >= FEWEST_OFFSETS
                ? evenSample(steady, MOST_REAL_OFFSETS)
                : seen.stream()
                        .sorted(Comparator.comparingDouble(Seen::share).reversed())
                        .limit(FEWEST_OFFSETS)
                        .map(Seen::partner)
                        .toList();
    }

    /** The partners at each offset, of two opposite ones only once. */
    private Stream<int[]> offsets(Shell shell) {
        return IntStream.rangeClosed(0, shell.hasSeam() ? shell.planes() - 1 : shell.planes() / 2)
                .boxed()
                .flatMap(planes -> IntStream.range(
                                planes == 0 ? 1 : 0, planes == 0 ? shell.perPlane() / 2 + 1 : shell.perPlane())
                        .mapToObj(slots ->
                                Patterns.partners(scenario.network(), shell, new Patterns.Offset(planes, slots))));
    }

    private static List<int[]> evenSample(List<int[]> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }

    /** Those of some pairs that real terminals can have up at once in a step, the earlier first. */
    private int[] flyable(int[] pairs, int step) {
        if (aiming == null) {
            return pairs;
        }
        Network network = scenario.network();
        TerminalMatching[] held = IntStream.range(0, network.satellites())
                .mapToObj(satellite ->
                        new TerminalMatching(network.terminalsOf(satellite).size()))
                .toArray(TerminalMatching[]::new);
        IntStream.Builder up = IntStream.builder();
        for (int pair : pairs) {
            int a = Pair.low(pair);
            int b = Pair.high(pair);
            for (int types = network.sharedTypes(a, b); types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                long atA = held[a].fits(network.serving(a, type)) && held[b].fits(network.serving(b, type))
                        ? aiming.following(a, b, type, step)
                        : 0;
                long atB = held[a].fits(atA) ? aiming.following(b, a, type, step) : 0;
                if (held[b].fits(atB)) {
                    held[a].add(atA);
                    held[b].add(atB);
                    up.add(pair);
                    break;
                }
            }
        }
        return up.build().toArray();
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
                        .mapToDouble(
                                judge -> judges.get(judge).cost(flyable(pairs, steps[judge]), round.thoroughness()))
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
}
