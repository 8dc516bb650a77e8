package org.crosslink.internal.bound;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/** Appraises by {@link Scorer#floor} of the possible links, which holds for each subgraph under any weights. */
final class WholeScore implements Appraisal {
    private final StepLinks links;
    private final Moment moment;
    private final Scorer scorer;
    private final double stepBound;
    private final Topology topology;
    private final RouteTree tree;
    /** By link; negative for one that is no edge. */
    private final int[] edgeOf;
    /** By link, whether it stands for its pair in the topology. */
    private final boolean[] isUp;

    private final IntPredicate isLinkUp;
    private int branch;

    WholeScore(Scenario scenario, StepLinks links, StepBound bound, IntPredicate isShort) {
        this.links = links;
        moment = new Moment(scenario.network(), links, isShort, link -> true, Moment.MOST_EDGES);
        scorer = new Scorer(scenario.weights());
        stepBound = bound.lowerBound();
        topology = Topology.of(scenario.network());
        tree = new RouteTree(scenario.network());
        tree.prepare(links);
        edgeOf = IntStream.range(0, links.size())
                .map(link -> moment.edgeOf(links.key(link)))
                .toArray();
        isUp = new boolean[links.size()];
        isLinkUp = link -> isUp[link];
        links.reset(topology);
    }

    @Override
    public Moment moment() {
        return moment;
    }

    @Override
    public double excess(long takenLow, long takenHigh, long possibleLow, long possibleHigh) {
        for (int first = 0, end; first < isUp.length; first = end) {
            int chosen = -1;
            boolean wasUp = false;
            for (end = first; end < isUp.length && links.firstOfPair(end) == first; end++) {
                int edge = edgeOf[end];
                boolean isSure = edge < 0 || Moment.has(takenLow, takenHigh, edge);
                chosen = isSure || (chosen < 0 && Moment.has(possibleLow, possibleHigh, edge)) ? end : chosen;
                wasUp |= isUp[end];
                isUp[end] = false;
            }
            if (chosen >= 0) {
                isUp[chosen] = true;
            }
            if (chosen >= 0 && !wasUp) {
                links.addTo(topology, chosen);
            } else if (chosen < 0 && wasUp) {
                topology.unlink(links.from(first), links.to(first));
            }
        }
        topology.route();
        topology.findCuts();
        tree.grow(topology, isLinkUp);
        branch = SETTLED;
        for (int number = 1, most = 0; number < tree.reached(); number++) {
            int node = tree.node(number);
            int edge = tree.parentLink(node) == RouteTree.TERRESTRIAL ? -1 : edgeOf[tree.parentLink(node)];
            if (edge >= 0 && tree.load(node) > most && !Moment.has(takenLow, takenHigh, edge)) {
                most = tree.load(node);
                branch = edge;
            }
        }
        return Math.max(0, scorer.floor(topology) - stepBound);
    }

    @Override
    public int branch() {
        return branch;
    }

    @Override
    public int work() {
        return 300 + 15 * isUp.length;
    }
}
