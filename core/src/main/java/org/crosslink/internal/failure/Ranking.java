package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the loss of each node costs.
 *
 * @param rows the most harmful first
 */
public record Ranking(List<Column> columns, List<Row> rows) {
    /** A figure of a loss, as the table shows it. */
    public record Column(String name, int decimalsShown) {}

    /** One node's figures, one for each column. A mean over routes is NaN if there are none. */
    public record Row(int node, List<Double> figures) {}

    /** Ranks rows by their first figure, the highest first, then by their second, and so on. Ties keep their order. */
    static Ranking byFigures(List<Column> columns, List<Row> rows) {
        Comparator<Row> byHarm = IntStream.range(0, columns.size())
                .mapToObj(column ->
                        Comparator.<Row>comparingDouble(row -> row.figures().get(column)))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return new Ranking(columns, rows.stream().sorted(byHarm.reversed()).toList());
    }
}
