package org.crosslink.internal.search.anneal;

import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Criteria;

/**
 * The two sizes that a problem's scores come in. Temperatures are set by them, so they follow any orbits and weights.
 *
 * @param fine what latency and one cut add to the ideal's score
 * @param outage what it costs to lose a satellite, and at least as much as the other
 * @param large a tick that costs more than this has, as a rule, lost a satellite
 */
record Scales(double fine, double outage, double large) {
    /** Where a lost satellite costs so much more, and failures to survive lie between the two sizes. */
    Scales withPenalty(double perLost) {
        return new Scales(fine, outage + perLost, perLost / 2);
    }

    static Scales of(Scenario scenario, StepOptima optima) {
        Weights weights = scenario.weights();
        int steps = scenario.timeline().steps();
        double fine = weights.leaf();
        for (int step = 0; step < steps; step++) {
            Criteria ideal = optima.bound(step).ideal().criteria();
            fine += (weights.maxLatencyMs() * ideal.maxLatencyMs() + weights.avgLatencyMs() * ideal.avgLatencyMs())
                    / steps;
        }
        double outage = weights.lostSatellite();
        if (fine == 0) {
            fine = outage > 0 ? outage : 1;
        }
        return new Scales(fine, Math.max(outage, fine), fine);
    }
}
