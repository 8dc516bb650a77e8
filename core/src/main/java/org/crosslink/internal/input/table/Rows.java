package org.crosslink.internal.input.table;

import org.jspecify.annotations.Nullable;

/** A file's rows of cells, from its header on. */
interface Rows extends AutoCloseable {
    int MAX_ROW_CHARS = 1 << 20;

    /** The next row as it was typed, or null at the end. The caller may change it. */
    String @Nullable [] next();

    /** The line on which the last row began. */
    long line();

    /** What separates the cells, which hints at the decimal mark. */
    char separator();

    @Override
    void close();
}
