package org.crosslink.internal.objective.survival;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;

/**
 * The nodes that need a route to one root.
 *
 * @param root the main station, a site, or {@link #anyStation}
 * @param weights by target: 1 for a satellite, or a share of the demand
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Need(int root, int[] targets, double[] weights) {
    /** The id of one more node, which is joined to every station and relays nothing. */
    static int anyStation(Network network) {
        return network.nodes().size();
    }

    /** Stored data needs no route at any one instant, so delivery has none. */
    static List<Need> of(Scenario scenario) {
        return Objective.of(scenario)
                .match(
                        latency -> ofSatellites(scenario.network()),
                        traffic -> ofFlows(traffic.demand()),
                        delivery -> List.of(),
                        throughput ->
                                ofRequests(scenario.network(), scenario.data().requests()));
    }

    private static List<Need> ofSatellites(Network network) {
        int[] all = IntStream.range(0, network.satellites()).toArray();
        double[] ones = IntStream.of(all).mapToDouble(satellite -> 1).toArray();
        return network.mainStation() == Network.NONE ? List.of() : List.of(new Need(network.mainStation(), all, ones));
    }

    private static List<Need> ofFlows(Demand demand) {
        Map<Integer, Map<Integer, Double>> byRoot = new TreeMap<>();
        double total = demand.totalWeight();
        demand.flows().forEach(flow -> add(byRoot, flow.from(), flow.to(), flow.weight() / total));
        return listed(byRoot);
    }

    private static List<Need> ofRequests(Network network, List<Request> requests) {
        Map<Integer, Map<Integer, Double>> byRoot = new TreeMap<>();
        double total = requests.stream().mapToDouble(Request::rateMbps).sum();
        for (Request request : requests) {
            if (request.isToAnyStation()) {
                add(byRoot, anyStation(network), request.from(), request.rateMbps() / total);
            } else {
                add(byRoot, request.from(), request.to(), request.rateMbps() / total);
            }
        }
        return listed(byRoot);
    }

    private static void add(Map<Integer, Map<Integer, Double>> byRoot, int root, int target, double share) {
        if (share > 0) {
            byRoot.computeIfAbsent(root, unused -> new TreeMap<>()).merge(target, share, Double::sum);
        }
    }

    private static List<Need> listed(Map<Integer, Map<Integer, Double>> byRoot) {
        return byRoot.entrySet().stream()
                .map(entry -> new Need(
                        entry.getKey(),
                        entry.getValue().keySet().stream()
                                .mapToInt(Integer::intValue)
                                .toArray(),
                        entry.getValue().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()))
                .toList();
    }

    Failure.Victim victim(Network network, int target) {
        return root >= network.linkable() && root != anyStation(network)
                ? new Failure.Victim(root, target)
                : new Failure.Victim(target, Network.NONE);
    }
}
