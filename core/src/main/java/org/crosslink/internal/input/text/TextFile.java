package org.crosslink.internal.input.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The one place where a user's file becomes text. Gzip and the encoding are recognised by content, the byte-order mark
 * is dropped, and every line ends in {@code \n}. A file may be a pipe.
 */
public final class TextFile {
    /** The most bytes of a file, after decompression. */
    static final long MAX_BYTES = 1L << 30;
    /** The most characters of a line. A catalogue in JSON is one long line. */
    static final int MAX_LINE_CHARS = 32_000_000;
    /** The most characters of a file that is read whole. */
    private static final int MAX_WHOLE_CHARS = 32_000_000;

    private static final int BUFFER = 1 << 16;

    private TextFile() {}

    /** Opens a file as text; the caller closes it. Reading throws {@link InputException} where the text is bad. */
    public static BufferedReader open(Path file) {
        return open(file, warning -> {});
    }

    /** As {@link #open(Path)}, with a warning if the encoding has to be assumed. */
    public static BufferedReader open(Path file, Consumer<String> warnings) {
        if (Files.isDirectory(file)) {
            throw Place.of(file).error("this is a folder", "Name a file in it.");
        }
        FilesRead.note(file);
        try {
            InputStream bytes = Files.newInputStream(file);
            try {
                return new BufferedReader(new TextReader(file, Gzip.unpacked(file, bytes), warnings));
            } catch (IOException | InputException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Opens a part of a zip archive as text; the caller closes it, and the archive. Errors name the archive. */
    public static BufferedReader open(Path file, ZipFile archive, ZipEntry part, Consumer<String> warnings)
            throws IOException {
        FilesRead.note(file);
        return new BufferedReader(new TextReader(file, archive.getInputStream(part), warnings));
    }

    /** The whole text of a file, with a warning if the encoding has to be assumed. */
    public static String read(Path file, Consumer<String> warnings) {
        try (BufferedReader reader = open(file, warnings)) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[BUFFER];
            for (int count; (count = reader.read(buffer)) >= 0; ) {
                if (text.length() + count > MAX_WHOLE_CHARS) {
                    throw Place.of(file)
                            .error(
                                    "it has more than " + MAX_WHOLE_CHARS + " characters",
                                    "Check that it is the right file, or split it.");
                }
                text.append(buffer, 0, count);
            }
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Closes what was opened to read a file. */
    public static void close(Path file, Closeable source) {
        try {
            source.close();
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The error for a failure while reading. */
    public static InputException unreadable(Path file, IOException cause) {
        Place place = Place.of(file);
        if (cause instanceof NoSuchFileException) {
            return place.error("there is no such file", "Check the path.");
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return place.error("the compressed data is damaged or cut short", "Copy or compress the file again.");
        }
        return place.error("cannot read it (" + reason(cause) + ")", "Check the path and its permissions.");
    }

    /** Why the system refused, in its own words. */
    public static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }

    static void checkSize(Path file, long bytes) {
        if (bytes > MAX_BYTES) {
            throw Place.of(file).error("it holds more than 1 GiB of text", "Use a shorter horizon, or fewer objects.");
        }
    }
}
