package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import org.crosslink.internal.input.csv.VisibilityTable;
import org.crosslink.internal.input.table.LineCursor;

/** What a file of lines of sight holds, told from its first lines. */
enum Format {
    TABLE,
    REPORT,
    MATRIX,
    UNKNOWN;

    /** Room for the title of a report on thousands of objects. */
    private static final int LINES_EXAMINED = 1000;

    static Format of(Path file) {
        try (LineCursor line = LineCursor.open(file, warning -> {})) {
            for (int i = 0; i < LINES_EXAMINED && line.next(); i++) {
                Format format = shownBy(line);
                if (format != UNKNOWN) {
                    return format;
                }
            }
        }
        return UNKNOWN;
    }

    private static Format shownBy(LineCursor line) {
        ReportHeader header = ReportHeader.on(line);
        if (header != null && header.hasIntervals()) {
            return REPORT;
        }
        for (char separator : ReportHeader.SEPARATORS) {
            if (VisibilityTable.isHeader(line.cells(separator))) {
                return TABLE;
            }
        }
        if (header != null || ReportReader.saysNoPass(line.bareText())) {
            return REPORT;
        }
        MatrixLine cut = MatrixLine.on(line);
        return cut.isFirstRow() || cut.hasTimeColumn() ? MATRIX : UNKNOWN;
    }
}
