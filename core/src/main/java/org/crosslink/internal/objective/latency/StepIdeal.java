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
        Criteria criteria, double floor, boolean isBound, List<Integer> outOfSight, List<Integer> withoutType) {

    /** Measures the ideal, and leaves it routed in the topology. */
    public static StepIdeal of(Network network, Scorer scorer, Sightlines sightlines, Topology topology) {
        topology.clear();
        boolean anyUnusable = false;
        for (int line = 0; line < sightlines.size(); line++) {
            int from = sightlines.from(line);
            int to = sightlines.to(line);
            if (sightlines.usableTypes(network, line) != 0 || sightlines.isTerrestrial(network, line)) {
                topology.link(from, to, Topology.millimetres(sightlines.rangeKm(line)));
            } else {
                anyUnusable |= to < network.linkable();
            }
        }
        Criteria criteria = topology.measure();
        double floor = scorer.floor(topology);
        Topology seen = anyUnusable && topology.disconnected() > 0 ? everySightline(network, sightlines) : topology;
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
                        .toList());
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
