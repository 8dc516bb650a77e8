package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.FlowNetwork;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.StepLinks;

/**
 * The routes in one part of a step, as variables and rows of a {@link LinearProgram}: the share of that time in which each
 * satellite has a route, and in which each link is the first of its route. Each routed satellite lowers the cost by 1.
 *
 * <p>Proof. At an instant, take a tree of the routes, and cut it at the stations. Each satellite with a route is fed by one
 * link, from a station or from a routed satellite that relays. Its cross links in the tree are no more than its terminals, and
 * no more than one to each neighbour; without a route it has none. A set of satellites that holds a routed one is fed from
 * outside, and no fewer are lost than the step alone proves. These are linear, so they hold for the means over any time too.
 */
final class RouteShares {
    private static final int NONE = -1;

    /** A set that lacks less than this share of its feed is not worth a row. */
    private static final double LEAST_LACK = 0.02;

    private static final double NO_FLOW = 1e-3;

    /** A link in one direction. All stations are one source, which is numbered after the satellites. */
    record Feed(long link, int from, int to, int variable) {}

    private final LinearProgram program;
    private final int ground;
    private final List<Feed> feeds = new ArrayList<>();

    /** By satellite, its variable; none if the ideal has no route for it. */
    private final int[] routed;

    /** Those that have a row: the set's bits, and beyond them one for the member that it is for. */
    private final Set<BitSet> fedSets = new HashSet<>();

    RouteShares(LinearProgram program, Network network, StepLinks links, StepBound bound) {
        StepIdeal ideal = bound.ideal();
        this.program = program;
        ground = network.satellites();
        routed = new int[ground];
        ideal.outOfSight().forEach(satellite -> routed[satellite] = NONE);
        ideal.withoutType().forEach(satellite -> routed[satellite] = NONE);
        List<List<Feed>> touching = new ArrayList<>();
        for (int satellite = 0; satellite < ground; satellite++) {
            routed[satellite] = routed[satellite] == NONE ? NONE : program.addVariable(-1);
            touching.add(new ArrayList<>());
        }
        for (int link = 0; link < links.size(); link++) {
            int high = Math.min(ground, links.to(link));
            addFeed(network, links.key(link), high, links.from(link));
            if (high < ground) {
                addFeed(network, links.key(link), links.from(link), high);
            }
        }
        for (Feed feed : feeds) {
            touching.get(feed.to()).add(feed);
            if (feed.from() < ground) {
                touching.get(feed.from()).add(feed);
            }
        }
        reachable().forEach(satellite -> addRows(satellite, touching.get(satellite), network));
        if (bound.provedDisconnected() > ideal.criteria().disconnected()) {
            reachable().forEach(satellite -> program.term(routed[satellite], -1));
            program.atLeast(bound.provedDisconnected() - ground);
        }
    }

    private void addFeed(Network network, long link, int from, int to) {
        if (routed[to] != NONE && (from == ground || (routed[from] != NONE && network.isRelay(from)))) {
            feeds.add(new Feed(link, from, to, program.addVariable(0)));
        }
    }

    private void addRows(int satellite, List<Feed> touching, Network network) {
        Map<Integer, List<Feed>> byNeighbour = new TreeMap<>();
        for (Feed feed : touching) {
            if (feed.to() == satellite) {
                program.term(feed.variable(), 1);
            }
            if (feed.from() < ground) {
                byNeighbour
                        .computeIfAbsent(feed.from() ^ feed.to() ^ satellite, other -> new ArrayList<>())
                        .add(feed);
            }
        }
        program.term(routed[satellite], -1);
        program.isZero();
        byNeighbour.values().forEach(pair -> limit(pair, 1, satellite));
        if (byNeighbour.size() > network.crossTerminals(satellite)) {
            limit(
                    byNeighbour.values().stream().flatMap(List::stream).toList(),
                    network.crossTerminals(satellite),
                    satellite);
        }
    }

    private void limit(List<Feed> some, int most, int satellite) {
        some.forEach(feed -> program.term(feed.variable(), -1));
        program.term(routed[satellite], most);
        program.atLeast(0);
    }

    /** The satellites that the ideal gives a route. */
    private IntStream reachable() {
        return IntStream.range(0, ground).filter(satellite -> routed[satellite] != NONE);
    }

    /** In the order of their {@link Link} keys. */
    List<Feed> feeds() {
        return feeds;
    }

    /**
     * Adds rows for sets that the present values feed too little. Satellites are taken from the best
     * routed down, and each then counts as a source, so one flow serves for all.
     */
    void feedSets() {
        FlowNetwork flow = new FlowNetwork(NO_FLOW);
        for (int node = 0; node <= ground; node++) {
            flow.addNode(node == ground ? Double.POSITIVE_INFINITY : 0);
        }
        for (Feed feed : feeds) {
            if (program.value(feed.variable()) > NO_FLOW) {
                flow.link(feed.from(), feed.to(), program.value(feed.variable()), 0);
            }
        }
        for (int satellite : reachable()
                .boxed()
                .sorted(Comparator.comparingDouble(each -> -program.value(routed[each])))
                .toList()) {
            double wanted = program.value(routed[satellite]) - LEAST_LACK;
            if (flow.pull(satellite, wanted) < wanted && flow.isDrained(satellite)) {
                BitSet set = new BitSet();
                IntStream.range(0, ground).filter(flow::isDrained).forEach(set::set);
                feedFromOutside(set, satellite);
            }
            flow.setExcess(satellite, Double.POSITIVE_INFINITY);
            flow.forgetDrained();
        }
    }

    private void feedFromOutside(BitSet set, int member) {
        BitSet name = (BitSet) set.clone();
        name.set(ground + member);
        if (fedSets.add(name)) {
            for (Feed feed : feeds) {
                if (set.get(feed.to()) && !set.get(feed.from())) {
                    program.term(feed.variable(), 1);
                }
            }
            program.term(routed[member], -1);
            program.atLeast(0);
        }
    }
}
