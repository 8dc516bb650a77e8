package org.crosslink.internal.input.table;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the lines of a file that has no single header, such as a report or a stack of matrices. It reads cells,
 * numbers and dates as {@link Table} does. A workbook gives the rows of its visible sheets, with tabs between cells.
 */
public final class LineCursor implements AutoCloseable {
    /** Stands for cells that are aligned in columns, with two or more spaces between them. */
    public static final char ALIGNED = ' ';

    private final Path file;
    private final Rows rows;
    private final boolean workbook;
    private @Nullable DecimalMark decimalMark;
    private String text = "";

    private LineCursor(Path file, Rows rows, boolean workbook) {
        this.file = file;
        this.rows = rows;
        this.workbook = workbook;
    }

    /** Opens a file; the caller closes it. */
    public static LineCursor open(Path file, Consumer<String> warnings) {
        boolean workbook = Sniff.isZip(file);
        return new LineCursor(file, workbook ? SheetRows.openAll(file) : new TextRows(file, warnings), workbook);
    }

    /** Moves to the next line, if there is one. */
    public boolean next() {
        String[] cells = rows.next();
        text = cells == null ? "" : cells.length == 1 ? cells[0] : String.join("\t", cells);
        return cells != null;
    }

    /** The line as it was typed. */
    public String text() {
        return text;
    }

    /** The line without the quotes and empty cells that a spreadsheet puts around a lone piece of text. */
    public String bareText() {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return ",;|\"".indexOf(c) >= 0 || Cells.isSpace(c);
    }

    /** The line's cells, trimmed and unquoted, without the empty ones at its end. */
    public List<String> cells(char separator) {
        return Cells.split(text, separator);
    }

    /** Whether a cell is a number under either decimal mark. */
    public static boolean isNumber(String cell) {
        return !Double.isNaN(Numbers.parse(cell, '.')) || !Double.isNaN(Numbers.parse(cell, ','));
    }

    /** The number in one of a row's cells. The others help to tell the decimal mark. */
    public double number(List<String> cells, int index, char separator) {
        if (decimalMark == null) {
            decimalMark = new DecimalMark(workbook || separator == ALIGNED ? ',' : separator);
        }
        String cell = cells.get(index);
        double number = decimalMark.observe(cell);
        if (Double.isNaN(number)) {
            if (!DecimalMark.hasTwoReadings(cell)) {
                throw place().error(Place.quote(cell) + " is not a number", "Write one such as 12 or 1234.5.");
            }
            if (!decimalMark.isShown() && !decimalMark.isUsual(cell)) {
                cells.forEach(decimalMark::observe);
            }
            number = decimalMark.decide(cell);
        }
        if (Double.isNaN(number) || decimalMark.isContradicted()) {
            throw place().error(
                            "the decimal mark of " + Place.quote(cell) + " is unclear, or differs from the file's",
                            "Save it with commas between cells, decimal points and no thousands separators.");
        }
        return number;
    }

    /** The date in a cell, or null if it holds something else. */
    public @Nullable Instant date(String cell) {
        return Dates.parse(cell, place());
    }

    public Place place() {
        return Place.of(file, rows.line());
    }

    @Override
    public void close() {
        rows.close();
    }
}
