package org.crosslink.internal.failure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.survival.Element;

/** What the loss of each node or link does, at one instant, to the traffic between sites. */
final class TrafficLosses {
    private static final double KM_PER_MM = 1e-6;

    private final Demand demand;
    private final Detours detours;
    // By site, sums over the current source's flows to it.
    private final double[] weightTo;
    private final double[] weightPerKmTo;
    /** Over all flows, each times its weight. */
    private static final class Sums {
        double unserved;
        double addedMm;
        double addedPhi;
    }

    private final Map<Element, Sums> byLoss = new HashMap<>();
    private double served;

    private TrafficLosses(Network network, Demand demand, Detours detours) {
        this.demand = demand;
        this.detours = detours;
        weightTo = new double[network.nodes().size()];
        weightPerKmTo = new double[weightTo.length];
    }

    /** Returns whether any demand is served before a loss. */
    static boolean forEach(Network network, Demand demand, Detours detours, Consumer<Loss> action) {
        TrafficLosses losses = new TrafficLosses(network, demand, detours);
        for (int first = 0; first < demand.flows().size(); first = demand.endOfSource(first)) {
            losses.addSource(first);
        }
        double total = demand.totalWeight();
        losses.byLoss.forEach((lost, sums) -> {
            double kept = losses.served - sums.unserved;
            double perKept = kept > 0 ? 1 / kept : 0;
            double share = sums.unserved / total;
            action.accept(
                    new Loss(lost, share, share, sums.addedMm * Light.MS_PER_MM * perKept, 0, sums.addedPhi * perKept));
        });
        return losses.served > 0;
    }

    private void addSource(int firstFlow) {
        detours.routeFrom(demand.flows().get(firstFlow).from());
        Arrays.fill(weightTo, 0);
        Arrays.fill(weightPerKmTo, 0);
        for (Flow flow : demand.flows().subList(firstFlow, demand.endOfSource(firstFlow))) {
            weightTo[flow.to()] += flow.weight();
            weightPerKmTo[flow.to()] += flow.weight() / flow.distanceKm();
            served += detours.hasRoute(flow.to()) ? flow.weight() : 0;
        }
        detours.forEachLoss(this::addLoss);
    }

    private void addLoss(Element lost, int firstPlace, int endPlace) {
        Sums sums = byLoss.computeIfAbsent(lost, unused -> new Sums());
        for (int place = firstPlace; place < endPlace; place++) {
            int site = detours.nodeAt(place);
            if (!detours.hasRoute(site)) {
                sums.unserved += weightTo[site];
            } else if (weightTo[site] > 0) {
                double mm = (double) detours.addedMm(site);
                sums.addedMm += weightTo[site] * mm;
                sums.addedPhi +=
                        demand.phi(weightPerKmTo[site] * mm * KM_PER_MM, weightTo[site] * detours.addedHops(site));
            }
        }
    }
}
