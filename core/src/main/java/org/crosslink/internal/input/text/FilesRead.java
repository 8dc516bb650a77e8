package org.crosslink.internal.input.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The files that were read as input, so that no result takes the place of one, by whatever path it is reached. */
public final class FilesRead {
    /** Files are opened deep within the readers, which need not know that anyone is watching. */
    private static final ThreadLocal<FilesRead> WATCHING = new ThreadLocal<>();

    private final Map<Object, Path> nameByIdentity = new HashMap<>();

    /** The same files, to which more can be added without changing these. */
    public FilesRead copy() {
        FilesRead copy = new FilesRead();
        copy.nameByIdentity.putAll(nameByIdentity);
        return copy;
    }

    /** Adds each file that this thread reads meanwhile. Calls do not nest. */
    public <T> T watch(Supplier<T> reading) {
        WATCHING.set(this);
        try {
            return reading.get();
        } finally {
            WATCHING.remove();
        }
    }

    /** Tells whoever watches this thread that a file is read. */
    public static void note(Path file) {
        FilesRead watching = WATCHING.get();
        if (watching != null) {
            watching.add(file);
        }
    }

    public void add(Path file) {
        identity(file).ifPresent(identity -> nameByIdentity.putIfAbsent(identity, file));
    }

    /** The path by which this file was read, if it was. */
    public Optional<Path> find(Path file) {
        Optional<Object> identity = identity(file);
        // Once an input is deleted, the system may give its key to a new file.
        return identity.map(nameByIdentity::get).filter(input -> identity(input).equals(identity));
    }

    private static Optional<Object> identity(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            // Windows has no keys.
            return Optional.of(key != null ? key : file.toRealPath());
        } catch (IOException noSuchFile) {
            return Optional.empty();
        }
    }
}
