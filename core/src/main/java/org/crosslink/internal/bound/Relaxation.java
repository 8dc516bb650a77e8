package org.crosslink.internal.bound;

import java.util.Arrays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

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

    private int decided;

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
                        || typesLeft[links.firstOfPair(link)] > 1);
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
        if (--typesLeft[links.firstOfPair(link)] == 0) {
            topology.unlink(links.from(link), links.to(link));
            degree[links.from(link)]--;
            degree[links.to(link)]--;
        }
    }

    private void restore(int link) {
        excess[links.fromPort(link)]++;
        excess[links.toPort(link)]++;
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
