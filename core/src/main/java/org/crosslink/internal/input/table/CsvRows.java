package org.crosslink.internal.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text. The separator is the one under which some line looks most like the header. */
final class CsvRows implements Rows {
    private static final int HEAD_CHARS = 1 << 16;

    private final Path file;
    private final BufferedReader text;
    private final Iterator<CsvRecord> records;
    private char separator = ',';
    private int linesAboveHeader;
    private long line;

    /** Takes over {@code text}, unless it throws. */
    CsvRows(Path file, BufferedReader text, List<Column> columns) throws IOException {
        this.file = file;
        this.text = text;
        String head = peek(text);
        findHeader(head.split("\n", Header.LAST_LINE + 1), columns);
        for (int i = 0; i < linesAboveHeader; i++) {
            text.readLine();
        }
        line = linesAboveHeader;
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                // This takes a slower parser, so only files that show the need get it.
                .trimWhitespacesAroundQuotes(separator != '\t' && (head.contains(" \"") || head.contains("\" ")))
                .maxBufferSize(MAX_ROW_CHARS)
                .ofCsvRecord(text)
                .iterator();
    }

    private static String peek(BufferedReader text) throws IOException {
        char[] head = new char[HEAD_CHARS];
        text.mark(HEAD_CHARS + 1);
        int length = 0;
        for (int count; length < HEAD_CHARS && (count = text.read(head, length, HEAD_CHARS - length)) >= 0; ) {
            length += count;
        }
        text.reset();
        return new String(head, 0, length);
    }

    private void findHeader(String[] lines, List<Column> columns) {
        String separators = ",;\t|";
        long best = 0;
        long needed = 0;
        for (Column column : columns) {
            needed += column.needed ? 1 : 0;
        }
        for (int i = 0;
                i < Math.min(lines.length, Header.LAST_LINE) && Header.columnsNamed(best) < Math.max(2, needed);
                i++) {
            String bare = lines[i].replace("\"", "");
            if (bare.length() > 4
                    && bare.regionMatches(true, 0, "sep=", 0, 4)
                    && bare.substring(5).isBlank()) {
                separators = bare.charAt(4) + separators;
                continue;
            }
            for (int k = 0; k < separators.length(); k++) {
                long likeness = Header.likeness(split(bare, separators.charAt(k)), columns);
                if (likeness > best) {
                    best = likeness;
                    separator = separators.charAt(k);
                    linesAboveHeader = i;
                }
            }
        }
    }

    /** Blind to quotes, so that a stray one in a title does no harm. */
    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end; (end = line.indexOf(separator, start)) >= 0; start = end + 1) {
            cells.add(line.substring(start, end));
        }
        cells.add(line.substring(start));
        return cells;
    }

    @Override
    public String @Nullable [] next() {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            line = linesAboveHeader + record.getStartingLineNumber();
            String[] cells = new String[record.getFieldCount()];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = record.getField(i);
            }
            return cells;
        } catch (CsvParseException | UncheckedIOException e) {
            if (e.getCause() instanceof InputException cause) {
                throw cause;
            }
            throw Place.of(file, line + 1)
                    .error(
                            "the row has a quotation mark out of place, or is over " + MAX_ROW_CHARS
                                    + " characters or 16384 cells long",
                            "Close each quoted cell just before its separator, and double any quotation mark inside it.");
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public void close() {
        TextFile.close(file, text);
    }
}
