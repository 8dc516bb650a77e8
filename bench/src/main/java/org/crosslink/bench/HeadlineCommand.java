package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
        name = "headline",
        description = "Plans the examples beside their baselines and bounds. It needs only this checkout.")
final class HeadlineCommand implements Callable<Integer> {
    private static final List<String> CAPPED = List.of("--max-acquisitions", "cross=1.25");

    private final Launcher launcher = new Launcher("1g");

    @Override
    public Integer call() throws IOException {
        Markdown.header(
                "Example and plan",
                "Availability",
                "Mean latency (ms)",
                "95th percentile",
                "Cross acquisitions",
                "Time (s)");
        for (String example : List.of("megaconstellation", "lasers")) {
            routes(example, "+Grid", "grid", List.of());
            routes(example, "best fixed pattern", "motif", List.of());
            routes(example, "Crosslink, capped", Launcher.DEFAULT_METHOD, CAPPED);
        }
        routes("iridium-like", "the report's method", "genetic", List.of());
        routes("iridium-like", "Crosslink", Launcher.DEFAULT_METHOD, List.of());

        Launcher.Result imaging = plan("imaging", Launcher.DEFAULT_METHOD, List.of());
        JsonNode summary = imaging.summary();
        Markdown.header("Example", "Delivered (Gbit)", "Bound", "Below the bound", "Down acquisitions", "Time (s)");
        Markdown.row(
                "imaging",
                figure(summary, "/delivered_gbit", 0),
                figure(summary, "/delivered_bound_gbit", 0),
                Markdown.percent(
                        1
                                - summary.at("/delivered_gbit").asDouble()
                                        / summary.at("/delivered_bound_gbit").asDouble(),
                        2),
                figure(summary, "/acquisitions_per_terminal_hour/down", 2),
                Markdown.number(imaging.seconds(), 1));
        return 0;
    }

    private void routes(String example, String words, String method, List<String> options) throws IOException {
        Launcher.Result run = plan(example, method, options);
        Markdown.row(
                example + ", " + words,
                Markdown.percent(run.summary().at("/availability").asDouble(), 3),
                figure(run.summary(), "/latency_ms/mean", 2),
                figure(run.summary(), "/latency_p95_ms", 2),
                figure(run.summary(), "/acquisitions_per_terminal_hour/cross", 2),
                Markdown.number(run.seconds(), 1));
    }

    private Launcher.Result plan(String example, String method, List<String> options) throws IOException {
        return launcher.plan(
                "headline-" + example,
                method,
                Stream.concat(Stream.of(Folders.example(example).toString()), options.stream())
                        .toList());
    }

    private static String figure(JsonNode summary, String pointer, int decimals) {
        return Markdown.number(summary.requiredAt(pointer).asDouble(), decimals);
    }
}
