package org.crosslink.internal.objective.delivery;

import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;

/**
 * What a plan delivers, and no more than that: the quick way to compare plans.
 *
 * @param meanWaitSeconds over all data, where what is never delivered waits until the end; 0 if there is no data
 */
public record Delivered(double offeredGbit, double gbit, double meanWaitSeconds) {
    public static Delivered of(Scenario scenario, Plan plan) {
        return of(new FlowOverTime(scenario, plan), scenario.timeline());
    }

    static Delivered of(FlowOverTime overTime, Timeline timeline) {
        double horizon = (double) timeline.horizonSeconds();
        double offered = 0;
        double delivered = 0;
        double waited = 0;
        for (FlowOverTime.Stretch stretch : overTime.stretches) {
            offered += stretch.madeGbit();
            waited += stretch.madeGbit() * (horizon - middle(stretch));
        }
        for (FlowOverTime.Arrival arrival : overTime.arrivals) {
            delivered += arrival.gbit();
            waited -= arrival.gbit() * (horizon - middle(overTime.stretches.get(arrival.node())));
        }
        return new Delivered(offered, Math.min(offered, delivered), offered > 0 ? Math.max(0, waited / offered) : 0);
    }

    private static double middle(FlowOverTime.Stretch stretch) {
        return (stretch.startSeconds() + stretch.endSeconds()) / 2;
    }

    public double undeliveredGbit() {
        return offeredGbit - gbit;
    }
}
