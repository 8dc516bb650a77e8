package org.crosslink.internal.rules;

import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;

/** How many terminals of each port are free at one instant. A count is negative while a change has yet to make room. */
public final class TerminalPool {
    private final Network network;
    private final int[] all;
    private final int[] free;

    public TerminalPool(Network network) {
        this(
                network,
                IntStream.range(0, network.ports()).map(network::terminalsAt).toArray());
    }

    /** Where these ports are single, the methods that take nodes and a type do not apply. */
    public TerminalPool(Network network, Ports ports) {
        this(network, IntStream.range(0, ports.count()).map(ports::terminalsAt).toArray());
    }

    private TerminalPool(Network network, int[] all) {
        this.network = network;
        this.all = all;
        free = all.clone();
    }

    public void releaseAll() {
        System.arraycopy(all, 0, free, 0, free.length);
    }

    public int free(int port) {
        return free[port];
    }

    public int free(int node, int type) {
        return free[network.port(node, type)];
    }

    /** Holds the terminals of a number of links between two ports; a negative number releases them. */
    public void hold(int port, int otherPort, int links) {
        free[port] -= links;
        free[otherPort] -= links;
    }

    public void hold(int a, int b, int type, int links) {
        hold(network.port(a, type), network.port(b, type), links);
    }
}
