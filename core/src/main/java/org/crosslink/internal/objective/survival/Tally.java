package org.crosslink.internal.objective.survival;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.crosslink.internal.model.Timeline;

/** A {@link Survival.Verdict} in the making. */
final class Tally {
    private static final int WORST_KEPT = 10;

    private final Timeline timeline;
    private final Map<Failure.Cause, Double> secondsByCause = new EnumMap<>(Failure.Cause.class);
    private final TreeSet<Failure> worst = new TreeSet<>(Failure.WORST_FIRST);
    private final List<Survival.Interval> idealFailing = new ArrayList<>();
    private long failures;

    Tally(Timeline timeline) {
        this.timeline = timeline;
    }

    void addTime(Failure.Cause cause, double seconds) {
        secondsByCause.merge(cause, seconds, Double::sum);
    }

    void add(Failure failure) {
        failures++;
        worst.add(failure);
        if (worst.size() > WORST_KEPT) {
            worst.pollLast();
        }
    }

    /** Steps must come in order. */
    void idealFailsIn(int step) {
        long start = timeline.secondsAt(step);
        int last = idealFailing.size() - 1;
        if (last >= 0 && idealFailing.get(last).endSeconds() == start) {
            start = idealFailing.remove(last).startSeconds();
        }
        idealFailing.add(new Survival.Interval(start, timeline.secondsAt(step + 1)));
    }

    Survival.Verdict verdict() {
        double horizon = (double) timeline.horizonSeconds();
        long idealSeconds = idealFailing.stream()
                .mapToLong(interval -> interval.endSeconds() - interval.startSeconds())
                .sum();
        double failingSeconds = secondsByCause.values().stream().reduce(0.0, Double::sum);
        Map<Failure.Cause, Double> shares = new EnumMap<>(secondsByCause);
        shares.replaceAll((cause, seconds) -> seconds / horizon);
        return new Survival.Verdict(
                Math.max(0, 1 - failingSeconds / horizon),
                1 - (double) idealSeconds / horizon,
                shares,
                failures,
                List.copyOf(worst),
                List.copyOf(idealFailing));
    }
}
