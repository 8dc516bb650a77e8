package org.crosslink.internal.output.result;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LatencyGap;

/** The statistics of summaries as a table for people, with the rows of the report's tables 4.1 to 4.12. */
public final class StatisticsText {
    private static final int CELL_WIDTH = 15;

    /** Named as in the summary, which counts steps in the first and gives shares in the second. */
    public enum View {
        AT_STEP_STARTS("At step starts"),
        TIME_WEIGHTED("Time-weighted");

        private final String title;

        View(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * One view of one plan.
     *
     * @param statistics gives a figure by its path within the summary's {@code statistics}, or NaN
     */
    public record Column(String heading, View view, ToDoubleFunction<String> statistics, double steps) {
        private double value(String path) {
            return statistics.applyAsDouble(Summary.label(view) + "/" + path);
        }
    }

    private final List<Column> columns;
    private final StringBuilder text = new StringBuilder();

    private StatisticsText(List<Column> columns) {
        this.columns = columns;
    }

    /** The report's view of one plan, and the time-weighted one beside it. */
    public static String of(LatencyEvaluation evaluation) {
        Json statistics = LatencyOutput.statistics(evaluation);
        Function<View, Column> column = view -> new Column(
                view.title, view, statistics::number, evaluation.steps().size());
        return table(List.of(column.apply(View.AT_STEP_STARTS), column.apply(View.TIME_WEIGHTED))) + """

                Differences are from the ideal, and count only the time at maximum connectivity.
                The first column samples the start of each step, as the 2008 report does.
                The second counts every instant, transitions included.
                """;
    }

    public static String table(List<Column> columns) {
        StatisticsText table = new StatisticsText(columns);
        table.row("Connectivity", Column::heading);
        table.share("At maximum connectivity", "at_max_connectivity");
        table.share("At minimum components", "at_min_components");
        table.latency("Maximum latency", "max_latency/");
        table.latency("Average latency", "avg_latency/");
        return table.text.toString();
    }

    private void latency(String title, String path) {
        text.append(title).append('\n');
        figure("Average difference (ms)", "%.2f", path + "average_difference_ms");
        figure("Average % difference", "%.1f%%", path + "average_difference_percent");
        figure("Maximum difference (ms)", "%.2f", path + "maximum_difference_ms");
        figure("Maximum % difference", "%.1f%%", path + "maximum_difference_percent");
        for (int percent : LatencyGap.WITHIN_PERCENT) {
            share(percent == 0 ? "At ideal" : "Within " + percent + "%", path + LatencyOutput.withinKey(percent));
        }
    }

    private void figure(String label, String format, String path) {
        row("  " + label, column -> {
            double value = column.value(path);
            return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
        });
    }

    private void share(String label, String path) {
        row("  " + label, column -> {
            double value = column.value(path);
            return column.view() == View.TIME_WEIGHTED
                    ? SummaryText.percent(value)
                    : Math.round(value) + " (" + SummaryText.percent(value / column.steps()) + ")";
        });
    }

    private void row(String label, Function<Column, String> cell) {
        text.append(String.format(Locale.ROOT, "%-26s", label));
        for (Column column : columns) {
            String format = " %" + Math.max(CELL_WIDTH, column.heading().length()) + "s";
            text.append(String.format(Locale.ROOT, format, cell.apply(column)));
        }
        text.append('\n');
    }
}
