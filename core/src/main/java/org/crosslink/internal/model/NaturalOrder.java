package org.crosslink.internal.model;

/** Orders names as people do, with runs of digits compared as numbers: S-2 comes before S-10. */
final class NaturalOrder {
    private NaturalOrder() {}

    static int compare(String left, String right) {
        int i = 0;
        int j = 0;
        while (i < left.length() && j < right.length()) {
            int leftDigits = digitsAt(left, i);
            int rightDigits = digitsAt(right, j);
            if (leftDigits > 0 && rightDigits > 0 && leftDigits != rightDigits) {
                return leftDigits - rightDigits;
            }
            for (int n = Math.max(1, Math.min(leftDigits, rightDigits)); n > 0; n--) {
                int order = left.charAt(i++) - right.charAt(j++);
                if (order != 0) {
                    return order;
                }
            }
        }
        return left.length() - right.length();
    }

    private static int digitsAt(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - from;
    }
}
