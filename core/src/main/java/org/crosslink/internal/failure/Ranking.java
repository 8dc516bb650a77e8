package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.objective.survival.Element;

/**
 * What the loss of each node, or of each link, costs.
 *
 * @param rows the most harmful first
 */
public record Ranking(List<Column> columns, List<Row> rows) {
    /** 1 if a row's loss was worked out, and 0 if it is an estimate. */
    static final Column SOLVED = new Column("solved", 0);

    /** A figure of a loss, as the table shows it. */
    public record Column(String name, int decimalsShown) {}

    /** One loss's figures, one for each column. A mean over routes is NaN if there are none. */
    public record Row(Element lost, List<Double> figures) {
        /** The node, or a link's end with the lower id. */
        public int node() {
            return lost.node();
        }
    }

    public boolean isSolved(Row row) {
        return !columns.contains(SOLVED) || row.figures().get(columns.indexOf(SOLVED)) > 0;
    }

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
