package org.crosslink.bench;

import static java.util.stream.Collectors.joining;
import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "terminals",
        description = "Plans for real terminals, beside the baselines, and whether they can be flown.")
final class TerminalsCommand implements Callable<Integer> {
    private static final int REFERENCE_MINUTES = 120;

    /** What the shared folder's prototype reached in three minutes, by the scenario's file name. */
    private static final Map<String, Prototype> PROTOTYPES =
            Map.of("iridium.yaml", new Prototype(2889.8, 2966.5), "transport.yaml", new Prototype(2884.8, 2996.4));

    private record Prototype(double ideal, double score) {
        double shareOfGap(double otherScore) {
            return (otherScore - ideal) / (score - ideal);
        }
    }

    /** One row of the table. With 0 minutes it has the scenario's own horizon. */
    private record Row(String name, Path scenario, String heap, int minutes, List<String> options) {
        Row with(String variant, String... others) {
            return new Row(name + " " + variant, scenario, heap, minutes, List.of(others));
        }
    }

    @Mixin
    private RunFilter filter = new RunFilter();

    @Option(names = "--no-judging", description = "Leave out the flight check and the referee.")
    private boolean skipsJudging;

    @Override
    public Integer call() throws IOException {
        List<Row> rows = filter.chosen(rows(), Row::name);
        Markdown.header(
                "Run",
                "Connected",
                "Lost to",
                "Score",
                "Ideal",
                "Gap / prototype's",
                "Mean latency (ms)",
                "Acquisitions",
                "Time (s)",
                "× real time",
                "Heap allowed",
                "Peak resident (MB)");
        Map<Row, Launcher.Result> results = new LinkedHashMap<>();
        for (Row row : rows) {
            try (PeakMemory memory = new PeakMemory()) {
                Launcher.Result result = plan(row);
                print(row, result, memory.megabytes());
                results.put(row, result);
            }
        }
        if (!skipsJudging) {
            for (Map.Entry<Row, Launcher.Result> run : results.entrySet()) {
                judge(run.getKey(), run.getValue());
            }
            Markdown.paragraph("Plans judged whole: " + results.size()
                    + ". Each passes the flight check, and the referee finds it legal and agrees with its score.");
        }
        return 0;
    }

    private static List<Row> rows() throws IOException {
        Path folder = Folders.shared().resolve("scenarios/real-terminals");
        Row iridium = new Row("iridium", folder.resolve("iridium.yaml"), "512m", 0, List.of());
        Row transport = new Row("transport", folder.resolve("transport.yaml"), "512m", 0, List.of());
        Row lasers = new Row("three-lasers", folder.resolve("three-lasers.yaml"), "1g", 0, List.of());
        List<Row> rows = new ArrayList<>(List.of(
                iridium.with("default"),
                iridium.with("rolling", "--method=rolling"),
                iridium.with("genetic", "--method=genetic"),
                new Row("iridium day", iridium.scenario(), "512m", 1440, List.of()),
                transport.with("default"),
                transport.with("rolling", "--method=rolling"),
                transport.with("genetic", "--method=genetic"),
                transport.with("+Grid", "--method=grid"),
                transport.with("motif", "--method=motif", "--max-acquisitions=cross=1.25"),
                transport.with("cross=1.25", "--max-acquisitions=cross=1.25"),
                lasers.with("+Grid", "--method=grid"),
                lasers.with("motif", "--method=motif", "--max-acquisitions=cross=2.5"),
                lasers.with("cross=2.5", "--max-acquisitions=cross=2.5")));
        try (Stream<Path> files = Files.list(Folders.root().resolve("bench/designs"))) {
            // The imagers are for the benchmark of delivery.
            files.filter(file -> file.getFileName().toString().matches("(?!imagers).*\\.yaml"))
                    .sorted()
                    .forEach(file -> {
                        String name = file.getFileName().toString().replaceFirst("\\.yaml$", "");
                        rows.add(new Row("design " + name, file, "512m", 0, List.of()));
                    });
        }
        return rows;
    }

    private Launcher.Result plan(Row row) throws IOException {
        List<String> arguments = new ArrayList<>(row.options());
        arguments.add(row.scenario().toString());
        int minutes = filter.minutes(row.minutes());
        if (minutes > 0) {
            arguments.add("--duration=" + minutes + "min");
        }
        return new Launcher(row.heap()).plan("terminals-" + row.name(), Launcher.DEFAULT_METHOD, arguments);
    }

    private static void judge(Row row, Launcher.Result result) throws IOException {
        System.err.println("judging " + row.name());
        FlightCheck.confirm(row.scenario(), result.plan());
        Refereed.checkWhole(row.scenario(), result, minutes(result.summary()));
    }

    private static int minutes(JsonNode summary) {
        return summary.required("steps").asInt()
                * summary.requiredAt("/problem/step_s").asInt()
                / 60;
    }

    private static void print(Row row, Launcher.Result result, String peakMb) {
        JsonNode summary = result.summary();
        double score = summary.required("score").asDouble();
        Prototype prototype = PROTOTYPES.get(row.scenario().getFileName().toString());
        Markdown.row(
                row.name(),
                percent(summary.required("time_at_ideal_connectivity").asDouble(), 2),
                causes(summary),
                number(score, 1),
                number(summary.required("ideal_score").asDouble(), 1),
                prototype == null || minutes(summary) != REFERENCE_MINUTES
                        ? "-"
                        : number(prototype.shareOfGap(score), 2),
                number(summary.requiredAt("/latency_ms/mean").asDouble(), 2),
                number(
                        summary.requiredAt("/acquisitions_per_terminal_hour/cross")
                                .asDouble(),
                        2),
                number(result.seconds(), 1),
                number(60 * minutes(summary) / result.seconds(), 0),
                row.heap(),
                peakMb);
    }

    /** Those that cost some satellite its route. */
    private static String causes(JsonNode summary) {
        String causes = summary.required("lost_satellite_seconds").properties().stream()
                .filter(cause -> cause.getValue().asDouble() > 0)
                .map(cause -> "`" + cause.getKey() + "`")
                .collect(joining(", "));
        return causes.isEmpty() ? "-" : causes;
    }
}
