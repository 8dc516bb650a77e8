package org.crosslink.internal.output.result;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.rules.TerminalSchedule;
import org.crosslink.internal.rules.TerminalSchedule.Duty;
import org.crosslink.internal.rules.Violation;

/** {@code summary.json}, as docs/reference/results.md describes it. Keys may be added, but never changed or taken away. */
public final class Summary {
    /** The version of the result folder's format. */
    static final int FORMAT_VERSION = 1;

    private Summary() {}

    /** The figures of a legal plan, with no word of how it was made. */
    public static Json of(Evaluation evaluation) {
        return figures(evaluation, Origin.of(new Json()));
    }

    /** The figures of a legal plan, and how it was made. */
    public static Json of(Evaluation evaluation, Json run) {
        return figures(evaluation, Origin.of(run)).put("run", run);
    }

    /** Only the figures that the objective itself gives. */
    public static Json ofObjective(Evaluation evaluation) {
        Json figures = new Json();
        ObjectiveOutput.of(evaluation, Origin.of(new Json())).putFigures(figures);
        return figures;
    }

    private static Json figures(Evaluation evaluation, Origin origin) {
        ObjectiveOutput objective = ObjectiveOutput.of(evaluation, origin);
        AcquisitionOutput acquisitions = new AcquisitionOutput(evaluation, origin);
        Json summary = header(true);
        objective.putFigures(summary);
        objective.putService(summary);
        if (evaluation.figures() instanceof LatencyEvaluation) {
            summary.put("survival", new SurvivalOutput(evaluation.scenario(), evaluation.survival()).json());
        }
        acquisitions.putFigures(summary);
        evaluation
                .weather()
                .ifPresent(
                        weather -> summary.put("weather", new WeatherOutput(evaluation.scenario(), weather).summary()));
        Json problem = problem(evaluation.scenario());
        objective.putProblem(problem);
        acquisitions.putProblem(problem);
        Scenario scenario = evaluation.scenario();
        if (scenario.hasRealTerminals()) {
            summary.put("slews", slews(TerminalSchedule.of(scenario, evaluation.plan())));
            TerminalKeys.putTimes(scenario.realTerminals(), scenario.network(), problem);
        }
        StationOutput.put(scenario, summary);
        return summary.put("problem", problem);
    }

    /** Times are summed over the terminals, and leave out what lies before time 0. */
    private static Json slews(List<Duty> duties) {
        DoubleSummaryStatistics angles = duties.stream()
                .mapToDouble(Duty::slewDeg)
                .filter(Double::isFinite)
                .summaryStatistics();
        double slewingSeconds = duties.stream()
                .mapToDouble(duty -> Math.max(0, duty.acquireSeconds()) - Math.max(0, duty.turnSeconds()))
                .sum();
        double acquiringSeconds = duties.stream()
                .mapToDouble(duty -> duty.contact().startSeconds() - Math.max(0, duty.acquireSeconds()))
                .sum();
        return new Json()
                .put(
                        "count",
                        duties.stream().filter(duty -> duty.previous() != null).count())
                .put("mean_deg", angles.getCount() == 0 ? null : thousandths(angles.getAverage()))
                .put("widest_deg", angles.getCount() == 0 ? null : thousandths(angles.getMax()))
                .put("slewing_s", thousandths(slewingSeconds))
                .put("acquiring_s", thousandths(acquiringSeconds));
    }

    private static double thousandths(double value) {
        return Math.rint(1000 * value) / 1000;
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

    public static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static Json header(boolean legal) {
        return new Json().put("format_version", FORMAT_VERSION).put("legal", legal);
    }

    private static Json problem(Scenario scenario) {
        Network network = scenario.network();
        int main = network.mainStation();
        return new Json()
                .put("satellites", network.satellites())
                .put("stations", network.stations())
                .put("main_station", main == Network.NONE ? null : network.name(main))
                .put("start", Objects.toString(scenario.timeline().start(), null))
                .put("step_s", scenario.timeline().stepSeconds())
                .put("transition_s", TerminalKeys.seconds(scenario.transitions(), network));
    }
}
