package org.crosslink.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.crosslink.internal.input.TerminalClash;
import org.crosslink.internal.input.csv.DemandTable;
import org.crosslink.internal.input.csv.NodeTable;
import org.crosslink.internal.input.csv.VisibilityTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.planning.PlannedStations;
import org.crosslink.internal.run.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "visibility",
        description =
                "Writes any input as the clean tables nodes.csv and visibility.csv, and demand.csv if it has a demand.",
        footer = "%nExamples:%n  crosslink visibility examples/iridium-like.yaml --duration 2h --out tables%n"
                + "  crosslink visibility --nodes nodes.csv --visibility stk-files --out tables")
final class VisibilityCommand implements Callable<Integer> {
    private static final String NODES = "nodes.csv";
    private static final String VISIBILITY = "visibility.csv";
    private static final String DEMAND = "demand.csv";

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
            FilesRead inputs = new FilesRead();
            Scenario scenario = inputs.watch(() -> files.read(console::warn));
            if (scenario.stationChoice() != null) {
                throw Place.option("input")
                        .error(
                                "its stations are yet to be chosen, and tables cannot say so",
                                "Let 'crosslink plan' pick them. " + PlannedStations.REMEDY);
            }
            Demand demand = scenario.demand();
            Data data = scenario.data();
            List<String> names = demand == null && data.requests().isEmpty()
                    ? List.of(NODES, VISIBILITY)
                    : List.of(NODES, VISIBILITY, DEMAND);
            OutputFolder.refuseToReplace(inputs, out, names);
            int steps = scenario.timeline().steps();
            Progress progress = console.progress();
            Scenario watched = scenario.withVisibility(step -> {
                progress.report("Lines of sight", step + 1, steps);
                return scenario.visibility().at(step);
            });
            folder.write(NODES, writer -> NodeTable.write(scenario.network(), data, writer));
            Timeline[] inferred = {scenario.timeline()};
            folder.write(VISIBILITY, writer -> inferred[0] = VisibilityTable.write(watched, writer));
            if (demand != null) {
                folder.write(DEMAND, writer -> DemandTable.write(demand, scenario.network(), writer));
            } else if (!data.requests().isEmpty()) {
                folder.write(DEMAND, writer -> DemandTable.write(data.requests(), scenario.network(), writer));
            }
            folder.commit();
            int last = names.size() - 1;
            console.out()
                    .println("Wrote " + String.join(", ", names.subList(0, last)) + " and " + names.get(last) + " to "
                            + out);
            Network network = scenario.network();
            if (data.goal() != null) {
                sayHowToPlan(data.goal(), scenario.timeline(), inferred[0]);
                sayTimes("transition", scenario.transitions(), network.types());
            } else if (network.stations() > 1 && demand == null) {
                console.out()
                        .println("The main station is " + network.name(network.mainStation()) + ", the first in "
                                + NODES);
            }
            Instant start = scenario.timeline().start();
            if (start != null) {
                console.out().println("Time 0 is " + start + ", which the tables do not hold");
            }
            if (!scenario.pins().isEmpty()) {
                console.out()
                        .println(
                                "The tables do not hold the pinned links: list them in a scenario file that names the tables");
            }
            if (!scenario.caps().isEmpty()) {
                console.out()
                        .println("The tables do not hold the caps on acquisitions: give them with --max-acquisitions");
            }
            sayWhatIsLostOfRealTerminals(scenario);
        }
        return Main.DONE;
    }

    private void sayHowToPlan(Data.Goal goal, Timeline timeline, Timeline inferred) {
        console.out().println("The tables do not hold the objective: give it with --objective " + goal.label());
        if (!inferred.equals(timeline)) {
            console.out()
                    .println("The tables do not hold the steps in which nothing is visible: give --step "
                            + timeline.stepSeconds() + "s --duration " + timeline.horizonSeconds() + "s");
        }
    }

    private void sayWhatIsLostOfRealTerminals(Scenario scenario) {
        List<String> types = scenario.network().types();
        RealTerminals real = scenario.realTerminals();
        List<Terminal> named = scenario.network().nodes().stream()
                .flatMap(node -> node.named().stream())
                .toList();
        List<String> lost = new ArrayList<>();
        if (named.stream().anyMatch(terminal -> !terminal.field().equals(FieldOfRegard.ANYWHERE))) {
            lost.add("fields of regard");
        }
        if (types.stream().anyMatch(type -> Double.isFinite(real.slewDegPerSecond(type)))) {
            lost.add("slews");
        }
        if (!lost.isEmpty()) {
            console.out()
                    .println(
                            "The tables do not hold the " + String.join(" or ", lost)
                                    + ": they list the pairs that some terminals can serve, but a plan made from them may not be flyable");
        }
        if (named.stream().anyMatch(terminal -> !TerminalClash.isNumber(terminal.name()))) {
            console.out().println("The tables do not hold the terminals' names: they are numbered there");
        }
        sayTimes("acquisition", real.acquisition(), types);
    }

    /** Names the option that gives these times to a plan on the tables, unless all are 0. */
    private void sayTimes(String option, Transitions times, List<String> types) {
        if (types.stream().anyMatch(type -> times.millis(type) > 0)) {
            String byType = types.stream()
                    .map(type -> type + "="
                            + BigDecimal.valueOf(times.millis(type), 3)
                                    .stripTrailingZeros()
                                    .toPlainString()
                            + "s")
                    .collect(Collectors.joining(","));
            console.out()
                    .println("The tables do not hold the " + option + " times: give them with --" + option + " "
                            + byType);
        }
    }
}
