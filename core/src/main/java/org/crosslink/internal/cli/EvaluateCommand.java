package org.crosslink.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.report.ReportPage;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.rules.IdlePin;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Violation;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Checks and scores a plan, and prints its summary as JSON. Exits with 1 if it is not legal.",
        footer = "%nExample:%n  crosslink evaluate examples/iridium-like.yaml --duration 2h --plan out/plan.csv")
final class EvaluateCommand implements Callable<Integer> {
    private static final int VIOLATIONS_PRINTED = 20;

    private final Console console;
    private final List<String> arguments;

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "PATH",
            description = "The plan: its plan.csv, or its result folder.")
    private Path planPath = Path.of("");

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a legal plan's page, as in report.html.")
    private @Nullable Path reportFile;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private Threads threads = new Threads();

    EvaluateCommand(Console console, List<String> arguments) {
        this.console = console;
        this.arguments = arguments;
    }

    @Override
    public Integer call() throws IOException {
        if (reportFile != null) {
            checkWritable(reportFile);
        }
        FilesRead inputs = new FilesRead();
        Scenario read = inputs.watch(() -> input.read(console::warn));
        PlanTable table = inputs.watch(() -> GivenPlan.tableOf(planPath, read));
        if (reportFile != null) {
            OutputFolder.refuseToReplace(
                    inputs,
                    folderOf(reportFile),
                    List.of(reportFile.getFileName().toString()));
        }
        try (Team team = threads.start()) {
            Run run = new Run(0, team, Stop.never(), console.progress());
            Scenario scenario = BySize.isSmall(read) ? Planner.withVisibilityInMemory(read, run) : read;
            List<Violation> violations = Rules.check(scenario, table.plan());
            if (violations.isEmpty()) {
                warnIfShort(table.plan(), scenario.timeline());
                warnOfIdlePins(table.plan(), scenario);
                Evaluation evaluation = Planner.evaluate(scenario, table.plan(), BySize.bounds(scenario, run), run);
                if (reportFile != null) {
                    writeReport(reportFile, evaluation);
                }
                Summary.of(evaluation).writeTo(console.out());
                return Main.DONE;
            }
            Summary.ofViolations(violations, scenario.network(), table::lineOf).writeTo(console.out());
            explain(violations, table);
            if (reportFile != null) {
                console.warn("the plan is not legal, so " + reportFile + " was not written.");
            }
            return Main.PLAN_NOT_LEGAL;
        }
    }

    /** A plan made for a shorter horizon is legal, and its satellites are then cut off most of the time. */
    private void warnIfShort(Plan plan, Timeline timeline) {
        double end =
                plan.contacts().stream().mapToDouble(Contact::endSeconds).max().orElse(0);
        if (end > 0 && 2 * end <= (double) timeline.horizonSeconds()) {
            console.warn("the plan's last contact ends at " + (long) Math.ceil(end) + " s, but it is scored until "
                    + timeline.horizonSeconds() + " s. If it was made for less, give its --duration.");
        }
    }

    private void warnOfIdlePins(Plan plan, Scenario scenario) {
        List<IdlePin> idle = IdlePin.find(scenario, plan);
        if (!idle.isEmpty()) {
            IdlePin worst = idle.get(0);
            Network network = scenario.network();
            console.warn("the pinned link " + network.name(Pair.low(worst.pair())) + " - "
                    + network.name(Pair.high(worst.pair())) + " is in sight but not up for "
                    + (long) Math.ceil(worst.seconds()) + " s, first at " + (long) worst.firstSeconds() + " s."
                    + (idle.size() > 1 ? " So are " + (idle.size() - 1) + " more, for no longer." : ""));
        }
    }

    /** Only an earlier page may be replaced: a slip of the hand must not cost the plan or the scenario. */
    private static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw Place.of(file).error("this is a folder", "Give --report a file, such as report.html.");
        }
        if (Files.exists(file) && !file.toString().matches("(?is).*\\.html?")) {
            throw Place.of(file)
                    .error("the report would replace this file", "Give --report a name that ends in .html.");
        }
        OutputFolder.open(folderOf(file)).close();
    }

    private void writeReport(Path file, Evaluation evaluation) {
        Json summary = Summary.of(evaluation, Provenance.ofVersion().put("command", arguments));
        try (OutputFolder folder = OutputFolder.open(folderOf(file))) {
            folder.writeBytes(
                    file.getFileName().toString(), out -> ReportPage.write(evaluation, summary::writeTo, out));
            folder.commit();
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    private void explain(List<Violation> violations, PlanTable table) {
        for (Violation violation : violations.subList(0, Math.min(VIOLATIONS_PRINTED, violations.size()))) {
            console.err()
                    .println(Place.of(GivenPlan.fileOf(planPath), table.lineOf(violation.contact())) + ": "
                            + violation.message());
        }
        if (violations.size() > VIOLATIONS_PRINTED) {
            console.err().println("and " + (violations.size() - VIOLATIONS_PRINTED) + " more on standard output");
        }
    }
}
