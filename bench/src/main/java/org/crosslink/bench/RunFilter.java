package org.crosslink.bench;

import picocli.CommandLine.Option;

/** The option {@code --minutes}, beside {@code --only}. */
final class RunFilter extends NameFilter {
    @Option(names = "--minutes", paramLabel = "N", description = "Every horizon, or 0 for each run's own.")
    private int minutes;

    int minutes(int usual) {
        if (minutes < 0 || minutes == 1) {
            throw new BenchException("--minutes must be at least 2.");
        }
        return minutes == 0 ? usual : minutes;
    }
}
