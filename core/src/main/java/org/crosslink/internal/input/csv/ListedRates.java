package org.crosslink.internal.input.csv;

import java.util.List;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Sightlines;

/** The rates that a visibility table gives, beside its lines of sight. */
final class ListedRates implements LinkRates {
    private final int[][] columnsByType;
    private final List<Step> steps;

    /**
     * One step of a table.
     *
     * @param columns each has a value for every line, or a single one if all are alike; NaN is an empty cell
     */
    record Step(Sightlines lines, List<double[]> columns) {
        static final Step EMPTY = new Step(Sightlines.EMPTY, List.of());
    }

    private ListedRates(int[][] columnsByType, List<Step> steps) {
        this.columnsByType = columnsByType;
        this.steps = List.copyOf(steps);
    }

    static LinkRates of(RateColumns columns, List<Step> steps) {
        return columns.size() == 0 ? UNLIMITED : new ListedRates(columns.columnsByType(), steps);
    }

    @Override
    public double mbps(int step, int pair, int type, double rangeKm) {
        Step listed = steps.get(step);
        return mbps(listed, listed.lines().indexOf(pair), type);
    }

    @Override
    public double mbps(int step, Sightlines lines, int line, int type) {
        Step listed = steps.get(step);
        boolean samePlace = line < listed.lines().size() && listed.lines().pair(line) == lines.pair(line);
        return mbps(listed, samePlace ? line : listed.lines().indexOf(lines.pair(line)), type);
    }

    /** A scenario file may add terrestrial links that the table does not list. */
    private double mbps(Step step, int line, int type) {
        if (line >= 0) {
            for (int column : columnsByType[type + 1]) {
                double[] values = step.columns().get(column);
                double mbps = values[values.length == 1 ? 0 : line];
                if (!Double.isNaN(mbps)) {
                    return mbps;
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
