package org.crosslink.internal.weather;

import java.util.List;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.WeatherFigures.Figure;

/** Measures what weather leaves of one plan, far quicker than a whole evaluation would. Any thread may ask. */
interface Gauge {
    static Gauge of(Scenario scenario, SplitPlan plan) {
        return Objective.of(scenario)
                .<Gauge>match(
                        latency -> new AvailabilityGauge(scenario, plan),
                        traffic -> {
                            throw new IllegalArgumentException("a scenario for traffic has no weather");
                        },
                        delivery -> new DeliveryGauge(scenario, plan),
                        throughput -> new ThroughputGauge(scenario, plan));
    }

    /** More is better of the first. If there is a second, less is better of it. */
    List<Figure> figures();

    /** The figures, given what is left of the exposed contacts. */
    double[] read(Plan left);

    /** How many readings fit in the heap at once. */
    default int mostAtOnce() {
        return Integer.MAX_VALUE;
    }
}
