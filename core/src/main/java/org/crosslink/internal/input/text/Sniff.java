package org.crosslink.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The start of a file, by which its format is told. The file is opened again to be read, so it cannot be a pipe. */
public final class Sniff {
    private static final int CHARACTERS = 1 << 16;

    private final boolean workbook;
    private final String head;

    public Sniff(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw Place.of(file).error("this is a pipe or a device, but it must be read twice", "Save it as a file.");
        }
        workbook = isZip(file);
        head = workbook ? "" : head(file);
    }

    /** Whether a file starts as an xlsx workbook does. A pipe is left unread. */
    public static boolean isZip(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return Arrays.equals(bytes.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static String head(Path file) {
        CharBuffer buffer = CharBuffer.allocate(CHARACTERS);
        try (Reader text = TextFile.open(file)) {
            for (int count = 0; count >= 0 && buffer.hasRemaining(); ) {
                count = text.read(buffer);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        return buffer.flip().toString().strip();
    }

    public boolean isWorkbook() {
        return workbook;
    }

    public boolean isJson() {
        return has("\\A(\\{\\s*+[\"}]|\\[\\s*+[{\\]])");
    }

    /** Whether a pattern occurs, in any letter case; {@code ^} is the start of a line. */
    public boolean has(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE)
                .matcher(head)
                .find();
    }
}
