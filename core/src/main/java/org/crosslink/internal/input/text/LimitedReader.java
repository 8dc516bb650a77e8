package org.crosslink.internal.input.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A {@link TextFile} under the tighter limits of one format, so that no parser is handed more than it can hold. */
public final class LimitedReader extends Reader {
    /** The most characters of a file, its most lines, and the most characters of a line. */
    public record Limits(int characters, int lines, int lineCharacters) {
        /** For a format whose lines do not matter. */
        public static Limits of(int characters) {
            return new Limits(characters, Integer.MAX_VALUE, Integer.MAX_VALUE);
        }

        /** For a format that may be as large as any text. */
        public static Limits ofLine(int lineCharacters) {
            return new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, lineCharacters);
        }
    }

    private final Path file;
    private final Reader text;
    private final Limits limits;
    private long characters;
    private int lines;
    private int lineCharacters;

    public LimitedReader(Path file, Limits limits, Consumer<String> warnings) {
        this(file, limits, TextFile.open(file, warnings));
    }

    /** Takes over text that was opened already. */
    public LimitedReader(Path file, Limits limits, Reader text) {
        this.file = file;
        this.limits = limits;
        this.text = text;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = text.read(target, offset, length);
        for (int i = offset; i < offset + count; i++) {
            if (target[i] == '\n') {
                lines++;
                lineCharacters = 0;
            } else if (++lineCharacters > limits.lineCharacters()) {
                throw Place.of(file, lines + 1L)
                        .error(
                                "the line has more than " + limits.lineCharacters() + " characters",
                                "Check that it is the right file.");
            }
        }
        characters += Math.max(0, count);
        if (characters > limits.characters() || lines > limits.lines()) {
            String limit = lines > limits.lines() ? limits.lines() + " lines" : limits.characters() + " characters";
            throw Place.of(file)
                    .error("it has more than " + limit, "Keep only the objects and dates that you need, or split it.");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
