package org.crosslink.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crosslink.internal.failure.Loss;
import org.crosslink.internal.failure.LossRanking;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.table.TableWriter;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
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
    private static final String FILE = "losses.csv";
    private static final int ROWS_PRINTED = 10;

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
        Scenario scenario = input.read(console::warn);
        if (scenario.network().mainStation() == Network.NONE) {
            throw Place.option("input")
                    .error(
                            "losses are ranked by the routes to the main station, and there is no station",
                            "Add one, or try single losses with 'crosslink replay'.");
        }
        Plan flown = Replay.of(scenario, new GivenPlan(plan, scenario).withinHorizon());
        try (Team team = threads.start()) {
            List<Loss> losses = LossRanking.of(scenario, flown, new Run(0, team, Stop.never(), console.progress()));
            print(losses, scenario);
            if (out != null) {
                try (OutputFolder folder = OutputFolder.open(out)) {
                    folder.write(FILE, writer -> write(losses, scenario, writer));
                    folder.commit();
                }
                console.out().println("All " + losses.size() + " are in " + out.resolve(FILE));
            }
        }
        return Main.DONE;
    }

    private void print(List<Loss> losses, Scenario scenario) {
        Network network = scenario.network();
        console.out().println("                   Others cut off   Added latency, ms");
        console.out().println("Rank         Harm    mean    most      mean  farthest   Node");
        for (int rank = 0; rank < Math.min(ROWS_PRINTED, losses.size()); rank++) {
            Loss loss = losses.get(rank);
            String role = loss.node() == network.mainStation()
                    ? " (main station)"
                    : network.isStation(loss.node()) ? " (station)" : "";
            console.out()
                    .println(String.format(
                            Locale.ROOT,
                            "%4d %12.1f %7.2f %7d %9.2f %9.2f   %s",
                            rank + 1,
                            loss.harm(scenario.weights()),
                            loss.cutOff(),
                            loss.mostCutOff(),
                            loss.addedAvgLatencyMs(),
                            loss.addedMaxLatencyMs(),
                            network.name(loss.node()) + role));
        }
    }

    private static void write(List<Loss> losses, Scenario scenario, Writer writer) throws IOException {
        TableWriter table = new TableWriter(
                writer,
                List.of(
                        "rank",
                        "node",
                        "kind",
                        "harm",
                        "mean_cut_off",
                        "most_cut_off",
                        "added_avg_latency_ms",
                        "added_max_latency_ms"));
        for (int rank = 0; rank < losses.size(); rank++) {
            Loss loss = losses.get(rank);
            Node node = scenario.network().nodes().get(loss.node());
            table.number(rank + 1L)
                    .text(node.name())
                    .text(node.kind().label())
                    .number(loss.harm(scenario.weights()), 6)
                    .number(loss.cutOff(), 6)
                    .number((long) loss.mostCutOff())
                    .number(loss.addedAvgLatencyMs(), 6)
                    .number(loss.addedMaxLatencyMs(), 6)
                    .endRow();
        }
    }
}
