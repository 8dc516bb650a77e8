package org.crosslink.bench;

import java.util.Collections;
import java.util.Locale;

/** Prints tables that can be pasted into the docs. */
final class Markdown {
    private Markdown() {}

    /** Starts a table whose first column is text, and whose others are numbers. */
    static void header(String... headings) {
        System.out.println();
        row(headings);
        System.out.println("| --- |" + String.join("", Collections.nCopies(headings.length - 1, " ---: |")));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static void paragraph(String text) {
        System.out.println();
        System.out.println(text);
    }

    static String percent(double share, int decimals) {
        return number(100 * share, decimals) + "%";
    }

    static String number(double value, int decimals) {
        // Rounding first keeps a tiny negative value from printing as -0.000.
        double scale = Math.pow(10, decimals);
        return String.format(Locale.ROOT, "%." + decimals + "f", Math.rint(value * scale) / scale + 0.0);
    }
}
