package org.crosslink.internal.cli;

import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.planning.RunSettings;
import org.crosslink.internal.run.Team;
import picocli.CommandLine.Option;

/** The option {@code --threads}. */
final class Threads {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; the result is the same for any number (default: all cores).")
    private int count = RunSettings.defaultThreads();

    Team start() {
        return new Team(count());
    }

    int count() {
        return RunSettings.checkedThreads(count, Place.option("--threads"));
    }
}
