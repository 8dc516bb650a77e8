package org.crosslink.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A hidden folder that holds results until they are committed, and the means to undo half a commit.
 *
 * <pre>
 * lock     locked for as long as its run lives
 * new/     results that are not yet in place
 * turn     exists while its run commits, or asks to
 * old/     the files that they replace or remove
 * added/   an empty file for each result that replaces none
 * moving   exists from the first rename to the last
 * </pre>
 */
final class Staging implements AutoCloseable {
    private static final String PREFIX = ".crosslink-staging-";
    /** A younger folder without a lock file may belong to a run that is just about to make one. */
    private static final long GRACE_MILLIS = 60_000;
    /** A commit takes a few renames. A run that holds its turn for this long is dead, where no lock can tell. */
    private static final long LONGEST_TURN_NANOS = TimeUnit.SECONDS.toNanos(30);
    /** Closing any channel to a file drops the process's lock on it, so a sweep must not even try this process's. */
    private static final Set<String> OURS = Collections.synchronizedSet(new HashSet<>());

    private final Path home;
    private final Path root;
    private final FileChannel lock;

    private Staging(Path home, Path root, String lockName) throws IOException {
        this.home = home;
        this.root = root;
        lock = FileChannel.open(root.resolve(lockName), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Starts staging in the output folder or, if there is none yet, in its nearest ancestor. */
    static Staging in(Path home) throws IOException {
        String name = PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong());
        OURS.add(name);
        Staging staging = new Staging(home, Files.createDirectory(home.resolve(name)), "unlocked");
        staging.tryLock();
        try {
            // A sweep that found the file before it was locked would take this run for dead.
            Files.move(staging.root.resolve("unlocked"), staging.root.resolve("lock"), ATOMIC_MOVE);
        } catch (IOException e) {
            staging.close();
            throw e;
        }
        return staging;
    }

    /** Undoes and removes what dead runs left in a folder. */
    static synchronized void sweep(Path home) {
        for (Path root : allIn(home)) {
            try {
                if (!OURS.contains(root.getFileName().toString())) {
                    sweep(home, root);
                }
            } catch (IOException e) {
                // What is left may be another user's, and is in nobody's way.
            }
        }
    }

    static boolean isAnyMoving(Path home) {
        return allIn(home).stream().anyMatch(root -> Files.exists(root.resolve("moving")));
    }

    private static List<Path> allIn(Path home) {
        try {
            return list(home).stream()
                    .filter(root ->
                            root.getFileName().toString().startsWith(PREFIX) && Files.isDirectory(root, NOFOLLOW_LINKS))
                    .toList();
        } catch (IOException unlistable) {
            return List.of();
        }
    }

    private static void sweep(Path home, Path root) throws IOException {
        long ageMillis =
                System.currentTimeMillis() - Files.getLastModifiedTime(root).toMillis();
        if (ageMillis > GRACE_MILLIS || Files.exists(root.resolve("lock"))) {
            Staging found = new Staging(home, root, "lock");
            if (found.tryLock()) {
                found.close();
            } else {
                found.lock.close();
            }
        }
    }

    /** False too on a file system without locks, where nothing is swept. */
    private boolean tryLock() {
        try {
            return lock.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** Where to write a result. */
    Path file(String name) throws IOException {
        return Files.createDirectories(root.resolve("new")).resolve(name);
    }

    /** {@code stale} names the files to remove, and is asked when no other run can commit. */
    void commitTo(Path dir, Supplier<List<String>> stale) throws IOException {
        Path results = root.resolve("new");
        if (!Files.exists(dir, NOFOLLOW_LINKS) && create(dir, results)) {
            return;
        }
        if (Files.isSameFile(dir, home)) {
            awaitTurn();
            replaceFiles(results, stale.get());
        } else {
            // Someone made the folder meanwhile. Staging moves into it, which is where an undo puts files back.
            try (Staging inside = in(dir)) {
                Files.move(results, inside.root.resolve("new"), ATOMIC_MOVE);
                inside.commitTo(dir, stale);
            }
        }
    }

    /** A new folder appears with all its files in one rename. False if another run was first. */
    private static boolean create(Path dir, Path results) throws IOException {
        Files.createDirectories(dir.getParent());
        try {
            Files.move(results, dir, ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            if (!Files.isDirectory(dir)) {
                throw e;
            }
            return false;
        }
    }

    /** Each run raises its flag before it looks for others', so of two that ask at once, at least one gives way. */
    private void awaitTurn() throws IOException {
        long startNanos = System.nanoTime();
        while (true) {
            // Undone any later, a dead run's half commit would put old files over these.
            sweep(home);
            Path turn = Files.createFile(root.resolve("turn"));
            boolean isFree =
                    allIn(home).stream().noneMatch(other -> !other.equals(root) && Files.exists(other.resolve("turn")));
            if (isFree || System.nanoTime() - startNanos > LONGEST_TURN_NANOS) {
                return;
            }
            Files.delete(turn);
            // Unlike a sleep, this does not end at once on an interrupted thread.
            new CompletableFuture<Boolean>()
                    .completeOnTimeout(true, ThreadLocalRandom.current().nextLong(1, 40), TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    private void replaceFiles(Path results, List<String> stale) throws IOException {
        Path old = Files.createDirectory(root.resolve("old"));
        Path added = Files.createDirectory(root.resolve("added"));
        List<Path> files = list(results);
        for (Path file : files) {
            Path target = home.resolve(file.getFileName());
            if (Files.exists(target, NOFOLLOW_LINKS)) {
                keep(target, old.resolve(file.getFileName()));
            } else {
                Files.createFile(added.resolve(file.getFileName()));
            }
        }
        Path moving = Files.createFile(root.resolve("moving"));
        for (String name : stale) {
            Files.move(home.resolve(name), old.resolve(name), ATOMIC_MOVE);
        }
        for (Path file : files) {
            Files.move(file, home.resolve(file.getFileName()), ATOMIC_MOVE);
        }
        Files.delete(moving);
    }

    private static void keep(Path file, Path copy) throws IOException {
        try {
            Files.createLink(copy, file);
        } catch (IOException | UnsupportedOperationException noHardLinks) {
            Files.copy(file, copy, NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private void undo() throws IOException {
        for (Path file : list(root.resolve("old"))) {
            if (wasMoved(file)) {
                Files.move(file, home.resolve(file.getFileName()), ATOMIC_MOVE);
            }
        }
        for (Path file : list(root.resolve("added"))) {
            if (wasMoved(file)) {
                Files.deleteIfExists(home.resolve(file.getFileName()));
            }
        }
        Files.delete(root.resolve("moving"));
    }

    private boolean wasMoved(Path file) {
        return !Files.exists(root.resolve("new").resolve(file.getFileName()));
    }

    /** Undoes an unfinished commit, and removes the folder. */
    @Override
    public void close() {
        try {
            try (lock) {
                if (Files.exists(root.resolve("moving"))) {
                    undo();
                }
                Files.deleteIfExists(root.resolve("turn"));
            }
            delete(root);
        } catch (IOException e) {
            // The folder stays, with any earlier results in it, and the next run's sweep tries again.
        } finally {
            OURS.remove(root.getFileName().toString());
        }
    }

    private static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                delete(child);
            }
        }
        Files.deleteIfExists(path);
    }

    private static List<Path> list(Path dir) throws IOException {
        try (Stream<Path> entries = Files.list(dir)) {
            return entries.sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }
}
