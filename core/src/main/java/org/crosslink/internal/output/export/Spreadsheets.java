package org.crosslink.internal.output.export;

import java.util.function.Consumer;

/** How much of a table a spreadsheet shows. Excel and LibreOffice Calc have the same limits. */
final class Spreadsheets {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;

    private Spreadsheets() {}

    /** The rows do not count the header. */
    static void warnIfCut(long rows, int columns, Consumer<String> warnings) {
        if (rows + 1 > MOST_ROWS || columns > MOST_COLUMNS) {
            warnings.accept("the table has " + (rows + 1) + " rows and " + columns + " columns, and a spreadsheet"
                    + " opens only the first " + MOST_ROWS + " and " + MOST_COLUMNS + ". Read it with a script.");
        }
    }
}
