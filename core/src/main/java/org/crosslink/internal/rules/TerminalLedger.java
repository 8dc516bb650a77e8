package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * Who holds each terminal, and when it is ready for its next contact. Terminals are numbered from 0 within a port.
 *
 * <p>Contacts are booked in the order of their starts, in which they also claim a port's terminals. So taking any free
 * one never needs more than are held at once (interval colouring). {@link Rules} does not use this class, so that it can
 * find a fault in it.
 */
public final class TerminalLedger {
    /**
     * A terminal that a contact took.
     *
     * @param previous the contact that it served last, if any
     */
    record Booking(int terminal, @Nullable Contact previous) {}

    private final Network network;
    private final long[] transitionMillis;

    /** By port, the latest contact of each terminal that has had one. */
    private final Map<Integer, List<Contact>> latestByPort = new HashMap<>();

    public TerminalLedger(Network network, Transitions transitions) {
        this.network = network;
        transitionMillis = transitions.millisByType(network);
    }

    public static TerminalLedger of(Scenario scenario) {
        return new TerminalLedger(scenario.network(), scenario.transitions());
    }

    /** When a terminal that is free to turn from a time can have a link up. */
    public long readyMillis(int type, long freeMillis) {
        return freeMillis + transitionMillis[type];
    }

    /** When a contact takes its terminals, which may be before time 0. */
    public double claimSeconds(Contact contact) {
        return contact.claimSeconds(transitionMillis[contact.type()]);
    }

    /** The earliest time at which each end of a contact has a terminal ready. */
    long earliestStartMillis(Contact contact) {
        return Math.max(
                earliestStartMillis(contact.from(), contact.type()), earliestStartMillis(contact.to(), contact.type()));
    }

    private long earliestStartMillis(int node, int type) {
        Contact first = firstToEnd(node, type);
        return first == null ? 0 : readyMillis(type, first.endMillis());
    }

    /** The contact whose end first frees one of a port's terminals; null while one has never been used. */
    @Nullable
    Contact firstToEnd(int node, int type) {
        List<Contact> latest = latest(node, type);
        return latest.size() < network.terminals(node, type)
                ? null
                : Collections.min(latest, Comparator.comparingDouble(Contact::endSeconds));
    }

    /** Takes the free terminal that last served the same pair, which has least to turn, or else the lowest. */
    Booking bookLeastTurn(int node, Contact contact) {
        return book(node, contact, (one, other) -> one.pair() == contact.pair());
    }

    /** Takes the terminal that was freed last, which leaves the others to contacts that could start earlier. */
    Booking bookLastFreed(int node, Contact contact) {
        return book(node, contact, (one, other) -> one.endSeconds() > other.endSeconds());
    }

    private Booking book(int node, Contact contact, BiPredicate<Contact, Contact> isBetter) {
        List<Contact> latest = latest(node, contact.type());
        double claimSeconds = claimSeconds(contact);
        int best = Network.NONE;
        for (int terminal = 0; terminal < latest.size(); terminal++) {
            Contact earlier = latest.get(terminal);
            if (earlier.releaseSeconds() <= claimSeconds
                    && (best == Network.NONE || isBetter.test(earlier, latest.get(best)))) {
                best = terminal;
            }
        }
        if (best != Network.NONE) {
            return new Booking(best, latest.set(best, contact));
        }
        if (latest.size() == network.terminals(node, contact.type())) {
            throw new IllegalArgumentException(
                    network.name(node) + " has no free " + network.types().get(contact.type())
                            + " terminal for its contact at " + contact.startSeconds() + " s");
        }
        latest.add(contact);
        return new Booking(latest.size() - 1, null);
    }

    private List<Contact> latest(int node, int type) {
        return latestByPort.computeIfAbsent(network.port(node, type), unused -> new ArrayList<>());
    }
}
