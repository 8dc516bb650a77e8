package org.crosslink.internal.io.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The lines of a text, each as one cell. A line is refused as soon as it is longer than a table's row may be. */
final class TextRows implements Rows {
    private final Path file;
    private final BufferedReader text;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder pending = new StringBuilder();
    private int position;
    private int filled;
    private long line;

    TextRows(Path file, BufferedReader text) {
        this.file = file;
        this.text = text;
    }

    @Override
    public String @Nullable [] next() {
        pending.setLength(0);
        line++;
        while (position < filled || fill()) {
            int start = position;
            while (position < filled && buffer[position] != '\n') {
                position++;
            }
            if (pending.append(buffer, start, position - start).length() > MAX_ROW_CHARS) {
                throw Place.of(file, line)
                        .error(
                                "the line has more than " + MAX_ROW_CHARS + " characters",
                                "Check that it is the right file.");
            }
            if (position < filled) {
                position++;
                return new String[] {pending.toString()};
            }
        }
        return pending.isEmpty() ? null : new String[] {pending.toString()};
    }

    private boolean fill() {
        try {
            position = 0;
            filled = text.read(buffer);
            return filled > 0;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public char separator() {
        return '\n';
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
