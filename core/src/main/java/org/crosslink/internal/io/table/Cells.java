package org.crosslink.internal.io.table;

/** Text in cells. A spreadsheet runs a cell that starts with = + - or @, so such text travels behind an apostrophe. */
final class Cells {
    private Cells() {}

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
