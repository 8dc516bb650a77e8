package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.report.StudyPage;

/** A study's designs beside each other, from which its table, its page and its short summary are made. */
public final class Comparison {
    final Study study;
    final List<Row> rows;

    /** Of the runs that meet the requirements. Runs are compared only with those that have the same yardstick. */
    private final Map<Yardstick, List<double[]>> meetingCosts = new LinkedHashMap<>();

    Comparison(Study study, List<Row> rows) {
        this.study = study;
        this.rows = List.copyOf(rows);
        for (Row row : rows) {
            List<double[]> costs = meetingCosts.computeIfAbsent(row.design().yardstick(), unused -> new ArrayList<>());
            if (row.meets()) {
                costs.add(row.costs());
            }
        }
    }

    public long done() {
        return count(Row.Status.DONE);
    }

    public long failed() {
        return count(Row.Status.FAILED);
    }

    long count(Row.Status status) {
        return rows.stream().filter(row -> row.status() == status).count();
    }

    Set<Yardstick> yardsticks() {
        return meetingCosts.keySet();
    }

    Answer answer() {
        return Answer.of(rows);
    }

    /** For people: the answer, or without requirements the runs that no other dominates. */
    public List<String> lines() {
        return ComparisonText.of(this);
    }

    void write(Path out) {
        try (OutputFolder folder = OutputFolder.open(out)) {
            folder.write(ResultNames.STUDY_TABLE, writer -> StudyTable.write(this, writer));
            folder.writeBytes(ResultNames.STUDY_PAGE, bytes -> StudyPage.write(StudyPageData.of(this)::writeTo, bytes));
            folder.write(ResultNames.STATISTICS, writer -> writer.write(StatisticsTables.of(study, rows)));
            folder.commit();
        }
    }

    /** Only a run that meets the requirements can be. */
    boolean isNonDominated(Row row) {
        double[] costs = row.costs();
        return row.meets()
                && meetingCosts.getOrDefault(row.design().yardstick(), List.of()).stream()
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
}
