package org.crosslink.internal.objective.throughput;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * What no legal plan can carry at any instant of a step.
 *
 * <p>A link that is up holds a terminal of its type at each end, and carries at most its rate. So at each node, the sum of
 * load over rate for the links of a type is at most its terminals of that type. Any plan's flow thus fits the channels in
 * which every visible link is up, and draws load over rate on a pool of terminals at each end. The {@link DualBound} of
 * those channels bounds it, however far their solution got. It leaves out the time that terminals need to turn.
 *
 * <p>In a dense network that takes long, and all that binds is the terminals near the sites. A weaker relaxation then proves
 * as much: each cross link gives way to two unlimited edges through a hub, which draw on the same pools as the best link of
 * their satellite would, and on none at the hub.
 */
public final class ThroughputBound {
    /** A step with more lines is too large for anything but the hub. */
    static final int MOST_LINES = 1_000_000;

    private static final double GAP = 0.005;
    private static final double HUB_GAP = 0.0005;
    private static final int MOST_ROUNDS = 60;
    private static final int FEWEST_ROUNDS = 10;
    /** Of all the trees of one step. */
    private static final double MOST_LINES_SEARCHED = 2e8;
    /** With fewer lines for each node, the hub saves little. */
    private static final int DENSE = 10;
    /** The hub will do if it adds no more than this share to the bound of the first step. */
    private static final double HUB_SLACK = 0.01;

    private final Scenario scenario;
    private final Network network;
    private final Commodities commodities;
    private final double work;
    private final boolean hubWillDo;

    /**
     * Tries the hub on the first step.
     *
     * @param work what each step may spend on a closer bound
     */
    ThroughputBound(Scenario scenario, Commodities commodities, double work, Sightlines first) {
        this.scenario = scenario;
        this.commodities = commodities;
        this.work = work;
        network = scenario.network();
        hubWillDo =
                scenario.timeline().steps() > 1 && isDense(first) && (first.size() > MOST_LINES || isHubClose(first));
    }

    /** No plan's mean over the horizon is higher. It ends early, with a looser bound, once that is down to {@code lowEnough}. */
    public static double gbps(Scenario scenario, double lowEnough) {
        PlanFlows flows = new PlanFlows(scenario, new Plan(List.of()));
        ThroughputBound bound = new ThroughputBound(
                scenario,
                flows.commodities,
                flows.accuracy.work(),
                scenario.visibility().at(0));
        int steps = scenario.timeline().steps();
        double askedMbps = flows.commodities.totalMbps();
        double mostMbps = askedMbps;
        for (int step = 0; step < steps && mostMbps / 1000 > lowEnough; step++) {
            Sightlines lines = scenario.visibility().at(step);
            mostMbps -=
                    Math.max(0, askedMbps - bound.mbps(step, lines, StandingLines.of(scenario, step, lines))) / steps;
        }
        return mostMbps / 1000;
    }

    private boolean isDense(Sightlines lines) {
        return lines.size() >= DENSE * network.nodes().size();
    }

    /** The routes of the full relaxation show how low its bound could get. */
    private boolean isHubClose(Sightlines first) {
        Channels standing = StandingLines.of(scenario, 0, first);
        MaxFlow full = new MaxFlow(
                relaxed(0, first, standing, false), commodities, new MaxFlow.Accuracy(GAP, 0, FEWEST_ROUNDS), null);
        return full.carriedMbps() >= (1 - HUB_SLACK) * hubMbps(0, first, standing);
    }

    double mbps(int step, Sightlines lines, Channels standing) {
        if (hubWillDo || lines.size() > MOST_LINES) {
            return hubMbps(step, lines, standing);
        }
        double full = mbps(relaxed(step, lines, standing, false), GAP);
        return isDense(lines) ? Math.min(full, hubMbps(step, lines, standing)) : full;
    }

    private double hubMbps(int step, Sightlines lines, Channels standing) {
        return mbps(relaxed(step, lines, standing, true), HUB_GAP);
    }

    private double mbps(Channels relaxed, double gap) {
        double affordable =
                MOST_LINES_SEARCHED / relaxed.edges / commodities.groups().size();
        int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, affordable));
        return new MaxFlow(relaxed, commodities, new MaxFlow.Accuracy(gap, work, rounds), null).boundMbps();
    }

    Channels relaxed(int step, Sightlines lines, Channels standing, boolean withHub) {
        // A pool counts terminals in units of their type's mean rate, so that its price is on the scale of the others.
        double[] unitMbps = IntStream.range(0, network.types().size())
                .mapToDouble(type -> linesOf(lines, type)
                        .mapToDouble(line -> scenario.data().rates().mbps(step, lines, line, type))
                        .filter(mbps -> mbps > 0 && Double.isFinite(mbps))
                        .average()
                        .orElse(1))
                .toArray();
        int firstPool = standing.limits() - standing.edges;
        Channels.Builder all = standing.toBuilder(IntStream.range(0, network.ports())
                .mapToDouble(port -> network.terminalsAt(port) * unitMbps[port % unitMbps.length])
                .toArray());
        double[] bestMbps = new double[network.ports()];
        for (int type = 0; type < unitMbps.length; type++) {
            for (int line : linesOf(lines, type).toArray()) {
                double mbps = scenario.data().rates().mbps(step, lines, line, type);
                int low = network.port(lines.from(line), type);
                int high = network.port(lines.to(line), type);
                if (withHub && network.family(type) == Family.CROSS) {
                    bestMbps[low] = Math.max(bestMbps[low], mbps);
                    bestMbps[high] = Math.max(bestMbps[high], mbps);
                } else {
                    all.add(
                            lines.pair(line),
                            lines.rangeKm(line),
                            mbps,
                            firstPool + low,
                            firstPool + high,
                            unitMbps[type] / mbps);
                }
            }
        }
        int hub = hub(standing);
        for (int port = 0; port < bestMbps.length; port++) {
            int node = port / unitMbps.length;
            if (bestMbps[port] > 0 && node != hub && hub != Network.NONE) {
                all.add(
                        Pair.of(node, hub),
                        0,
                        Double.POSITIVE_INFINITY,
                        firstPool + port,
                        Channels.NO_POOL,
                        unitMbps[port % unitMbps.length] / bestMbps[port]);
            }
        }
        return all.build();
    }

    /** Any satellite that relays will do. Its own terminals then have no limit, so the one that sees fewest sites is best. */
    private int hub(Channels standing) {
        return IntStream.range(0, network.satellites())
                .filter(network::isRelay)
                .boxed()
                .min(Comparator.comparingInt(node -> standing.firstArc[node + 1] - standing.firstArc[node]))
                .orElse(Network.NONE);
    }

    private IntStream linesOf(Sightlines lines, int type) {
        return IntStream.range(0, lines.size()).filter(line -> (lines.usableTypes(network, line) >> type & 1) != 0);
    }
}
