package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Transitions;

/**
 * Which of a node's terminals serves each contact of a legal plan. Terminals are numbered from 0 within a node and type.
 *
 * <p>The contacts of a port claim its terminals in the order of their starts, so taking any free one never needs more
 * than are held at once (interval colouring). A contact takes the free terminal that last served the same pair, which
 * has least to turn, or else the lowest.
 */
public final class TerminalAssignment {
    private final int[] atFrom;
    private final int[] atTo;

    private TerminalAssignment(int contacts) {
        atFrom = new int[contacts];
        atTo = new int[contacts];
    }

    /**
     * Assigns every contact.
     *
     * @throws IllegalArgumentException if the plan holds more terminals than a node has
     */
    public static TerminalAssignment of(Network network, Transitions transitions, Plan plan) {
        long[] transitionMillis = transitions.millisByType(network);
        TerminalAssignment assignment = new TerminalAssignment(plan.contacts().size());
        Map<Integer, List<Contact>> latestByPort = new HashMap<>();
        for (int i = 0; i < plan.contacts().size(); i++) {
            Contact contact = plan.contacts().get(i);
            double claimSeconds = contact.claimSeconds(transitionMillis[contact.type()]);
            assignment.atFrom[i] = claim(network, latestByPort, contact.from(), contact, claimSeconds);
            assignment.atTo[i] = claim(network, latestByPort, contact.to(), contact, claimSeconds);
        }
        return assignment;
    }

    private static int claim(
            Network network, Map<Integer, List<Contact>> latestByPort, int node, Contact contact, double claimSeconds) {
        List<Contact> latest =
                latestByPort.computeIfAbsent(network.port(node, contact.type()), unused -> new ArrayList<>());
        int free = Network.NONE;
        for (int terminal = 0; terminal < latest.size(); terminal++) {
            Contact earlier = latest.get(terminal);
            if (earlier.releaseSeconds() <= claimSeconds
                    && (free == Network.NONE || earlier.pair() == contact.pair())) {
                free = terminal;
            }
        }
        if (free != Network.NONE) {
            latest.set(free, contact);
            return free;
        }
        if (latest.size() == network.terminals(node, contact.type())) {
            throw new IllegalArgumentException(network.name(node) + " has no free "
                    + network.types().get(contact.type()) + " terminal for its contact at " + contact.startSeconds()
                    + " s");
        }
        latest.add(contact);
        return latest.size() - 1;
    }

    /** The terminal at {@link Contact#from} of the plan's contact with this index. */
    public int atFrom(int contact) {
        return atFrom[contact];
    }

    /** The terminal at {@link Contact#to} of the plan's contact with this index. */
    public int atTo(int contact) {
        return atTo[contact];
    }
}
