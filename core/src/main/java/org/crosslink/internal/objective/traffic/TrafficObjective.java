package org.crosslink.internal.objective.traffic;

import java.util.List;
import java.util.function.Function;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.delivery.DeliveryObjective;
import org.crosslink.internal.objective.latency.LatencyObjective;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.throughput.ThroughputObjective;
import org.crosslink.internal.run.Run;

/** Serve a demand between sites, by routes of little stretch and few hops: phi. */
public record TrafficObjective(Demand demand) implements Objective {
    /** The bounds are about the main station, and go unused. */
    @Override
    public TrafficEvaluation measure(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {
        return new TrafficEvaluation(scenario, plan, run);
    }

    @Override
    public <T> T match(
            Function<LatencyObjective, T> latency,
            Function<TrafficObjective, T> traffic,
            Function<DeliveryObjective, T> delivery,
            Function<ThroughputObjective, T> throughput) {
        return traffic.apply(this);
    }
}
