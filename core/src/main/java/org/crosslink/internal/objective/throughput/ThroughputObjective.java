package org.crosslink.internal.objective.throughput;

import java.util.List;
import java.util.function.Function;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.delivery.DeliveryObjective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.traffic.TrafficObjective;
import org.crosslink.internal.run.Run;

/** Carry as much of a demand as the rates of the links allow. */
public record ThroughputObjective() implements Objective {
    @Override
    public ThroughputEvaluation measure(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        return new ThroughputEvaluation(scenario, plan, bounds, run);
    }

    @Override
    public <T> T match(
            Function<LatencyObjective, T> latency,
            Function<TrafficObjective, T> traffic,
            Function<DeliveryObjective, T> delivery,
            Function<ThroughputObjective, T> throughput) {
        return throughput.apply(this);
    }
}
