package org.crosslink.internal.input.text;

/** Numbers as people and spreadsheets write them. Each method gives NaN for text that is not a number of its form. */
public final class Numbers {
    /** Up to here, the digits and their power of ten are exact as doubles, so their quotient is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    /** Digits with at most one decimal mark: nearly every cell, so this is the fast path. */
    public static double plain(String cell, char decimalMark) {
        long digits = 0;
        long divisor = 0;
        int count = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            } else if (c == decimalMark && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (double) digits / Math.max(1, divisor);
    }

    /** Any number under this decimal mark, with a sign, an exponent, or its digits grouped in threes. */
    public static double parse(String cell, char decimalMark) {
        double plain = plain(cell, decimalMark);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        StringBuilder clean = new StringBuilder();
        int digitsInGroup = 0;
        boolean grouped = false;
        boolean inWholePart = true;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i) == '−' ? '-' : cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digitsInGroup += inWholePart ? 1 : 0;
                clean.append(c);
            } else if (c == decimalMark || c == 'e' || c == 'E') {
                inWholePart = false;
                clean.append(c == decimalMark ? '.' : c);
            } else if (c == '+' || c == '-') {
                clean.append(c);
            } else if (inWholePart
                    && isGroupMark(c)
                    && (grouped
                            ? digitsInGroup == 3
                            : digitsInGroup >= 1 && digitsInGroup <= 3 && cell.charAt(i - digitsInGroup) != '0')) {
                grouped = true;
                digitsInGroup = 0;
            } else {
                return Double.NaN;
            }
        }
        try {
            double number = grouped && digitsInGroup != 3 ? Double.NaN : Double.parseDouble(clean.toString());
            // Adding zero turns -0 into 0.
            return Double.isFinite(number) ? number + 0.0 : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** A number that no table surrounds. A point is decimal; so is a comma, unless it may as well group thousands. */
    public static double alone(String text) {
        double byPoint = parse(text, '.');
        double byComma = parse(text, ',');
        if (Double.isNaN(byPoint)) {
            return byComma;
        }
        return text.indexOf(',') >= 0 && !Double.isNaN(byComma) ? Double.NaN : byPoint;
    }

    private static boolean isGroupMark(char c) {
        return ".,'’".indexOf(c) >= 0 || Character.isSpaceChar(c);
    }
}
