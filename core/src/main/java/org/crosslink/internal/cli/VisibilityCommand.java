package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.csv.NodeTable;
import org.crosslink.internal.io.csv.VisibilityTable;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "visibility",
        description = "Writes any input as the clean tables nodes.csv and visibility.csv.",
        footer = "%nExamples:%n  crosslink visibility examples/iridium-like.yaml --duration 2h --out tables%n"
                + "  crosslink visibility --nodes nodes.csv --visibility stk-reports --out tables")
final class VisibilityCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the two tables.")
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
            folder.commit();
            console.out().println("Wrote nodes.csv and visibility.csv to " + out);
        }
        return Main.DONE;
    }
}
