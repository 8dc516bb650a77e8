package org.crosslink.internal.io.orbits;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/** Hands a parser one line at a time, so that the line at which it fails is known even if it does not say. */
final class LineByLine extends Reader {
    private final BufferedReader text;
    private long line;
    private boolean atLineStart = true;

    LineByLine(BufferedReader text) {
        this.text = text;
    }

    /** The last line that was handed over, or 0 once the parser has seen the end. */
    long line() {
        return line;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (count == 0 || !atLineStart)) {
            int c = text.read();
            if (c < 0) {
                line = count == 0 ? 0 : line;
                return count == 0 ? -1 : count;
            }
            line += atLineStart ? 1 : 0;
            atLineStart = c == '\n';
            // Text copied from a web page has no-break spaces.
            target[offset + count++] = c == '\u00A0' ? ' ' : (char) c;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
