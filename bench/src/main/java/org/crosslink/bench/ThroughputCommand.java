package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "throughput",
        description = "What a shell carries between cities, beside +Grid and the best fixed pattern.")
final class ThroughputCommand implements Callable<Integer> {
    private static final String PUBLISHED = "published";
    private static final String ONE_INSTANT = "one-instant";
    private static final String OVER_TIME = "over-time";

    /** What the flow check reads of a case. */
    private record Tables(String name, Path nodes, Path visibility, Path demand) {
        List<String> arguments(String... more) {
            return Stream.concat(
                            Stream.of(
                                    "--nodes=" + nodes,
                                    "--visibility=" + visibility,
                                    "--demand=" + demand,
                                    "--objective=throughput"),
                            Stream.of(more))
                    .toList();
        }
    }

    @Mixin
    private NameFilter filter = new NameFilter();

    @Option(names = "--no-judging", description = "Leave out the flow check, which is slow on long plans.")
    private boolean skipsJudging;

    private final Launcher launcher = new Launcher("1g");

    @Override
    public Integer call() throws IOException {
        List<String> cases = filter.chosen(List.of(PUBLISHED, ONE_INSTANT, OVER_TIME), name -> name);
        Markdown.header(
                "Case and plan",
                "Carried (Gbit/s)",
                "Its links' bound",
                "Any plan's bound",
                "Below that",
                "Mean latency (ms)",
                "Acquisitions",
                "Time (s)",
                "Flow check");
        if (cases.contains(PUBLISHED)) {
            evaluateGrid(givenTables(PUBLISHED, "published.csv.gz"));
        }
        if (cases.contains(ONE_INSTANT)) {
            Tables tables = givenTables(ONE_INSTANT, "visibility.csv.gz");
            evaluateGrid(tables);
            plan(tables, "Crosslink", Launcher.DEFAULT_METHOD, tables.arguments("--routes"));
        }
        if (cases.contains(OVER_TIME)) {
            planOverTime();
        }
        return 0;
    }

    private static Path given(String name) {
        return Folders.shared().resolve("scenarios/throughput").resolve(name);
    }

    private static Tables givenTables(String name, String visibility) {
        return new Tables(name, given("nodes.csv"), given(visibility), given("demand.csv"));
    }

    private void planOverTime() throws IOException {
        String scenario = given("over-time.yaml").toString();
        Path folder = Folders.results("throughput-tables");
        if (!skipsJudging) {
            launcher.run(List.of("visibility", scenario, "--out=" + folder));
        }
        Tables tables = new Tables(
                OVER_TIME, folder.resolve("nodes.csv"), folder.resolve("visibility.csv"), folder.resolve("demand.csv"));
        List<String> arguments = List.of(scenario, "--routes");
        plan(tables, "+Grid", "grid", arguments);
        plan(tables, "best fixed pattern", "motif", arguments);
        plan(tables, "Crosslink", Launcher.DEFAULT_METHOD, arguments);
        plan(
                tables,
                "Crosslink, cross=1.25",
                Launcher.DEFAULT_METHOD,
                List.of(scenario, "--routes", "--max-acquisitions=cross=1.25"));
    }

    private void evaluateGrid(Tables tables) throws IOException {
        Path routes = Files.createDirectories(Folders.results("throughput-" + tables.name() + "-grid"))
                .resolve("routes.csv");
        Path plan = given("grid-plan.csv");
        long start = System.nanoTime();
        JsonNode summary = launcher.evaluate(tables.arguments("--plan=" + plan, "--routes=" + routes));
        print(tables, "+Grid, evaluated", summary, plan, routes, (double) (System.nanoTime() - start) / 1e9);
    }

    private void plan(Tables tables, String maker, String method, List<String> arguments) throws IOException {
        Launcher.Result result = launcher.plan("throughput-" + tables.name() + "-" + maker, method, arguments);
        print(tables, maker, result.summary(), result.plan(), result.folder().resolve("routes.csv"), result.seconds());
    }

    private void print(Tables tables, String maker, JsonNode summary, Path plan, Path routes, double seconds)
            throws IOException {
        if (!skipsJudging) {
            FlowCheck.confirm(
                    summary,
                    tables.nodes(),
                    tables.visibility(),
                    plan,
                    "--demand=" + tables.demand(),
                    "--routes=" + routes);
        }
        double carried = summary.required("throughput_gbps").asDouble();
        double bound = summary.required("throughput_bound_gbps").asDouble();
        Markdown.row(
                tables.name() + ", " + maker,
                number(carried, 1),
                number(summary.required("plan_bound_gbps").asDouble(), 1),
                number(bound, 1),
                percent(1 - carried / bound, 2),
                number(summary.requiredAt("/latency_ms/mean").asDouble(), 1),
                number(
                        summary.requiredAt("/acquisitions_per_terminal_hour/cross")
                                .asDouble(),
                        2),
                number(seconds, 1),
                skipsJudging ? "-" : "legal, and agrees");
    }
}
