package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.scenario.AcquisitionSetting;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.scenario.TableFiles;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "delivery",
        description = "Plans that store and forward data, beside a simple rule and general solvers.")
final class DeliveryCommand implements Callable<Integer> {
    private static final String MARS_ACQUISITION = "cross_deep=214.05s,down_deep=214.05s,down_near=48.6s";
    private static final String FOR_CP_SAT = "imaging";

    /**
     * One case: a scenario file, or else tables.
     *
     * @param gurobiPlan one that is stored beside the tables
     */
    private record Input(
            String name,
            Path file,
            @Nullable Path visibility,
            @Nullable Path gurobiPlan) {
        List<String> arguments() {
            return visibility == null
                    ? List.of(file.toString())
                    : List.of(
                            "--nodes=" + file,
                            "--visibility=" + visibility,
                            "--objective=delivery",
                            "--acquisition=" + MARS_ACQUISITION);
        }

        Scenario read() {
            if (visibility == null) {
                return ScenarioFile.read(file, Overrides.NONE, warning -> {});
            }
            Place place = Place.option(name);
            Overrides delivery = Overrides.NONE.withObjective(ObjectiveChoice.parse("delivery", place));
            return AcquisitionSetting.apply(
                    TableFiles.read(file, visibility, delivery, warning -> {}), MARS_ACQUISITION, place);
        }
    }

    @Mixin
    private NameFilter filter = new NameFilter();

    @Option(names = "--no-judging", description = "Leave out the flow check, which is slow on large plans.")
    private boolean skipsJudging;

    @Option(
            names = "--cp-sat",
            paramLabel = "SECONDS",
            arity = "0..1",
            fallbackValue = "300",
            description = "Give CP-SAT the case 'imaging' too, for five minutes or for so long.")
    private double cpSatSeconds;

    private final Launcher launcher = new Launcher("1g");

    @Override
    public Integer call() throws IOException {
        List<Input> inputs = filter.chosen(inputs(), Input::name);
        Markdown.header(
                "Case and plan",
                "Delivered (Gbit)",
                "Bound (Gbit)",
                "Below the bound",
                "Mean wait (s)",
                "Acquisitions",
                "Time (s)",
                "Peak resident (MB)",
                "Flow check");
        for (Input input : inputs) {
            plan(input);
            Scenario scenario = input.read();
            Plan simple = FullestFirst.plan(scenario);
            evaluate(input, "fullest first", save(input, "fullest-first", scenario, simple), "-");
            if (input.gurobiPlan() != null) {
                evaluate(input, "stored Gurobi plan", input.gurobiPlan(), "-");
            }
            if (cpSatSeconds > 0 && input.name().equals(FOR_CP_SAT)) {
                long start = System.nanoTime();
                Plan solved = PassModel.solve(scenario, simple, cpSatSeconds);
                String seconds = number((double) (System.nanoTime() - start) / 1e9, 1);
                evaluate(input, "CP-SAT", save(input, "cp-sat", scenario, solved), seconds);
            }
        }
        return 0;
    }

    private static List<Input> inputs() {
        Path imaging = Folders.shared().resolve("scenarios/imaging");
        Path mars = Folders.shared().resolve("scenarios/mars-relay");
        List<Input> inputs = new ArrayList<>(List.of(
                new Input(FOR_CP_SAT, imaging.resolve("scenario.yaml"), null, null),
                new Input("with-lasers", imaging.resolve("with-lasers.yaml"), null, null),
                new Input("imagers-200", Folders.root().resolve("bench/imagers-200.yaml"), null, null)));
        for (int sources : new int[] {8, 32, 64}) {
            inputs.add(new Input(
                    "mars-" + sources,
                    mars.resolve("nodes-" + sources + ".csv"),
                    mars.resolve("visibility-" + sources + ".csv.gz"),
                    mars.resolve("gurobi-plan-" + sources + ".csv")));
        }
        return inputs;
    }

    private void plan(Input input) throws IOException {
        Launcher.Result result;
        String peakMb;
        try (PeakMemory memory = new PeakMemory()) {
            result = launcher.plan("delivery-" + input.name(), Launcher.DEFAULT_METHOD, input.arguments());
            peakMb = memory.megabytes();
        }
        if (!skipsJudging && input.visibility() == null) {
            launcher.run(List.of("visibility", input.file().toString(), "--out=" + folder(input)));
        }
        print(input, "Crosslink", result.summary(), result.plan(), number(result.seconds(), 1), peakMb);
    }

    private static Path folder(Input input) {
        return Folders.results("delivery-" + input.name() + "-others");
    }

    private static Path save(Input input, String name, Scenario scenario, Plan plan) throws IOException {
        Path file = Files.createDirectories(folder(input)).resolve(name + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            PlanTable.write(plan, scenario.network(), false, out);
        }
        return file;
    }

    private void evaluate(Input input, String maker, Path plan, String seconds) throws IOException {
        List<String> arguments = new ArrayList<>(input.arguments());
        arguments.add("--plan=" + plan);
        print(input, maker, launcher.evaluate(arguments), plan, seconds, "-");
    }

    private void print(Input input, String maker, JsonNode summary, Path plan, String seconds, String peakMb)
            throws IOException {
        double delivered = summary.required("delivered_gbit").asDouble();
        double bound = summary.required("delivered_bound_gbit").asDouble();
        Markdown.row(
                input.name() + ", " + maker,
                number(delivered, 0),
                number(bound, 0),
                percent(1 - delivered / bound, 2),
                number(summary.required("mean_wait_s").asDouble(), 0),
                summary.required("acquisitions_per_terminal_hour").properties().stream()
                        .map(type ->
                                type.getKey() + " " + number(type.getValue().asDouble(), 1))
                        .collect(Collectors.joining(", ")),
                seconds,
                peakMb,
                skipsJudging ? "-" : verdict(input, summary, plan));
    }

    private static String verdict(Input input, JsonNode summary, Path plan) throws IOException {
        Path visibility = input.visibility();
        if (visibility == null) {
            FlowCheck.confirm(
                    summary, folder(input).resolve("nodes.csv"), folder(input).resolve("visibility.csv"), plan);
        } else {
            FlowCheck.confirm(summary, input.file(), visibility, plan);
        }
        return "legal, and agrees";
    }
}
