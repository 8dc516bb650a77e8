package org.crosslink.internal.planning;

import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.rules.IdlePin;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Violation;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
import org.jspecify.annotations.Nullable;

/**
 * What the rules and the objective make of a plan that is given.
 *
 * @param violations in the order of their times; none if it is legal
 * @param evaluation null unless it is legal
 */
public record Judgement(
        Network network,
        PlanTable table,
        List<Violation> violations,
        @Nullable Evaluation evaluation) {
    /** Reads the table as it is written, in a scenario whose stations are settled. */
    public static PlanTable read(PlanSource source, Scenario scenario, Consumer<String> warnings) {
        MemoryCheck.requireToEvaluate(scenario);
        source.check(warnings);
        source.warnIfPlannedForLess(scenario, warnings);
        return source.table(scenario);
    }

    public static Judgement of(Scenario read, PlanTable table, Review review, Run run, Consumer<String> warnings) {
        Scenario scenario = BySize.isSmall(read) ? Planner.withVisibilityInMemory(read, run) : read;
        Rules.Verdict verdict = Rules.judge(scenario, table.plan());
        if (!verdict.violations().isEmpty()) {
            return new Judgement(scenario.network(), table, verdict.violations(), null);
        }
        warnIfShort(table.plan(), scenario.timeline(), warnings);
        warnOfIdlePins(table.plan(), scenario, warnings);
        Evaluation evaluation = Planner.evaluate(scenario, verdict.plan(), BySize.bounds(scenario, run), run);
        return new Judgement(scenario.network(), table, List.of(), review.of(evaluation, run));
    }

    /** The figures or the violations, as {@code evaluate} prints them. */
    public Json summary() {
        return evaluation == null ? Summary.ofViolations(violations, network, table::lineOf) : Summary.of(evaluation);
    }

    /** A plan made for a shorter horizon is legal, and its satellites are then cut off most of the time. */
    private static void warnIfShort(Plan plan, Timeline timeline, Consumer<String> warnings) {
        double end = plan.endSeconds();
        if (end > 0 && 2 * end <= (double) timeline.horizonSeconds()) {
            warnings.accept("the plan's last contact ends at " + (long) Math.ceil(end) + " s, but it is scored until "
                    + timeline.horizonSeconds() + " s. If it was made for less, give its --duration.");
        }
    }

    private static void warnOfIdlePins(Plan plan, Scenario scenario, Consumer<String> warnings) {
        List<IdlePin> idle = IdlePin.find(scenario, plan);
        if (!idle.isEmpty()) {
            IdlePin worst = idle.get(0);
            Network network = scenario.network();
            warnings.accept("the pinned link " + network.name(Pair.low(worst.pair())) + " - "
                    + network.name(Pair.high(worst.pair())) + " is in sight but not up for "
                    + (long) Math.ceil(worst.seconds()) + " s, first at " + (long) worst.firstSeconds() + " s."
                    + (idle.size() > 1 ? " So are " + (idle.size() - 1) + " more, for no longer." : ""));
        }
    }
}
