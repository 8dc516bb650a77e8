package org.crosslink.internal.search.kernel;

import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Figures;

/**
 * How good a whole plan is, to choose between two.
 *
 * @param shortfall what must be as small as it can be, whatever the cost
 * @param cost the score, and what the re-pointings cost
 */
public record Merit(double shortfall, double cost) {
    private static final double ROUNDING = 1e-9;

    /** Serving all demand comes before phi. The score weighs a lost satellite itself, but no saving of re-pointings may buy one. */
    public static Merit of(Figures figures, Scenario scenario, Plan plan, Repointing repointing) {
        boolean comesFirst = figures.match(
                latency ->
                        repointing.acquisitionCost() > 0 && scenario.weights().disconnected() > 0,
                traffic -> true);
        double cost = repointing.costOf(plan) / (double) scenario.timeline().horizonSeconds();
        return new Merit(comesFirst ? figures.shortfall() : 0, figures.score() + cost);
    }

    public static Merit of(Evaluation evaluation, Repointing repointing) {
        return of(evaluation.figures(), evaluation.scenario(), evaluation.plan(), repointing);
    }

    public boolean beats(Merit other) {
        return Math.abs(shortfall - other.shortfall) > ROUNDING ? shortfall < other.shortfall : cost < other.cost;
    }
}
