package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.RoutedLatency;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.throughput.StepThroughput;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.objective.traffic.TrafficFigures;

/**
 * The charts' points: each criterion of the plan and of the ideal. A point of several steps is the worst of them.
 *
 * @param plan a step's criteria, in the order of their names
 */
record StepSeries(List<String> criteria, int steps, IntFunction<double[]> plan, IntFunction<double[]> ideal)
        implements DataBlock {
    private static final int MAX_POINTS = 12_000;
    private static final int SCALE = 10_000;
    /** Below every value. It is written as 0, and the others from 1 up. */
    private static final double NO_VALUE = -1;

    static StepSeries of(LatencyEvaluation evaluation) {
        List<StepFigures> steps = evaluation.steps();
        return new StepSeries(
                Weights.NAMES,
                steps.size(),
                step -> shown(steps.get(step).mean(), steps.get(step).latency()),
                step -> shown(steps.get(step).ideal(), steps.get(step).idealLatency()));
    }

    private static double[] shown(Criteria criteria, RoutedLatency latency) {
        return new Criteria(
                        criteria.disconnected(),
                        criteria.components(),
                        latency.farthestMs(),
                        latency.meanMs(),
                        criteria.cutLinks(),
                        criteria.cutSatellites())
                .toArray();
    }

    /** The ideal has no latency of its own here. */
    static StepSeries of(TrafficEvaluation traffic) {
        IntFunction<TrafficFigures> at = step -> traffic.steps().get(step).figures();
        return new StepSeries(
                List.of("unserved_percent", "phi", "latency_ms"),
                traffic.steps().size(),
                step -> new double[] {
                    100 * (1 - at.apply(step).served()),
                    at.apply(step).phi(traffic.demand()),
                    at.apply(step).latencyMs()
                },
                step -> new double[] {
                    100 * (1 - at.apply(step).servable()), at.apply(step).bound(traffic.demand()), 0
                });
    }

    /** The bound stands for the ideal, which has no other figure. What is not carried is kept, since more of it is worse. */
    static StepSeries of(ThroughputEvaluation throughput) {
        IntFunction<StepThroughput> at = throughput.steps()::get;
        DoubleUnaryOperator unserved = gbps -> 100 * Math.max(0, 1 - gbps / throughput.askedGbps());
        return new StepSeries(
                List.of("unserved_percent", "full_links", "latency_ms"),
                throughput.steps().size(),
                step -> new double[] {
                    unserved.applyAsDouble(at.apply(step).carriedGbps()),
                    at.apply(step).fullLinks(),
                    at.apply(step).latencyMs()
                },
                step -> new double[] {unserved.applyAsDouble(at.apply(step).boundGbps()), 0, 0});
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        int stepsPerPoint = (steps + MAX_POINTS - 1) / MAX_POINTS;
        Varints values = new Varints();
        for (int first = 0; first < steps; first += stepsPerPoint) {
            double[] worst = new double[2 * criteria.size()];
            Arrays.fill(worst, NO_VALUE);
            for (int step = first; step < Math.min(first + stepsPerPoint, steps); step++) {
                double[][] both = {plan.apply(step), ideal.apply(step)};
                for (int i = 0; i < worst.length; i++) {
                    // A mean over no route is NaN, and is passed over.
                    worst[i] = both[i % 2][i / 2] > worst[i] ? both[i % 2][i / 2] : worst[i];
                }
            }
            for (double value : worst) {
                values.add(value == NO_VALUE ? 0 : 1 + Math.round(value * SCALE));
            }
        }
        json.writeArrayFieldStart("criteria");
        for (String name : criteria) {
            json.writeString(name);
        }
        json.writeEndArray();
        json.writeNumberField("stepsPerPoint", stepsPerPoint);
        json.writeNumberField("scale", SCALE);
        json.writeStringField("values", values.base64());
    }
}
