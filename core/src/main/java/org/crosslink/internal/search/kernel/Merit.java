package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.survival.Failure;
import org.crosslink.internal.objective.survival.Survival;

/**
 * How good a whole plan is, to choose between two.
 *
 * @param shortfall what must be as small as it can be, whatever the cost
 * @param overCap the contacts beyond the caps
 * @param failing the share of the time with a failure that nothing excuses, if the plan is to survive
 * @param exposure as in {@link Survival}, if there is such a time
 * @param cost the score, and what the re-pointings cost
 * @param waitSeconds of stored data, which decides between plans that deliver the same; 0 for other objectives
 */
public record Merit(
        double shortfall, double overCap, double failing, double exposure, double cost, double waitSeconds) {
    private static final double ROUNDING = 1e-9;

    /** A kilobit, which is far above the rounding of any volume. */
    private static final double SAME_GBIT = 1e-6;

    public Merit(double shortfall, double overCap, double cost) {
        this(shortfall, overCap, 0, 0, cost, 0);
    }

    /** Serving all demand comes before phi. The score weighs a lost satellite itself, but no saving of re-pointings may buy one. */
    public static Merit of(Figures figures, Scenario scenario, Plan plan, Repointing repointing) {
        boolean keepsSatellitesFirst =
                repointing.restrains(scenario) && scenario.weights().disconnected() > 0;
        return figures.match(
                latency -> ofScore(
                        keepsSatellitesFirst ? latency.shortfall() : 0, latency.score(), scenario, plan, repointing),
                traffic -> ofScore(traffic.shortfall(), traffic.score(), scenario, plan, repointing),
                delivery -> of(delivery.delivered(), scenario, plan, repointing),
                throughput -> ofScore(0, throughput.score(), scenario, plan, repointing));
    }

    public static Merit of(Evaluation evaluation, Repointing repointing) {
        return of(evaluation.figures(), evaluation.scenario(), evaluation.plan(), repointing);
    }

    /** With survival right after connectivity and the caps, if it is asked for. */
    public static Merit of(Evaluation evaluation, Repointing repointing, boolean survive) {
        Merit plain = of(evaluation, repointing);
        return survive ? plain.with(evaluation.figures(), evaluation.survival()) : plain;
    }

    /**
     * Likewise, for figures that need not be those of the scenario's own objective.
     *
     * @param bounds one for each step
     */
    public static Merit of(Figures figures, Scenario scenario, Plan plan, List<StepBound> bounds, Tuning tuning) {
        Merit plain = of(figures, scenario, plan, tuning.repointing());
        return tuning.survive() ? plain.with(figures, Survival.of(scenario, plan, bounds)) : plain;
    }

    /** The cost is in Gbit, and so is that of an acquisition. */
    public static Merit of(Delivered delivered, Scenario scenario, Plan plan, Repointing repointing) {
        int[] contacts = repointing.count(scenario.network(), plan.contacts());
        return new Merit(
                0,
                overCap(scenario, contacts),
                0,
                0,
                delivered.undeliveredGbit()
                        + repointing.acquisitionCost() * Arrays.stream(contacts).sum(),
                delivered.meanWaitSeconds());
    }

    /** A score is a mean over the horizon, so the cost of the acquisitions is spread over it too. */
    private static Merit ofScore(double shortfall, double score, Scenario scenario, Plan plan, Repointing repointing) {
        int[] contacts = repointing.count(scenario.network(), plan.contacts());
        double cost = repointing.acquisitionCost()
                * Arrays.stream(contacts).sum()
                / (double) scenario.timeline().horizonSeconds();
        return new Merit(shortfall, overCap(scenario, contacts), score + cost);
    }

    private static double overCap(Scenario scenario, int[] contacts) {
        return IntStream.range(0, contacts.length)
                .mapToDouble(type -> Math.max(0, contacts[type] - Repointing.contactsAllowed(scenario, type)))
                .sum();
    }

    private Merit with(Figures figures, Survival survival) {
        double time = survival.inSpace().timeFailing(Failure.Cause.PLAN);
        return new Merit(figures.shortfall(), overCap, time, time > 0 ? survival.exposure() : 0, cost, waitSeconds);
    }

    public boolean beats(Merit other) {
        if (Math.abs(shortfall - other.shortfall) > ROUNDING) {
            return shortfall < other.shortfall;
        }
        if (overCap != other.overCap) {
            return overCap < other.overCap;
        }
        if (Math.abs(failing - other.failing) > ROUNDING) {
            return failing < other.failing;
        }
        if (Math.abs(exposure - other.exposure) > ROUNDING) {
            return exposure < other.exposure;
        }
        boolean waitDecides = waitSeconds != other.waitSeconds && Math.abs(cost - other.cost) <= SAME_GBIT;
        return waitDecides ? waitSeconds < other.waitSeconds : cost < other.cost;
    }
}
