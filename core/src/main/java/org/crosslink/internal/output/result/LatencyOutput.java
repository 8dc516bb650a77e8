package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.CutOffTimes;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LatencyGap;
import org.crosslink.internal.objective.latency.RoutedLatency;
import org.crosslink.internal.objective.latency.Services;
import org.crosslink.internal.objective.latency.Statistics;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.output.result.SatellitesTable.Figure;

/** The results of a plan for the main station. */
final class LatencyOutput implements ObjectiveOutput {
    private final Evaluation evaluation;
    private final Origin origin;
    private final Scenario scenario;
    private final LatencyEvaluation figures;

    LatencyOutput(Evaluation evaluation, LatencyEvaluation figures, Origin origin) {
        this.origin = origin;
        this.evaluation = evaluation;
        this.figures = figures;
        scenario = evaluation.scenario();
    }

    @Override
    public void putFigures(Json summary) {
        summary.put("score", figures.score())
                .put("ideal_score", figures.idealScore())
                .put("ideal_is_lower_bound", figures.idealIsBound())
                .put("bound_with_transitions", figures.boundWithTransitions())
                .put("gap_with_transitions", figures.score() - figures.boundWithTransitions())
                .put("lower_bound", figures.lowerBound())
                .put("max_gap_to_best", figures.score() - figures.lowerBound())
                .put("steps_proved_optimal", figures.stepsProvedOptimal())
                .put("time_at_ideal_connectivity", figures.timeAtIdealConnectivity())
                .put("time_with_route", figures.latency().timeWithRoute())
                .put("latency_ms", latency(figures.latency()))
                .put("ideal_latency_ms", latency(figures.idealLatency()))
                .put("contacts", evaluation.plan().contacts().size())
                .put("steps", scenario.timeline().steps())
                .put("criteria", byCriterion(figures.mean().toArray()))
                .put("ideal_criteria", byCriterion(figures.ideal().toArray()))
                .put("lost_satellite_seconds", byCause(new Json(), figures.cutOffTimes()::satelliteSeconds))
                .put("statistics", statistics(figures))
                .put("cut_off", cutOff())
                .put(
                        "forced_losses",
                        figures.forcedLosses().stream().map(this::window).toList());
        new AdviceOutput(scenario, figures).putFigures(summary);
    }

    @Override
    public void putService(Json summary) {
        Services plan = figures.services();
        Services ideal = figures.idealServices();
        ServiceOutput.put(plan.whole(), summary)
                .put(ServiceOutput.IDEAL, ServiceOutput.withMean(ideal.whole()))
                .put(
                        "groups",
                        ServiceOutput.groups(
                                scenario.network(),
                                group -> ServiceOutput.withMean(plan.groups().get(group))
                                        .put(
                                                ServiceOutput.IDEAL,
                                                ServiceOutput.withMean(
                                                        ideal.groups().get(group)))));
    }

    @Override
    public void putProblem(Json problem) {
        problem.put("weights", byCriterion(scenario.weights().toArray()));
    }

    @Override
    public List<String> lines() {
        return LatencyText.of(evaluation, figures, origin);
    }

    @Override
    public String statistics() {
        return StatisticsText.of(figures);
    }

    @Override
    public void writeSteps(Writer out) throws IOException {
        List<String> columns =
                new ArrayList<>(List.of("score", "ideal_score", "lower_bound", "proved", "time_at_ideal_connectivity"));
        columns.addAll(Weights.NAMES);
        Weights.NAMES.forEach(name -> columns.add("ideal_" + name));
        StepsTable table = new StepsTable(out, scenario.timeline(), columns);
        for (StepFigures step : figures.steps()) {
            double[] headline = {
                step.mean().score(scenario.weights()),
                step.ideal().score(scenario.weights()),
                step.bound().lowerBound(),
                step.bound().proved() ? 1 : 0,
                step.timeAtIdealConnectivity()
            };
            table.row(headline, step.mean().toArray(), step.ideal().toArray());
        }
    }

    @Override
    public List<Figure> bySatellite() {
        List<Service> plan = figures.services().satellites();
        List<Service> ideal = figures.idealServices().satellites();
        return Stream.concat(ServiceOutput.columns("", plan), ServiceOutput.columns("ideal_", ideal))
                .toList();
    }

    @Override
    public StoredResult stored() {
        return StoredResult.of(scenario, evaluation.plan());
    }

    private static Json byCriterion(double[] values) {
        Json json = new Json();
        for (int i = 0; i < values.length; i++) {
            json.put(Weights.NAMES.get(i), values[i]);
        }
        return json;
    }

    private Json byCause(Json json, ToDoubleFunction<Cause> seconds) {
        for (Cause cause : Cause.of(scenario)) {
            json.put(Summary.label(cause), seconds.applyAsDouble(cause));
        }
        return json;
    }

    private static Json latency(RoutedLatency latency) {
        return new Json().put("mean", latency.meanMs()).put("farthest", latency.farthestMs());
    }

    static Json statistics(LatencyEvaluation figures) {
        Statistics timeWeighted = figures.timeWeighted();
        return new Json()
                .put("at_step_starts", statistics(figures.atStepStarts(), 1))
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

    private Json window(ForcedLoss loss) {
        Timeline timeline = scenario.timeline();
        return new Json()
                .put("start_s", timeline.secondsAt(loss.firstStep()))
                .put("end_s", timeline.secondsAt(loss.endStep()))
                .put("points", loss.pointSeconds() / (double) timeline.horizonSeconds())
                .put("satellite_seconds", loss.satelliteSeconds());
    }

    private List<Json> cutOff() {
        CutOffTimes cutOffTimes = figures.cutOffTimes();
        return cutOffTimes.satellites().stream()
                .map(satellite -> byCause(
                        new Json()
                                .put("satellite", scenario.network().name(satellite))
                                .put("seconds", cutOffTimes.seconds(satellite)),
                        cause -> cutOffTimes.seconds(satellite, cause)))
                .toList();
    }
}
