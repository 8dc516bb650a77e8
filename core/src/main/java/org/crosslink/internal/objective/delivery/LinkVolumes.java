package org.crosslink.internal.objective.delivery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** How much of the data that a plan delivers passes over each link, which is the most that its loss can cost. */
public final class LinkVolumes {
    private LinkVolumes() {}

    /** By {@link Pair}. One that is missing carries nothing. */
    public static Map<Integer, Double> gbit(Scenario scenario, Plan plan) {
        Map<Integer, Double> byPair = new HashMap<>();
        Journeys.follow(DeliveryEvaluation.fairly(new FlowOverTime(scenario, plan)), (stretch, station, parcels) -> {
            for (Journeys.Parcel parcel : parcels) {
                List<Integer> route = parcel.trail().to(station);
                for (int hop = 1; hop < route.size(); hop++) {
                    byPair.merge(Pair.of(route.get(hop - 1), route.get(hop)), parcel.gbit(), Double::sum);
                }
            }
        });
        return byPair;
    }
}
