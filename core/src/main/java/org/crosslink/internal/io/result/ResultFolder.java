package org.crosslink.internal.io.result;

import java.nio.file.Files;
import java.nio.file.Path;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.csv.PlanTable;
import org.crosslink.internal.score.Evaluation;

/** The files that {@code plan} writes. */
public final class ResultFolder {
    private static final String PLAN = "plan.csv";

    private ResultFolder() {}

    public static boolean holdsResults(Path dir) {
        return Files.exists(dir.resolve(PLAN));
    }

    /**
     * Writes them all, or none.
     *
     * @param run how the plan was made, for the summary
     */
    public static void write(Path dir, Evaluation evaluation, Json run) {
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write(
                    PLAN,
                    out -> PlanTable.write(
                            evaluation.plan(), evaluation.scenario().network(), out));
            folder.write("steps.csv", out -> StepsTable.write(evaluation, out));
            folder.write("statistics.txt", out -> out.write(StatisticsText.of(evaluation)));
            folder.write("summary.json", Summary.of(evaluation).put("run", run)::writeTo);
            folder.commit();
        }
    }
}
