package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.SummaryText;
import org.crosslink.internal.planning.GivenPlan;
import org.crosslink.internal.planning.PlanSource;
import org.crosslink.internal.planning.PlannedStations;
import org.crosslink.internal.planning.Replayed;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description = "Follows a plan through outages that it did not foresee, and writes what is left of it.",
        footer = "%nExample:%n  crosslink replay examples/iridium-like.yaml --duration 2h --plan out \\%n"
                + "      --outages examples/outages/storm.yaml --out replayed")
final class ReplayCommand implements Callable<Integer> {
    private final Console console;
    private final List<String> arguments;

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = Search.EXISTING_PLAN)
    private Path plan = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out = Path.of("");

    @Option(names = "--routes", description = Search.ROUTES)
    private boolean withRoutes;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private AdviceOption advice = new AdviceOption();

    @Mixin
    private Threads threads = new Threads();

    ReplayCommand(Console console, List<String> arguments) {
        this.console = console;
        this.arguments = arguments;
    }

    @Override
    public Integer call() {
        OutputFolder.open(out).close();
        ResultFolder.warnIfInTheWay(out, console::warn);
        FilesRead inputs = new FilesRead();
        Scenario read = inputs.watch(() -> PlannedStations.of(input.read(console::warn), PlanSource.of(plan)));
        Replayed.check(
                read,
                Place.option("--outages"),
                "Give a file of them, with lines such as - {node: Kiruna, start: 1h, end: 2h}.");
        Review review = advice.review(read);
        GivenPlan given = inputs.watch(() -> new GivenPlan(PlanSource.of(plan), read, console::warn));
        OutputFolder.refuseToReplace(inputs, out, ResultFolder.files(withRoutes));
        try (Team team = threads.start()) {
            Replayed replayed = Replayed.of(read, given, review, new Run(0, team, Stop.never(), console.progress()));
            Json provenance = replayed.provenance().put("command", arguments);
            ResultFolder.write(out, replayed.flown(), provenance, withRoutes);
            console.out().println(replayed.line());
            SummaryText.of(replayed.flown(), provenance).forEach(console.out()::println);
            console.out().println("Results       " + out);
        }
        return Main.DONE;
    }
}
