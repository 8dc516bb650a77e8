package org.crosslink.internal.study;

import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.text.JsonFile;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.jspecify.annotations.Nullable;

/** What a study takes from a run's {@code summary.json}, so that it is the same whenever and wherever the run was made. */
final class RunSummary {
    static final String TERMINALS = "terminals";
    static final String PRICE = "price";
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

    /** Further columns, by family. Any other figure is one if it is required. */
    private static final Pattern FURTHER = Pattern.compile("acquisitions_per_terminal_hour\\..*"
            + "|latency_(p\\d+|peak)_ms|longest_outage_s|survival\\.(survives|time_surviving)"
            + "|weather\\.(replanned\\.)?(availability|delivered_gbit|throughput_gbps)\\.(mean|p5)");

    private static final String CHOSEN = "station_choice.chosen";
    private static final String STATISTICS = "statistics.";

    // By path, with dots between the keys. A truth is 1 or 0, and null is NaN.
    private final Map<String, Double> numbers = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final List<String> chosen = new ArrayList<>();

    RunSummary(Path dir) {
        JsonFile.walk(dir.resolve(ResultNames.SUMMARY), warning -> {}, (json, place) -> {
            JsonToken token = json.currentToken();
            if (token == JsonToken.START_ARRAY
                    && json.currentName() != null
                    && path(json.getParsingContext().getParent()).equals(CHOSEN)) {
                while (json.nextToken() == JsonToken.VALUE_STRING) {
                    chosen.add(json.getText());
                }
            } else if (token == JsonToken.START_ARRAY) {
                json.skipChildren();
            } else if (token.isScalarValue()) {
                put(
                        path(json.getParsingContext()),
                        token.isNumeric()
                                ? (Object) json.getDoubleValue()
                                : token.isBoolean() ? (Object) json.getBooleanValue() : json.getValueAsString());
            }
        });
        // Earlier summaries have only the bound that holds at any transition time, and so at theirs.
        numbers.putIfAbsent(BOUND, number("lower_bound"));
        numbers.putIfAbsent(GAP, number("max_gap_to_best"));
        if (!texts.containsKey("objective")
                && !numbers.containsKey("demand_served")
                && !numbers.containsKey("time_with_route")) {
            // Earlier summaries have only the criterion, which counts time without a route as 0 ms.
            numbers.put(
                    "latency_ms.mean",
                    number("criteria.avg_latency_ms") / ResultFolder.read(dir).timeWithRoute());
        }
        addShortNames();
    }

    /** Of a summary that is not written. */
    RunSummary(Json summary) {
        summary.forEachSingle(this::put);
        addShortNames();
    }

    private static String path(JsonStreamContext context) {
        return context.getParent().inRoot()
                ? context.getCurrentName()
                : path(context.getParent()) + "." + context.getCurrentName();
    }

    private void put(String path, @Nullable Object value) {
        if (value instanceof String text) {
            texts.put(path, text);
        } else if (value instanceof Boolean truth) {
            numbers.put(path, truth ? 1.0 : 0.0);
        } else {
            numbers.put(path, value instanceof Number number ? number.doubleValue() : Double.NaN);
        }
    }

    /** The names that results.csv has for figures, which a requirement may use too. */
    private void addShortNames() {
        Map<String, Double> more = new LinkedHashMap<>();
        numbers.forEach((path, value) -> {
            if (path.matches("(groups\\..+\\.)?latency_ms\\.mean")) {
                more.put(path.replaceFirst("\\.mean$", ""), value);
                more.put(path.replaceFirst("ms\\.mean$", "mean_ms"), value);
            } else if (path.startsWith("criteria.")) {
                more.put(path.substring("criteria.".length()), value);
            }
        });
        more.forEach(numbers::putIfAbsent);
        // Earlier summaries have no availability, and one of the latency objective does not name its objective.
        switch (texts.getOrDefault("objective", "latency")) {
            case "latency" ->
                numbers.putIfAbsent(AVAILABILITY, 1 - number("disconnected") / number("problem.satellites"));
            case "traffic", "throughput" -> numbers.putIfAbsent(AVAILABILITY, number("demand_served"));
            default -> {}
        }
    }

    /** The stations that were picked from candidates. */
    List<String> chosen() {
        return List.copyOf(chosen);
    }

    boolean hasFingerprint(String fingerprint) {
        return fingerprint.equals(texts.get("run." + Trial.FINGERPRINT));
    }

    /** All that a requirement can be on. */
    Set<String> names() {
        return numbers.keySet();
    }

    /** Whether it lacks a required figure only because the version that wrote it had none such. */
    boolean isTooOldFor(List<Requirement> requirements) {
        return !numbers.containsKey("latency_peak_ms")
                && numbers.keySet().stream().noneMatch(name -> name.startsWith(Requirement.GROUPS))
                && requirements.stream()
                        .map(Requirement::figure)
                        .anyMatch(name -> !numbers.containsKey(name) && !name.equals(TERMINALS) && !name.equals(PRICE));
    }

    /** By path within {@code statistics}, with slashes. A plan for a demand has no main station, and so none. */
    Map<String, Double> statistics() {
        return numbers.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(STATISTICS)
                        && !entry.getValue().isNaN())
                .collect(Collectors.toMap(
                        entry -> entry.getKey().substring(STATISTICS.length()).replace('.', '/'), Map.Entry::getValue));
    }

    /** By column of results.csv; those that it lacks are left out. */
    Map<String, Double> figures(Yardstick yardstick, List<Requirement> requirements) {
        Map<String, Double> figures = new LinkedHashMap<>();
        yardstick.leading().forEach(name -> figures.put(name, rounded(number(name))));
        COMMON.forEach(name -> figures.put(name, number(name)));
        figures.put(LATENCY, rounded(number(LATENCY)));
        figures.put(AVAILABILITY, rounded(number(AVAILABILITY)));
        OTHERS.forEach(name -> figures.put(name, number(name)));
        Weights.NAMES.forEach(name -> figures.put(name, number(name)));
        numbers.keySet().stream().filter(FURTHER.asMatchPredicate()).forEach(name -> figures.put(name, number(name)));
        requirements.forEach(each -> figures.putIfAbsent(each.figure(), rounded(number(each.figure()))));
        figures.values().removeIf(value -> !Double.isFinite(value));
        return figures;
    }

    double number(String path) {
        return numbers.getOrDefault(path, Double.NaN);
    }

    /** The last digits of a mean over time are noise, which must not decide that one run dominates another. */
    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
