package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.crosslink.internal.failure.LossMeasure;
import org.crosslink.internal.failure.Ranking;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.planning.GivenPlan;
import org.crosslink.internal.planning.MemoryCheck;
import org.crosslink.internal.planning.PlanSource;
import org.crosslink.internal.planning.PlannedStations;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rank",
        description =
                "Ranks the nodes and links whose loss would hurt a plan most, and says whether it survives any one.",
        footer = "%nExample:%n  crosslink rank examples/iridium-like.yaml --duration 2h --plan out --out out")
final class RankCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = Search.EXISTING_PLAN)
    private Path plan = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write every node, link and failure to files in this folder.")
    private @Nullable Path out;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private Threads threads = new Threads();

    RankCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (out != null) {
            OutputFolder.open(out).close();
        }
        FilesRead inputs = new FilesRead();
        Scenario scenario = inputs.watch(() -> PlannedStations.of(input.read(console::warn), PlanSource.of(plan)));
        LossMeasure measure = LossMeasure.of(scenario);
        if (!measure.hasDestination()) {
            throw Place.option("input")
                    .error(
                            "there is neither a station nor a demand, so no loss hurts",
                            "Add a station, or give --demand.");
        }
        MemoryCheck.requireToEvaluate(scenario);
        GivenPlan given = inputs.watch(() -> new GivenPlan(PlanSource.of(plan), scenario, console::warn));
        if (out != null) {
            OutputFolder.refuseToReplace(inputs, out, ResultNames.OF_A_RANKING);
        }
        Plan flown = Replay.of(scenario, given.withinHorizon());
        try (Team team = threads.start()) {
            Run run = new Run(0, team, Stop.never(), console.progress());
            Ranking nodes = measure.rank(flown, run);
            Ranking links = measure.rankLinks(flown, run);
            report(scenario, flown, nodes, links);
        }
        return Main.DONE;
    }

    private void report(Scenario scenario, Plan flown, Ranking nodes, Ranking links) throws IOException {
        LossTable ofNodes = new LossTable(scenario, nodes, false);
        LossTable ofLinks = new LossTable(scenario, links, true);
        boolean isTimed = scenario.data().goal() != Data.Goal.DELIVERY;
        try (OutputFolder folder = out == null ? null : OutputFolder.open(out)) {
            AtomicReference<LossVerdict> found = new AtomicReference<>();
            OutputFolder.Content judge = intervals -> found.set(
                    isTimed
                            ? LossVerdict.ofRoutes(scenario, flown, intervals, console.progress())
                            : LossVerdict.ofDelivery(scenario.network(), nodes, links));
            if (folder != null && isTimed) {
                folder.write(ResultNames.LOSS_INTERVALS, judge);
            } else {
                judge.writeTo(Writer.nullWriter());
            }
            LossVerdict verdict = Objects.requireNonNull(found.get());
            Stream.of(ofNodes.lines(), List.of(""), ofLinks.lines(), List.of(""), verdict.lines())
                    .flatMap(List::stream)
                    .forEach(console.out()::println);
            if (folder != null) {
                folder.write(ResultNames.LOSSES, ofNodes::write);
                folder.write(ResultNames.LINK_LOSSES, ofLinks::write);
                folder.write(ResultNames.SURVIVAL, verdict.json()::writeTo);
                Path stale = Objects.requireNonNull(out).resolve(ResultNames.LOSS_INTERVALS);
                folder.commitRemoving(
                        () -> !isTimed && Files.exists(stale) ? List.of(ResultNames.LOSS_INTERVALS) : List.of());
                console.out()
                        .println("Results       all " + nodes.rows().size() + " nodes and "
                                + links.rows().size() + " links are in " + out);
            }
        }
    }
}
