package org.crosslink.internal.cli;

import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.run.Team;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
final class Threads {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; the result is the same for any number (default: all cores).")
    private int count = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    Team start() {
        return new Team(count());
    }

    int count() {
        if (count < 1 || count > MOST) {
            throw Place.option("--threads")
                    .error("'" + count + "' is out of range", "Use a number from 1 to " + MOST + ".");
        }
        return count;
    }
}
