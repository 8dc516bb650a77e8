package org.crosslink.internal.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Sniff;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the rows of a table, however it was saved. It holds one row at a time, and skips titles, empty rows,
 * comments and repeats of the header.
 */
public final class Table implements AutoCloseable {
    private static final List<String> TOTALS = List.of("total", "totals", "sum", "grand_total");

    private final Path file;
    private final List<Column> columns;
    private final Rows rows;
    private final Header header;
    private final Place headerPlace;
    private final DecimalMark decimalMark;
    private String[] row = {};
    /** Whether the row was read in search of units, and is still to be given out. */
    private boolean rowPending;

    private boolean lookedAhead;

    private Table(Path file, List<Column> columns, Rows rows) {
        this.file = file;
        this.columns = columns;
        this.rows = rows;
        readRow();
        List<String> headings = new ArrayList<>(Arrays.asList(row));
        while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) {
            headings.remove(headings.size() - 1);
        }
        if (headings.isEmpty()) {
            throw Place.of(file)
                    .error(
                            "it is empty, or starts with no table",
                            "Check that it is the right file, and that it was saved.");
        }
        headerPlace = place();
        header = new Header(headings, columns, headerPlace);
        decimalMark = new DecimalMark(rows.separator());
        rowPending = readRow() && !header.takeUnits(row);
    }

    /** Opens a table and finds its header; the caller closes it. */
    public static Table open(Path file, List<Column> columns, Consumer<String> warnings) {
        Rows rows = rowsOf(file, columns, warnings);
        try {
            return new Table(file, columns, rows);
        } catch (InputException e) {
            rows.close();
            throw e;
        }
    }

    private static Rows rowsOf(Path file, List<Column> columns, Consumer<String> warnings) {
        try {
            if (Sniff.isZip(file)) {
                return SheetRows.open(file, columns);
            }
            BufferedReader text = TextFile.open(file, warnings);
            try {
                return new CsvRows(file, text, columns);
            } catch (IOException | InputException e) {
                text.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** Where a needed column is. */
    public Field field(Column column) {
        return Objects.requireNonNull(header.field(column));
    }

    /** Where an optional column is, if the table has it. */
    public @Nullable Field find(Column column) {
        return header.field(column);
    }

    /** The columns that have a heading and were not looked for. */
    public List<Field> otherFields() {
        return header.others();
    }

    /** Moves to the next row, if there is one. */
    public boolean next() {
        boolean found = nextOfAnyWidth();
        if (found) {
            checkWidth();
        }
        return found;
    }

    /** As {@link #next}, for a reader that can do without a bad row. It calls {@link #checkWidth} itself. */
    public boolean nextOfAnyWidth() {
        while (rowPending || readRow()) {
            rowPending = false;
            if (holdsData()) {
                return true;
            }
        }
        return false;
    }

    /** Refuses a row with more cells than the header. */
    public void checkWidth() {
        for (int i = header.headings().size(); i < row.length; i++) {
            if (!row[i].isEmpty()) {
                throw place().error(
                                "the cell " + Place.quote(row[i]) + " is beyond the header's last column",
                                "Give it a heading, or put quotation marks around the value that has a separator in it.");
            }
        }
    }

    private boolean readRow() {
        String[] cells = rows.next();
        if (cells == null) {
            return false;
        }
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cells.trim(cells[i]);
        }
        row = cells;
        return true;
    }

    private boolean holdsData() {
        int first = filledFrom(0);
        // A name may start with # too, but then the row has more cells.
        if (first == row.length || (row[first].charAt(0) == '#' && filledFrom(first + 1) == row.length)) {
            return false;
        }
        List<String> headings = header.headings();
        for (int i = 0; i < headings.size(); i++) {
            if (!cell(i).equals(headings.get(i))) {
                return true;
            }
        }
        return false;
    }

    private int filledFrom(int start) {
        int index = start;
        while (index < row.length && row[index].isEmpty()) {
            index++;
        }
        return index;
    }

    private String cell(int index) {
        return index < row.length ? row[index] : "";
    }

    /** The line of the current row. */
    public long line() {
        return rows.line();
    }

    /** The place of the current row. */
    public Place place() {
        return Place.of(file, line());
    }

    public Place headerPlace() {
        return headerPlace;
    }

    /** Whether the row is long enough to have this cell, be it empty. */
    public boolean reaches(Field field) {
        return field.index < row.length;
    }

    /** A cell's text, trimmed; it may be empty. */
    public String text(Field field) {
        return Cells.unguard(cell(field.index));
    }

    /** A cell's text, which must not be empty. */
    public String filledText(Field field) {
        String text = text(field);
        if (text.isEmpty()) {
            throw place().error(
                            "the row " + Place.quote(String.join(String.valueOf(rows.separator()), row)) + " has no "
                                    + Place.quote(field.heading()),
                            "Fill it in, or remove the row.");
        }
        return text;
    }

    /** Whether a cell is what a spreadsheet calls a row of sums. */
    public boolean saysTotal(Field field) {
        return TOTALS.contains(Column.key(text(field)));
    }

    /** A cell's finite number, in its column's {@link Quantity}. */
    public double number(Field field) {
        String cell = filledText(field);
        double number = decimalMark.observe(cell);
        double scale = field.scale;
        if (Double.isNaN(number) || decimalMark.isContradicted()) {
            String digits = field.quantity.withoutUnit(cell);
            if (digits.length() < cell.length()) {
                scale = field.quantity.scale(Column.key(cell.substring(digits.length())));
            }
            number = unusualNumber(field, digits);
        }
        if (scale == 1) {
            return number;
        }
        double scaled = Quantity.scaled(number, scale);
        if (Double.isInfinite(scaled)) {
            throw invalid(field, "is too large", "Check its unit.");
        }
        return scaled;
    }

    private double unusualNumber(Field field, String cell) {
        double number = decimalMark.observe(cell);
        if (Double.isNaN(number)) {
            if (!DecimalMark.hasTwoReadings(cell)) {
                throw invalid(field, "is not a number", "Write one such as 12 or 1234.5.");
            }
            if (!decimalMark.isShown() && !decimalMark.isUsual(cell)) {
                lookAheadForDecimalMark(field);
            }
            number = decimalMark.decide(cell);
        }
        if (decimalMark.isContradicted()) {
            throw invalid(
                    field, "is in a table with both decimal points and decimal commas", "Use one of them throughout.");
        }
        if (Double.isNaN(number)) {
            throw invalid(
                    field,
                    "may have a decimal mark or a thousands separator",
                    "Save the table with commas between cells, decimal points and no thousands separators.");
        }
        return number;
    }

    private void lookAheadForDecimalMark(Field asked) {
        if (lookedAhead || !Files.isRegularFile(file)) {
            return;
        }
        lookedAhead = true;
        List<Field> numeric = new ArrayList<>(List.of(asked));
        for (Column column : columns) {
            if (column.quantity != Quantity.TEXT && column.needed) {
                numeric.add(field(column));
            }
        }
        try (Table ahead = open(file, columns, warning -> {})) {
            while (!decimalMark.isShown() && ahead.next()) {
                numeric.forEach(field -> decimalMark.observe(field.quantity.withoutUnit(ahead.text(field))));
            }
        }
    }

    /** A cell's seconds, from a number or an elapsed h:mm:ss. */
    public double seconds(Field field) {
        String cell = text(field);
        double elapsed = cell.indexOf(':') < 0 ? Double.NaN : Durations.elapsedSeconds(cell);
        return Double.isNaN(elapsed) ? number(field) : elapsed;
    }

    /** A cell's date, or null if it holds something else. */
    public @Nullable Instant date(Field field) {
        String cell = text(field);
        return cell.length() < 6 || !Double.isNaN(Numbers.plain(cell, '.')) ? null : Dates.parse(cell, place());
    }

    /** The error for a cell of the current row; {@code problem} goes on from the cell's heading and value. */
    public InputException invalid(Field field, String problem, String remedy) {
        return place().error(
                        Place.quote(text(field)) + " under " + Place.quote(field.heading()) + " " + problem, remedy);
    }

    @Override
    public void close() {
        rows.close();
    }
}
