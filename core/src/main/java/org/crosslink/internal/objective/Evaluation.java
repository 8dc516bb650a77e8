package org.crosslink.internal.objective;

import java.util.List;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.rules.Acquisitions;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;

/** A legal plan with its figures under the scenario's objective, worked out from its contacts alone. */
public final class Evaluation {
    private final Scenario scenario;
    private final Plan plan;
    private final Figures figures;

    /**
     * Evaluates a plan that passes {@link Rules#check}.
     *
     * @param bounds one for each step
     */
    public Evaluation(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        this(scenario, plan, Objective.of(scenario).measure(scenario, plan, bounds, run));
    }

    private Evaluation(Scenario scenario, Plan plan, Figures figures) {
        this.scenario = scenario;
        this.plan = plan;
        this.figures = figures;
    }

    /** Likewise, silently and on this thread. */
    public Evaluation(Scenario scenario, Plan plan, List<StepBound> bounds) {
        this(scenario, plan, bounds, new Run(0, new Team(1), Stop.never(), Progress.SILENT));
    }

    /** With figures of the same plan that say more. */
    public Evaluation with(Figures fuller) {
        return new Evaluation(scenario, plan, fuller);
    }

    public Scenario scenario() {
        return scenario;
    }

    public Plan plan() {
        return plan;
    }

    public Acquisitions acquisitions() {
        return Acquisitions.of(scenario, plan);
    }

    public Figures figures() {
        return figures;
    }

    /** See {@link Figures#shortfall}. */
    public double shortfall() {
        return figures.shortfall();
    }

    public double score() {
        return figures.score();
    }

    public double lowerBound() {
        return figures.lowerBound();
    }

    public double boundWithTransitions() {
        return figures.boundWithTransitions();
    }

    public double timeAtIdealConnectivity() {
        return figures.timeAtIdealConnectivity();
    }

    /** The figures, for a caller that knows the objective to be latency. */
    public LatencyEvaluation latency() {
        return (LatencyEvaluation) figures;
    }

    /** The figures, for a caller that knows the objective to be traffic. */
    public TrafficEvaluation traffic() {
        return (TrafficEvaluation) figures;
    }

    /** Those of {@link #latency}. */
    public List<StepFigures> steps() {
        return latency().steps();
    }
}
