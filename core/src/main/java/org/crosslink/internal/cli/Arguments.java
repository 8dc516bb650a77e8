package org.crosslink.internal.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The command line as it was typed, for the record of a run. */
final class Arguments {
    private Arguments() {}

    static List<String> of(@Nullable CommandSpec running) {
        return Objects.requireNonNull(running)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
    }
}
