package org.crosslink.internal.objective.latency;

import java.util.List;
import java.util.function.Function;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.delivery.DeliveryObjective;
import org.crosslink.internal.objective.throughput.ThroughputObjective;
import org.crosslink.internal.objective.traffic.TrafficObjective;
import org.crosslink.internal.run.Run;

/** Keep every satellite connected to the main station, by short routes: the weighted sum of the six {@link Criteria}. */
public record LatencyObjective(Weights weights) implements Objective {
    @Override
    public LatencyEvaluation measure(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        return new LatencyEvaluation(scenario, plan, bounds);
    }

    @Override
    public <T> T match(
            Function<LatencyObjective, T> latency,
            Function<TrafficObjective, T> traffic,
            Function<DeliveryObjective, T> delivery,
            Function<ThroughputObjective, T> throughput) {
        return latency.apply(this);
    }
}
