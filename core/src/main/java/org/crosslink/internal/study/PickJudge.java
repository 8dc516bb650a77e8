package org.crosslink.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.run.Run;

/**
 * Prefers the stations whose plan meets a study's requirements, or misses them by least. It leaves two plans that meet them
 * to the objective.
 */
final class PickJudge implements Comparator<Evaluation> {
    private final List<Requirement> requirements;
    private final Review review;
    private final Run run;
    private final Map<Evaluation, Margins> known = new WeakHashMap<>();

    PickJudge(List<Requirement> requirements, Review review, Run run) {
        // A summary holds neither the price nor the terminals, so those play no part in the pick.
        this.requirements = requirements.stream()
                .filter(each -> !List.of(RunSummary.PRICE, RunSummary.TERMINALS).contains(each.figure()))
                .toList();
        this.review = review;
        this.run = run;
    }

    @Override
    public int compare(Evaluation one, Evaluation other) {
        if (margins(one).areMet() && margins(other).areMet()) {
            return 0;
        }
        return Margins.BEST_FIRST.compare(margins(one), margins(other));
    }

    private synchronized Margins margins(Evaluation plan) {
        return known.computeIfAbsent(plan, unused -> {
            boolean needsWeather =
                    requirements.stream().anyMatch(each -> each.figure().startsWith("weather."));
            Evaluation whole = needsWeather ? review.weather().of(plan, run) : plan;
            return Margins.of(requirements, new RunSummary(Summary.of(whole))::number);
        });
    }
}
