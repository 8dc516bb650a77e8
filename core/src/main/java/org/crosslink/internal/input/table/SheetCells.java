package org.crosslink.internal.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;

/** A workbook's cells as the text that a clean file has for them. */
final class SheetCells {
    private static final long MILLIS_PER_DAY = 86_400_000;
    /** Excel's built-in formats that show a date or a time (ECMA-376, numFmt). */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    private static final Pattern NOT_FORMAT_CODES =
            Pattern.compile("\"[^\"]*+\"|\\\\.|\\[(?![hms]+])[^\\]]*+]|general");
    /** A stored number has 17 digits, of which the spreadsheet shows and means 15. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private final Map<String, String> codesByFormat = new HashMap<>();
    /** The date that the number 0 stands for. */
    private final Instant dayZero;

    SheetCells(ReadableWorkbook workbook) {
        dayZero = Instant.parse(workbook.isDate1904() ? "1904-01-01T00:00:00Z" : "1899-12-30T00:00:00Z");
    }

    List<String> of(Row row) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            cells.add(cell == null ? "" : text(cell));
        }
        return cells;
    }

    private String text(Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            // A formula that was never calculated must not pass for an empty cell.
            return cell.getText().isEmpty() && cell.getFormula() != null && cell.getRawValue() == null
                    ? "=" + cell.getFormula()
                    : cell.getText();
        }
        String codes = codesByFormat.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                format -> NOT_FORMAT_CODES
                        .matcher(format.toLowerCase(Locale.ROOT))
                        .replaceAll("")
                        .replaceAll("[^ymdhs]", ""));
        if (codes.isEmpty() && (cell.getDataFormatId() == null || !DATE_FORMATS.contains(cell.getDataFormatId()))) {
            BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
            return Math.abs(shown.scale()) < 20 ? shown.toPlainString() : shown.toString();
        }
        long millis = Math.round(number.doubleValue() * MILLIS_PER_DAY);
        // Elapsed time is stored as a date in the calendar's first year.
        if (millis < 366 * MILLIS_PER_DAY && !codes.contains("y")) {
            return String.format(
                    Locale.ROOT, "%d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1000.0);
        }
        return dayZero.plusMillis(millis).toString();
    }
}
