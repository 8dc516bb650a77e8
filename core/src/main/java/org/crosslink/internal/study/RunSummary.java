package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.JsonFile;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.output.result.ResultFolder;

/** What a study takes from a run's {@code summary.json}, so that it is the same whenever and wherever the run was made. */
final class RunSummary {
    static final String TERMINALS = "terminals";
    static final String LATENCY = "latency_ms";
    static final String AVAILABILITY = "availability";
    static final String BOUND = "bound_with_transitions";
    static final String GAP = "gap_with_transitions";

    /** The figures that every summary has. */
    static final List<String> COMMON = List.of(
            "score",
            "ideal_score",
            BOUND,
            GAP,
            "lower_bound",
            "max_gap_to_best",
            "time_at_ideal_connectivity",
            "contacts",
            "steps");

    /** Those that depend on the objective. */
    private static final List<String> OTHERS = List.of("steps_proved_optimal", "phi", "stretch", "hops");

    private static final String ACQUISITIONS = "acquisitions_per_terminal_hour";
    private static final String STATISTICS = "/statistics/";

    // By JSON pointer.
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    private final Map<String, Double> acquisitionsByType = new LinkedHashMap<>();

    RunSummary(Path dir) {
        JsonFile.walk(dir.resolve("summary.json"), warning -> {}, (json, place) -> {
            String pointer = json.getParsingContext().pathAsPointer().toString();
            if (json.currentToken().isNumeric() && pointer.startsWith("/" + ACQUISITIONS + "/")) {
                acquisitionsByType.put(json.currentName(), json.getDoubleValue());
            } else if (json.currentToken().isNumeric()) {
                numbers.put(pointer, json.getDoubleValue());
            } else if (json.currentToken().isScalarValue()) {
                texts.put(pointer, json.getText());
            }
        });

        // Earlier summaries have only the bound that holds at any transition time, and so at theirs.
        numbers.putIfAbsent("/" + BOUND, number("lower_bound"));
        numbers.putIfAbsent("/" + GAP, number("max_gap_to_best"));
        if (!texts.containsKey("/objective")
                && !numbers.containsKey("/demand_served")
                && !numbers.containsKey("/time_with_route")) {
            // Earlier summaries have only the criterion, which counts time without a route as 0 ms.
            numbers.put(
                    "/latency_ms/mean",
                    number("criteria/avg_latency_ms") / ResultFolder.read(dir).timeWithRoute());
        }
    }

    boolean hasFingerprint(String fingerprint) {
        return fingerprint.equals(texts.get("/run/" + Trial.FINGERPRINT));
    }

    /** By path within {@code statistics}. A plan for a demand has no main station, and so none. */
    Map<String, Double> statistics() {
        return numbers.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(STATISTICS))
                .collect(Collectors.toMap(entry -> entry.getKey().substring(STATISTICS.length()), Map.Entry::getValue));
    }

    /** By column of results.csv; those that it lacks are left out. */
    Map<String, Double> figures(Job job) {
        Map<String, Double> figures = new LinkedHashMap<>();
        job.yardstick().leading().forEach(name -> figures.put(name, rounded(number(name))));
        COMMON.forEach(name -> figures.put(name, number(name)));

        figures.put(TERMINALS, (double) job.terminals());
        figures.put(LATENCY, rounded(number("latency_ms/mean")));
        figures.put(AVAILABILITY, rounded(availability()));
        OTHERS.forEach(name -> figures.put(name, number(name)));
        Weights.NAMES.forEach(name -> figures.put(name, number("criteria/" + name)));
        acquisitionsByType.forEach((type, rate) -> figures.put(ACQUISITIONS + "." + type, rate));
        figures.values().removeIf(value -> !Double.isFinite(value));
        return figures;
    }

    /** A summary of the latency objective does not name it. */
    private double availability() {
        return switch (texts.getOrDefault("/objective", "latency")) {
            case "latency" -> 1 - number("criteria/disconnected") / number("problem/satellites");
            case "traffic" -> number("demand_served");
            default -> Double.NaN;
        };
    }

    private double number(String path) {
        return numbers.getOrDefault("/" + path, Double.NaN);
    }

    /** The last digits of a mean over time are noise, which must not decide that one run dominates another. */
    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
