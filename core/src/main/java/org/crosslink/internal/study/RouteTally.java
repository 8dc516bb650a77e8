package org.crosslink.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The ideal's routes of some satellites or pairs so far, and what they prove. Time is counted in steps, times each one's
 * weight.
 *
 * <p>Latency counts only the time with a route, so a plan can lower it by dropping its longest routes. The proofs allow
 * for as much of that as the required availability does. Of all the time T, a plan routes at least T - mostLost. For its
 * percentile q to be within a limit, q of that must be within the limit, in the ideal too. So the ideal may be without
 * a route, or above the limit, for at most T - q (T - mostLost).
 */
final class RouteTally {
    /** As a share of all the time: no proof rests on the last digits. */
    private static final double NOISE = 1e-8;

    /** Lengths are rounded to millimetres in one place, and to metres in another. */
    private static final double NOISE_MS = 1e-4;

    /** It only breaks ties between designs whose ideals are within all limits. */
    private static final double STRAIN_PER_MS = 1e-6;

    private static final String IDEAL = "even with every link up, ";
    private static final Pattern PERCENTILE = Pattern.compile(".*[_.]p(\\d+)(_ms)?");

    private final Timeline timeline;
    private final double[] weights;
    private final IntFunction<String> names;
    private final @Nullable Requirement availability;
    private final @Nullable Requirement longestOutage;
    private final @Nullable Requirement mean;
    private final List<Requirement> percentiles;
    private final double total;
    private final double mostLost;

    /** By percentile, the time without a route or above its limit. */
    private final double[] beyond;

    private final int[] outageSteps;
    private int steps;
    private double lost;

    // For the mean over all the time with a route, and for the mean of each instant's mean.
    private double sumMs;
    private double peakMs;
    private double sumOfMeansMs;
    private double mostSavedMs;
    private int stepsWithARoute;

    /** {@code mostLostByOthers} is what some other requirement allows them to lose. */
    RouteTally(Limits limits, Timeline timeline, double[] weights, double mostLostByOthers, IntFunction<String> names) {
        this.timeline = timeline;
        this.weights = weights;
        this.names = names;
        availability = limits.availability().orElse(null);
        longestOutage = limits.longestOutage().orElse(null);
        mean = limits.ceiling("latency_ms|latency_mean_ms|latency_ms\\.mean").orElse(null);
        percentiles = limits.ceilings("latency_(p\\d+|peak)_ms|latency_ms\\.(p\\d+|max)")
                .toList();
        total = Arrays.stream(weights).sum() * timeline.steps();
        mostLost = Math.min(mostLostByOthers, limits.mostLost() * total) + NOISE * total;
        beyond = new double[percentiles.size()];
        outageSteps = new int[weights.length];
    }

    boolean hasLimits() {
        return total > 0 && (availability != null || longestOutage != null || mean != null || !percentiles.isEmpty());
    }

    /** Takes the next step's latencies, which are infinite without a route. Returns null unless that settles it. */
    @Nullable
    Outlook add(double[] latenciesMs) {
        steps++;
        double routed = 0;
        double stepSumMs = 0;
        double stepPeakMs = 0;
        for (int each = 0; each < weights.length; each++) {
            if (weights[each] == 0) {
                continue;
            }
            double ms = latenciesMs[each];
            for (int i = 0; i < beyond.length; i++) {
                beyond[i] += ms > percentiles.get(i).limit() + NOISE_MS ? weights[each] : 0;
            }
            if (Double.isFinite(ms)) {
                outageSteps[each] = 0;
                routed += weights[each];
                stepSumMs += weights[each] * ms;
                stepPeakMs = Math.max(stepPeakMs, ms);
                continue;
            }
            lost += weights[each];
            outageSteps[each]++;
            if (longestOutage != null && !longestOutage.holds((double) timeline.secondsAt(outageSteps[each]))) {
                return Outlook.impossible(
                        longestOutage,
                        IDEAL + names.apply(each) + " has no route from "
                                + timeline.secondsAt(steps - outageSteps[each]) + " s to " + timeline.secondsAt(steps)
                                + " s");
            }
        }
        if (routed > 0) {
            sumMs += stepSumMs;
            peakMs = Math.max(peakMs, stepPeakMs);
            sumOfMeansMs += stepSumMs / routed;
            mostSavedMs = Math.max(mostSavedMs, stepPeakMs / routed);
            stepsWithARoute++;
        }
        return ruledOut();
    }

    private @Nullable Outlook ruledOut() {
        if (availability != null && lost > (1 - availability.limit() + NOISE) * total) {
            return Outlook.impossible(availability, IDEAL + "there is no route for " + shareSoFar(lost));
        }
        for (int i = 0; i < beyond.length; i++) {
            Requirement limit = percentiles.get(i);
            Matcher percentile = PERCENTILE.matcher(limit.figure());
            double share = percentile.matches() ? Integer.parseInt(percentile.group(1)) / 100.0 : 1;
            if (beyond[i] > total - share * (total - mostLost)) {
                return Outlook.impossible(
                        limit,
                        IDEAL + "there is no route within " + limit.shown(limit.limit()) + " ms for "
                                + shareSoFar(beyond[i]) + ", and the requirements allow less");
            }
        }
        return null;
    }

    private String shareSoFar(double time) {
        double percent = 100 * time / (total * steps / timeline.steps());
        return BigDecimal.valueOf(percent)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString() + "% of the time"
                + (steps < timeline.steps() ? ", as a mean over the first " + timeline.secondsAt(steps) + " s" : "");
    }

    /**
     * Whichever way the mean is taken, a plan divides by no more time than the ideal, and each route that it drops takes at
     * most the longest from the sum.
     */
    Outlook atTheEnd() {
        double droppable = Math.max(0, mostLost - lost);
        if (mean != null && stepsWithARoute > 0) {
            double leastMs = Math.min(
                    (sumMs - droppable * peakMs) / (total - lost),
                    (sumOfMeansMs - droppable * mostSavedMs) / stepsWithARoute);
            if (leastMs > mean.limit() + NOISE_MS) {
                return Outlook.impossible(
                        mean, IDEAL + "it is at least " + mean.shown(leastMs) + " at the required availability");
            }
        }
        return Outlook.open((lost + Arrays.stream(beyond).sum() + STRAIN_PER_MS * sumMs) / total);
    }
}
