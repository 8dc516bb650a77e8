package org.crosslink.internal.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Text in cells. A spreadsheet runs a cell that starts with = + - or @, so such text travels behind an apostrophe. */
public final class Cells {
    private static final Pattern GAP = Pattern.compile("\\h{2,}|\\t");

    private Cells() {}

    /** A line's cells, trimmed and unquoted, without the empty ones at its end. The separator may be {@link LineCursor#ALIGNED}. */
    public static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        if (separator == LineCursor.ALIGNED) {
            cells.addAll(Arrays.asList(GAP.split(trim(line), -1)));
        } else {
            boolean quoted = false;
            int start = 0;
            for (int i = 0; i <= line.length(); i++) {
                if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                    cells.add(line.substring(start, i));
                    start = i + 1;
                } else if (line.charAt(i) == '"') {
                    quoted = !quoted;
                }
            }
        }
        cells.replaceAll(Cells::unquote);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String unquote(String typed) {
        String cell = trim(typed);
        if (cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")) {
            cell = trim(cell.substring(1, cell.length() - 1).replace("\"\"", "\""));
        }
        return unguard(cell);
    }

    static String guard(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that text which has its own comes back with them. */
    private static boolean isFormula(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\'' && !isSpace(c)) {
                return "=+-@".indexOf(c) >= 0;
            }
        }
        return false;
    }

    /** Without the spaces around it, no-break and zero-width ones included. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
