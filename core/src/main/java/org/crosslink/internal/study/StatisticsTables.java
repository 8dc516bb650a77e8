package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crosslink.internal.io.scenario.Setting;
import org.crosslink.internal.io.text.TextFile;

/**
 * The runs' own {@code statistics.txt}, side by side as in the report's tables 4.1 to 4.12. A table has a column for
 * each value of the last key that has several.
 */
final class StatisticsTables {
    static final String FILE = "statistics.txt";

    /** The columns of a run's file. */
    private static final List<String> VIEWS = List.of("At step starts", "Time-weighted");

    private static final int LABEL_WIDTH = 26;
    private static final int CELL_WIDTH = 15;

    private StatisticsTables() {}

    static String of(Study study, List<Row> rows, Path out) {
        int axis = study.axes().size() - 1;
        while (axis > 0 && study.axes().get(axis).size() == 1) {
            axis--;
        }
        int columns = study.axes().get(axis).size();
        StringBuilder[] texts = {new StringBuilder(), new StringBuilder()};
        for (int first = 0; first < rows.size(); first += columns) {
            // A plan for a demand has no main station, and so none of these figures.
            List<Row> group = rows.subList(first, first + columns).stream()
                    .filter(row -> row.figures().containsKey("disconnected"))
                    .toList();
            for (int view = 0; view < texts.length && !group.isEmpty(); view++) {
                texts[view].append(table(group, axis, view, out));
            }
        }
        return "Differences are from the ideal, and count only the time at maximum connectivity.\n"
                + "The first tables sample the start of each step, as the 2008 report does.\n"
                + "The later ones count every instant, transitions included.\n"
                + String.join("", texts);
    }

    private static String table(List<Row> group, int axis, int view, Path out) {
        List<Setting> shared = new ArrayList<>(group.get(0).job().trial().settings());
        String across = shared.remove(axis).key();
        List<StringBuilder> lines = new ArrayList<>();
        for (Row row : group) {
            Trial trial = row.job().trial();
            List<String> own = TextFile.read(out.resolve(trial.folder()).resolve(FILE))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            String heading = trial.settings().get(axis).label();
            String format = " %" + Math.max(CELL_WIDTH, heading.length()) + "s";
            for (int i = 0; i < own.size(); i++) {
                int labelEnd = Math.min(LABEL_WIDTH, own.get(i).length());
                if (i == lines.size()) {
                    lines.add(new StringBuilder(own.get(i).substring(0, labelEnd)));
                }
                String[] cells = own.get(i).substring(labelEnd).strip().split(" {2,}", -1);
                if (cells.length == VIEWS.size()) {
                    lines.get(i).append(String.format(Locale.ROOT, format, i == 0 ? heading : cells[view]));
                }
            }
        }
        return "\n" + VIEWS.get(view) + ", by " + across
                + shared.stream().map(setting -> "; " + setting).collect(Collectors.joining()) + "\n"
                + String.join("\n", lines) + "\n";
    }
}
