package org.crosslink.internal.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.crosslink.internal.io.text.InputException;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of the sheet of an xlsx workbook that has the header. Only this class knows the xlsx library. */
final class SheetRows implements Rows {
    /** Small enough that the library, which keeps all shared text in memory, stays within a modest heap. */
    private static final int MAX_PART_BYTES = 32 << 20;

    private static final int MAX_SHEETS_BYTES = 256 << 20;
    private static final int MAX_CELL_CHARS = 32_767;
    private static final long MILLIS_PER_DAY = 86_400_000;
    /** Excel's built-in formats that show a date or a time (ECMA-376, numFmt). */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    private static final Pattern NOT_FORMAT_CODES =
            Pattern.compile("\"[^\"]*+\"|\\\\.|\\[(?![hms]+])[^\\]]*+]|general");
    /** A stored number has 17 digits, of which the spreadsheet shows and means 15. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private final Path file;
    private final ReadableWorkbook workbook;
    private final Map<String, String> codesByFormat = new HashMap<>();
    private Iterator<Row> rows = Collections.emptyIterator();
    private Iterator<Sheet> sheetsToCome = Collections.emptyIterator();
    private long line;
    private int width;

    private SheetRows(Path file, ReadableWorkbook workbook) {
        this.file = file;
        this.workbook = workbook;
    }

    static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return Arrays.equals(bytes.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The rows of all visible sheets, one sheet after another. */
    static Rows openAll(Path file) {
        return open(file, List.of());
    }

    static Rows open(Path file, List<Column> columns) {
        try {
            checkUnpackedSize(file);
            ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
            try {
                SheetRows rows = new SheetRows(file, workbook);
                if (columns.isEmpty()) {
                    rows.sheetsToCome = workbook.getSheets()
                            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                            .iterator();
                } else {
                    rows.findHeader(columns);
                }
                return rows;
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                workbook.close();
                throw e;
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw damaged(file, e);
        }
    }

    /** Counts by unpacking, since an archive's own figures may be false. */
    private static void checkUnpackedSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long sheetBytesLeft = MAX_SHEETS_BYTES;
            long otherBytesLeft = MAX_PART_BYTES;
            for (ZipEntry part : Collections.list(zip.entries())) {
                try (InputStream bytes = zip.getInputStream(part)) {
                    if (part.getName().contains("worksheets/")) {
                        sheetBytesLeft -= measure(bytes, sheetBytesLeft);
                    } else {
                        otherBytesLeft -= measure(bytes, otherBytesLeft);
                    }
                }
                if (sheetBytesLeft < 0 || otherBytesLeft < 0) {
                    throw Place.of(file).error("the workbook is too large when unpacked", "Save the sheet as CSV.");
                }
            }
        }
    }

    /** The size of a part, counted until it passes {@code limit}. */
    private static long measure(InputStream part, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int digits = 0;
        for (int count; size <= limit && (count = part.read(buffer)) >= 0; size += count) {
            for (int i = 0; i < count; i++) {
                digits = buffer[i] >= '0' && buffer[i] <= '9' ? digits + 1 : 0;
                if (digits > MAX_CELL_CHARS) {
                    throw new ZipException("a number is longer than any cell, and would take the library minutes");
                }
            }
        }
        return size;
    }

    /** The library reports damage through whatever it meets: a false cell address makes it ask for gigabytes. */
    private static InputException damaged(Path file, Throwable cause) {
        return cause instanceof InputException known
                ? known
                : Place.of(file)
                        .error(
                                "this archive is not a readable xlsx workbook",
                                "Save the table as xlsx or CSV, and unpack it if it is zipped.");
    }

    private void findHeader(List<Column> columns) throws IOException {
        Sheet best = null;
        Sheet rival = null;
        long bestLikeness = 0;
        int headerRow = 0;
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                continue;
            }
            try (Stream<Row> top = sheet.openStream()) {
                for (Row row : top.limit(Header.LAST_LINE).toList()) {
                    long likeness = Header.likeness(cells(row), columns);
                    long named = Header.columnsNamed(likeness);
                    if (named > Header.columnsNamed(bestLikeness)) {
                        rival = null;
                    } else if (named > 0 && named == Header.columnsNamed(bestLikeness) && !sheet.equals(best)) {
                        rival = sheet;
                        continue;
                    }
                    if (likeness > bestLikeness) {
                        best = sheet;
                        bestLikeness = likeness;
                        headerRow = row.getRowNum();
                    }
                }
            }
        }
        if (best == null) {
            return;
        }
        if (rival != null) {
            throw Place.of(file)
                    .error(
                            "both sheets " + Place.quote(best.getName()) + " and " + Place.quote(rival.getName())
                                    + " look like this table",
                            "Hide or remove one.");
        }
        int first = headerRow;
        rows = best.openStream().filter(row -> row.getRowNum() >= first).iterator();
    }

    @Override
    public String @Nullable [] next() {
        try {
            while (!rows.hasNext() && sheetsToCome.hasNext()) {
                rows = sheetsToCome.next().openStream().iterator();
            }
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            line = row.getRowNum();
            List<String> cells = cells(row);
            // A sheet does not store the empty cells at the end of a row.
            width = width == 0 ? cells.size() : width;
            cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
            return cells.toArray(new String[0]);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw damaged(file, e);
        }
    }

    private List<String> cells(Row row) {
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
        return Instant.parse(workbook.isDate1904() ? "1904-01-01T00:00:00Z" : "1899-12-30T00:00:00Z")
                .plusMillis(millis)
                .toString();
    }

    @Override
    public long line() {
        return line;
    }

    /** Numbers are given as in a clean file. */
    @Override
    public char separator() {
        return ',';
    }

    @Override
    public void close() {
        try {
            workbook.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
