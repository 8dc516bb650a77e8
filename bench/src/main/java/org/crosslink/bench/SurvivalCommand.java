package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "survival", description = "Plans that survive any single loss, beside the plain plan and +Grid.")
final class SurvivalCommand implements Callable<Integer> {
    private record Row(String name, Path scenario, boolean hasRealTerminals, List<String> options) {}

    @Mixin
    private RunFilter filter = new RunFilter();

    @Option(names = "--no-judging", description = "Leave out the flight check and the referee.")
    private boolean skipsJudging;

    @Override
    public Integer call() throws IOException {
        List<Row> rows = new ArrayList<>(rows("528", "faults/rolling-ignores-cut-weights/in.yaml", false));
        rows.addAll(rows("transport", "scenarios/real-terminals/transport.yaml", true));
        Markdown.header(
                "Run", "Survives", "Ideal", "Mean latency (ms)", "Farthest (ms)", "Score", "Acquisitions", "Time (s)");
        for (Row row : filter.chosen(rows, Row::name)) {
            List<String> arguments = new ArrayList<>(row.options());
            arguments.add(row.scenario().toString());
            if (filter.minutes(0) > 0) {
                arguments.add("--duration=" + filter.minutes(0) + "min");
            }
            Launcher.Result result =
                    new Launcher("512m").plan("survival-" + row.name(), Launcher.DEFAULT_METHOD, arguments);
            print(row, result);
            if (!skipsJudging) {
                judge(row, result);
            }
        }
        return 0;
    }

    private static List<Row> rows(String name, String file, boolean hasRealTerminals) {
        Path scenario = Folders.shared().resolve(file);
        return List.of(
                new Row(name + " plain", scenario, hasRealTerminals, List.of()),
                new Row(name + " survive", scenario, hasRealTerminals, List.of("--survive")),
                new Row(name + " +Grid", scenario, hasRealTerminals, List.of("--method=grid")));
    }

    private static void print(Row row, Launcher.Result result) {
        JsonNode summary = result.summary();
        Markdown.row(
                row.name(),
                percent(summary.requiredAt("/survival/time_surviving").asDouble(), 1),
                percent(summary.requiredAt("/survival/ideal_time_surviving").asDouble(), 1),
                number(summary.requiredAt("/latency_ms/mean").asDouble(), 2),
                number(summary.requiredAt("/latency_ms/farthest").asDouble(), 2),
                number(summary.required("score").asDouble(), 1),
                number(
                        summary.requiredAt("/acquisitions_per_terminal_hour/cross")
                                .asDouble(),
                        2),
                number(result.seconds(), 1));
    }

    private static void judge(Row row, Launcher.Result result) throws IOException {
        JsonNode summary = result.summary();
        if (row.hasRealTerminals()) {
            FlightCheck.confirm(row.scenario(), result.plan());
        }
        int seconds = summary.required("steps").asInt()
                * summary.requiredAt("/problem/step_s").asInt();
        Refereed.checkWhole(row.scenario(), result, seconds / 60);
    }
}
