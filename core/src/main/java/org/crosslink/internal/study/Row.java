package org.crosslink.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.io.OutputFolder;
import org.crosslink.internal.io.result.ResultFolder;
import org.crosslink.internal.io.text.InputException;
import org.crosslink.internal.io.text.JsonFile;
import org.crosslink.internal.model.Weights;

/**
 * How one run stands.
 *
 * @param figures by column; empty unless it is done
 * @param error empty unless it failed
 */
record Row(Job job, Status status, Map<String, Double> figures, String error) {
    enum Status {
        DONE,
        FAILED,
        PENDING
    }

    static final String TERMINALS = "terminals";
    static final String LATENCY = "latency_ms";
    static final String AVAILABILITY = "availability";

    /** The figures that every summary has. */
    static final List<String> COMMON = List.of(
            "score",
            "ideal_score",
            "lower_bound",
            "max_gap_to_best",
            "time_at_ideal_connectivity",
            "contacts",
            "steps");

    /** Those that depend on the objective. */
    private static final List<String> OTHERS = List.of("steps_proved_optimal", "phi", "stretch", "hops");

    static Row pending(Job job) {
        return new Row(job, Status.PENDING, Map.of(), "");
    }

    static Row failed(Job job, String error) {
        return new Row(job, Status.FAILED, Map.of(), error);
    }

    /** Done, if an earlier sweep left a whole result of these very inputs. */
    static Row found(Job job, Path out) {
        Path dir = out.resolve(job.trial().folder());
        if (!List.of("steps.csv", StatisticsTables.FILE, "report.html").stream()
                .allMatch(name -> Files.exists(dir.resolve(name)))) {
            return pending(job);
        }
        try {
            // Opening it undoes a replacement that a kill cut short.
            OutputFolder.open(dir).close();
            ResultFolder.read(dir);
            return read(job, out);
        } catch (InputException damaged) {
            return pending(job);
        }
    }

    /** Takes the figures from the run's summary, so that they are the same whenever and wherever it was made. */
    static Row read(Job job, Path out) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        JsonFile.walk(out.resolve(job.trial().folder()).resolve("summary.json"), warning -> {}, (json, place) -> {
            String pointer = json.getParsingContext().pathAsPointer().toString();
            if (json.currentToken().isNumeric()) {
                numbers.put(pointer, json.getDoubleValue());
            } else if (json.currentToken().isScalarValue()) {
                texts.put(pointer, json.getText());
            }
        });
        return job.fingerprint().equals(texts.get("/run/" + Trial.FINGERPRINT))
                ? new Row(job, Status.DONE, figures(job, numbers), "")
                : pending(job);
    }

    private static Map<String, Double> figures(Job job, Map<String, Double> summary) {
        Map<String, Double> figures = new LinkedHashMap<>();
        COMMON.forEach(name -> figures.put(name, number(summary, name)));
        boolean traffic = summary.containsKey("/demand_served");
        double availability = rounded(
                traffic
                        ? number(summary, "demand_served")
                        : 1 - number(summary, "criteria/disconnected") / number(summary, "problem/satellites"));
        double latencyMs = number(summary, traffic ? "latency_ms/mean" : "criteria/avg_latency_ms");
        figures.put(TERMINALS, (double) job.terminals());
        figures.put(LATENCY, availability > 0 ? rounded(latencyMs) : Double.NaN);
        figures.put(AVAILABILITY, availability);
        OTHERS.forEach(name -> figures.put(name, number(summary, name)));
        Weights.NAMES.forEach(name -> figures.put(name, number(summary, "criteria/" + name)));
        figures.values().removeIf(value -> !Double.isFinite(value));
        return figures;
    }

    private static double number(Map<String, Double> summary, String path) {
        return summary.getOrDefault("/" + path, Double.NaN);
    }

    /** The last digits of a mean over time are noise, which must not decide that one run dominates another. */
    private static double rounded(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }

    boolean isDone() {
        return status == Status.DONE;
    }

    /** Terminals, latency and availability, each turned so that less is better. */
    double[] costs() {
        return new double[] {
            (double) job.terminals(),
            figures.getOrDefault(LATENCY, Double.POSITIVE_INFINITY),
            -figures.getOrDefault(AVAILABILITY, 0.0)
        };
    }
}
