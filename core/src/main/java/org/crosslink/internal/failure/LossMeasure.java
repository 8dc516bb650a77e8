package org.crosslink.internal.failure;

import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.run.Run;

/** How an objective measures what the loss of a node or link does to the others, if the plan stays as it is. */
public interface LossMeasure {
    static LossMeasure of(Scenario scenario) {
        return Objective.of(scenario)
                .match(
                        latency -> new LatencyLossMeasure(scenario),
                        traffic -> new TrafficLossMeasure(scenario, traffic.demand()),
                        delivery -> new DeliveryLossMeasure(scenario),
                        throughput -> new ThroughputLossMeasure(scenario));
    }

    /** Whether there is anywhere that routes should lead to. */
    boolean hasDestination();

    /** Every satellite and station of a legal plan, with the same figures on any number of threads. */
    Ranking rank(Plan plan, Run run);

    /** Likewise, each of its links: a pair is lost for the whole horizon, whichever types join it. */
    Ranking rankLinks(Plan plan, Run run);
}
