package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scale", description = "Quality, time and memory from 66 to 10,395 satellites, and beside +Grid.")
final class ScaleCommand implements Callable<Integer> {
    /** One row of the table. The referee checks the first minutes of its plan, once all are timed. */
    private record Row(String name, Path scenario, String heap, int refereedMinutes, List<String> options) {}

    @Option(names = "--only", paramLabel = "TEXT", description = "Only the rows whose names hold this.")
    private String only = "";

    @Override
    public Integer call() throws IOException {
        List<Row> rows =
                rows().stream().filter(row -> row.name().contains(only)).toList();
        Markdown.header(
                "Run",
                "Satellites",
                "Horizon (min)",
                "Ideal connectivity",
                "Mean latency (ms)",
                "Above ideal",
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
        for (Map.Entry<Row, Launcher.Result> run : results.entrySet()) {
            Row row = run.getKey();
            if (row.refereedMinutes() > 0) {
                Refereed.check(new Launcher(row.heap()), row.scenario(), run.getValue(), row.refereedMinutes());
                Markdown.paragraph(row.name() + ": the referee finds the first " + row.refereedMinutes()
                        + " minutes legal, and agrees with their score.");
            }
        }
        return 0;
    }

    private static List<Row> rows() throws IOException {
        Path shell = Scenarios.shell();
        return List.of(
                new Row(
                        "Iridium",
                        Folders.shared().resolve("scenarios/iridium/scenario.yaml"),
                        "512m",
                        1440,
                        List.of()),
                new Row("Walker star", Folders.example("iridium-like"), "256m", 0, List.of("--duration=100min")),
                new Row("Smaller shell", Scenarios.smallerShell(), "256m", 10, List.of()),
                new Row("Shell", shell, "1g", 4, List.of()),
                new Row("Shell, 0 s", shell, "1g", 4, List.of("--transition=0")),
                new Row("Shell, two cross links", Scenarios.shellWithTwoCrossLinks(), "1g", 4, List.of()),
                new Row("Shell, +Grid", shell, "1g", 4, List.of("--method=grid")),
                new Row("Shell, a day", shell, "1g", 0, List.of("--duration=24h")),
                new Row("Catalogue", Scenarios.catalogue(), "4g", 0, List.of("--duration=1h")));
    }

    private static Launcher.Result plan(Row row) throws IOException {
        List<String> arguments = new ArrayList<>(row.options());
        arguments.add(row.scenario().toString());
        return new Launcher(row.heap()).plan("scale-" + row.name(), Launcher.DEFAULT_METHOD, arguments);
    }

    private static void print(Row row, Launcher.Result result, String peakMb) {
        JsonNode summary = result.summary();
        double seconds = summary.required("steps").asDouble()
                * summary.at("/problem/step_s").asDouble();
        double latencyMs = summary.at("/latency_ms/mean").asDouble();
        Markdown.row(
                row.name(),
                summary.at("/problem/satellites").asText(),
                number(seconds / 60, 0),
                percent(summary.required("time_at_ideal_connectivity").asDouble(), 2),
                number(latencyMs, 2),
                percent(latencyMs / summary.at("/ideal_latency_ms/mean").asDouble() - 1, 1),
                number(
                        summary.requiredAt("/acquisitions_per_terminal_hour/cross")
                                .asDouble(),
                        2),
                number(result.seconds(), 1),
                number(seconds / result.seconds(), 0),
                row.heap(),
                peakMb);
    }
}
