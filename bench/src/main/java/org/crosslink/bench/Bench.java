package org.crosslink.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** {@code bench/run}. Results go to standard output, and progress to standard error. */
@Command(
        name = "bench/run",
        description = "Crosslink's benchmarks.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        showDefaultValues = true,
        usageHelpWidth = 100,
        subcommands = {
            HeadlineCommand.class,
            CheapestCommand.class,
            ReferenceCommand.class,
            VarietyCommand.class,
            ScaleCommand.class,
            CalmCommand.class,
            DeliveryCommand.class,
            ThroughputCommand.class,
            BesideCommand.class,
            ScoringCommand.class,
            SitingCommand.class,
            SolverCommand.class,
            SurvivalCommand.class,
            TablesCommand.class,
            TerminalsCommand.class,
            ThreadsCommand.class,
            TrafficCommand.class,
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof BenchException)) {
                        throw failure;
                    }
                    command.getErr().println("error: " + failure.getMessage());
                    return 1;
                })
                .execute(args));
    }
}
