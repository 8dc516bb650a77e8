package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.objective.traffic.IdealTraffic;

/**
 * Holds requirements on routes against the ideal, step by step, and stops at the first that it cannot meet. No plan gives
 * a satellite, or a pair of sites, a route where the ideal has none, or a shorter one.
 */
final class IdealLimits {
    private IdealLimits() {}

    static Outlook outlook(Scenario scenario, List<Requirement> requirements) {
        return Objective.of(scenario)
                .match(
                        latency -> ofSatellites(scenario, requirements),
                        traffic -> ofPairs(scenario, traffic.demand(), requirements),
                        delivery -> Outlook.OPEN,
                        throughput -> Outlook.OPEN);
    }

    private static Outlook ofSatellites(Scenario scenario, List<Requirement> requirements) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        Limits whole = new Limits(requirements, null);
        double mostLost = whole.mostLost() * network.satellites() * timeline.steps();
        List<RouteTally> tallies = new ArrayList<>();
        tallies.add(new RouteTally(whole, timeline, weights(network, satellite -> true), mostLost, network::name));
        for (Group group : network.groups()) {
            double[] weights = weights(network, Set.copyOf(group.satellites())::contains);
            tallies.add(
                    new RouteTally(new Limits(requirements, group.name()), timeline, weights, mostLost, network::name));
        }
        Topology topology = Topology.of(network);
        int[] mains = possibleMains(scenario);
        return follow(timeline, tallies, step -> latenciesMs(scenario, mains, step, topology));
    }

    private static double[] weights(Network network, IntPredicate counts) {
        return IntStream.range(0, network.satellites())
                .mapToDouble(satellite -> counts.test(satellite) ? 1 : 0)
                .toArray();
    }

    /** In order, the candidates that may yet become the main station. A route to any of them counts. */
    private static int[] possibleMains(Scenario scenario) {
        StationChoice choice = scenario.stationChoice();
        return choice == null || !choice.picksMain()
                ? new int[0]
                : choice.names().stream()
                        .mapToInt(scenario.network()::id)
                        .sorted()
                        .toArray();
    }

    private static double[] latenciesMs(Scenario scenario, int[] mains, int step, Topology topology) {
        Network network = scenario.network();
        Sightlines lines = scenario.visibility().at(step);
        topology.clear();
        for (int line = 0; line < lines.size(); line++) {
            boolean joinsMains = Arrays.binarySearch(mains, lines.from(line)) >= 0
                    && Arrays.binarySearch(mains, lines.to(line)) >= 0;
            if (!joinsMains && lines.canBeUp(network, line)) {
                topology.link(lines.from(line), lines.to(line), Topology.millimetres(lines.rangeKm(line)));
            }
        }
        for (int i = 1; i < mains.length; i++) {
            topology.link(mains[0], mains[i], 0);
        }
        topology.route();
        return IntStream.range(0, network.satellites())
                .mapToDouble(each -> topology.hasRoute(each)
                        ? Light.MS_PER_MM * (double) topology.distanceMm(each)
                        : Double.POSITIVE_INFINITY)
                .toArray();
    }

    private static Outlook ofPairs(Scenario scenario, Demand demand, List<Requirement> requirements) {
        Network network = scenario.network();
        RouteTally tally = new RouteTally(
                new Limits(requirements, null),
                scenario.timeline(),
                demand.flows().stream().mapToDouble(Flow::weight).toArray(),
                Double.POSITIVE_INFINITY,
                flow -> network.name(demand.flows().get(flow).from()) + " to "
                        + network.name(demand.flows().get(flow).to()));
        return follow(scenario.timeline(), List.of(tally), step -> IdealTraffic.latenciesMs(scenario, demand, step));
    }

    private static Outlook follow(Timeline timeline, List<RouteTally> all, IntFunction<double[]> latenciesMs) {
        List<RouteTally> tallies = all.stream().filter(RouteTally::hasLimits).toList();
        for (int step = 0; step < timeline.steps() && !tallies.isEmpty(); step++) {
            double[] ms = latenciesMs.apply(step);
            for (RouteTally tally : tallies) {
                Outlook ruledOut = tally.add(ms);
                if (ruledOut != null) {
                    return ruledOut;
                }
            }
        }
        Outlook outlook = Outlook.OPEN;
        for (RouteTally tally : tallies) {
            outlook = outlook.then(tally::atTheEnd);
        }
        return outlook;
    }
}
