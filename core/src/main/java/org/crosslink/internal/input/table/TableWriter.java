package org.crosslink.internal.input.table;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.Decimals;

/** Writes clean CSV, cell by cell. Each row reaches the writer when it ends, so there is nothing to flush. */
public final class TableWriter {
    private static final int MAX_DECIMALS = 9;
    /** Below this, a double holds every whole number. */
    private static final double EXACT = 1e15;

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private boolean rowStarted;

    /** Writes the header. */
    public TableWriter(Writer out, List<String> header) throws IOException {
        this.out = out;
        for (String heading : header) {
            text(heading);
        }
        endRow();
    }

    /** Writes a header of the columns' own names. */
    public static TableWriter of(Writer out, List<Column> columns) throws IOException {
        return new TableWriter(out, columns.stream().map(Column::name).toList());
    }

    /** Text that stays text in a spreadsheet, and that {@link Table} reads back as it is. */
    public TableWriter text(String text) {
        String cell = Cells.guard(text);
        nextCell().append(needsQuotes(cell) ? quoted(cell) : cell);
        return this;
    }

    /** Several names in one cell, which is itself a row of CSV with a bar for the comma. */
    public TableWriter names(List<String> names) {
        return text(names.stream().map(TableWriter::nameInList).collect(Collectors.joining("|")));
    }

    private static String nameInList(String name) {
        return name.contains("|") || name.startsWith("\"") ? quoted(name) : name;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c < ' ' || c == ',' || c == ';' || c == '"') {
                return true;
            }
        }
        return false;
    }

    public TableWriter number(long number) {
        nextCell().append(number);
        return this;
    }

    /** A finite number with just the digits that read back as it, and no exponent. */
    public TableWriter number(double number) {
        if (number == Math.rint(number) && Math.abs(number) < EXACT) {
            return number((long) number);
        }
        nextCell().append(Decimals.plain(number));
        return this;
    }

    /** A number, or an empty cell if it is infinite or NaN. */
    public TableWriter numberOrEmpty(double number) {
        return Double.isFinite(number) ? number(number) : text("");
    }

    /** A finite number with exactly this many decimals, from 1 to 9. */
    public TableWriter number(double number, int decimals) {
        if (decimals < 1 || decimals > MAX_DECIMALS) {
            throw new IllegalArgumentException("cannot write " + decimals + " decimals");
        }
        long unit = 1;
        for (int i = 0; i < decimals; i++) {
            unit *= 10;
        }
        double scaled = Math.abs(number) * unit;
        if (!(scaled < EXACT)) {
            nextCell()
                    .append(BigDecimal.valueOf(number)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString());
            return this;
        }
        long units = Math.round(scaled);
        nextCell().append(number < 0 && units > 0 ? "-" : "").append(units / unit);
        // The added unit keeps the fraction's leading zeros, and its 1 makes way for the point.
        int point = row.length();
        row.append(unit + units % unit).setCharAt(point, '.');
        return this;
    }

    public void endRow() throws IOException {
        out.append(row.append('\n'));
        row.setLength(0);
        rowStarted = false;
    }

    private StringBuilder nextCell() {
        if (rowStarted) {
            row.append(',');
        }
        rowStarted = true;
        return row;
    }
}
