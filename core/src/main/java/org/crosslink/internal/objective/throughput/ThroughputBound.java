package org.crosslink.internal.objective.throughput;

import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * What no legal plan can carry at any instant of a step.
 *
 * <p>A link that is up holds a terminal of its type at each end, and carries at most its rate. So at each node, the sum of
 * load over rate for the links of a type is at most its terminals of that type. Any plan's flow thus fits the channels in
 * which every visible link is up, and draws load over rate on a pool of terminals at each end. The {@link DualBound} of
 * those channels bounds it, however far their solution got. It leaves out the time that terminals need to turn.
 */
final class ThroughputBound {
    private static final double GAP = MaxFlow.P("bgap", 0.005);

    private ThroughputBound() {}

    static double mbps(PlanFlows flows, int step, Sightlines lines, Channels standing) {
        MaxFlow.Accuracy accuracy = new MaxFlow.Accuracy(GAP, flows.accuracy.work(), (int) MaxFlow.P("brounds", 40));
        return new MaxFlow(relaxed(flows.scenario, step, lines, standing), flows.commodities, accuracy, null)
                .boundMbps();
    }

    private static Channels relaxed(Scenario scenario, int step, Sightlines lines, Channels standing) {
        Network network = scenario.network();
        // A pool counts terminals in units of their type's mean rate, so that its price is on the scale of the others.
        double[] unitMbps = IntStream.range(0, network.types().size())
                .mapToDouble(type -> linesOf(network, lines, type)
                        .mapToDouble(line -> scenario.data().rates().mbps(step, lines, line, type))
                        .filter(mbps -> mbps > 0 && Double.isFinite(mbps))
                        .average()
                        .orElse(1))
                .toArray();
        int firstPool = standing.limits() - standing.edges;
        Channels.Builder all = standing.toBuilder(IntStream.range(0, network.ports())
                .mapToDouble(port -> network.terminalsAt(port) * unitMbps[port % unitMbps.length])
                .toArray());
        IntStream.range(0, unitMbps.length)
                .forEach(type -> linesOf(network, lines, type).forEach(line -> {
                    double mbps = scenario.data().rates().mbps(step, lines, line, type);
                    all.add(
                            lines.pair(line),
                            lines.rangeKm(line),
                            mbps,
                            firstPool + network.port(lines.from(line), type),
                            firstPool + network.port(lines.to(line), type),
                            unitMbps[type] / mbps);
                }));
        return all.build();
    }

    private static IntStream linesOf(Network network, Sightlines lines, int type) {
        return IntStream.range(0, lines.size()).filter(line -> (lines.usableTypes(network, line) >> type & 1) != 0);
    }
}
