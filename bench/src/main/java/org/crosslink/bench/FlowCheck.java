package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code flow_check.py}, which shares no code with Crosslink, and solves delivery as a linear program. */
final class FlowCheck {
    /** As a share of each figure. Tables round their ranges and rates, and its solver has tolerances of its own. */
    private static final Map<String, Double> TOLERANCES =
            Map.of("delivered_gbit", 1e-6, "mean_wait_s", 1e-4, "throughput_gbps", 1e-6);

    private FlowCheck() {}

    /** Its verdict on a plan, which must be legal and have the figures that Crosslink's summary claims. */
    static JsonNode confirm(JsonNode summary, Path nodes, Path visibility, Path plan, String... options)
            throws IOException {
        ProcessBuilder program = new ProcessBuilder(
                Processes.systemPython(),
                Folders.shared() + "/flow_check.py",
                nodes.toString(),
                visibility.toString(),
                plan.toString(),
                "--transition=" + byType(summary.at("/problem/transition_s")),
                "--acquisition=" + byType(summary.at("/problem/acquisition_s")));
        program.command().addAll(List.of(options));
        JsonNode verdict = new ObjectMapper().readTree(Processes.output(program));
        TOLERANCES.forEach((key, tolerance) -> {
            double claimed = summary.path(key).asDouble();
            if (summary.has(key) && Math.abs(claimed - verdict.required(key).asDouble()) > tolerance * claimed + 1e-6) {
                throw new BenchException(
                        plan + " has " + key + " " + claimed + ", but " + verdict.get(key) + " for the flow check.");
            }
        });
        return verdict;
    }

    private static String byType(JsonNode seconds) {
        return seconds.isEmpty()
                ? "0"
                : seconds.properties().stream()
                        .map(type -> type.getKey() + "=" + type.getValue().asText())
                        .collect(Collectors.joining(","));
    }
}
