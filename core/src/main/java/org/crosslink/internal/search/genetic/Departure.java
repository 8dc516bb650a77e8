package org.crosslink.internal.search.genetic;

import java.util.List;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.search.genetic.Changeover.Stretch;

/** A configuration at the start of a step, priced for being held and for giving way. Costs are score times millis. */
final class Departure {
    private final Route route;
    private final double costSoFar;
    private final List<StepLinks> ahead;
    private final Scorer scorer;
    private final long[] keys;
    /** Each link's number in each step ahead; negative from the step in which it is first out of sight. */
    private final int[][] linkInStep;

    private final double[] scoreInStep;
    private final double[] floorInStep;

    /**
     * Scores the configuration.
     *
     * @param ahead this step and the others of a changeover, or fewer at the end of the horizon
     */
    Departure(Route route, double costSoFar, List<StepLinks> ahead, Scorer scorer, Topology topology) {
        this.route = route;
        this.costSoFar = costSoFar;
        this.ahead = ahead;
        this.scorer = scorer;
        keys = route.configuration().keys();
        linkInStep = new int[ahead.size()][keys.length];
        scoreInStep = new double[ahead.size()];
        floorInStep = new double[ahead.size()];
        for (int step = 0; step < ahead.size(); step++) {
            StepLinks links = ahead.get(step);
            links.reset(topology);
            for (int i = 0; i < keys.length; i++) {
                int link = step > 0 && linkInStep[step - 1][i] < 0 ? -1 : links.indexOf(keys[i]);
                linkInStep[step][i] = link;
                if (link >= 0) {
                    links.addTo(topology, link);
                }
            }
            scoreInStep[step] = scorer.score(topology);
            floorInStep[step] = scorer.floor(topology);
        }
    }

    Route route() {
        return route;
    }

    /** Whether every link is visible in this step. */
    boolean isFeasible() {
        for (int link : linkInStep[0]) {
            if (link < 0) {
                return false;
            }
        }
        return true;
    }

    /** The route's cost after it has been held for some more steps. */
    double costOfHolding(int steps, long stepMillis) {
        double cost = costSoFar;
        for (int step = 0; step < steps; step++) {
            cost += scoreInStep[step] * (double) stepMillis;
        }
        return cost;
    }

    /** No changeover ends at a lower cost than this. */
    double leastCostOfChanging(Changeover changeover) {
        double cost = costSoFar;
        for (Stretch stretch : changeover.stretches()) {
            cost += (double) stretch.millis()
                    * (stretch.turningTypes() == 0 ? scoreInStep : floorInStep)[stretch.step()];
        }
        return cost;
    }

    /**
     * The route's cost once it has changed to {@code next}, or some cost from {@code cutoff} up. A link that both have
     * stays up only if it is visible throughout; if not, it is acquired anew.
     */
    double costOfChanging(Changeover changeover, Configuration next, double cutoff, Topology topology) {
        int[] linkInLastStep = linkInStep[linkInStep.length - 1];
        long[] nextKeys = next.keys();
        double cost = costSoFar;
        for (Stretch stretch : changeover.stretches()) {
            double score = scoreInStep[stretch.step()];
            if (stretch.turningTypes() != 0) {
                StepLinks links = ahead.get(stretch.step());
                links.reset(topology);
                int j = 0;
                for (int i = 0; i < keys.length; i++) {
                    while (j < nextKeys.length && nextKeys[j] < keys[i]) {
                        j++;
                    }
                    boolean shared = j < nextKeys.length && nextKeys[j] == keys[i] && linkInLastStep[i] >= 0;
                    boolean turning = (stretch.turningTypes() >> Link.type(keys[i]) & 1) != 0;
                    int link = linkInStep[stretch.step()][i];
                    if (shared || (!turning && link >= 0)) {
                        links.addTo(topology, link);
                    }
                }
                double scoreCutoff = (cutoff - cost) / (double) stretch.millis();
                score = scorer.scoreBelow(topology, scoreCutoff);
                if (score >= scoreCutoff) {
                    return cutoff;
                }
            }
            cost += score * (double) stretch.millis();
        }
        return cost;
    }
}
