package org.crosslink.internal.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.report.StudyPage;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;

/** A study's runs beside each other: its table, its page and its short summary. */
public final class Comparison {
    private static final int MOST_LISTED = 10;
    static final List<String> FILES = ResultNames.OF_A_STUDY;

    private final Study study;
    private final List<Row> rows;

    /** Runs are compared only with those that have the same yardstick. */
    private final Map<Yardstick, List<double[]>> doneCosts = new LinkedHashMap<>();

    Comparison(Study study, List<Row> rows) {
        this.study = study;
        this.rows = List.copyOf(rows);
        for (Row row : rows) {
            List<double[]> costs = doneCosts.computeIfAbsent(row.job().yardstick(), unused -> new ArrayList<>());
            if (row.isDone()) {
                costs.add(row.costs());
            }
        }
    }

    public long done() {
        return rows.stream().filter(Row::isDone).count();
    }

    public long failed() {
        return rows.stream().filter(row -> row.status() == Row.Status.FAILED).count();
    }

    /** For people: the runs that no other dominates. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("Runs          " + done() + " done" + (failed() > 0 ? ", " + failed() + " failed" : ""));
        doneCosts.keySet().forEach(yardstick -> lines.addAll(linesOfTheBest(yardstick)));
        return lines;
    }

    private List<String> linesOfTheBest(Yardstick yardstick) {
        List<Row> best = rows.stream()
                .filter(row -> row.job().yardstick().equals(yardstick) && isNonDominated(row))
                .toList();
        List<String> lines = new ArrayList<>();
        lines.add("Not dominated " + best.size() + ", in terminals against " + yardstick.words());
        best.stream()
                .limit(MOST_LISTED)
                .forEach(row -> lines.add("  " + row.job().trial() + scoreAndBound(row)));
        if (best.size() > MOST_LISTED) {
            lines.add("  and " + (best.size() - MOST_LISTED) + " more");
        }
        return lines;
    }

    /** The objectives about data have bounds in their own terms, which the table leads with. */
    private static String scoreAndBound(Row row) {
        Double score = row.figures().get("score");
        Double bound = row.figures().get(RunSummary.BOUND);
        return score == null || bound == null || !row.job().yardstick().equals(Yardstick.ROUTES)
                ? ""
                : String.format(Locale.ROOT, " (score %.3f, bound %.3f)", score, bound);
    }

    void write(Path out) {
        try (OutputFolder folder = OutputFolder.open(out)) {
            folder.write(ResultNames.STUDY_TABLE, this::writeTable);
            folder.writeBytes(ResultNames.STUDY_PAGE, bytes -> StudyPage.write(pageData()::writeTo, bytes));
            folder.write(ResultNames.STATISTICS, writer -> writer.write(StatisticsTables.of(study, rows)));
            folder.commit();
        }
    }

    private boolean isNonDominated(Row row) {
        double[] costs = row.costs();
        return row.isDone()
                && doneCosts.getOrDefault(row.job().yardstick(), List.of()).stream()
                        .noneMatch(other -> dominates(other, costs));
    }

    private static boolean dominates(double[] one, double[] other) {
        boolean better = false;
        for (int i = 0; i < one.length; i++) {
            if (one[i] > other[i]) {
                return false;
            }
            better |= one[i] < other[i];
        }
        return better;
    }

    private void writeTable(Writer out) throws IOException {
        Set<String> figures = new LinkedHashSet<>();
        doneCosts.keySet().forEach(yardstick -> figures.addAll(yardstick.leading()));
        figures.addAll(RunSummary.COMMON);
        figures.add(RunSummary.TERMINALS);
        doneCosts.keySet().forEach(yardstick -> figures.addAll(List.of(yardstick.delay(), yardstick.amount())));
        rows.forEach(row -> figures.addAll(row.figures().keySet()));
        TableWriter table = new TableWriter(
                out,
                Stream.of(study.keys(), List.of("status"), figures, List.of("non_dominated", "folder", "error"))
                        .<String>flatMap(names -> names.stream())
                        .toList());
        for (Row row : rows) {
            for (String label : labels(row)) {
                // As text, a negative number would be taken for a formula, and guarded.
                if (label.matches("-\\d{1,15}(\\.\\d+)?")) {
                    table.number(Double.parseDouble(label));
                } else {
                    table.text(label);
                }
            }
            table.text(Summary.label(row.status()));
            for (String name : figures) {
                Double figure = row.figures().get(name);
                if (figure == null) {
                    table.text("");
                } else {
                    table.number(figure);
                }
            }
            table.text(row.isDone() ? Boolean.toString(isNonDominated(row)) : "")
                    .text(row.isDone() ? row.job().trial().folder() : "")
                    .text(row.error())
                    .endRow();
        }
    }

    private Json pageData() {
        List<Json> runs = rows.stream()
                .map(row -> new Json()
                        .put("values", labels(row))
                        .put("status", Summary.label(row.status()))
                        .put("yardstick", row.job().yardstick().name())
                        .put("folder", row.job().trial().folder())
                        .put("error", row.error())
                        .putAll(row.figures()))
                .toList();
        return new Json()
                .put("name", String.valueOf(study.file().getFileName()))
                .put("keys", study.keys())
                .put("runs", runs);
    }

    private static List<String> labels(Row row) {
        return row.job().trial().shown().stream().map(Setting::label).toList();
    }
}
