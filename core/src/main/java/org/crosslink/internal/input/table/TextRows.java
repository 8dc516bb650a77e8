package org.crosslink.internal.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.LimitedReader;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The lines of a text, each as one cell. A line is refused as soon as it is longer than a table's row may be. */
final class TextRows implements Rows {
    private final Path file;
    private final BufferedReader text;
    private long line;

    TextRows(Path file, Consumer<String> warnings) {
        this.file = file;
        text = new BufferedReader(new LimitedReader(file, LimitedReader.Limits.ofLine(MAX_ROW_CHARS), warnings));
    }

    @Override
    public String @Nullable [] next() {
        try {
            String next = text.readLine();
            line++;
            return next == null ? null : new String[] {next};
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
        TextFile.close(file, text);
    }
}
