package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.csv.DemandTable;
import org.crosslink.internal.io.csv.NodeTable;
import org.crosslink.internal.io.csv.VisibilityTable;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "visibility",
        description =
                "Writes any input as the clean tables nodes.csv and visibility.csv, and demand.csv if it has a demand.",
        footer = "%nExamples:%n  crosslink visibility examples/iridium-like.yaml --duration 2h --out tables%n"
                + "  crosslink visibility --nodes nodes.csv --visibility stk-reports --out tables")
final class VisibilityCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the tables.")
    private Path out = Path.of("");

    @Mixin
    private InputFiles files = new InputFiles();

    VisibilityCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (OutputFolder folder = OutputFolder.open(out)) {
            Scenario scenario = files.read(console::warn);
            int steps = scenario.timeline().steps();
            Progress progress = console.progress();
            Scenario watched = scenario.withVisibility(step -> {
                progress.report("Lines of sight", step + 1, steps);
                return scenario.visibility().at(step);
            });
            folder.write("nodes.csv", writer -> NodeTable.write(scenario.network(), writer));
            folder.write("visibility.csv", writer -> VisibilityTable.write(watched, writer));
            Demand demand = scenario.demand();
            if (demand != null) {
                folder.write("demand.csv", writer -> DemandTable.write(demand, scenario.network(), writer));
            }
            folder.commit();
            String tables =
                    demand == null ? "nodes.csv and visibility.csv" : "nodes.csv, visibility.csv and demand.csv";
            console.out().println("Wrote " + tables + " to " + out);
        }
        return Main.DONE;
    }
}
