package org.crosslink.internal.output.result;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.rules.Violation;

/** {@code summary.json}, as docs/results.md describes it. Keys may be added, but never changed or taken away. */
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

    private static Json figures(Evaluation evaluation, Origin origin) {
        ObjectiveOutput objective = ObjectiveOutput.of(evaluation, origin);
        AcquisitionOutput acquisitions = new AcquisitionOutput(evaluation, origin);
        Json summary = header(true);
        objective.putFigures(summary);
        acquisitions.putFigures(summary);
        Json problem = problem(evaluation.scenario());
        objective.putProblem(problem);
        acquisitions.putProblem(problem);
        return summary.put("problem", problem);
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
                .put("transition_s", transitions);
    }
}
