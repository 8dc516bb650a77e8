package org.crosslink.internal.output.report;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.objective.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * The page's data that differ by objective.
 *
 * @param blocks those that only this objective has, by name
 * @param coverage null if the objective has no sites to show
 */
record ObjectiveData(
        StepSeries series,
        Map<String, DataBlock> blocks,
        @Nullable Coverage coverage) {
    static ObjectiveData of(Evaluation evaluation) {
        return evaluation
                .figures()
                .match(
                        latency -> new ObjectiveData(
                                StepSeries.of(latency), Map.of("cut-offs", new CutOffList(latency)), null),
                        traffic -> new ObjectiveData(
                                StepSeries.of(traffic), Map.of(), new Coverage(evaluation.scenario(), traffic)),
                        delivery -> new ObjectiveData(
                                new StepSeries(List.of("TODO15"), 1, step -> new double[1], step -> new double[1]),
                                Map.of(),
                                null),
                        throughput -> new ObjectiveData(
                                new StepSeries(List.of("TODO15"), 1, step -> new double[1], step -> new double[1]),
                                Map.of(),
                                null));
    }
}
