package org.crosslink.internal.siting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosslink.internal.model.StationPick.Finalist;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Figures;
import org.crosslink.internal.search.kernel.Merit;
import org.crosslink.internal.search.kernel.Repointing;
import org.jspecify.annotations.Nullable;

/**
 * A set of stations, with what a plan for it came to.
 *
 * @param slack how much lower a better plan's score could be
 * @param tolerance a difference of score that is not worth planning again for
 * @param evaluation kept only for a judge, since it holds all the lines of sight
 */
record Entrant(
        Finalist finalist,
        Merit merit,
        double slack,
        double tolerance,
        @Nullable Evaluation evaluation) {
    /** A quarter of the hundredth within which the pick should be. */
    private static final double NEGLIGIBLE_SHARE = 0.0025;

    static Entrant of(
            List<String> stations,
            double effort,
            Evaluation evaluation,
            Repointing repointing,
            boolean survive,
            boolean keep) {
        double score = evaluation.score();
        double scale = evaluation
                .figures()
                .match(
                        latency -> score,
                        traffic -> score,
                        delivery -> Math.min(score, delivery.delivered().gbit()),
                        throughput -> Math.min(score, throughput.throughputGbps()));
        // A plan's own shortfall is against the ideal of its own stations, and so says nothing of another set's.
        Merit own = Merit.of(evaluation, repointing);
        Merit merit = evaluation
                .figures()
                .match(
                        latency -> survive ? ofSurvival(evaluation, own) : new Merit(0, 0, own.cost()),
                        traffic -> new Merit(1 - traffic.mean().served(), 0, own.cost()),
                        delivery -> own,
                        throughput -> own);
        return new Entrant(
                new Finalist(stations, effort, figures(evaluation)),
                merit,
                score - evaluation.lowerBound(),
                NEGLIGIBLE_SHARE * scale,
                keep ? evaluation : null);
    }

    /** Every failure counts, since other stations may lift those that the ideal has too. */
    private static Merit ofSurvival(Evaluation evaluation, Merit own) {
        double failing = 1 - evaluation.survival().inSpace().timeSurviving();
        return new Merit(evaluation.latency().mean().disconnected(), 0, failing, 0, own.cost(), 0);
    }

    private static Map<String, Double> figures(Evaluation evaluation) {
        Figures all = evaluation.figures();
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("score", all.score());
        figures.putAll(new TreeMap<>(all.<Map<String, Double>>match(
                latency -> Map.of("availability", latency.services().whole().availability()),
                traffic -> Map.of("demand_served", traffic.mean().served()),
                delivery -> Map.of(
                        "delivered_gbit", delivery.delivered().gbit(),
                        "mean_wait_s", delivery.delivered().meanWaitSeconds()),
                throughput -> Map.of("throughput_gbps", throughput.throughputGbps()))));
        all.service().ifPresent(service -> {
            figures.put("latency_mean_ms", service.meanMs());
            figures.put("latency_p95_ms", service.p95Ms());
        });
        return figures;
    }

    boolean isClearlyAhead(Entrant other) {
        return merit.beats(other.merit)
                && (merit.shortfall() < other.merit.shortfall() || merit.cost() < other.merit.cost() - 2 * tolerance);
    }

    /** Whether a better plan for this set could beat another's by so many tolerances. */
    boolean couldOvertake(Entrant leader, double margin) {
        return merit.shortfall() > 0
                || merit.failing() > 0
                || merit.cost() - slack < leader.merit.cost() - margin * leader.tolerance;
    }
}
