package org.crosslink.internal.explain;

import static org.crosslink.internal.explain.Instants.MOMENT_SECONDS;
import static org.crosslink.internal.model.Network.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;

/** Follows one link's geometry through time, to find which limits it breaks and for how long. */
record Watch(Network network, Pointing pointing, int a, int b, int type) {
    /** Lets a neighbour lie on the edge of a field. */
    private static final double ROUNDING = 1e-6;

    /** While one of these is broken the two are out of each other's sight, and the other limits are beside the point. */
    private static final Set<Limit> OF_SIGHT = Set.of(Limit.EARTH, Limit.MAX_RANGE, Limit.MIN_ELEVATION);

    private static final double SAMPLE_SECONDS = 1;
    private static final double LONGEST_STRIDE_SECONDS = 60;
    private static final int SAMPLES_FOR_THE_WORST = 120;
    private static final Comparator<Measure> BY_MARGIN = Comparator.comparingDouble(Measure::margin);

    boolean holds(double fromSeconds, double toSeconds) {
        return pointing.isClear(a, b, type, fromSeconds, toSeconds)
                && following(a, fromSeconds, toSeconds) != 0
                && following(b, fromSeconds, toSeconds) != 0;
    }

    long following(int node, double fromSeconds, double toSeconds) {
        return pointing.following(node, a ^ b ^ node, type, fromSeconds, toSeconds);
    }

    /** How long one terminal can go on following, up to a time. */
    double followsUntil(int node, int terminal, double fromSeconds, double toSeconds) {
        for (double time = fromSeconds; time < toSeconds; time += LONGEST_STRIDE_SECONDS) {
            double start = time;
            double end = Math.min(toSeconds, time + LONGEST_STRIDE_SECONDS);
            DoublePredicate follows = until -> (following(node, start, until) >> terminal & 1) != 0;
            if (!follows.test(end)) {
                return Instants.last(start, end, follows);
            }
        }
        return toSeconds;
    }

    /** Whether both have a position. */
    boolean isKnown(double seconds) {
        return !Double.isNaN(pointing.direction(a, b, seconds).azimuthDeg());
    }

    /** The limits that are broken at an instant. The fields of one end count as one, by the terminal that is nearest. */
    List<Measure> broken(double seconds) {
        List<Measure> broken =
                standing(seconds).stream().filter(Watch::isBroken).toList();
        List<Measure> ofSight =
                broken.stream().filter(each -> OF_SIGHT.contains(each.limit())).toList();
        return ofSight.isEmpty() ? broken : ofSight;
    }

    /** For a link that fails although no sample breaks a limit. */
    Optional<Measure> closest(double seconds) {
        return standing(seconds).stream()
                .filter(each -> !Double.isNaN(each.margin()))
                .min(Comparator.comparingDouble(
                        each -> each.margin() / (each.limit() == Limit.TRACKING ? each.bound() : 1)));
    }

    private static boolean isBroken(Measure measure) {
        return measure.margin() < -ROUNDING;
    }

    private List<Measure> standing(double seconds) {
        List<Measure> all = pointing.measures(a, b, type, seconds);
        List<Measure> standing = new ArrayList<>(
                all.stream().filter(each -> each.terminal() == NONE).toList());
        for (int node : new int[] {a, b}) {
            List<Optional<Measure>> fields = terminals(network.serving(node, type))
                    .mapToObj(terminal -> field(all, node, terminal))
                    .toList();
            if (fields.stream().allMatch(Optional::isPresent)) {
                fields.stream().flatMap(Optional::stream).max(BY_MARGIN).ifPresent(standing::add);
            }
        }
        return standing;
    }

    static IntStream terminals(long bits) {
        return IntStream.range(0, Long.SIZE).filter(terminal -> (bits >> terminal & 1) != 0);
    }

    /** The nearest edge of a terminal's field; none if it points anywhere. */
    Optional<Measure> field(int node, int terminal, double seconds) {
        return field(pointing.measures(a, b, type, seconds), node, terminal);
    }

    private static Optional<Measure> field(List<Measure> measures, int node, int terminal) {
        return measures.stream()
                .filter(each -> each.node() == node && each.terminal() == terminal)
                .min(BY_MARGIN);
    }

    /** The same limit at another time. */
    private Stream<Measure> like(Measure measure, double seconds) {
        return standing(seconds).stream()
                .filter(each -> each.node() == measure.node()
                        && (measure.terminal() == NONE ? each.limit() == measure.limit() : each.terminal() != NONE));
    }

    /** When a limit that is broken at one time is next kept, or else the other time. */
    double keptFrom(Measure measure, double fromSeconds, double toSeconds) {
        DoublePredicate isBroken = time -> like(measure, time).noneMatch(each -> each.margin() >= -ROUNDING);
        double time = fromSeconds;
        while (time < toSeconds) {
            // Far ahead, a short gap in a breach matters less than a quick answer.
            double stride = Math.min(LONGEST_STRIDE_SECONDS, SAMPLE_SECONDS + (time - fromSeconds) / 1000);
            double next = Math.min(toSeconds, time + stride);
            if (!isBroken.test(next)) {
                return Instants.last(time, next, isBroken);
            }
            time = next;
        }
        return toSeconds;
    }

    /** A limit's measure at a time. */
    record Reading(Measure measure, double seconds) {}

    /** The worst that a limit gets in an interval, at whose start it has this measure. */
    Reading worst(Measure measure, double fromSeconds, double toSeconds) {
        return IntStream.rangeClosed(1, SAMPLES_FOR_THE_WORST)
                .mapToObj(i -> fromSeconds + (toSeconds - fromSeconds) * i / SAMPLES_FOR_THE_WORST)
                .flatMap(seconds -> like(measure, seconds).map(each -> new Reading(each, seconds)))
                .reduce(
                        new Reading(measure, fromSeconds),
                        (worst, each) ->
                                each.measure().margin() < worst.measure().margin() ? each : worst);
    }

    /** The end of the time from the start of an interval in which the link holds, if it does not hold throughout. */
    double holdsUntil(double fromSeconds, double toSeconds) {
        return holds(fromSeconds, fromSeconds + MOMENT_SECONDS)
                ? Instants.last(fromSeconds, toSeconds, until -> holds(fromSeconds, until))
                : fromSeconds;
    }
}
