package org.crosslink.internal.input.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Walks the lines of a text file. */
public final class Lines {
    private Lines() {}

    /** Hands over each line, trimmed, except empty ones and comments that start with {@code #}. */
    public static void walk(
            Path file, LimitedReader.Limits limits, Consumer<String> warnings, BiConsumer<String, Place> visitor) {
        walkWithComments(file, limits, warnings, (line, place) -> {
            if (!line.startsWith("#")) {
                visitor.accept(line, place);
            }
        });
    }

    /** Likewise, for a format in which a line that starts with {@code #} means something. */
    public static void walkWithComments(
            Path file, LimitedReader.Limits limits, Consumer<String> warnings, BiConsumer<String, Place> visitor) {
        try (BufferedReader reader = new BufferedReader(new LimitedReader(file, limits, warnings))) {
            long number = 0;
            for (String raw = reader.readLine(); raw != null; raw = reader.readLine()) {
                number++;
                // Text copied from a web page has no-break spaces.
                String line = raw.replace('\u00A0', ' ').strip();
                if (!line.isEmpty()) {
                    visitor.accept(line, Place.of(file, number));
                }
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
