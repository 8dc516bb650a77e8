package org.crosslink.internal.input.text;

import java.nio.file.Path;

/**
 * Where a value came from: a file, a line of it, or an option.
 *
 * @param line from 1, or 0 for the whole source
 */
public record Place(String source, long line) {
    private static final int LONGEST_QUOTE = 80;

    public static Place of(Path file) {
        return of(file, 0);
    }

    public static Place of(Path file, long line) {
        return new Place(file.toString(), line);
    }

    public static Place option(String name) {
        return new Place(name, 0);
    }

    /**
     * The error to throw for this place.
     *
     * @param problem what is wrong, quoting the value; no capital and no full stop
     * @param remedy what to do about it, as a sentence
     */
    public InputException error(String problem, String remedy) {
        return new InputException(this, problem, remedy);
    }

    /** A user's value for a message: in quotes, on one line, and cut if it is long. */
    public static String quote(String value) {
        String shown = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** A user's value, whole, for a piece of a scenario file that a message offers to be pasted. */
    public static String yaml(String value) {
        return "'" + value.replaceAll("\\p{Cc}", " ").replace("'", "''") + "'";
    }

    @Override
    public String toString() {
        return line > 0 ? source + ":" + line : source;
    }
}
