package org.crosslink.internal.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where a user's file becomes text. */
public final class TextFile {
    private TextFile() {}

    /** Opens a file as text; the caller closes it. */
    public static BufferedReader open(Path file) {
        try {
            return Files.newBufferedReader(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The whole text of a file. */
    public static String read(Path file) {
        try (BufferedReader reader = open(file)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The error for a failure while reading. */
    public static InputException unreadable(Path file, IOException cause) {
        return Place.of(file).error("cannot read it (" + cause + ")", "Check the path and its permissions.");
    }
}
