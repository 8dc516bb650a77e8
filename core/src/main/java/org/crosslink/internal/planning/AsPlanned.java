package org.crosslink.internal.planning;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;

/**
 * What a replayed plan would have achieved without the outages.
 *
 * @param figures the objective's own, by their keys in a summary; none where the score says it all
 */
record AsPlanned(double score, Map<String, Double> figures, String words) {
    static AsPlanned of(Evaluation hoped) {
        return hoped.figures()
                .match(
                        latency -> byScore(hoped),
                        traffic -> byScore(hoped),
                        delivery -> byKeys(
                                hoped,
                                "it delivered %,.1f Gbit, with a mean wait of %,.0f s",
                                "delivered_gbit",
                                "mean_wait_s",
                                "lost_gbit",
                                "least_share"),
                        throughput -> byKeys(hoped, "it carried %,.3f Gbit/s", "throughput_gbps", "least_share"));
    }

    private static AsPlanned byScore(Evaluation hoped) {
        return new AsPlanned(hoped.score(), Map.of(), String.format(Locale.ROOT, "the score was %.3f", hoped.score()));
    }

    /** The format takes the first of the figures. */
    private static AsPlanned byKeys(Evaluation hoped, String format, String... keys) {
        Json summary = Summary.ofObjective(hoped);
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String key : keys) {
            figures.put(key, summary.number(key));
        }
        return new AsPlanned(
                hoped.score(),
                figures,
                String.format(Locale.ROOT, format, figures.values().toArray()));
    }

    /** Adds it to the summary's {@code run}. */
    Json putInto(Json run) {
        run.put("score_as_planned", score);
        figures.forEach((key, value) -> run.put(key + "_as_planned", value));
        return run;
    }
}
