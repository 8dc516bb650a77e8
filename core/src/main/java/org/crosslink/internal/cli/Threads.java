package org.crosslink.internal.cli;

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
        return new Team(Numbers.within("--threads", count, 1, MOST));
    }
}
