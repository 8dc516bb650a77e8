package org.crosslink.internal.objective.throughput;

import java.util.List;
import java.util.function.Function;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.run.Run;

/** TODO15 */
public final class ThroughputEvaluation implements Figures {
    public ThroughputEvaluation(Scenario scenario, Plan plan, List<StepBound> bounds, Run run) {}

    @Override
    public double shortfall() {
        return Double.NaN;
    }

    @Override
    public double score() {
        return Double.NaN;
    }

    @Override
    public double lowerBound() {
        return Double.NaN;
    }

    @Override
    public double timeAtIdealConnectivity() {
        return Double.NaN;
    }

    @Override
    public double meanLatencyMs() {
        return Double.NaN;
    }

    @Override
    public <T> T match(
            Function<LatencyEvaluation, T> latency,
            Function<TrafficEvaluation, T> traffic,
            Function<DeliveryEvaluation, T> delivery,
            Function<ThroughputEvaluation, T> throughput) {
        return throughput.apply(this);
    }
}
