package org.crosslink.internal.planning;

import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.WeatherFigures;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.weather.WeatherTrials;

/** Tries a plan under its scenario's weather, and replans it with the method that a user has chosen. */
public record WeatherReview(MethodChoice choice) {
    /** Adds the trials' figures, unless there is no weather or the run is interrupted. */
    public Evaluation of(Evaluation evaluation, Run run) {
        if (!evaluation.scenario().weather().isGiven()) {
            return evaluation;
        }
        WeatherFigures figures = new WeatherTrials(evaluation.scenario(), evaluation.plan()).run(replanner(), run);
        return figures == null ? evaluation : evaluation.withWeather(figures);
    }

    public WeatherTrials.Replanner replanner() {
        return (cloudy, flown) -> choice.replanning(cloudy, flown, 0, Journal.NONE, notice -> {});
    }
}
