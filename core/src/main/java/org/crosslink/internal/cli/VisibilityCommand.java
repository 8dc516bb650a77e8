package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.csv.NodeTable;
import org.crosslink.internal.io.csv.VisibilityTable;
import org.crosslink.internal.io.scenario.ScenarioFile;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.run.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "visibility",
        description = "Writes a scenario's nodes.csv and visibility.csv.",
        footer = "%nExample:%n  crosslink visibility examples/iridium-like.yaml --duration 2h --out tables")
final class VisibilityCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path scenarioFile = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the two tables.")
    private Path out = Path.of("");

    @Mixin
    private OverrideOptions overrides = new OverrideOptions();

    VisibilityCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (OutputFolder folder = OutputFolder.open(out)) {
            Scenario scenario = ScenarioFile.read(scenarioFile, overrides.overrides(), console::warn);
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
