package org.crosslink.internal.output;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A folder in which results appear whole or not at all. Files are written to a hidden {@link Staging} folder and
 * renamed into place by {@link #commit}; the folder's other files are never touched.
 */
public final class OutputFolder implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    /** What goes into one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** What goes into one file that is not text. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path shown;
    private final Path dir;
    private @Nullable Staging staging;

    private OutputFolder(Path dir) {
        shown = dir;
        Path absolute = dir.toAbsolutePath();
        Path home = nearestExisting(absolute);
        // Only the part that is still to be made is tidied: in the rest, ".." may lead out of a link.
        int existing = home.getNameCount();
        this.dir = existing == absolute.getNameCount()
                ? home
                : home.resolve(
                        absolute.subpath(existing, absolute.getNameCount()).normalize());
    }

    /** Checks that results can be written, and clears up after runs that were killed. It leaves nothing behind. */
    public static OutputFolder open(Path dir) {
        OutputFolder folder = new OutputFolder(dir);
        Path home = nearestExisting(folder.dir);
        if (!Files.isDirectory(home)) {
            throw Place.of(dir)
                    .error(Place.quote(home.toString()) + " is not a folder", "Choose a folder for the results.");
        }
        Staging.sweep(home);
        try {
            Staging.in(home).close();
        } catch (IOException e) {
            throw folder.unwritable(e);
        }
        return folder;
    }

    /** Refuses a folder in which a result with one of these names would take the place of an input. */
    public static void refuseToReplace(FilesRead inputs, Path dir, List<String> names) {
        Optional<Path> input = inputAmong(inputs, dir, names);
        if (input.isPresent()) {
            throw Place.of(input.get())
                    .error(
                            "this file is an input, and the results would replace it",
                            "Write the results elsewhere, or rename the file.");
        }
    }

    /** The first input that a result with one of these names would replace. */
    public static Optional<Path> inputAmong(FilesRead inputs, Path dir, List<String> names) {
        Path written = new OutputFolder(dir).dir;
        return names.stream()
                .flatMap(name -> inputs.find(written.resolve(name)).stream())
                .findFirst();
    }

    /** Stages one file as UTF-8, gzipped if its name ends in .gz. */
    public void write(String name, Content content) {
        writeBytes(name, bytes -> {
            OutputStream sink = name.endsWith(".gz") ? new GZIPOutputStream(bytes, BUFFER) : bytes;
            try (Writer out = new BufferedWriter(new OutputStreamWriter(sink, StandardCharsets.UTF_8), BUFFER)) {
                content.writeTo(out);
            }
        });
    }

    /** Stages one file as it is given. The stream has no buffer. */
    public void writeBytes(String name, Bytes content) {
        if (Files.isDirectory(dir.resolve(name))) {
            throw Place.of(shown.resolve(name))
                    .error(
                            "a folder is in the way of this result",
                            "Move it, or choose another folder for the results.");
        }
        try {
            if (staging == null) {
                staging = Staging.in(nearestExisting(dir));
            }
            Path file = staging.file(name);
            // A stream and not a channel, which an interrupt would close: an interrupted run may still save its plan.
            try (FileOutputStream out = new FileOutputStream(file.toFile())) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            close();
            throw unwritable(e);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Where a file that has been written lies until the commit. */
    public Path staged(String name) {
        try {
            return Objects.requireNonNull(staging).file(name);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Whether a run, living or dead, is between the first and the last rename of its commit into a folder. */
    public static boolean isHalfReplaced(Path dir) {
        return Staging.isAnyMoving(dir);
    }

    /** Puts all staged files in place, or none, in turn with other runs. A shutdown that begins meanwhile waits for it. */
    public void commit() {
        commitRemoving(List::of);
    }

    /** Likewise, and removes files of earlier results as part of it. They are asked for once it is this run's turn. */
    public void commitRemoving(Supplier<List<String>> stale) {
        if (staging == null) {
            return;
        }
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Thread waiter = new Thread(done::join, "crosslink-commit");
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(waiter));
        try {
            staging.commitTo(dir, stale);
        } catch (IOException e) {
            throw unwritable(e);
        } finally {
            close();
            done.complete(true);
            unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(waiter));
        }
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() {
        if (staging != null) {
            staging.close();
            staging = null;
        }
    }

    private static void unlessShuttingDown(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException shuttingDown) {
            // The caller's own hook is then what keeps the process alive.
        }
    }

    private static Path nearestExisting(Path dir) {
        Path path = dir;
        while (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && path.getParent() != null) {
            path = path.getParent();
        }
        return path;
    }

    private InputException unwritable(IOException cause) {
        return Place.of(shown)
                .error(
                        "cannot write results here (" + TextFile.reason(cause) + ")",
                        "Check the folder's permissions and free space, or choose another.");
    }
}
