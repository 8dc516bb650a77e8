package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.sight.Block.Break;
import org.crosslink.internal.input.table.LineCursor;
import org.crosslink.internal.input.text.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * Reads a report of STK, GMAT or MATLAB into a block for each pair. All such reports are rows under headers, with lines of
 * text between them that name pairs or sum them up.
 */
final class ReportReader {
    private static final Pattern NO_PASS =
            Pattern.compile("(?i)no access(?:es)? found|no contacts detected|there are no contact events");

    /** The rows of minima and maxima repeat a whole sample, and so look like data. */
    private static final Pattern STATISTICS =
            Pattern.compile("(?i)(?:(?:min|max|mean|total) (?:duration|elevation|azimuth|range)"
                    + "|(?:global |section )?statistics|number of events)(?! time)(?![-\\w])");

    private static final Pattern GMAT_NAME = Pattern.compile("(?i)(target|observer) ?: *(\\S+)");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:[A-Z/0]{3,6}[!?]|N/A)");
    private static final Pattern CLOCK_TIME = Pattern.compile("\\d:\\d\\d");

    // Upper bounds, with the copies that are made on the way to a Track.
    private static final int BYTES_PER_SAMPLE = 64;
    private static final int BYTES_PER_PASS = 80;
    private static final int BYTES_PER_BLOCK = 1000;
    private static final int BYTES_PER_TITLE_CHAR = 40;

    private final LineCursor line;
    private final MemoryBudget memory;
    private final RangeLimit limit;
    private final StkNames stkNames = new StkNames();
    private final List<Block> blocks = new ArrayList<>();
    private final Map<List<String>, Block> blockByNameCells = new HashMap<>();
    private final Map<Block, String> passNumbers = new HashMap<>();
    private @Nullable ReportHeader header;

    /** The one end that all pairs share, in a GMAT or Deck Access report; else empty. */
    private List<String> nearEnd = List.of();

    /** The pair of the latest heading, until its block is opened. */
    private @Nullable Ends heading;

    private @Nullable Block block;
    private Break before = Break.NEW_PASS;

    private ReportReader(LineCursor line, MemoryBudget memory, RangeLimit limit) {
        this.limit = limit;
        this.line = line;
        this.memory = memory;
    }

    /** The blocks in the file's order. A pair that has no access has an empty one. */
    static List<Block> read(Path file, MemoryBudget memory, RangeLimit limit, Consumer<String> warnings) {
        try (LineCursor line = LineCursor.open(file, warnings)) {
            ReportReader reader = new ReportReader(line, memory, limit);
            while (line.next()) {
                reader.take(line.bareText());
            }
            return reader.blocks;
        }
    }

    static boolean saysNoPass(String text) {
        return NO_PASS.matcher(text).lookingAt();
    }

    private void take(String text) {
        if (text.chars().allMatch(c -> c == '-' || c == '_' || c <= ' ') || isComment(text)) {
            before = before == Break.NONE ? Break.BLANK_LINE : before;
        } else if (STATISTICS.matcher(text).lookingAt()) {
            before = Break.NEW_PASS;
        } else if (header != null && isRow(text, header)) {
            List<String> row = line.cells(header.separator);
            if (row.stream().anyMatch(ReportReader::isStatistic)) {
                before = Break.NEW_PASS;
            } else {
                takeRow(header, header.filled(row, line));
            }
        } else {
            before = Break.NEW_PASS;
            takeText(text);
        }
    }

    /** A row that starts with #REF! is damaged, and must not be passed over. */
    private static boolean isComment(String text) {
        return text.startsWith("#") && !SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    /** The label may be in any column, once a spreadsheet has moved them. */
    private static boolean isStatistic(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && STATISTICS.matcher(cell).matches();
    }

    private boolean isRow(String text, ReportHeader columns) {
        boolean hasClock = CLOCK_TIME.matcher(text).find();
        if (hasClock && line.date(text) != null) {
            // The time at which the report was made opens each of several that were joined end to end.
            return false;
        }
        boolean numberFirst = Character.isDigit(text.charAt(0)) || text.charAt(0) == '-';
        if (numberFirst && !StkNames.isHeading(text)) {
            return true;
        }
        List<String> cells = line.cells(columns.separator);
        return cells.size() > 1 && (hasClock || cells.stream().anyMatch(LineCursor::isNumber));
    }

    private void takeText(String text) {
        ReportHeader found = ReportHeader.on(line);
        if (found != null) {
            // An Access report repeats its header for each pair, an AER report for each pass.
            if (found.hasIntervals()
                    || (header != null && (header.hasIntervals() || header.isDated() != found.isDated()))) {
                block = null;
            }
            header = found;
            return;
        }
        block = null;
        Matcher gmat = GMAT_NAME.matcher(text);
        if (saysNoPass(text)) {
            open(heading, true);
        } else if (stkNames.takeTitle(text, line.text().strip().equals(text + ","))) {
            memory.spend((long) BYTES_PER_TITLE_CHAR * text.length(), line::place);
            heading = stkNames.ofTitle();
        } else if (StkNames.isHeading(text)) {
            heading = stkNames.ofHeading(text);
        } else if (gmat.matches() && gmat.group(1).equalsIgnoreCase("observer")) {
            heading = nearEnd.isEmpty() ? null : new Ends(nearEnd, List.of(gmat.group(2)));
        } else {
            List<String> named = gmat.matches() ? List.of(gmat.group(2)) : StkNames.ofLonePath(text);
            if (!named.isEmpty()) {
                nearEnd = named;
                blockByNameCells.clear();
            }
        }
    }

    private void takeRow(ReportHeader columns, List<String> row) {
        long time = columns.millis(row, columns.time, line);
        double rangeKm = columns.rangeKm(row, line, limit);
        Block rows = blockOf(columns, row, time);
        if (columns.from == ReportHeader.ABSENT) {
            rows.mixed.see(columns, row, time, line, memory);
        }
        if (columns.hasIntervals()) {
            long stop = columns.millis(row, columns.stop, line);
            if (stop < time) {
                throw columns.invalid(row, columns.stop, line, "is before the start", "Mend or remove the row.");
            }
            rows.add(time, rangeKm, Break.NEW_PASS);
            rows.add(stop, rangeKm, Break.NONE);
            memory.spend(BYTES_PER_PASS + 2 * BYTES_PER_SAMPLE, line::place);
            return;
        }
        if (columns.pass != ReportHeader.ABSENT) {
            String number = row.get(columns.pass);
            before =
                    number.equals(passNumbers.put(rows, number)) && !rows.endsAfter(time) ? Break.NONE : Break.NEW_PASS;
        }
        if (before != Break.NEW_PASS && rows.endsAfter(time)) {
            throw columns.invalid(
                    row,
                    columns.time,
                    line,
                    "is earlier than the sample before it",
                    "If the rows are of several pairs, name the ends of each in columns From and To. Only then put each pair's rows in order of time.");
        }
        rows.add(time, rangeKm, before);
        memory.spend(BYTES_PER_SAMPLE + (before == Break.NONE ? 0 : BYTES_PER_PASS), line::place);
        before = Break.NONE;
    }

    private Block blockOf(ReportHeader columns, List<String> row, long time) {
        boolean bothInRow = columns.from != ReportHeader.ABSENT && columns.to != ReportHeader.ABSENT;
        if (bothInRow || columns.other != ReportHeader.ABSENT) {
            return blockNamedIn(columns, row, bothInRow);
        }
        // With no names between them, only a step back in time shows where the next pair's samples begin.
        if (block == null
                || (block.ends == null && !columns.hasIntervals() && before != Break.NONE && block.endsAfter(time))) {
            block = open(heading, columns.isDated());
        }
        return block;
    }

    private Block blockNamedIn(ReportHeader columns, List<String> row, boolean bothInRow) {
        if (!bothInRow && nearEnd.isEmpty()) {
            throw columns.invalid(
                    row,
                    columns.other,
                    line,
                    "is one end of a pair, but no line above names the other",
                    MixedPairs.REMEDY
                            + " If all rows share the other end, a line 'Target: NAME' above the header will do.");
        }
        List<String> cells = IntStream.of(columns.from, columns.fromParent, columns.to, columns.toParent, columns.other)
                .mapToObj(column -> column == ReportHeader.ABSENT ? "" : row.get(column))
                .toList();
        Block named = blockByNameCells.get(cells);
        if (named == null || named.dated != columns.isDated()) {
            memory.spend(4L * line.text().length(), line::place);
            named = open(
                    bothInRow
                            ? new Ends(
                                    StkNames.ofCells(cells.get(0), cells.get(1)),
                                    StkNames.ofCells(cells.get(2), cells.get(3)))
                            : new Ends(nearEnd, List.of(cells.get(4))),
                    columns.isDated());
            blockByNameCells.put(cells, named);
        }
        return named;
    }

    private Block open(@Nullable Ends ends, boolean dated) {
        memory.spend(BYTES_PER_BLOCK, line::place);
        heading = null;
        Block opened = new Block(line.place(), ends, dated);
        blocks.add(opened);
        return opened;
    }
}
