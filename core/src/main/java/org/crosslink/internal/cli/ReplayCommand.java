package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.SummaryText;
import org.crosslink.internal.planning.MemoryCheck;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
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

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = GivenPlan.DESCRIPTION)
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
        Scenario read = inputs.watch(() -> PlannedStations.of(input.read(console::warn), plan));
        if (OutageVisibility.outagesOf(read).isEmpty()) {
            throw Place.option("--outages")
                    .error(
                            "there is no outage within the horizon",
                            "Give a file of them, with lines such as - {node: Kiruna, start: 1h, end: 2h}.");
        }
        MemoryCheck.requireToEvaluate(read);
        Review review = advice.review(read);
        GivenPlan given = inputs.watch(() -> new GivenPlan(plan, read, console::warn));
        OutputFolder.refuseToReplace(inputs, out, ResultFolder.files(withRoutes));
        Plan planned = given.withinHorizon();
        try (Team team = threads.start()) {
            Run run = new Run(0, team, Stop.never(), console.progress());
            Scenario scenario = BySize.isSmall(read) ? Planner.withVisibilityInMemory(read, run) : read;
            List<StepBound> bounds = BySize.bounds(scenario, run);
            Evaluation flown = review.of(Planner.evaluate(scenario, Replay.of(read, planned), bounds, run), run);
            // The bounds play no part in the figures that are read of it.
            AsPlanned hoped = AsPlanned.of(Planner.evaluate(OutageVisibility.without(read), planned, bounds, run));
            Set<Contact> left = new HashSet<>(flown.plan().contacts());
            long cut = planned.contacts().stream()
                    .filter(contact -> !left.contains(contact))
                    .count();
            Json provenance = hoped.putInto(Provenance.ofVersion().put("contacts_cut", cut))
                    .put("command", arguments);
            ResultFolder.write(out, flown, provenance, withRoutes);
            console.out()
                    .println(String.format(
                            Locale.ROOT,
                            "Outages       cut %d of %d contacts; as planned, %s",
                            cut,
                            planned.contacts().size(),
                            hoped.words()));
            SummaryText.of(flown, provenance).forEach(console.out()::println);
            console.out().println("Results       " + out);
        }
        return Main.DONE;
    }
}
