package org.crosslink.internal.rules;

import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;

/** The units in which a search hands out terminals: a node's terminals of one type, or single ones where they differ. */
public final class Ports {
    private final Network network;

    /** By node, the port of its first terminal; empty where terminals are only counted. */
    private final int[] first;

    public Ports(Scenario scenario) {
        network = scenario.network();
        first = new int[scenario.tellsTerminalsApart() ? network.linkable() + 1 : 0];
        for (int node = 1; node < first.length; node++) {
            first[node] = first[node - 1] + network.terminalsOf(node - 1).size();
        }
    }

    public boolean areSingle() {
        return first.length > 0;
    }

    public int count() {
        return areSingle() ? first[first.length - 1] : network.ports();
    }

    /** The terminal counts only where ports are single, and the type only where they are not. */
    public int of(int node, int type, int terminal) {
        return areSingle() ? first[node] + terminal : network.port(node, type);
    }

    public int of(Contact contact, int node) {
        return of(node, contact.type(), contact.terminalAt(node));
    }

    public int terminalsAt(int port) {
        return areSingle() ? 1 : network.terminalsAt(port);
    }
}
