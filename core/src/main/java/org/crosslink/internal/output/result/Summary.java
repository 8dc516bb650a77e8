package org.crosslink.internal.output.result;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.Evaluation;
import org.crosslink.internal.objective.latency.LatencyGap;
import org.crosslink.internal.objective.latency.Outages;
import org.crosslink.internal.objective.latency.RoutedLatency;
import org.crosslink.internal.objective.latency.Statistics;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.rules.Violation;

/** {@code summary.json}, as docs/results.md describes it. Keys may be added, but never changed or taken away. */
public final class Summary {
    /** The version of the result folder's format. */
    static final int FORMAT_VERSION = 1;

    private Summary() {}

    /** The figures of a legal plan. */
    public static Json of(Evaluation evaluation) {
        Scenario scenario = evaluation.scenario();
        TrafficEvaluation traffic = evaluation.traffic();
        if (traffic != null) {
            TrafficSummary summary = new TrafficSummary(evaluation, traffic);
            return summary.figures(header(true)).put("problem", summary.problem(problem(scenario)));
        }
        return header(true)
                .put("score", evaluation.score())
                .put("ideal_score", evaluation.idealScore())
                .put("ideal_is_lower_bound", evaluation.idealIsBound())
                .put("lower_bound", evaluation.lowerBound())
                .put("max_gap_to_best", evaluation.score() - evaluation.lowerBound())
                .put("steps_proved_optimal", evaluation.stepsProvedOptimal())
                .put("time_at_ideal_connectivity", evaluation.timeAtIdealConnectivity())
                .put("time_with_route", evaluation.latency().timeWithRoute())
                .put("latency_ms", latency(evaluation.latency()))
                .put("ideal_latency_ms", latency(evaluation.idealLatency()))
                .put("contacts", evaluation.plan().contacts().size())
                .put("steps", scenario.timeline().steps())
                .put("criteria", byCriterion(evaluation.mean().toArray()))
                .put("ideal_criteria", byCriterion(evaluation.ideal().toArray()))
                .put("lost_satellite_seconds", byCause(new Json(), evaluation.outages()::satelliteSeconds))
                .put("statistics", statistics(evaluation))
                .put("cut_off", cutOff(evaluation))
                .put("problem", problem(scenario));
    }

    /** What {@code evaluate} says of a plan that is not legal. */
    public static Json ofViolations(List<Violation> violations, Network network, ToLongFunction<Contact> lineOf) {
        List<Json> entries = violations.stream()
                .map(violation -> new Json()
                        .put("rule", label(violation.rule()))
                        .put("node", network.name(violation.node()))
                        .put("time_s", violation.timeSeconds())
                        .put("line", lineOf.applyAsLong(violation.contact()))
                        .put("message", violation.message()))
                .toList();
        return header(false).put("violations", entries);
    }

    /** The satellites that are ever cut off, longest first. */
    static List<Integer> cutOffSatellites(Evaluation evaluation) {
        Outages outages = evaluation.outages();
        return IntStream.range(0, evaluation.scenario().network().satellites())
                .filter(satellite -> outages.seconds(satellite) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(satellite -> -outages.seconds(satellite)))
                .toList();
    }

    public static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static Json header(boolean legal) {
        return new Json().put("format_version", FORMAT_VERSION).put("legal", legal);
    }

    private static Json byCriterion(double[] values) {
        Json json = new Json();
        for (int i = 0; i < values.length; i++) {
            json.put(Weights.NAMES.get(i), values[i]);
        }
        return json;
    }

    private static Json byCause(Json json, ToDoubleFunction<Cause> seconds) {
        for (Cause cause : Cause.values()) {
            json.put(label(cause), seconds.applyAsDouble(cause));
        }
        return json;
    }

    private static Json latency(RoutedLatency latency) {
        return new Json().put("mean", latency.meanMs()).put("farthest", latency.farthestMs());
    }

    static Json statistics(Evaluation evaluation) {
        Statistics timeWeighted = evaluation.timeWeighted();
        return new Json()
                .put("at_step_starts", statistics(evaluation.atStepStarts(), 1))
                .put("time_weighted", statistics(timeWeighted, timeWeighted.total()));
    }

    private static Json statistics(Statistics statistics, double unit) {
        return new Json()
                .put("at_max_connectivity", statistics.atMaxConnectivity() / unit)
                .put("at_min_components", statistics.atMinComponents() / unit)
                .put("max_latency", gap(statistics.maxLatency(), unit))
                .put("avg_latency", gap(statistics.avgLatency(), unit));
    }

    private static Json gap(LatencyGap gap, double unit) {
        Json json = new Json()
                .put("average_difference_ms", gap.averageDifferenceMs())
                .put("average_difference_percent", gap.averageDifferencePercent())
                .put("maximum_difference_ms", gap.maximumDifferenceMs())
                .put("maximum_difference_percent", gap.maximumDifferencePercent());
        for (int percent : LatencyGap.WITHIN_PERCENT) {
            json.put(withinKey(percent), gap.within(percent) / unit);
        }
        return json;
    }

    static String withinKey(int percent) {
        return percent == 0 ? "at_ideal" : "within_" + percent + "_percent";
    }

    private static List<Json> cutOff(Evaluation evaluation) {
        Outages outages = evaluation.outages();
        return cutOffSatellites(evaluation).stream()
                .map(satellite -> byCause(
                        new Json()
                                .put(
                                        "satellite",
                                        evaluation.scenario().network().name(satellite))
                                .put("seconds", outages.seconds(satellite)),
                        cause -> outages.seconds(satellite, cause)))
                .toList();
    }

    private static Json problem(Scenario scenario) {
        Network network = scenario.network();
        Json transitions = new Json();
        network.types()
                .forEach(type -> transitions.put(type, scenario.transitions().millis(type) / 1000.0));
        int main = network.mainStation();
        return new Json()
                .put("satellites", network.satellites())
                .put("stations", network.stations())
                .put("main_station", main == Network.NONE ? null : network.name(main))
                .put("start", Objects.toString(scenario.timeline().start(), null))
                .put("step_s", scenario.timeline().stepSeconds())
                .put("transition_s", transitions)
                .put("weights", byCriterion(scenario.weights().toArray()));
    }
}
