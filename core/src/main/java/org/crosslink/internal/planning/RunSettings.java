package org.crosslink.internal.planning;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.output.result.CheckpointFile;

/** The settings of a run that are the same for the command, a study and the library. */
public final class RunSettings {
    public static final long DEFAULT_SEED = 1;

    private static final int MOST_THREADS = 1024;
    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(2);

    private RunSettings() {}

    /** One for each core. */
    public static int defaultThreads() {
        return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    public static int checkedThreads(int count, Place place) {
        if (count < 1 || count > MOST_THREADS) {
            throw place.error("'" + count + "' is out of range", "Use a number from 1 to " + MOST_THREADS + ".");
        }
        return count;
    }

    /** The checkpoints of a run whose results go to this folder. */
    public static CheckpointFile checkpoints(Path dir, Consumer<String> notices) {
        return new CheckpointFile(dir, CHECKPOINT_INTERVAL, notices);
    }
}
