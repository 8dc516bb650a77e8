package org.crosslink.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.List;

/**
 * One run's row of {@code reference.csv}. A gap is a score less {@code bound}.
 *
 * @param bound the case's proved optimum at 0 s
 */
record Reference(Case of, int transitionSeconds, double bound, double geneticScore, double bestKnownScore) {
    /**
     * A ratio counts any smaller gap as this: the weight of one cut satellite, the least of the six. At 0 s many gaps
     * are zero or rounding, and their plain ratios would be undefined or would swamp a mean.
     */
    static final double LEAST_GAP = 1;

    static Reference read(Case of, int transitionSeconds) throws IOException {
        try (CsvReader<NamedCsvRecord> csv =
                CsvReader.builder().ofNamedCsvRecord(Folders.shared().resolve("scenarios/reference.csv"))) {
            List<NamedCsvRecord> rows = csv.stream().toList();
            NamedCsvRecord row = find(rows, of, transitionSeconds);
            return new Reference(
                    of,
                    transitionSeconds,
                    Double.parseDouble(find(rows, of, 0).getField("best_known_score")),
                    Double.parseDouble(row.getField("genetic_score")),
                    Double.parseDouble(row.getField("best_known_score")));
        }
    }

    private static NamedCsvRecord find(List<NamedCsvRecord> rows, Case of, int transitionSeconds) {
        return rows.stream()
                .filter(row -> row.getField("case").equals(of.name())
                        && Integer.parseInt(row.getField("transition_s")) == transitionSeconds)
                .findFirst()
                .orElseThrow(() -> new BenchException(
                        "reference.csv has no row for " + of.name() + " at " + transitionSeconds + " s."));
    }

    double gap(double score) {
        return score - bound;
    }

    double ratioToGenetic(double score) {
        return ratio(score, geneticScore);
    }

    double ratioToBestKnown(double score) {
        return ratio(score, bestKnownScore);
    }

    private double ratio(double score, double other) {
        return Math.max(gap(score), LEAST_GAP) / Math.max(gap(other), LEAST_GAP);
    }
}
