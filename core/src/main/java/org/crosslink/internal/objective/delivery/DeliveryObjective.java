package org.crosslink.internal.objective.delivery;

import java.util.List;
import java.util.function.Function;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.throughput.ThroughputObjective;
import org.crosslink.internal.objective.traffic.TrafficObjective;
import org.crosslink.internal.run.Run;

/** Bring the satellites' data to any station: as much as can be, and then as soon. */
public record DeliveryObjective() implements Objective {
    @Override
    public DeliveryEvaluation measure(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        return new DeliveryEvaluation(scenario, plan, bounds, run);
    }

    @Override
    public <T> T match(
            Function<LatencyObjective, T> latency,
            Function<TrafficObjective, T> traffic,
            Function<DeliveryObjective, T> delivery,
            Function<ThroughputObjective, T> throughput) {
        return delivery.apply(this);
    }
}
