package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.output.result.StatisticsText;
import org.crosslink.internal.output.result.StatisticsText.Column;
import org.crosslink.internal.output.result.StatisticsText.View;

/**
 * The runs' statistics, side by side as in the report's tables 4.1 to 4.12. A table has a column for each value of the
 * last key that has several, and the rows of a run's own {@code statistics.txt}.
 */
final class StatisticsTables {
    private StatisticsTables() {}

    static String of(Study study, List<Row> rows) {
        if (rows.stream().noneMatch(row -> row.design().yardstick().equals(Yardstick.ROUTES))) {
            return "These tables are about routes to a main station, which no run plans for. See results.csv.\n";
        }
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
                    tables.append(table(columns, axis, view));
                }
            }
        }
        return tables.toString();
    }

    private static String table(List<Row> runs, int axis, View view) {
        List<Setting> shared = new ArrayList<>(runs.get(0).trial().settings());
        StringBuilder title =
                new StringBuilder(view.title() + ", by " + shared.remove(axis).key());
        shared.forEach(setting -> title.append("; ").append(setting));
        List<Column> columns = runs.stream()
                .map(run -> new Column(
                        run.trial().settings().get(axis).label(),
                        view,
                        path -> run.statistics().getOrDefault(path, Double.NaN),
                        run.figures().getOrDefault("steps", Double.NaN)))
                .toList();
        return "\n" + title + "\n" + StatisticsText.table(columns);
    }
}
