package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.result.CheckpointFile;
import org.crosslink.internal.io.result.Json;
import org.crosslink.internal.io.result.ResultFolder;
import org.crosslink.internal.io.result.SummaryText;
import org.crosslink.internal.io.text.Durations;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        description = "Plans which links to run, and when.",
        footer = "%nExample:%n  crosslink plan examples/iridium-like.yaml --duration 2h --out out")
class PlanCommand implements Callable<Integer> {
    private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(2);

    private final Console console;

    @Spec
    private @Nullable CommandSpec command;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out = Path.of("");

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MethodOptions methods = new MethodOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same plan (default: 1).")
    private long seed = 1;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Wrap up the search by then, and write the best plan so far. So does Ctrl-C.")
    private @Nullable String timeLimit;

    @Mixin
    private Threads threads = new Threads();

    PlanCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Stop stop =
                new Stop(timeLimit == null ? null : Durations.parsePositive(timeLimit, Place.option("--time-limit")));
        MethodChoice choice = methods.choice();
        // A folder that cannot be written must fail the run before the search, not after it.
        OutputFolder.open(out).close();
        Scenario scenario = input.read(console::warn);
        CheckpointFile checkpoints = new CheckpointFile(out, CHECKPOINT_INTERVAL, console::warn);
        Method method = method(choice, scenario, checkpoints, out);
        try (Team team = threads.start();
                Interruption unused = new Interruption(stop)) {
            Evaluation evaluation = Planner.plan(scenario, method, new Run(seed, team, stop, console.progress()));
            save(evaluation, method, stop.reason());
            int steps = evaluation.scenario().timeline().steps();
            if (steps == scenario.timeline().steps()) {
                checkpoints.discard();
            } else {
                console.warn("it covers the first " + steps + " of "
                        + scenario.timeline().steps() + " steps."
                        + (checkpoints.holdsWork() ? " The same command goes on from its last checkpoint." : ""));
            }
        }
        return Main.DONE;
    }

    /** All that {@link ReplanCommand} does otherwise. */
    Method method(MethodChoice choice, Scenario scenario, Journal journal, Path outDir) {
        return choice.method(scenario, journal);
    }

    private void save(Evaluation evaluation, Method method, Stop.Reason reason) {
        boolean keepEarlier = reason == Stop.Reason.INTERRUPTED && ResultFolder.holdsResults(out);
        Path dir = keepEarlier ? out.resolve("interrupted") : out;
        Json run = Provenance.of(method, seed, reason).put("command", Arguments.of(command));
        ResultFolder.write(dir, evaluation, run);
        SummaryText.of(evaluation).forEach(console.out()::println);
        console.out().println("Results       " + dir);
        if (reason != Stop.Reason.FINISHED) {
            console.warn((reason == Stop.Reason.INTERRUPTED ? "interrupted" : "the time limit cut the search short")
                    + ": " + dir + " holds the best legal plan found so far."
                    + (keepEarlier ? " The earlier results in " + out + " are as they were." : ""));
        }
    }
}
