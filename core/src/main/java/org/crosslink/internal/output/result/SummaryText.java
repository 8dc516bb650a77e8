package org.crosslink.internal.output.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Service;

/** The few lines that tell a person how good a plan is. */
public final class SummaryText {
    /** Under a line's label. */
    public static final String INDENT = " ".repeat(14);

    private static final int FAILURES_SHOWN = 3;

    private SummaryText() {}

    /** Takes the summary's {@code run}, which can explain a figure. */
    public static List<String> of(Evaluation evaluation, Json run) {
        return of(evaluation, Origin.of(run));
    }

    static List<String> of(Evaluation evaluation, Origin origin) {
        List<String> lines =
                new ArrayList<>(ObjectiveOutput.of(evaluation, origin).lines());
        if (origin.seeksSurvival()) {
            lines.addAll(new SurvivalOutput(evaluation.scenario(), evaluation.survival()).inSpace(FAILURES_SHOWN));
        }
        lines.addAll(new AcquisitionOutput(evaluation, origin).lines());
        lines.addAll(StationOutput.lines(evaluation.scenario()));
        evaluation
                .weather()
                .ifPresent(weather ->
                        lines.addAll(new WeatherText(evaluation.scenario().network(), weather).lines()));
        return lines;
    }

    /** A share to one decimal, which reads 100% only when it is all. */
    public static String percent(double share) {
        double percent = share < 1 - 1e-12 ? Math.min(100 * share, 99.9) : 100;
        return String.format(Locale.ROOT, "%.1f%%", percent);
    }

    /** A share as requirements give it: with up to three decimals, and never rounded up to another nine. */
    public static String availability(double share) {
        BigDecimal percent = BigDecimal.valueOf((long) Math.floor(share * 1e5 + 1e-7), 3);
        return percent.stripTrailingZeros().toPlainString() + "%";
    }

    /** The first line for a demand. */
    static String availabilityOfDemand(Service service) {
        return "Availability  " + availability(service.availability()) + " of the demand is served; "
                + (service.longestOutageSeconds() == 0
                        ? "no pair has an outage"
                        : "longest outage of a pair " + outage(service.longestOutageSeconds()));
    }

    static String outage(double seconds) {
        return seconds == 0 ? "none" : seconds < 0.1 ? "under 0.1 s" : duration(seconds);
    }

    static String duration(double seconds) {
        if (seconds < 120) {
            return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
        }
        return seconds < 7200
                ? String.format(Locale.ROOT, "%.1f min", seconds / 60)
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
