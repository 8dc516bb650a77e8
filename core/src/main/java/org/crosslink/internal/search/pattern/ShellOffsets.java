package org.crosslink.internal.search.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Shell;
import org.crosslink.internal.model.Visibility;

/** The offsets of one shell that its patterns are made of. Each is given as its {@link Patterns#partners}. */
final class ShellOffsets {
    /** Of more offsets than this, pairs are drawn from an even sample. */
    private static final int MOST_OFFSETS = 110;

    /** An offset lasts if no more than this share of its links are ever seen to fail, as they may in an outage. */
    private static final double FAILING_SHARE = 0.02;

    // With real terminals: the steps over which an offset's links are sampled, the share that must be in sight for it
    // to be tried at all and to count as steady, and how many are tried where few are steady and where many are.
    private static final int STEPS_FOR_SHARES = 4;
    private static final double LEAST_SEEN_SHARE = 0.3;
    private static final double STEADY_SHARE = 0.9;
    private static final int FEWEST_OFFSETS = 24;
    private static final int MOST_REAL_OFFSETS = 50;

    /** The ways to sort a shell into two classes: by plane, by slot, and as a chessboard. */
    private static final List<Patterns.Offset> CLASS_WEIGHTS =
            List.of(new Patterns.Offset(1, 0), new Patterns.Offset(0, 1), new Patterns.Offset(1, 1));

    // A honeycomb is made of so many of the shortest offsets, and a sample of the others.
    private static final int SHORT_IN_HONEYCOMB = 7;
    private static final int LONG_IN_HONEYCOMB = 3;

    private record Seen(Patterns.Offset offset, double share, double meanKm) {}

    private final Network network;
    private final Shell shell;
    private final List<Visibility.Probe> probes;

    /** Goes by a sample of the steps. */
    ShellOffsets(Scenario scenario, Shell shell, int[] steps) {
        this.shell = shell;
        network = scenario.network();
        probes = Arrays.stream(steps).mapToObj(scenario.visibility()::probe).toList();
    }

    List<int[]> lasting() {
        long tolerated = (long) (FAILING_SHARE * shell.members().size());
        return evenSample(
                all().map(this::partners)
                        .filter(partner -> IntStream.range(0, partner.length)
                                .filter(from -> partner[from] != Network.NONE
                                        && !LastingLinks.lasts(network, probes, from, partner[from]))
                                .skip(tolerated)
                                .findFirst()
                                .isEmpty())
                        .toList(),
                MOST_OFFSETS);
    }

    /** With real terminals hardly any link lasts: the Sun crosses it, or its neighbour changes sides. */
    List<int[]> mostlySeen() {
        return evenSample(seen(), MOST_REAL_OFFSETS).stream()
                .map(each -> partners(each.offset()))
                .toList();
    }

    /**
     * Patterns for three real terminals. One of two classes of satellites has links at three offsets to the other, so
     * that the terminals on the left and on the right are used alike. In a pattern of whole offsets, all neighbours would
     * have the same side left over.
     */
    List<int[][]> honeycombs() {
        List<Patterns.Offset> byLength = seen().stream()
                .sorted(Comparator.comparingDouble(Seen::meanKm))
                .map(Seen::offset)
                .toList();
        List<int[][]> patterns = new ArrayList<>();
        for (Patterns.Offset weights : CLASS_WEIGHTS) {
            List<Patterns.Offset> odd =
                    byLength.stream().filter(offset -> offset.isOdd(weights)).toList();
            List<int[]> halves = Stream.concat(
                            odd.stream().limit(SHORT_IN_HONEYCOMB),
                            evenSample(odd.stream().skip(SHORT_IN_HONEYCOMB).toList(), LONG_IN_HONEYCOMB).stream())
                    .flatMap(offset -> Stream.of(offset, offset.opposite()))
                    .map(offset -> Patterns.fromEven(network, shell, offset, weights))
                    .toList();
            // To turn all three round would only swap the classes.
            for (int first = 0; first < halves.size(); first += 2) {
                for (int second = first + 1; second < halves.size(); second++) {
                    for (int third = second + 1; third < halves.size(); third++) {
                        patterns.add(new int[][] {halves.get(first), halves.get(second), halves.get(third)});
                    }
                }
            }
        }
        return patterns;
    }

    /** The steady offsets, or where those are few, the ones that are most often in sight. */
    private List<Seen> seen() {
        List<Seen> seen = all().map(this::sample)
                .filter(each -> each.share() >= LEAST_SEEN_SHARE)
                .toList();
        List<Seen> steady =
                seen.stream().filter(each -> each.share() >= STEADY_SHARE).toList();
        return steady.size() >= FEWEST_OFFSETS
                ? steady
                : seen.stream()
                        .sorted(Comparator.comparingDouble(Seen::share).reversed())
                        .limit(FEWEST_OFFSETS)
                        .toList();
    }

    private Seen sample(Patterns.Offset offset) {
        int[] partner = partners(offset);
        int steps = Math.min(STEPS_FOR_SHARES, probes.size());
        double[] km = IntStream.range(0, partner.length)
                .filter(from -> partner[from] != Network.NONE)
                .mapToDouble(from -> probes.get(from % steps).rangeKm(network, from, partner[from]))
                .toArray();
        DoubleSummaryStatistics seen =
                Arrays.stream(km).filter(each -> each >= 0).summaryStatistics();
        return new Seen(offset, (double) seen.getCount() / Math.max(1, km.length), seen.getAverage());
    }

    /** Of two opposite offsets, only one. */
    private Stream<Patterns.Offset> all() {
        return IntStream.rangeClosed(0, shell.hasSeam() ? shell.planes() - 1 : shell.planes() / 2)
                .boxed()
                .flatMap(planes -> IntStream.range(
                                planes == 0 ? 1 : 0, planes == 0 ? shell.perPlane() / 2 + 1 : shell.perPlane())
                        .mapToObj(slots -> new Patterns.Offset(planes, slots)));
    }

    private int[] partners(Patterns.Offset offset) {
        return Patterns.partners(network, shell, offset);
    }

    private static <T> List<T> evenSample(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
    }
}
