package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** How busy a legal plan keeps each port, with its terminals as in {@link TerminalAssignment}. */
public final class TerminalUse {
    private final Network network;
    private final TerminalLedger ledger;

    // By port.
    private final double[] heldSeconds;
    private final double[] fullSeconds;
    private final List<List<Integer>> repointings;

    public TerminalUse(Scenario scenario, Plan plan) {
        network = scenario.network();
        ledger = TerminalLedger.of(scenario);
        heldSeconds = new double[network.ports()];
        fullSeconds = new double[network.ports()];
        repointings = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.ports())
                .toList();
        for (Contact contact : plan.contacts()) {
            hold(contact.from(), contact);
            hold(contact.to(), contact);
        }
    }

    private void hold(int node, Contact contact) {
        int port = network.port(node, contact.type());
        TerminalLedger.Booking booking = ledger.bookLeastTurn(node, contact);
        List<Integer> turns = repointings.get(port);
        if (booking.previous() == null) {
            turns.add(0);
        } else if (booking.previous().pair() != contact.pair()) {
            turns.set(booking.terminal(), turns.get(booking.terminal()) + 1);
        }
        double claimSeconds = Math.max(0, ledger.claimSeconds(contact));
        heldSeconds[port] += contact.endSeconds() - claimSeconds;
        // A port's claims come in order, and each needs a free terminal, so these times never overlap.
        Contact first = ledger.firstToEnd(node, contact.type());
        fullSeconds[port] += first == null ? 0 : Math.max(0, first.endSeconds() - claimSeconds);
    }

    /** The time for which a port's terminals are held, transitions included, summed over them. */
    public double heldSeconds(int port) {
        return heldSeconds[port];
    }

    /** The time in which a port has no terminal free. */
    public double fullSeconds(int port) {
        return fullSeconds[port];
    }

    /** For each terminal of a port that is ever used, its turns from one node to another. A first contact is not one. */
    public List<Integer> repointings(int port) {
        return Collections.unmodifiableList(repointings.get(port));
    }

    /** Those of all terminals. */
    public int repointings() {
        return repointings.stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .sum();
    }
}
