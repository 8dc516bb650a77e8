package org.crosslink.internal.bound;

import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Run;

/**
 * A bound on one step that counts the terminals of the stations, and of the satellites that they are linked to, at a cost
 * in proportion to the step's lines of sight.
 *
 * <p>A configuration that routes all whom the ideal does has at least the {@link MeanDetour} and the {@link FarthestDetour}.
 * Any other loses a satellite, which {@link Scorer#floor} allows for. Only the numbers of terminals are used, so types,
 * fields of regard, pins and caps, which can only rule out more, do not make it false.
 */
public final class TerminalBound {
    private static final int PASSES = 12;
    private static final int MOST_PASSES = 600;

    /** Beyond this, more effort buys only more passes, so that a step's memory stays in proportion to its lines. */
    private static final double MOST_ROOM = 2;

    // The more down terminals, the shorter the detours, so the arcs for each
    // line are this over their number, within limits.
    private static final double ARCS_PER_LINE_TIMES_TERMINALS = 16;
    private static final double LEAST_ARCS_PER_LINE = 0.15;
    private static final double MOST_ARCS_PER_LINE = 0.4;

    // For each set of catchments, and for each limit on the farthest satellite.
    private static final double CATCHMENT_WORK_PER_LINE = 4;
    private static final double COVER_WORK_PER_LINE = 0.5;

    /** A step with fewer lines still gets the budget of this many. */
    private static final int LEAST_LINES_PAID = 4000;

    /** Beyond this, finding the lines again takes most of the time that there is to spare. */
    private static final int MOST_LINES_PAID = 1_500_000;

    /** The rest of a time limit is left for the results. */
    private static final double SHARE_OF_TIME = 0.8;

    private TerminalBound() {}

    /**
     * Raises the bounds of the steps that are not proved. Those that a stop leaves no time for stay as they are.
     *
     * @param effort 1 for the default budget
     */
    public static List<StepBound> raise(Scenario scenario, List<StepBound> known, double effort, Run run) {
        Network network = scenario.network();
        if (network.mainStation() == Network.NONE || known.stream().allMatch(StepBound::proved)) {
            return known;
        }
        Scorer scorer = new Scorer(scenario.weights());
        return Ideals.byStep(scenario, run, "Terminal limits", (step, topology) -> {
            StepBound bound = known.get(step);
            return bound.proved() || run.stop().isPast(SHARE_OF_TIME)
                    ? bound
                    : bound.raisedTo(of(network, scorer, scenario.visibility().at(step), topology, effort));
        });
    }

    /** No configuration of these lines scores less. The topology is scratch space. */
    static double of(Network network, Scorer scorer, Sightlines lines, Topology topology, double effort) {
        StepIdeal.of(network, scorer, lines, topology);
        double linesPaid =
                Math.min(MOST_ROOM, effort) * Math.max(LEAST_LINES_PAID, Math.min(MOST_LINES_PAID, lines.size()));
        double terminals = IntStream.range(network.satellites(), network.linkable())
                .mapToDouble(network::downTerminals)
                .sum();
        double arcsPerLine =
                Math.max(LEAST_ARCS_PER_LINE, Math.min(MOST_ARCS_PER_LINE, ARCS_PER_LINE_TIMES_TERMINALS / terminals));
        DetourGraph graph = new DetourGraph(network, lines, topology, arcsPerLine * linesPaid);
        Catchments first = Catchments.ofFirst(graph, CATCHMENT_WORK_PER_LINE * linesPaid);
        Catchments next = first.ofNext(CATCHMENT_WORK_PER_LINE * linesPaid);
        return scorer.floor(
                topology,
                (double) FarthestDetour.leastMm(graph, first, COVER_WORK_PER_LINE * linesPaid),
                MeanDetour.leastMm(graph, first, next, (int) Math.min(MOST_PASSES, Math.ceil(effort * PASSES))));
    }
}
