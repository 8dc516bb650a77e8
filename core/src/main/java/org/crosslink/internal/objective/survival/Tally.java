package org.crosslink.internal.objective.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.crosslink.internal.model.Timeline;

/** A {@link Survival.Verdict} in the making. */
final class Tally {
    private static final int WORST_KEPT = 10;

    private final Timeline timeline;
    private final double[] secondsByCause = new double[Failure.Cause.values().length];
    private final TreeSet<Failure> worst = new TreeSet<>(Failure.WORST_FIRST);
    private final List<Survival.Interval> idealFailing = new ArrayList<>();
    private long failures;

    Tally(Timeline timeline) {
        this.timeline = timeline;
    }

    void addTime(Failure.Cause cause, double seconds) {
        secondsByCause[cause.ordinal()] += seconds;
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
        return new Survival.Verdict(
                Math.max(0, 1 - Arrays.stream(secondsByCause).sum() / horizon),
                1 - (double) idealSeconds / horizon,
                Arrays.stream(secondsByCause)
                        .mapToObj(seconds -> seconds / horizon)
                        .toList(),
                failures,
                List.copyOf(worst),
                List.copyOf(idealFailing));
    }
}
