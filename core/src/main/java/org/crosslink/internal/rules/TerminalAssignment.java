package org.crosslink.internal.rules;

import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Transitions;

/** Which of a node's terminals serves each contact of a legal plan, as the {@link TerminalLedger} numbers them. */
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
        TerminalLedger ledger = new TerminalLedger(network, transitions);
        TerminalAssignment assignment = new TerminalAssignment(plan.contacts().size());

        for (int i = 0; i < plan.contacts().size(); i++) {
            Contact contact = plan.contacts().get(i);
            assignment.atFrom[i] = ledger.bookLeastTurn(contact.from(), contact).terminal();
            assignment.atTo[i] = ledger.bookLeastTurn(contact.to(), contact).terminal();
        }
        return assignment;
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
