package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.objective.Evaluation;

/** The few lines that tell a person how good a plan is. */
public final class SummaryText {

    private SummaryText() {}

    /** Takes the summary's {@code run}, which can explain a figure. */
    public static List<String> of(Evaluation evaluation, Json run) {
        return of(evaluation, Origin.of(run));
    }

    static List<String> of(Evaluation evaluation, Origin origin) {
        List<String> lines =
                new ArrayList<>(ObjectiveOutput.of(evaluation, origin).lines());
        lines.addAll(new AcquisitionOutput(evaluation, origin).lines());
        return lines;
    }

    /** A share to one decimal, which reads 100% only when it is all. */
    public static String percent(double share) {
        double percent = share < 1 - 1e-12 ? Math.min(100 * share, 99.9) : 100;
        return String.format(Locale.ROOT, "%.1f%%", percent);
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
