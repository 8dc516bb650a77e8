package org.crosslink.internal.input.sight;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.crosslink.internal.input.table.LineCursor;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Signs that the rows of one block belong to several pairs, whose names are under headings that we do not know. Taking
 * them for one pair would give one node the passes of another.
 */
final class MixedPairs {
    static final String REMEDY = "Give the table a column From and a column To, which name the two ends in every row.";
    /** Bounds the memory that a column of remarks takes. */
    private static final int MAX_WORDS = 1000;

    private static final int BYTES_PER_ENTRY = 200;

    private record Cell(String heading, Place place) {}

    private final Map<String, Cell> cellByWord = new LinkedHashMap<>();
    private @Nullable Long startOfFirstPass;
    private @Nullable Place numberUsedAgain;

    /** Notes a row that does not name both its ends. */
    void see(ReportHeader columns, List<String> row, long time, LineCursor line, MemoryBudget memory) {
        for (int column = 0; column < row.size() && cellByWord.size() < MAX_WORDS; column++) {
            String cell = row.get(column);
            boolean isWord = !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && cell.indexOf(':') < 0;
            if (isWord && column != columns.other && !cellByWord.containsKey(cell)) {
                cellByWord.put(cell, new Cell(columns.heading(column), line.place()));
                memory.spend(BYTES_PER_ENTRY + 2L * cell.length(), line::place);
            }
        }
        if (columns.hasIntervals()
                && columns.pass != ReportHeader.ABSENT
                && numberUsedAgain == null
                && row.get(columns.pass).equals("1")) {
            numberUsedAgain = startOfFirstPass != null && startOfFirstPass != time ? line.place() : null;
            startOfFirstPass = time;
        }
    }

    /** Whether some column holds words, which may be names. */
    boolean hasWords() {
        return !cellByWord.isEmpty();
    }

    /** Refuses rows that were to be those of one pair, if they name a third node. */
    void requireNoThirdNode(String pair, Predicate<String> isThirdNode) {
        cellByWord.forEach((word, cell) -> {
            if (isThirdNode.test(word)) {
                throw cell.place()
                        .error(
                                "this row has " + Place.quote(word) + " under " + Place.quote(cell.heading())
                                        + ", but would be taken for the pair " + pair,
                                REMEDY);
            }
        });
    }

    /** Refuses rows that nothing names, if their passes are numbered from 1 again. */
    void requireOneCount() {
        if (numberUsedAgain != null) {
            throw numberUsedAgain.error(
                    "the passes are numbered from 1 again here, so these rows are of more than one pair", REMEDY);
        }
    }
}
