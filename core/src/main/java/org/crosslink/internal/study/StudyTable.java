package org.crosslink.internal.study;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.output.result.Summary;

/** {@code results.csv}: a row for each design. */
final class StudyTable {
    private static final Pattern NEGATIVE = Pattern.compile("-\\d{1,15}(\\.\\d+)?");

    private StudyTable() {}

    static void write(Comparison comparison, Writer out) throws IOException {
        Study study = comparison.study;
        boolean requires = !study.requirements().isEmpty();
        Set<String> figures = figures(comparison);
        List<String> header = new ArrayList<>(study.keys());
        header.add("status");
        header.addAll(requires ? List.of("meets") : List.of());
        header.addAll(figures);
        header.addAll(List.of("non_dominated", "folder", "error"));
        header.addAll(requires ? List.of("reason") : List.of());
        boolean picks = comparison.rows.stream().anyMatch(row -> !row.chosen().isEmpty());
        header.addAll(picks ? List.of("chosen_stations") : List.of());
        TableWriter table = new TableWriter(out, header);
        for (Row row : comparison.rows) {
            row.trial().shown().forEach(setting -> label(table, setting.label()));
            table.text(Summary.label(row.status()));
            if (requires) {
                table.text(row.isDone() || row.status() == Row.Status.IMPOSSIBLE ? Boolean.toString(row.meets()) : "");
            }
            figures.forEach(name -> table.numberOrEmpty(row.figure(name)));
            table.text(row.isDone() ? Boolean.toString(comparison.isNonDominated(row)) : "")
                    .text(row.isDone() ? row.trial().folder() : "")
                    .text(row.error());
            if (requires) {
                table.text(row.reason());
            }
            if (picks) {
                table.names(row.chosen());
            }
            table.endRow();
        }
    }

    private static Set<String> figures(Comparison comparison) {
        Set<String> figures = new LinkedHashSet<>();
        if (comparison.study.prices() != null) {
            figures.add(RunSummary.PRICE);
        }
        comparison.study.requirements().forEach(requirement -> figures.add(requirement.figure()));
        comparison.yardsticks().forEach(yardstick -> figures.addAll(yardstick.leading()));
        figures.addAll(RunSummary.COMMON);
        figures.add(RunSummary.TERMINALS);
        comparison.yardsticks().forEach(yardstick -> figures.addAll(List.of(yardstick.delay(), yardstick.amount())));
        comparison.rows.forEach(row -> figures.addAll(row.figures().keySet()));
        return figures;
    }

    /** As text, a negative number would be taken for a formula, and guarded. */
    private static void label(TableWriter table, String label) {
        if (NEGATIVE.matcher(label).matches()) {
            table.number(Double.parseDouble(label));
        } else {
            table.text(label);
        }
    }
}
