package org.crosslink.internal.siting;

import java.util.function.Supplier;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.run.Run;

/** Estimates what the best plan with some of the candidates would score, in a thousandth of the time that planning takes. */
interface Screen {
    /** For all estimates together, in simple operations: a few seconds. */
    double WORK = 3e9;

    /**
     * Lower is better.
     *
     * @param main the station that should be the main one
     */
    record Estimate(double cost, int main) {}

    /** A screen may ask for a plan that has no candidate. */
    static Screen of(Scenario scenario, Options options, Supplier<Plan> bare, Run run) {
        return Objective.of(scenario)
                .<Screen>match(
                        latency -> new LatencyScreen(scenario, options, run),
                        traffic -> new TrafficScreen(scenario, options, bare.get(), run),
                        delivery -> new DeliveryScreen(scenario, options, run),
                        throughput -> new ThroughputScreen(scenario, options, run));
    }

    /** Takes the ids of all stations that are built, the fixed ones first. Any thread may ask. */
    Estimate estimate(int[] stations);

    /** That of one estimate. */
    double work();
}
