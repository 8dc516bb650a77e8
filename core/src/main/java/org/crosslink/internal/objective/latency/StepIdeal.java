package org.crosslink.internal.objective.latency;

import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/**
 * One step's ideal configuration (report, section 4.1): every pair up that could be. It is all that an evaluation needs
 * of the step's whole graph, which may have millions of pairs.
 *
 * @param floor no configuration scores less; under weights that rank connectivity first, it is the ideal's score
 * @param outOfSight the satellites that no chain of lines of sight, through nodes that relay, joins to the main station
 * @param withoutType the others that the ideal leaves without a route
 */
public record StepIdeal(
        Criteria criteria,
        double floor,
        boolean isBound,
        List<Integer> outOfSight,
        List<Integer> withoutType,
        IdealRoutes routes) {
    public StepIdeal(
            Criteria criteria, double floor, boolean isBound, List<Integer> outOfSight, List<Integer> withoutType) {
        this(criteria, floor, isBound, outOfSight, withoutType, IdealRoutes.UNKNOWN);
    }

    /** Measures the ideal, and leaves its routes in the topology, though perhaps not its other links. */
    public static StepIdeal of(Network network, Scorer scorer, Sightlines sightlines, Topology topology) {
        Criteria criteria = measure(network, sightlines, topology);
        double floor = scorer.floor(topology);
        Topology seen = topology.disconnected() > 0 && anyUnusable(network, sightlines)
                ? everySightline(network, sightlines)
                : topology;
        return new StepIdeal(
                criteria,
                floor,
                floor >= scorer.measuredScore(topology),
                IntStream.range(0, network.satellites())
                        .filter(satellite -> !seen.hasRoute(satellite))
                        .boxed()
                        .toList(),
                IntStream.range(0, network.satellites())
                        .filter(satellite -> seen.hasRoute(satellite) && !topology.hasRoute(satellite))
                        .boxed()
                        .toList(),
                IdealRoutes.of(topology));
    }

    /** Likewise, for its criteria alone. */
    static Criteria measure(Network network, Sightlines sightlines, Topology topology) {
        Criteria criteria = Skeleton.measure(network, sightlines, topology);
        if (criteria != null) {
            return criteria;
        }
        topology.clear();
        for (int line = 0; line < sightlines.size(); line++) {
            if (sightlines.canBeUp(network, line)) {
                link(sightlines, line, topology);
            }
        }
        return topology.measure();
    }

    /** Of a configuration that routes fewer satellites. Only one that hangs on a non-relay stays in its component. */
    public double leastComponentsAfterALoss(Network network) {
        return criteria.components() + (network.allRelay() ? 1 : 0);
    }

    static void link(Sightlines sightlines, int line, Topology topology) {
        topology.link(sightlines.from(line), sightlines.to(line), Topology.millimetres(sightlines.rangeKm(line)));
    }

    private static boolean anyUnusable(Network network, Sightlines sightlines) {
        return IntStream.range(0, sightlines.size())
                .anyMatch(line -> sightlines.to(line) < network.linkable() && !sightlines.canBeUp(network, line));
    }

    private static Topology everySightline(Network network, Sightlines sightlines) {
        Topology topology = Topology.of(network);
        for (int line = 0; line < sightlines.size(); line++) {
            if (sightlines.to(line) < network.linkable()) {
                topology.link(sightlines.from(line), sightlines.to(line), 0);
            }
        }
        topology.route();
        return topology;
    }
}
