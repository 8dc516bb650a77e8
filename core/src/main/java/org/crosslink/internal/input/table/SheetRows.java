package org.crosslink.internal.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of the sheet of an xlsx workbook that has the header. */
final class SheetRows implements Rows {

    private final Path file;
    private final ReadableWorkbook workbook;
    private final SheetCells sheetCells;
    private Iterator<Row> rows = Collections.emptyIterator();
    private Iterator<Sheet> sheetsToCome = Collections.emptyIterator();
    private long line;
    private int width;

    private SheetRows(Path file, ReadableWorkbook workbook) {
        this.file = file;
        this.workbook = workbook;
        sheetCells = new SheetCells(workbook);
    }

    /** The rows of all visible sheets, one sheet after another. */
    static Rows openAll(Path file) {
        return open(file, List.of());
    }

    static Rows open(Path file, List<Column> columns) {
        try {
            WorkbookLimits.check(file);
            ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
            try {
                SheetRows rows = new SheetRows(file, workbook);
                if (columns.isEmpty()) {
                    rows.sheetsToCome = rows.visibleSheets().iterator();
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

    /** The library reports damage through whatever it meets: a false cell address makes it ask for gigabytes. */
    private static InputException damaged(Path file, Throwable cause) {
        return cause instanceof InputException known
                ? known
                : Place.of(file)
                        .error(
                                "this archive is not a readable xlsx workbook",
                                "Save the table as xlsx or CSV, and unpack it if it is zipped.");
    }

    private List<Sheet> visibleSheets() {
        return workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
    }

    private void findHeader(List<Column> columns) throws IOException {
        Sheet best = null;
        Sheet rival = null;
        long bestLikeness = 0;
        int headerRow = 0;
        for (Sheet sheet : visibleSheets()) {
            try (Stream<Row> top = sheet.openStream()) {
                for (Row row : top.limit(Header.LAST_LINE).toList()) {
                    long likeness = Header.likeness(sheetCells.of(row), columns);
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
            List<String> cells = sheetCells.of(row);
            // A sheet does not store the empty cells at the end of a row.
            width = width == 0 ? cells.size() : width;
            cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
            return cells.toArray(new String[0]);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw damaged(file, e);
        }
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
        TextFile.close(file, workbook);
    }
}
