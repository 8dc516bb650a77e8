package org.crosslink.bench;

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
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calm",
        description = "Plans under a cap on acquisitions, beside +Grid and the best fixed pattern.",
        footer = "%nA run's name is its part (curve, shells, catalogue or traffic) and its row, as in"
                + " 'shells 700x3 cross=1.25'.")
final class CalmCommand implements Callable<Integer> {
    private static final String CURVE = "curve";
    private static final String TRAFFIC = "traffic";
    private static final int REFEREES = 2;

    /** The referee needs seconds to route the demand at one instant. */
    private static final int REFEREED_TRAFFIC_MINUTES = 2;

    private record Way(String name, String method, List<String> options) {
        static Way capped(String cap) {
            return new Way("cross=" + cap, Launcher.DEFAULT_METHOD, List.of("--max-acquisitions=cross=" + cap));
        }

        boolean hasCap() {
            return !options.isEmpty();
        }
    }

    private static final Way GRID = new Way("+Grid", "grid", List.of());
    private static final Way MOTIF = new Way("motif", "motif", List.of());
    private static final Way CALM = Way.capped("1.25");
    private static final Way FREE = new Way("uncapped", Launcher.DEFAULT_METHOD, List.of());
    private static final List<Way> ALONG_CURVE = List.of(
            Way.capped("0"), Way.capped("0.5"), CALM, Way.capped("2.5"), Way.capped("5"), Way.capped("10"), FREE);

    /** Each part is one table. The label tells the inputs of a part apart, and is empty where there is one. */
    private record Input(String part, String label, Path scenario, String heap, int minutes) {}

    private record Row(Input input, Way way) {
        String label() {
            return (input.label() + " " + way.name()).strip();
        }

        String name() {
            return input.part() + " " + label();
        }
    }

    @Mixin
    private RunFilter filter = new RunFilter();

    @Option(names = "--chart", paramLabel = "FILE", description = "Where the chart of a whole curve goes.")
    private Path chart = Folders.results("calm.svg");

    private final Map<Row, Launcher.Result> results = new LinkedHashMap<>();
    private boolean failed;

    @Override
    public Integer call() throws IOException, InterruptedException {
        String part = "";
        for (Row row : filter.chosen(rows(), Row::name)) {
            if (!part.equals(row.input().part())) {
                part = row.input().part();
                printHeader(row.input());
            }
            try {
                Launcher.Result result = plan(row);
                results.put(row, result);
                print(row, result);
            } catch (BenchException failure) {
                fail(row, failure);
            }
            if (part.equals(CURVE) && row.way().equals(FREE)) {
                drawCurve(row.input());
            }
        }
        referee();
        return failed ? 1 : 0;
    }

    /** The other runs take minutes, and are still worth having. */
    private void fail(Row row, Throwable cause) {
        System.err.println("error: " + row.name() + ": " + cause.getMessage());
        failed = true;
    }

