package org.crosslink.internal.bound;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.rules.TerminalMatching;
import org.jspecify.annotations.Nullable;

/**
 * A node of the branch and bound: each link is taken, ruled out or open. Its topology has every link that is not ruled
 * out, whatever the terminal limits, so every configuration below the node is a subgraph of it.
 */
final class Relaxation {
    private static final byte OPEN = 0;
    private static final byte TAKEN = 1;
    private static final byte RULED_OUT = 2;

    private final StepLinks links;
    private final Topology topology;
    private final byte[] status;
    /** Terminals that no taken link holds, by port. */
    private final int[] free;
    /** Open links less free terminals, by port: above 0 the port is oversubscribed. */
    private final int[] excess;
    /** Links not ruled out, at {@link StepLinks#firstOfPair}. */
    private final int[] typesLeft;

    private final int[] degree;
    private final int[][] linksAtPort;
    /** The decided links, in order, for undoing. */
    private final int[] trail;

    /** By node, where counting by port is not enough. Empty if it is everywhere. */
    private final @Nullable Contest[] contests;

    private int decided;

    /** The links of a node whose terminals differ in what they can serve. */
    private final class Contest {
        private final int node;
        private final int[] linksAtNode;
        private final TerminalMatching taken;
        private final TerminalMatching up;

        /** The terminals that are too few for the links that have no others. */
        private long crowded;

        private boolean isStale = true;

        Contest(Network network, int node, TerminalMatching taken) {
            this.node = node;
            this.taken = taken;
            up = new TerminalMatching(network.terminalsOf(node).size());
            linksAtNode = IntStream.range(0, network.types().size())
                    .flatMap(type -> Arrays.stream(linksAtPort[network.port(node, type)]))
                    .toArray();
        }

        void take(int link) {
            taken.add(links.terminalsAt(node, link));
            ruleOutUnfit();
        }

        void release(int link) {
            taken.remove(links.terminalsAt(node, link));
        }

        void ruleOutUnfit() {
            for (int link : linksAtNode) {
                if (isOpen(link) && !taken.fits(links.terminalsAt(node, link))) {
                    ruleOut(link);
                }
            }
        }

        boolean involves(int link) {
            if (isStale) {
                isStale = false;
                crowded = 0;
                up.clear();
                for (int each : linksAtNode) {
                    long terminals = links.terminalsAt(node, each);
                    if (isUp(each) && (terminals & ~crowded) != 0 && !up.add(terminals)) {
                        crowded |= up.rivalsFor(terminals);
                    }
                }
            }
            return (links.terminalsAt(node, link) & ~crowded) == 0;
        }
    }

    Relaxation(Network network, StepLinks links, Topology topology) {
        this.links = links;
        this.topology = topology;
        status = new byte[links.size()];
        typesLeft = new int[links.size()];
        trail = new int[links.size()];
        degree = new int[network.linkable()];
        free = new int[network.ports()];
        excess = new int[network.ports()];
        linksAtPort = new int[network.ports()][];
        @Nullable TerminalMatching[] matchings = TerminalMatching.whereNeeded(network);
        contests = new Contest[matchings.length];
        links.reset(topology);
        for (int link = 0; link < links.size(); link++) {
            restore(link);
        }
        Arrays.setAll(linksAtPort, port -> new int[excess[port]]);
        for (int link = 0; link < links.size(); link++) {
            linksAtPort[links.fromPort(link)][free[links.fromPort(link)]++] = link;
            linksAtPort[links.toPort(link)][free[links.toPort(link)]++] = link;
        }
        for (int port = 0; port < free.length; port++) {
            free[port] = network.terminalsAt(port);
            excess[port] -= free[port];
        }
        for (int node = 0; node < matchings.length; node++) {
            TerminalMatching matching = matchings[node];
            if (matching != null) {
                Contest contest = new Contest(network, node, matching);
                contests[node] = contest;
                contest.ruleOutUnfit();
            }
        }
    }

    boolean isOpen(int link) {
        return status[link] == OPEN;
    }

    boolean isUp(int link) {
        return status[link] != RULED_OUT;
    }

    /** Whether a link is open and competes with others, for a terminal or for its pair. */
    boolean isContested(int link) {
        return status[link] == OPEN
                && (excess[links.fromPort(link)] > 0
                        || excess[links.toPort(link)] > 0
                        || typesLeft[links.firstOfPair(link)] > 1
                        || (contests.length > 0
                                && (isCrowded(links.from(link), link) || isCrowded(links.to(link), link))));
    }

    private boolean isCrowded(int node, int link) {
        Contest contest = contests[node];
        return contest != null && contest.involves(link);
    }

    /** Tells the contests at a link's ends, if there are any. */
    private void atEnds(int link, ObjIntConsumer<Contest> change) {
        for (int end = 0; end < 2 && contests.length > 0; end++) {
            Contest contest = contests[end == 0 ? links.from(link) : links.to(link)];
            if (contest != null) {
                change.accept(contest, link);
            }
        }
    }

    /** A node's neighbours in the topology, terrestrial ones aside. */
    int degree(int node) {
        return degree[node];
    }

    /** Takes an open link and rules out all that no longer fit. Returns whether any was. */
    boolean take(int link) {
        status[link] = TAKEN;
        trail[decided++] = link;
        int before = decided;
        int first = links.firstOfPair(link);
        for (int other = first; typesLeft[first] > 1; other++) {
            if (isOpen(other)) {
                ruleOut(other);
            }
        }
        hold(links.fromPort(link));
        hold(links.toPort(link));
        atEnds(link, Contest::take);
        return decided > before;
    }

    private void hold(int port) {
        if (--free[port] == 0) {
            for (int other : linksAtPort[port]) {
                if (isOpen(other)) {
                    ruleOut(other);
                }
            }
        }
    }

    void ruleOut(int link) {
        status[link] = RULED_OUT;
        trail[decided++] = link;
        excess[links.fromPort(link)]--;
        excess[links.toPort(link)]--;
        atEnds(link, (contest, unused) -> contest.isStale = true);
        if (--typesLeft[links.firstOfPair(link)] == 0) {
            topology.unlink(links.from(link), links.to(link));
            degree[links.from(link)]--;
            degree[links.to(link)]--;
        }
    }

    private void restore(int link) {
        excess[links.fromPort(link)]++;
        excess[links.toPort(link)]++;
        atEnds(link, (contest, unused) -> contest.isStale = true);
        if (typesLeft[links.firstOfPair(link)]++ == 0) {
            links.addTo(topology, link);
            degree[links.from(link)]++;
            degree[links.to(link)]++;
        }
    }

    /** A mark to come back to. */
    int mark() {
        return decided;
    }

    void undoTo(int mark) {
        while (decided > mark) {
            int link = trail[--decided];
            if (status[link] == TAKEN) {
                free[links.fromPort(link)]++;
                free[links.toPort(link)]++;
                atEnds(link, Contest::release);
            } else {
                restore(link);
            }
            status[link] = OPEN;
        }
    }

    /** The links that are not ruled out, as sorted keys. They are a configuration if none is contested. */
    long[] keys() {
        long[] keys = new long[links.size()];
        int count = 0;
        for (int link = 0; link < keys.length; link++) {
            if (isUp(link)) {
                keys[count++] = links.key(link);
            }
        }
        return Arrays.copyOf(keys, count);
    }
}
