package org.crosslink.internal.input.table;

import org.crosslink.internal.input.text.Numbers;

/**
 * Decides what 1.234 and 1,234 mean in one table. Most numbers can be read in only one way, and they show the table's
 * decimal mark. Where none does, the separator decides if it can.
 */
final class DecimalMark {
    private final char separator;
    private boolean pointShown;
    private boolean commaShown;
    private boolean pointAssumed;

    DecimalMark(char separator) {
        this.separator = separator;
    }

    /** A cell's number if it has only one reading, else NaN. */
    double observe(String cell) {
        // As in a clean file: its mark is known, and the cell is plain.
        double plain = pointShown && !commaShown ? Numbers.plain(cell, '.') : Double.NaN;
        if (!Double.isNaN(plain)) {
            return plain;
        }
        boolean hasPoint = cell.indexOf('.') >= 0;
        boolean hasComma = cell.indexOf(',') >= 0;
        if (!hasComma && (!hasPoint || pointShown) && !commaShown) {
            return Numbers.parse(cell, '.');
        }
        if (!hasPoint && commaShown && !pointShown) {
            return Numbers.parse(cell, ',');
        }
        double byPoint = Numbers.parse(cell, '.');
        double byComma = Numbers.parse(cell, ',');
        if (Double.isNaN(byPoint) == Double.isNaN(byComma)) {
            return hasPoint || hasComma ? Double.NaN : byPoint;
        }
        pointShown |= Double.isNaN(byComma);
        commaShown |= Double.isNaN(byPoint);
        return Double.isNaN(byComma) ? byPoint : byComma;
    }

    static boolean hasTwoReadings(String cell) {
        return !Double.isNaN(Numbers.parse(cell, '.')) && !Double.isNaN(Numbers.parse(cell, ','));
    }

    boolean isShown() {
        return pointShown || commaShown;
    }

    /** Whether the cell is as a clean file has it, so that there is no need to look further down the table. */
    boolean isUsual(String cell) {
        return separator == ',' && cell.indexOf(',') < 0;
    }

    /** The number of a cell with two readings, or NaN if nothing decides between them. */
    double decide(String cell) {
        if (isShown()) {
            return pointShown && commaShown ? Double.NaN : Numbers.parse(cell, pointShown ? '.' : ',');
        }
        char usual = separator == ';' ? ',' : '.';
        if (cell.indexOf(usual) < 0) {
            return Double.NaN;
        }
        pointAssumed |= usual == '.';
        return Numbers.parse(cell, usual);
    }

    /** Whether the table has both marks, so that its earlier numbers may have been misread. */
    boolean isContradicted() {
        return commaShown && (pointShown || pointAssumed);
    }
}
