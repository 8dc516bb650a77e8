package org.crosslink.internal.input.orbits;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Predicate;

/** Hands a parser one line at a time, so that the line at which it fails is known even if it does not say. */
final class LineByLine extends Reader {
    private final BufferedReader text;
    private final Predicate<String> hidden;
    private long line;
    private String current = "";
    private int handedOver;

    /** Hidden lines are handed over empty. */
    LineByLine(BufferedReader text, Predicate<String> hidden) {
        this.text = text;
        this.hidden = hidden;
    }

    /** The last line that was handed over, or 0 once the parser has seen the end. */
    long line() {
        return line;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (handedOver == current.length()) {
            String next = text.readLine();
            if (next == null) {
                line = 0;
                return -1;
            }
            line++;
            // Text copied from a web page has no-break spaces.
            next = next.replace('\u00A0', ' ');
            current = hidden.test(next) ? "\n" : next + "\n";
            handedOver = 0;
        }
        int count = Math.min(length, current.length() - handedOver);
        current.getChars(handedOver, handedOver + count, target, offset);
        handedOver += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
