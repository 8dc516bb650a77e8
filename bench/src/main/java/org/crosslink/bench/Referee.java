package org.crosslink.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code referee.py}, which shares no code with Crosslink. */
final class Referee {
    // The referee prints six decimals, and ranges are rounded to millimetres, which the score's weights magnify.
    private static final Map<String, Double> TOLERANCES = Map.of("score", 1e-5);
    private static final Map<String, Double> TRAFFIC_TOLERANCES =
            Map.of("phi", 1e-6, "stretch", 1e-6, "hops", 1e-6, "demand_served", 1e-6);

    private Referee() {}

    /** Its verdict on a plan, which must be legal and have the figures that Crosslink's summary claims. */
    static JsonNode confirm(JsonNode summary, Path nodes, Path visibility, Path plan, String... options) {
        JsonNode verdict = judge(nodes, visibility, plan, options);
        (summary.has("phi") ? TRAFFIC_TOLERANCES : TOLERANCES).forEach((key, tolerance) -> {
            if (Math.abs(summary.required(key).asDouble()
                            - verdict.required(key).asDouble())
                    > tolerance) {
                throw new BenchException(plan + " has " + key + " " + summary.get(key) + ", but " + verdict.get(key)
                        + " for the referee.");
            }
        });
        return verdict;
    }

    private static JsonNode judge(Path nodes, Path visibility, Path plan, String... options) {
        ProcessBuilder program = new ProcessBuilder(
                "python3", Folders.shared() + "/referee.py", nodes.toString(), visibility.toString(), plan.toString());
        program.command().addAll(List.of(options));
        String verdict = Processes.output(program);
        try {
            return new ObjectMapper().readTree(verdict);
        } catch (JsonProcessingException e) {
            throw new BenchException("the referee's verdict on " + plan + " is not JSON:\n" + verdict);
        }
    }
}
