package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.TerminalSchedule.Duty;

/**
 * How busy a legal plan keeps each port, with its terminals as in {@link TerminalAssignment}. A terminal that serves
 * several types is held in the port of its contact's type, and is then free in none of them.
 */
public final class TerminalUse {
    private final Network network;

    // By port.
    private final double[] heldSeconds;
    private final double[] fullSeconds;
    private final List<List<Integer>> repointings;

    private int allRepointings;

    public TerminalUse(Scenario scenario, Plan plan) {
        this(scenario.network());
        if (scenario.hasRealTerminals()) {
            holdAll(TerminalSchedule.of(scenario, plan));
            return;
        }
        TerminalLedger ledger = TerminalLedger.of(scenario);
        for (Contact contact : plan.contacts()) {
            hold(ledger, contact.from(), contact);
            hold(ledger, contact.to(), contact);
        }
    }

    private TerminalUse(Network network) {
        this.network = network;
        heldSeconds = new double[network.ports()];
        fullSeconds = new double[network.ports()];
        repointings = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.ports())
                .toList();
    }

    private void hold(TerminalLedger ledger, int node, Contact contact) {
        int port = network.port(node, contact.type());
        TerminalLedger.Booking booking = ledger.bookLeastTurn(node, contact);
        List<Integer> turns = repointings.get(port);
        if (booking.previous() == null) {
            turns.add(0);
        } else if (booking.previous().pair() != contact.pair()) {
            turns.set(booking.terminal(), turns.get(booking.terminal()) + 1);
            allRepointings++;
        }
        double claimSeconds = Math.max(0, ledger.claimSeconds(contact));
        heldSeconds[port] += contact.endSeconds() - claimSeconds;
        // A port's claims come in order, and each needs a free terminal, so these times never overlap.
        Contact first = ledger.firstToEnd(node, contact.type());
        fullSeconds[port] += first == null ? 0 : Math.max(0, first.endSeconds() - claimSeconds);
    }

    private void holdAll(List<Duty> duties) {
        allRepointings = (int) duties.stream().filter(TerminalUse::repoints).count();
        duties.stream()
                .sorted(Comparator.comparingDouble(Duty::turnSeconds))
                .collect(Collectors.groupingBy(Duty::node))
                .forEach((node, own) -> {
                    for (int type = 0; type < network.types().size(); type++) {
                        holdPort(node, type, own);
                    }
                });
    }

    /** Takes a node's duties in the order of their turns. */
    private void holdPort(int node, int type, List<Duty> duties) {
        int port = network.port(node, type);
        List<Integer> terminals = TerminalAssignment.terminalsAt(network, node, type);
        List<Integer> turns = repointings.get(port);
        double[] freeSeconds = new double[terminals.size()];
        for (Duty duty : duties) {
            int number = terminals.indexOf(duty.terminal());
            if (number >= 0) {
                turns.addAll(Collections.nCopies(Math.max(0, number + 1 - turns.size()), 0));
                turns.set(number, turns.get(number) + (repoints(duty) ? 1 : 0));
                double claimSeconds = Math.max(0, duty.turnSeconds());
                freeSeconds[number] = duty.contact().endSeconds();
                heldSeconds[port] += duty.contact().type() == type ? freeSeconds[number] - claimSeconds : 0;
                fullSeconds[port] +=
                        Math.max(0, Arrays.stream(freeSeconds).min().orElseThrow() - claimSeconds);
            }
        }
    }

    private static boolean repoints(Duty duty) {
        return duty.previous() != null
                && duty.previous().pair() != duty.contact().pair();
    }

    /** The time for which a port's terminals are held, turns and acquisitions included, summed over them. */
    public double heldSeconds(int port) {
        return heldSeconds[port];
    }

    /** The time in which a port has no terminal free. */
    public double fullSeconds(int port) {
        return fullSeconds[port];
    }

    /** For a port's terminals up to the last that is used, their turns from one node to another. A first contact is not one. */
    public List<Integer> repointings(int port) {
        return Collections.unmodifiableList(repointings.get(port));
    }

    /** Those of all terminals. */
    public int repointings() {
        return allRepointings;
    }
}
