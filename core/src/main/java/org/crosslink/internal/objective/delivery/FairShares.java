package org.crosslink.internal.objective.delivery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.FlowNetwork;

/**
 * Chooses whose data is delivered, where satellites compete for a relay: the least share is made as large as it can be, then
 * the next, and so on. No arrival changes.
 *
 * <p>This is Fujishige's decomposition (1980). A group tries to level its shares by one maximum flow. If it cannot, the cut
 * parts those that must keep more from those that must do with less, and each part is levelled alone.
 */
final class FairShares {
    /** Shares that differ by less are level. */
    private static final double CLOSE_ENOUGH = 1e-6;

    /** In visits to nodes: a few seconds. A plan that needs more keeps the shares that it has reached by then. */
    private static final long MOST_WORK = 60_000_000;

    private final FlowNetwork flows;
    private final long workLimit;
    // By satellite: a node that feeds its data into its stretches, and all that it has to deliver.
    private final int[] source;
    private final double[] offeredGbit;

    private FairShares(FlowOverTime overTime) {
        flows = overTime.flows;
        workLimit = flows.work() + MOST_WORK;
        source = IntStream.range(0, overTime.lastNode.length)
                .map(satellite -> flows.addNode(0))
                .toArray();
        offeredGbit = new double[source.length];
        for (int node = 0; node < overTime.stretches.size(); node++) {
            FlowOverTime.Stretch stretch = overTime.stretches.get(node);
            if (stretch.madeGbit() > 0) {
                int arc = flows.link(source[stretch.satellite()], node, stretch.madeGbit(), 0);
                flows.push(arc, stretch.madeGbit() - flows.excess(node));
                flows.setExcess(node, 0);
                offeredGbit[stretch.satellite()] += stretch.madeGbit();
            }
        }
        Arrays.stream(source).forEach(node -> flows.setExcess(node, 0));
    }

    /** Takes a flow whose undelivered data has been recalled, and leaves one. */
    static void level(FlowOverTime overTime) {
        if (overTime.hasCrossLinks()) {
            FairShares shares = new FairShares(overTime);
            shares.level(IntStream.range(0, shares.source.length)
                    .filter(satellite -> shares.offeredGbit[satellite] > 0)
                    .toArray());
            Arrays.stream(shares.source).forEach(shares::remove);
        }
    }

    private void level(int[] group) {
        double offered = Arrays.stream(group)
                .mapToDouble(satellite -> offeredGbit[satellite])
                .sum();
        double share = Arrays.stream(group).mapToDouble(this::deliveredGbit).sum() / offered;
        int sink = flows.addNode(0);
        double surplus = 0;
        for (int satellite : group) {
            double above = deliveredGbit(satellite) - share * offeredGbit[satellite];
            flows.link(source[satellite], sink, Math.max(0, above), 0);
            flows.setExcess(source[satellite], Math.max(0, -above));
            surplus += Math.max(0, above);
        }
        if (surplus > CLOSE_ENOUGH * offered) {
            flows.pull(sink, surplus, workLimit);
        }
        flows.isolate(sink);
        Arrays.stream(group).forEach(satellite -> flows.setExcess(source[satellite], 0));
        int[] richer = Arrays.stream(group)
                .filter(satellite -> flows.isDrained(source[satellite]))
                .toArray();
        int[] poorer = Arrays.stream(group)
                .filter(satellite -> !flows.isDrained(source[satellite]))
                .toArray();
        if (richer.length > 0 && poorer.length > 0) {
            level(poorer);
            flows.forgetDrained();
            level(richer);
        }
    }

    private double deliveredGbit(int satellite) {
        double gbit = 0;
        for (int arc = flows.firstArc(source[satellite]); arc != FlowNetwork.NONE; arc = flows.nextArc(arc)) {
            gbit += flows.flow(arc);
        }
        return gbit;
    }

    private void remove(int feeder) {
        for (int arc = flows.firstArc(feeder); arc != FlowNetwork.NONE; arc = flows.nextArc(arc)) {
            flows.setExcess(flows.head(arc), flows.excess(flows.head(arc)) + flows.room(arc));
        }
        flows.isolate(feeder);
    }
}
