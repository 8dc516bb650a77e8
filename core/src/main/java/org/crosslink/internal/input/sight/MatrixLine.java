package org.crosslink.internal.input.sight;

import java.util.List;
import java.util.regex.Pattern;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.LineCursor;

/** A line of a file of matrices, cut into cells. Each line shows its own separator, since a title may have none. */
record MatrixLine(List<String> cells, char separator) {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern NO_NUMBER = Pattern.compile("(?i)nan|[-+]?inf(?:inity)?|#?n/a");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern SPACED_NUMBERS = Pattern.compile("\\d++(?:,\\d++)? ++\\d");

    static boolean isEntry(String cell) {
        return LineCursor.isNumber(cell) || isNoNumber(cell);
    }

    /** Whether a cell is NaN, Inf or N/A, which numerical tools and spreadsheets write for no line of sight. */
    static boolean isNoNumber(String cell) {
        // The test of the last character spares millions of numbers the pattern.
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(cell.length() - 1))
                && NO_NUMBER.matcher(cell).matches();
    }

    static MatrixLine on(LineCursor line) {
        char separator = separatorOf(line.text());
        return new MatrixLine(
                separator == LineCursor.ALIGNED ? List.of(SPACES.split(line.bareText(), -1)) : line.cells(separator),
                separator);
    }

    private static char separatorOf(String line) {
        String text = QUOTED.matcher(line).replaceAll("").strip();
        for (char separator : List.of('\t', ';')) {
            if (text.indexOf(separator) >= 0) {
                return separator;
            }
        }
        boolean decimalCommas = SPACED_NUMBERS.matcher(text).lookingAt();
        return text.indexOf(',') >= 0 && (!decimalCommas || text.contains(", ") || text.contains(" ,"))
                ? ','
                : LineCursor.ALIGNED;
    }

    /** Whether it is numbers from the diagonal's 0 on, after at most a name. */
    boolean isFirstRow() {
        int first = cells.isEmpty() || LineCursor.isNumber(cells.get(0)) ? 0 : 1;
        return cells.size() >= first + 2
                && cells.stream().skip(first).allMatch(MatrixLine::isEntry)
                && (isDiagonal(cells.get(first)) || isDiagonal(cells.get(1)));
    }

    /** Whether it is the header of matrices as Crosslink exports them. */
    boolean hasTimeColumn() {
        return cells.size() > 3
                && Column.key(cells.get(0)).equals("time_s")
                && Column.key(cells.get(1)).equals("node");
    }

    private static boolean isDiagonal(String entry) {
        return entry.matches("[-+]?[0.,]+(?:[eE].*)?") || isNoNumber(entry);
    }
}
