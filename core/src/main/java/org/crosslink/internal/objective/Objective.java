package org.crosslink.internal.objective;

import java.util.List;
import java.util.function.Function;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.delivery.DeliveryObjective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.throughput.ThroughputObjective;
import org.crosslink.internal.objective.traffic.TrafficObjective;
import org.crosslink.internal.run.Run;

/**
 * What a plan is measured by. Each objective has a package of its own below this one.
 *
 * <p>A layer whose work differs by objective chooses once, through {@link #match} or {@link Figures#match}. A new
 * objective adds a parameter to both, and the compiler then names every place that has to learn of it.
 */
public interface Objective {
    static Objective of(Scenario scenario) {
        Data.Goal goal = scenario.data().goal();
        if (goal != null) {
            return switch (goal) {
                case DELIVERY -> new DeliveryObjective();
                case THROUGHPUT -> new ThroughputObjective();
            };
        }
        Demand demand = scenario.demand();
        return demand == null ? new LatencyObjective(scenario.weights()) : new TrafficObjective(demand);
    }

    /**
     * Measures a plan that passes the rules.
     *
     * @param bounds one for each step
     */
    Figures measure(Scenario scenario, Plan plan, List<StepBound> bounds, Run run);

    /** Applies the function that is for this objective. */
    <T> T match(
            Function<LatencyObjective, T> latency,
            Function<TrafficObjective, T> traffic,
            Function<DeliveryObjective, T> delivery,
            Function<ThroughputObjective, T> throughput);
}