    private List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        Input shell = new Input(CURVE, "", Scenarios.shell(), "1g", filter.minutes(100));
        Stream.concat(Stream.of(GRID, MOTIF), ALONG_CURVE.stream()).forEach(way -> rows.add(new Row(shell, way)));
        for (OwnShell own : OwnShell.ALL) {
            for (int terminals = 3; terminals <= 4; terminals++) {
                String label = own.satellites() + "x" + terminals;
                rows.addAll(
                        besideBaselines(new Input("shells", label, own.scenario(terminals), "2g", filter.minutes(60))));
            }
        }
        rows.add(new Row(new Input("catalogue", "", Scenarios.catalogue(), "4g", filter.minutes(60)), CALM));
        rows.addAll(besideBaselines(new Input(TRAFFIC, "", Scenarios.trafficShell(), "1g", filter.minutes(100))));
        return rows;
    }

    private static List<Row> besideBaselines(Input input) {
        return Stream.of(GRID, MOTIF, CALM).map(way -> new Row(input, way)).toList();
    }

    private static Launcher.Result plan(Row row) throws IOException {
        Input input = row.input();
        List<String> arguments = new ArrayList<>(row.way().options());
        arguments.addAll(List.of(input.scenario().toString(), "--duration=" + input.minutes() + "min"));
        return new Launcher(input.heap()).plan("calm-" + row.name(), row.way().method(), arguments);
    }

    private Optional<JsonNode> summary(Input input, Way way) {
        return Optional.ofNullable(results.get(new Row(input, way))).map(Launcher.Result::summary);
    }

    private static void printHeader(Input input) {
        List<String> headings = new ArrayList<>(List.of(input.part() + ", " + input.minutes() + " min"));
        headings.addAll(
                input.part().equals(TRAFFIC)
                        ? List.of("Served", "Phi", "Bound", "Stretch", "Hops")
                        : List.of("Connected", "Mean latency (ms)", "Ideal", "Farthest (ms)"));
        headings.addAll(List.of("Below +Grid", "Below motif", "Acquisitions", "Time (s)"));
        Markdown.header(headings.toArray(String[]::new));
    }

    private void print(Row row, Launcher.Result result) {
        JsonNode summary = result.summary();
        List<String> cells = new ArrayList<>(List.of(row.label()));
        if (row.input().part().equals(TRAFFIC)) {
            cells.add(percent(figure(summary, "/demand_served"), 3));
            Stream.of("/phi", "/lower_bound", "/stretch", "/hops")
                    .forEach(key -> cells.add(number(figure(summary, key), 4)));
        } else {
            cells.add(percent(connected(summary), 3));
            Stream.of("/latency_ms/mean", "/ideal_latency_ms/mean", "/latency_ms/farthest")
                    .forEach(key -> cells.add(number(figure(summary, key), 2)));
        }
        for (Way baseline : List.of(GRID, MOTIF)) {
            cells.add(summary(row.input(), baseline)
                    .filter(other -> !baseline.equals(row.way()))
                    .map(other -> percent(1 - aim(summary) / aim(other), 1))
                    .orElse("-"));
        }
        boolean isOver = !summary.required("acquisition_caps_exceeded").isEmpty();
        cells.add(number(acquisitions(summary), 2) + (isOver ? ", over the cap" : ""));
        cells.add(number(result.seconds(), 1));
        Markdown.row(cells.toArray(String[]::new));
    }

    private static double figure(JsonNode summary, String pointer) {
        return summary.requiredAt(pointer).asDouble();
    }

    /** The share of the time in which every satellite has a route that has one in the ideal. */
    private static double connected(JsonNode summary) {
        return figure(summary, "/time_at_ideal_connectivity");
    }

    private static double aim(JsonNode summary) {
        return figure(summary, summary.has("phi") ? "/phi" : "/latency_ms/mean");
    }

    private static double acquisitions(JsonNode summary) {
        return figure(summary, "/acquisitions_per_terminal_hour/cross");
    }

    private void drawCurve(Input shell) throws IOException {
        List<CalmChart.Point> curve = ALONG_CURVE.stream()
                .flatMap(way -> summary(shell, way).stream())
                .map(summary -> new CalmChart.Point(acquisitions(summary), aim(summary)))
                .toList();
        Optional<JsonNode> grid = summary(shell, GRID);
        Optional<JsonNode> motif = summary(shell, MOTIF);
        if (curve.size() == ALONG_CURVE.size() && grid.isPresent() && motif.isPresent()) {
            double idealMs = figure(grid.get(), "/ideal_latency_ms/mean");
            Files.createDirectories(chart.toAbsolutePath().getParent());
            Files.writeString(chart, CalmChart.svg(curve, idealMs, aim(grid.get()), aim(motif.get())));
            System.err.println("The chart is " + chart);
        }
    }

    private void referee() throws InterruptedException {
        ExecutorService referees = Executors.newFixedThreadPool(REFEREES);
        Map<Row, Future<String[]>> verdicts = new LinkedHashMap<>();
        results.forEach((row, result) -> {
            if (row.way().hasCap()) {
                verdicts.put(row, referees.submit(() -> verdict(row, result)));
            }
        });
        referees.shutdown();
        if (!verdicts.isEmpty()) {
            Markdown.header("Refereed", "Minutes", "Verdict", "Score or phi", "Satellites or demand lost");
        }
        for (Map.Entry<Row, Future<String[]>> verdict : verdicts.entrySet()) {
            try {
                Markdown.row(verdict.getValue().get());
            } catch (ExecutionException e) {
                Markdown.row(verdict.getKey().name(), "-", "failed", "-", "-");
                fail(verdict.getKey(), e);
            }
        }
    }

    private static String[] verdict(Row row, Launcher.Result result) throws IOException {
        Input input = row.input();
        boolean isTraffic = input.part().equals(TRAFFIC);
        int minutes = isTraffic ? REFEREED_TRAFFIC_MINUTES : input.minutes();
        JsonNode verdict = isTraffic
                ? Refereed.check(new Launcher(input.heap()), input.scenario(), result, minutes)
                : Refereed.checkWhole(input.scenario(), result, minutes);
        return new String[] {
            row.name(),
            Integer.toString(minutes),
            "legal, same figures",
            number(figure(verdict, isTraffic ? "/phi" : "/score"), 4),
            number(isTraffic ? 1 - figure(verdict, "/demand_served") : figure(verdict, "/disconnected"), 6)
        };
    }
}
