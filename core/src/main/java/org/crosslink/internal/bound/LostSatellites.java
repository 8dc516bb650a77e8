package org.crosslink.internal.bound;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Components;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepLinks;

/**
 * Appraises by the satellites without a route alone. Nodes that are joined by links without limits count as one vertex.
 *
 * <p>Proof. A configuration reaches no more than the possible links do, were all to relay. With n satellites lost it scores at
 * least their weight, and that of the ideal's components; where all relay, losing more than the ideal takes one more component.
 * It also scores at least its step's bound.
 */
final class LostSatellites implements Appraisal {
    private static final int ROOT = 0;

    private final Moment moment;
    private final Weights weights;
    private final int satellites;
    private final int surelyLost;
    /** Of a configuration that loses more than that, all but the weight of the lost satellites, less the step's bound. */
    private final double offset;
    // By vertex.
    private final int[] size;
    private final long[] incident;
    /** By edge, the exclusive or of its two vertices. */
    private final int[] ends;

    private final int[] stack;
    private int branch;

    LostSatellites(Scenario scenario, StepLinks links, StepBound bound, IntPredicate isShort) {
        Network network = scenario.network();
        weights = scenario.weights();
        satellites = network.satellites();

        surelyLost = bound.provedDisconnected();
        offset = weights.components() * bound.ideal().leastComponentsAfterALoss(network) - bound.lowerBound();
        IntPredicate isFree = link -> !isShort.test(links.fromPort(link)) && !isShort.test(links.toPort(link));
        int[] part = parts(network, links, isFree);
        int[] whole = parts(network, links, link -> true);
        int main = network.mainStation();
        moment = new Moment(
                network,
                links,
                isShort,
                link -> part[links.from(link)] != part[links.to(link)] && whole[links.from(link)] == whole[main],
                Long.SIZE - 1);
        // With too many links to tell apart, all that the ideal reaches are one vertex.
        int[] group = moment.edges() == 0 ? whole : part;
        Map<Integer, Integer> vertexOf = new HashMap<>(Map.of(group[main], ROOT));
        ends = new int[moment.edges()];
        incident = new long[moment.edges() + 1];

        for (int end = 0; end < 2 * ends.length; end++) {
            int link = moment.link[end / 2];
            vertexOf.putIfAbsent(group[end % 2 == 0 ? links.from(link) : links.to(link)], vertexOf.size());
            int vertex = vertexOf.getOrDefault(group[end % 2 == 0 ? links.from(link) : links.to(link)], ROOT);
            ends[end / 2] ^= vertex;
            incident[vertex] |= 1L << (end / 2);
        }
        size = new int[vertexOf.size()];
        for (int satellite = 0; satellite < satellites; satellite++) {
            Integer vertex = vertexOf.get(group[satellite]);
            if (vertex != null) {
                size[vertex]++;
            }
        }

        stack = new int[size.length];
    }

    private static int[] parts(Network network, StepLinks links, IntPredicate isUp) {
        Adjacency graph = new Adjacency(network.linkable());
        int joined = -1;
        for (int link = 0; link < links.size(); link++) {
            if (links.firstOfPair(link) != joined && isUp.test(link)) {
                graph.link(links.from(link), links.to(link), 0);
                joined = links.firstOfPair(link);
            }
        }
        for (int line = 0; line < links.terrestrialLinks(); line++) {
            graph.link(Pair.low(links.terrestrialPair(line)), Pair.high(links.terrestrialPair(line)), 0);
        }
        int[] partOf = new int[network.linkable()];
        new Components(partOf.length).parts(graph, partOf);
        return partOf;
    }

    @Override
    public Moment moment() {
        return moment;
    }

    /** The taken edges form a tree about the root, since each branch leads out of it. */
    @Override
    public double excess(long taken, long takenHigh, long possible, long possibleHigh) {
        long reached = 1L << ROOT;
        long touching = 0;
        long inside = 0;
        int count = 1;
        int lost = satellites;
        stack[0] = ROOT;
        for (int at = 0; at < count; at++) {
            int vertex = stack[at];
            inside |= touching & incident[vertex];
            touching |= incident[vertex];
            for (long rest = incident[vertex] & taken & ~inside; rest != 0; rest &= rest - 1) {
                stack[count] = ends[Long.numberOfTrailingZeros(rest)] ^ vertex;
                reached |= 1L << stack[count++];
            }
        }
        long open = possible & ~inside;
        branch = SETTLED;
        int fewestWays = Integer.MAX_VALUE;
        int inTree = count;
        for (int at = 0; at < count; at++) {
            int vertex = stack[at];
            lost -= size[vertex];
            for (long rest = incident[vertex] & open; rest != 0; rest &= rest - 1) {
                int edge = Long.numberOfTrailingZeros(rest);
                int other = ends[edge] ^ vertex;
                if ((reached >>> other & 1) == 0) {
                    reached |= 1L << other;
                    stack[count++] = other;
                    int ways = at < inTree ? Long.bitCount(incident[other] & open) : Integer.MAX_VALUE;
                    branch = ways < fewestWays ? edge : branch;
                    fewestWays = Math.min(fewestWays, ways);
                }
            }
        }
        return lost <= surelyLost
                ? 0
                : Math.max(
                        0,
                        Math.min(
                                weights.disconnected() * lost + offset, weights.lostSatellite() * (lost - surelyLost)));
    }

    @Override
    public int branch() {
        return branch;
    }

    @Override
    public int work() {
        return 60 + 4 * ends.length;
    }
}
