package org.crosslink.internal.output.report;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * The page's data that differ by objective.
 *
 * @param blocks by name
 * @param stepData null if the objective adds nothing to the steps of the playback
 */
record ObjectiveData(
        List<Map.Entry<String, DataBlock>> blocks, @Nullable StepData stepData) {
    /** Blocks that can be thinned out keep to a part of the page's size, and leave the rest to the playback. */
    static ObjectiveData of(Evaluation evaluation, int maxPageBytes) {
        Scenario scenario = evaluation.scenario();
        return evaluation
                .figures()
                .match(
                        latency -> new ObjectiveData(
                                List.of(
                                        Map.entry("series", StepSeries.of(latency)),
                                        Map.entry("cut-offs", new CutOffList(latency)),
                                        Map.entry(
                                                "services",
                                                new ServiceList(
                                                        latency.services().satellites()))),
                                null),
                        traffic -> new ObjectiveData(
                                List.of(Map.entry("series", StepSeries.of(traffic))), new Coverage(scenario, traffic)),
                        delivery -> new ObjectiveData(
                                List.of(Map.entry("delivery", new DeliveryData(scenario, delivery, maxPageBytes / 3))),
                                null),
                        throughput -> new ObjectiveData(
                                List.of(
                                        Map.entry("series", StepSeries.of(throughput)),
                                        Map.entry("pairs", new PairList(throughput, maxPageBytes / 8))),
                                new StepLoads(scenario.timeline(), throughput, maxPageBytes / 3)));
    }
}
