package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.CheckpointFile;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.SummaryText;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.planning.RunSettings;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.siting.Course;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code plan} and {@code replan} share: the options of a search, and its course from input to result folder. */
final class Search {
    /** Makes the method, once the input is read. */
    @FunctionalInterface
    interface Maker {
        Method method(MethodChoice choice, Scenario scenario, Journal journal);
    }

    static final String EXISTING_PLAN =
            "The existing plan: its plan.csv, or its result folder, which also gives its start date.";

    static final String ROUTES = "Also write routes.csv: who sends by which way, when, and at what rate.";

    private static final String INTERRUPTED = "interrupted";

    private final Console console;
    private final List<String> arguments;
    private final FilesRead inputs = new FilesRead();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out = Path.of("");

    @Option(names = "--routes", description = ROUTES)
    private boolean withRoutes;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MethodOptions methods = new MethodOptions();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same plan (default: 1).")
    private long seed = RunSettings.DEFAULT_SEED;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Wrap up the search by then, and write the best plan so far. So does Ctrl-C.")
    private @Nullable String timeLimit;

    @Mixin
    private AdviceOption advice = new AdviceOption();

    @Mixin
    private Threads threads = new Threads();

    Search(Console console, List<String> arguments) {
        this.console = console;
        this.arguments = arguments;
    }

    /** Reads files that must outlive the results. */
    <T> T read(Supplier<T> reading) {
        T value = inputs.watch(reading);
        OutputFolder.refuseToReplace(inputs, out, ResultFolder.files(withRoutes));
        return value;
    }

    void run(Maker maker) {
        run(UnaryOperator.identity(), maker);
    }

    /** Any choice of stations that {@code settle} leaves open is picked. */
    void run(UnaryOperator<Scenario> settle, Maker maker) {
        console.ifInterrupted(
                "interrupted while the input was being read. There was no plan yet, so nothing was written to " + out
                        + ".");
        Stop stop =
                new Stop(timeLimit == null ? null : Durations.parsePositive(timeLimit, Place.option("--time-limit")));
        MethodChoice choice = methods.choice();
        int threadCount = threads.count();
        // A folder that cannot be written must fail the run before the search, not after it.
        OutputFolder.open(out).close();
        ResultFolder.warnIfInTheWay(out, console::warn);
        Scenario given = read(() -> settle.apply(input.read(console::warn)));
        Review review = advice.addedTo(choice.review(), given);
        CheckpointFile checkpoints = RunSettings.checkpoints(out, console::warn);
        try (Team team = new Team(threadCount);
                Interruption unused = new Interruption(stop, console)) {
            Course.Outcome outcome = new Course(choice, review, input.capOption(given), console::warn)
                    .follow(
                            given,
                            picked -> maker.method(choice, picked, checkpoints),
                            new Run(seed, team, stop, console.progress()));
            Evaluation evaluation = outcome.evaluation();
            save(evaluation, outcome.method(), stop.reason());
            int steps = evaluation.scenario().timeline().steps();
            if (steps < given.timeline().steps()) {
                console.warn("it covers the first " + steps + " of "
                        + given.timeline().steps() + " steps."
                        + (checkpoints.holdsWork() ? " The same command goes on from its last checkpoint." : ""));
            } else if (stop.reason() == Stop.Reason.INTERRUPTED && checkpoints.holdsWork()) {
                // A ring's plan covers the horizon before the search that may beat it has ended.
                console.warn("the same command goes on from its last checkpoint.");
            } else {
                checkpoints.discard();
            }
        }
    }

    private void save(Evaluation evaluation, Method method, Stop.Reason reason) {
        boolean keepEarlier = reason == Stop.Reason.INTERRUPTED && ResultFolder.holdsResults(out);
        Path dir = keepEarlier ? out.resolve(INTERRUPTED) : out;
        // A replan may have started from the plan of an earlier interruption.
        while (OutputFolder.inputAmong(inputs, dir, ResultFolder.files(withRoutes))
                .isPresent()) {
            dir = dir.resolve(INTERRUPTED);
        }
        Json run = Provenance.of(method, seed, reason).put("command", arguments);
        ResultFolder.write(dir, evaluation, run, withRoutes);
        SummaryText.of(evaluation, run).forEach(console.out()::println);
        console.out().println("Results       " + dir);
        // After Ctrl-C, the process ends as soon as the search lets it.
        console.out().flush();
        if (reason != Stop.Reason.FINISHED) {
            console.warn((reason == Stop.Reason.INTERRUPTED ? "interrupted" : "the time limit cut the search short")
                    + ": " + dir + " holds the best legal plan found so far."
                    + (keepEarlier ? " The earlier results in " + out + " are as they were." : ""));
        }
    }
}
