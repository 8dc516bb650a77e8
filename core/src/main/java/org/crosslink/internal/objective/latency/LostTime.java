package org.crosslink.internal.objective.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Timeline;

/**
 * A plan's time without a route, in satellite-seconds, by what is proved of it.
 *
 * @param inIdeal what the ideal loses too
 * @param unavoidable what every plan loses beyond that
 * @param notSettled the rest, which a better plan might mend or a better proof explain. Only a false proof makes it negative
 * @param outages the windows whose proofs add up to {@code unavoidable}, in order
 */
public record LostTime(double inIdeal, double unavoidable, double notSettled, List<ForcedLoss> outages) {
    /** Steps that are proved one by one can be grouped at will. So many are soon planned again. */
    private static final int MOST_STEPS_GROUPED = 15;

    static LostTime of(LatencyEvaluation figures, Timeline timeline) {
        List<StepFigures> steps = figures.steps();
        double[] alone = steps.stream()
                .mapToDouble(step -> timeline.stepSeconds()
                        * (step.bound().provedDisconnected() - step.ideal().disconnected()))
                .toArray();
        List<ForcedLoss> outages = new ArrayList<>();
        int next = 0;
        for (ForcedLoss window : figures.forcedLosses()) {
            if (window.satelliteSeconds() > sum(alone, window.firstStep(), window.endStep())) {
                group(alone, next, window.firstStep(), outages);
                outages.add(window);
                next = window.endStep();
            }
        }
        group(alone, next, alone.length, outages);
        double unavoidable =
                outages.stream().mapToDouble(ForcedLoss::satelliteSeconds).sum();
        double horizonSeconds = (double) timeline.horizonSeconds();
        return new LostTime(
                rounded(figures.ideal().disconnected() * horizonSeconds),
                rounded(unavoidable),
                rounded(figures.shortfall() * horizonSeconds - unavoidable),
                List.copyOf(outages));
    }

    /** Adds the runs of steps that lose satellites even if terminals need no time. */
    private static void group(double[] alone, int from, int to, List<ForcedLoss> outages) {
        int first = from;
        while (first < to) {
            int end = first;
            while (end < to && alone[end] > 0 && end - first < MOST_STEPS_GROUPED) {
                end++;
            }
            if (end > first) {
                outages.add(new ForcedLoss(first, end, 0, sum(alone, first, end), List.of()));
            }
            first = Math.max(end, first + 1);
        }
    }

    private static double sum(double[] values, int first, int end) {
        return IntStream.range(first, end).mapToDouble(step -> values[step]).sum();
    }

    /** To the millisecond, so that what is wholly proved leaves exactly 0. */
    public static double rounded(double satelliteSeconds) {
        return Math.rint(1000 * satelliteSeconds) / 1000 + 0.0;
    }

    public double total() {
        return rounded(inIdeal + unavoidable + notSettled);
    }

    /** The earlier of two that tie comes first. */
    public List<ForcedLoss> worstFirst() {
        return outages.stream()
                .sorted(Comparator.comparingDouble(outage -> -outage.satelliteSeconds()))
                .toList();
    }
}
