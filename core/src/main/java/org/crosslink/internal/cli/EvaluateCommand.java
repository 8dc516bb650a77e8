package org.crosslink.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.report.ReportPage;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.RoutesTable;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.planning.Judgement;
import org.crosslink.internal.planning.PlanSource;
import org.crosslink.internal.planning.PlannedStations;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.rules.Violation;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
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

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a legal plan's result folder, as plan does.")
    private @Nullable Path resultFolder;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a legal plan's result page, as in report.html.")
    private @Nullable Path reportFile;

    @Option(
            names = "--named-plan",
            paramLabel = "FILE",
            description = "Also write a legal plan with all its real terminals named, as in plan.csv.")
    private @Nullable Path namedPlanFile;

    @Option(
            names = "--routes",
            paramLabel = "FILE",
            description = "Also write a legal plan's routes, as in routes.csv.")
    private @Nullable Path routesFile;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private AdviceOption advice = new AdviceOption();

    @Mixin
    private Threads threads = new Threads();

    EvaluateCommand(Console console, List<String> arguments) {
        this.console = console;
        this.arguments = arguments;
    }

    @Override
    public Integer call() throws IOException {
        if (reportFile != null) {
            checkWritable(reportFile, "--report", "report.html", "html?", "the result page");
        }
        if (namedPlanFile != null) {
            checkWritable(namedPlanFile, "--named-plan", "named.csv", "csv", "the named plan");
        }
        if (routesFile != null) {
            checkWritable(routesFile, "--routes", "routes.csv", "csv(\\.gz)?", "the routes");
        }
        requireApart("--named-plan", namedPlanFile, "--report", reportFile);
        requireApart("--routes", routesFile, "--report", reportFile);
        requireApart("--routes", routesFile, "--named-plan", namedPlanFile);
        List<Path> outputs = Stream.of(reportFile, namedPlanFile, routesFile)
                .filter(Objects::nonNull)
                .toList();
        FilesRead inputs = new FilesRead();
        PlanSource source = PlanSource.of(planPath);
        Scenario read = inputs.watch(() -> PlannedStations.of(input.read(console::warn), source));
        Review review = advice.review(read);
        PlanTable table = inputs.watch(() -> Judgement.read(source, read, console::warn));
        for (Path file : outputs) {
            OutputFolder.refuseToReplace(
                    inputs, folderOf(file), List.of(file.getFileName().toString()));
        }
        if (resultFolder != null) {
            OutputFolder.open(resultFolder).close();
            ResultFolder.warnIfInTheWay(resultFolder, console::warn);
            OutputFolder.refuseToReplace(inputs, resultFolder, ResultFolder.files(routesAreInTheFolder()));
        }
        if (namedPlanFile != null && !read.hasRealTerminals()) {
            throw Place.option("--named-plan")
                    .error(
                            "the input has no real terminals, so there are none to name",
                            "Leave it out, or give the input that has them, or --acquisition 0s.");
        }
        Judgement judgement;
        try (Team team = threads.start()) {
            Run run = new Run(0, team, Stop.never(), console.progress());
            judgement = Judgement.of(read, table, review, run, console::warn);
        }
        Evaluation evaluation = judgement.evaluation();
        if (evaluation == null) {
            judgement.summary().writeTo(console.out());
            explain(judgement.violations(), table, source);
            Stream.concat(outputs.stream(), Stream.ofNullable(resultFolder))
                    .forEach(file -> console.warn("the plan is not legal, so " + file + " was not written."));
            return Main.PLAN_NOT_LEGAL;
        }
        tellOfFoundTerminals(table.plan(), read);
        save(evaluation);
        judgement.summary().writeTo(console.out());
        return Main.DONE;
    }

    private void save(Evaluation evaluation) {
        if (resultFolder != null) {
            Json run = Provenance.ofVersion().put("command", arguments);
            ResultFolder.write(resultFolder, evaluation, run, routesAreInTheFolder());
        }
        if (reportFile != null) {
            writeReport(reportFile, evaluation);
        }
        if (namedPlanFile != null) {
            Network network = evaluation.scenario().network();
            write(namedPlanFile, out -> PlanTable.write(evaluation.plan(), network, true, out));
        }
        if (routesFile != null && !routesAreInTheFolder()) {
            write(routesFile, out -> RoutesTable.write(evaluation, out));
        }
    }

    /** They are then one of its files, which a later run replaces with the rest. */
    private boolean routesAreInTheFolder() {
        return resultFolder != null
                && routesFile != null
                && routesFile
                        .toAbsolutePath()
                        .normalize()
                        .equals(resultFolder
                                .resolve(ResultNames.ROUTES)
                                .toAbsolutePath()
                                .normalize());
    }

    private void tellOfFoundTerminals(Plan given, Scenario scenario) {
        long unnamed = given.contacts().stream()
                .filter(contact -> !contact.namesTerminals())
                .count();
        if (scenario.hasRealTerminals() && unnamed > 0) {
            console.err()
                    .println("Found terminals for " + unnamed + " of "
                            + given.contacts().size()
                            + " contacts, for which the plan does not name both."
                            + (namedPlanFile == null ? " --named-plan FILE writes the plan with them." : ""));
        }
    }

    private static void requireApart(String option, @Nullable Path file, String otherOption, @Nullable Path other) {
        if (file != null
                && other != null
                && file.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize())) {
            throw Place.option(option).error(otherOption + " names the same file", "Give each a file of its own.");
        }
    }

    /** Only a file of the same kind may be replaced: a slip of the hand must not cost the scenario. */
    private static void checkWritable(Path file, String option, String example, String ending, String what) {
        if (Files.isDirectory(file)) {
            throw Place.of(file).error("this is a folder", "Give " + option + " a file, such as " + example + ".");
        }
        if (Files.exists(file) && !file.toString().matches("(?is).*\\." + ending)) {
            throw Place.of(file)
                    .error(
                            what + " would replace this file",
                            "Give " + option + " a name that ends in " + example.substring(example.indexOf('.')) + ".");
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

    private static void write(Path file, OutputFolder.Content content) {
        try (OutputFolder folder = OutputFolder.open(folderOf(file))) {
            folder.write(file.getFileName().toString(), content);
            folder.commit();
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    private void explain(List<Violation> violations, PlanTable table, PlanSource source) {
        for (Violation violation : violations.subList(0, Math.min(VIOLATIONS_PRINTED, violations.size()))) {
            console.err().println(source.placeOf(table.lineOf(violation.contact())) + ": " + violation.message());
        }
        if (violations.size() > VIOLATIONS_PRINTED) {
            console.err().println("and " + (violations.size() - VIOLATIONS_PRINTED) + " more on standard output");
        }
    }
}
