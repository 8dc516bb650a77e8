package org.crosslink.internal.failure;

import java.util.Arrays;
import java.util.function.Consumer;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;

/** What the loss of each node does, at one instant, to the traffic between sites. */
final class TrafficLosses {
    private static final double KM_PER_MM = 1e-6;

    private final Demand demand;
    private final Detours detours;
    // By site, sums over the current source's flows to it.
    private final double[] weightTo;
    private final double[] weightPerKmTo;
    // By lost node, sums over all flows, each times its weight.
    private final double[] unserved;
    private final double[] addedMm;
    private final double[] addedPhi;
    private double served;

    private TrafficLosses(Network network, Demand demand, Detours detours) {
        this.demand = demand;
        this.detours = detours;
        weightTo = new double[network.nodes().size()];
        weightPerKmTo = new double[weightTo.length];
        unserved = new double[network.linkable()];
        addedMm = new double[network.linkable()];
        addedPhi = new double[network.linkable()];
    }

    /** Returns whether any demand is served before a loss. */
    static boolean forEach(Network network, Demand demand, Detours detours, Consumer<Loss> action) {
        TrafficLosses losses = new TrafficLosses(network, demand, detours);
        for (int first = 0; first < demand.flows().size(); first = demand.endOfSource(first)) {
            losses.addSource(first);
        }
        double total = demand.totalWeight();
        for (int node = 0; node < network.linkable(); node++) {
            double kept = losses.served - losses.unserved[node];
            double perKept = kept > 0 ? 1 / kept : 0;
            double share = losses.unserved[node] / total;
            action.accept(new Loss(
                    node,
                    share,
                    share,
                    losses.addedMm[node] * Light.MS_PER_MM * perKept,
                    0,
                    losses.addedPhi[node] * perKept));
        }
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

    private void addLoss(int lostPlace, int endPlace) {
        int lost = detours.nodeAt(lostPlace);
        for (int place = lostPlace + 1; place < endPlace; place++) {
            int site = detours.nodeAt(place);
            if (!detours.hasRoute(site)) {
                unserved[lost] += weightTo[site];
            } else if (weightTo[site] > 0) {
                double mm = (double) detours.addedMm(site);
                addedMm[lost] += weightTo[site] * mm;
                addedPhi[lost] +=
                        demand.phi(weightPerKmTo[site] * mm * KM_PER_MM, weightTo[site] * detours.addedHops(site));
            }
        }
    }
}
