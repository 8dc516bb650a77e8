package org.crosslink.internal.objective;

import java.util.List;
import java.util.Optional;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.survival.Survival;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.rules.Acquisitions;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** A legal plan with its figures under the scenario's objective, worked out from its contacts alone. */
public final class Evaluation {
    private final Scenario scenario;
    private final Plan plan;
    private final Figures figures;
    private final List<StepBound> bounds;

    /** Made on demand. Threads may race to make it, and theirs are alike. */
    private @Nullable Survival survival;

    private @Nullable WeatherFigures weather;

    /**
     * Evaluates a plan that passes {@link Rules#check}.
     *
     * @param bounds one for each step
     */
    public Evaluation(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        this(scenario, plan, bounds, Objective.of(scenario).measure(scenario, plan, bounds, run));
    }

    private Evaluation(Scenario scenario, Plan plan, List<StepBound> bounds, Figures figures) {
        this.bounds = bounds;
        this.scenario = scenario;
        this.plan = plan;
        this.figures = figures;
    }

    /** Likewise, silently and on this thread. */
    public Evaluation(Scenario scenario, Plan plan, List<StepBound> bounds) {
        this(scenario, plan, bounds, Run.alone());
    }

    /** With figures of the same plan that say more. */
    public Evaluation with(Figures fuller) {
        Evaluation evaluation = new Evaluation(scenario, plan, bounds, fuller);
        evaluation.survival = survival;
        evaluation.weather = weather;
        return evaluation;
    }

    public Evaluation withWeather(WeatherFigures trials) {
        Evaluation evaluation = with(figures);
        evaluation.weather = trials;
        return evaluation;
    }

    /** Empty until the plan has been tried under its scenario's weather. */
    public Optional<WeatherFigures> weather() {
        return Optional.ofNullable(weather);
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

    public Survival survival() {
        Survival known = survival;
        if (known == null) {
            known = Survival.of(scenario, plan, bounds);
            survival = known;
        }
        return known;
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
