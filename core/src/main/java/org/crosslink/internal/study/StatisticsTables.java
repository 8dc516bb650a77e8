package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.crosslink.internal.io.result.Summary;
import org.crosslink.internal.io.result.SummaryText;
import org.crosslink.internal.io.scenario.Setting;
import org.crosslink.internal.score.LatencyGap;

/**
 * The runs' statistics, side by side as in the report's tables 4.1 to 4.12. A table has a column for each value of the
 * last key that has several, and the rows of a run's own {@code statistics.txt}.
 */
final class StatisticsTables {
    private static final int CELL_WIDTH = 15;

    /** Named as in the summary. */
    private enum View {
        AT_STEP_STARTS("At step starts"),
        TIME_WEIGHTED("Time-weighted");

        private final String title;

        View(String title) {
            this.title = title;
        }
    }

    private final List<Row> columns;
    private final int axis;
    private final View view;
    private final StringBuilder text = new StringBuilder();

    private StatisticsTables(List<Row> columns, int axis, View view) {
        this.columns = columns;
        this.axis = axis;
        this.view = view;
    }

    static String of(Study study, List<Row> rows) {
        int axis = study.axes().size() - 1;
        while (axis > 0 && study.axes().get(axis).size() == 1) {
            axis--;
        }
        int values = study.axes().get(axis).size();
        StringBuilder tables = new StringBuilder("""
                Differences are from the ideal, and count only the time at maximum connectivity.
                The first tables sample the start of each step, as the 2008 report does.
                The later ones count every instant, transitions included.
                """);
        for (View view : View.values()) {
            for (int first = 0; first < rows.size(); first += values) {
                List<Row> columns = rows.subList(first, first + values).stream()
                        .filter(row -> !row.statistics().isEmpty())
                        .toList();
                if (!columns.isEmpty()) {
                    tables.append(new StatisticsTables(columns, axis, view).table());
                }
            }
        }
        return tables.toString();
    }

    private String table() {
        List<Setting> shared = new ArrayList<>(columns.get(0).job().trial().settings());
        text.append('\n')
                .append(view.title)
                .append(", by ")
                .append(shared.remove(axis).key());
        shared.forEach(setting -> text.append("; ").append(setting));
        text.append('\n');
        line("Connectivity", this::heading);
        share("At maximum connectivity", "at_max_connectivity");
        share("At minimum components", "at_min_components");
        latency("Maximum latency", "max_latency/");
        latency("Average latency", "avg_latency/");
        return text.toString();
    }

    private void latency(String title, String path) {
        text.append(title).append('\n');
        figure("Average difference (ms)", "%.2f", path + "average_difference_ms");
        figure("Average % difference", "%.1f%%", path + "average_difference_percent");
        figure("Maximum difference (ms)", "%.2f", path + "maximum_difference_ms");
        figure("Maximum % difference", "%.1f%%", path + "maximum_difference_percent");
        for (int percent : LatencyGap.WITHIN_PERCENT) {
            if (percent == 0) {
                share("At ideal", path + "at_ideal");
            } else {
                share("Within " + percent + "%", path + "within_" + percent + "_percent");
            }
        }
    }

    private void figure(String label, String format, String path) {
        line("  " + label, run -> {
            double value = value(run, path);
            return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
        });
    }

    /** The summary counts steps in one view, and gives shares in the other. */
    private void share(String label, String path) {
        line("  " + label, run -> {
            double value = value(run, path);
            return view == View.TIME_WEIGHTED
                    ? SummaryText.percent(value)
                    : Math.round(value) + " ("
                            + SummaryText.percent(value / run.figures().getOrDefault("steps", Double.NaN)) + ")";
        });
    }

    private void line(String label, Function<Row, String> cell) {
        text.append(String.format(Locale.ROOT, "%-26s", label));
        for (Row run : columns) {
            String format = " %" + Math.max(CELL_WIDTH, heading(run).length()) + "s";
            text.append(String.format(Locale.ROOT, format, cell.apply(run)));
        }
        text.append('\n');
    }

    private String heading(Row run) {
        return run.job().trial().settings().get(axis).label();
    }

    private double value(Row run, String path) {
        return run.statistics().getOrDefault(Summary.label(view) + "/" + path, Double.NaN);
    }
}
