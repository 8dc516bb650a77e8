package org.crosslink.internal.io.result;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.LatencyGap;
import org.crosslink.internal.score.Statistics;

/** Statistics as a table for people, with the rows of the report's tables 4.1 to 4.12. */
public final class StatisticsText {
    /**
     * One column.
     *
     * @param countsSteps whether its samples are steps, so that counts are shown beside the shares
     */
    private record Column(String heading, Statistics statistics, boolean countsSteps) {}

    private final List<Column> columns;
    private final StringBuilder text = new StringBuilder();

    private StatisticsText(List<Column> columns) {
        this.columns = columns;
    }

    /** The report's view of one plan, and the time-weighted one beside it. */
    public static String of(Evaluation evaluation) {
        StatisticsText table = new StatisticsText(List.of(
                new Column("At step starts", evaluation.atStepStarts(), true),
                new Column("Time-weighted", evaluation.timeWeighted(), false)));
        table.row("Connectivity", Column::heading);
        table.share("At maximum connectivity", Statistics::atMaxConnectivity);
        table.share("At minimum components", Statistics::atMinComponents);
        table.latency("Maximum latency", Statistics::maxLatency);
        table.latency("Average latency", Statistics::avgLatency);
        return table.text + """

                Differences are from the ideal, and count only the time at maximum connectivity.
                The first column samples the start of each step, as the 2008 report does.
                The second counts every instant, transitions included.
                """;
    }

    private void latency(String title, Function<Statistics, LatencyGap> gap) {
        text.append(title).append('\n');
        figure("Average difference (ms)", "%.2f", each -> gap.apply(each).averageDifferenceMs());
        figure("Average % difference", "%.1f%%", each -> gap.apply(each).averageDifferencePercent());
        figure("Maximum difference (ms)", "%.2f", each -> gap.apply(each).maximumDifferenceMs());
        figure("Maximum % difference", "%.1f%%", each -> gap.apply(each).maximumDifferencePercent());
        for (int percent : LatencyGap.WITHIN_PERCENT) {
            share(
                    percent == 0 ? "At ideal" : "Within " + percent + "%",
                    each -> gap.apply(each).within(percent));
        }
    }

    private void figure(String label, String format, ToDoubleFunction<Statistics> figure) {
        row("  " + label, column -> {
            double value = figure.applyAsDouble(column.statistics());
            return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
        });
    }

    private void share(String label, ToDoubleFunction<Statistics> weight) {
        row("  " + label, column -> {
            double value = weight.applyAsDouble(column.statistics());
            String percent = SummaryText.percent(value / column.statistics().total());
            return column.countsSteps() ? Math.round(value) + " (" + percent + ")" : percent;
        });
    }

    private void row(String label, Function<Column, String> cell) {
        text.append(String.format(Locale.ROOT, "%-26s", label));
        columns.forEach(column -> text.append(String.format(Locale.ROOT, " %15s", cell.apply(column))));
        text.append('\n');
    }
}
