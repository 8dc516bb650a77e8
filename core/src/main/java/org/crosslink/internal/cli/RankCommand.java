package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.failure.LossMeasure;
import org.crosslink.internal.failure.Ranking;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.planning.MemoryCheck;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rank",
        description = "Ranks the satellites and stations whose loss would hurt a plan most.",
        footer = "%nExample:%n  crosslink rank examples/iridium-like.yaml --duration 2h --plan out --out out")
final class RankCommand implements Callable<Integer> {
    private static final String FILE = ResultNames.LOSSES;

    private final Console console;

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = GivenPlan.DESCRIPTION)
    private Path plan = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write every node's row to " + FILE + " in this folder.")
    private @Nullable Path out;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private Threads threads = new Threads();

    RankCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (out != null) {
            OutputFolder.open(out).close();
        }
        FilesRead inputs = new FilesRead();
        Scenario scenario = inputs.watch(() -> PlannedStations.of(input.read(console::warn), plan));
        LossMeasure measure = LossMeasure.of(scenario);
        if (!measure.hasDestination()) {
            throw Place.option("input")
                    .error(
                            "there is neither a station nor a demand, so no loss hurts",
                            "Add a station, or give --demand.");
        }
        MemoryCheck.requireToEvaluate(scenario);
        GivenPlan given = inputs.watch(() -> new GivenPlan(plan, scenario, console::warn));
        if (out != null) {
            OutputFolder.refuseToReplace(inputs, out, List.of(FILE));
        }
        Plan flown = Replay.of(scenario, given.withinHorizon());
        try (Team team = threads.start()) {
            Ranking ranking = measure.rank(flown, new Run(0, team, Stop.never(), console.progress()));
            LossTable table = new LossTable(scenario, ranking);
            table.lines().forEach(console.out()::println);
            if (out != null) {
                try (OutputFolder folder = OutputFolder.open(out)) {
                    folder.write(FILE, table::write);
                    folder.commit();
                }
                console.out().println("All " + ranking.rows().size() + " are in " + out.resolve(FILE));
            }
        }
        return Main.DONE;
    }
}
