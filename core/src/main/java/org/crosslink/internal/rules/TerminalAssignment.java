package org.crosslink.internal.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Transitions;

/**
 * Which of a port's terminals serves each contact of a legal plan. Real terminals are the plan's own, numbered as in {@link
 * #terminalsAt}, and others are as the {@link TerminalLedger} books them.
 */
public final class TerminalAssignment {
    private final int[] atFrom;
    private final int[] atTo;

    private TerminalAssignment(Plan plan, ToIntBiFunction<Contact, Integer> numberAt) {
        atFrom = new int[plan.contacts().size()];
        atTo = new int[atFrom.length];
        for (int i = 0; i < atFrom.length; i++) {
            Contact contact = plan.contacts().get(i);
            atFrom[i] = numberAt.applyAsInt(contact, contact.from());
            atTo[i] = numberAt.applyAsInt(contact, contact.to());
        }
    }

    /**
     * Assigns every contact.
     *
     * @throws IllegalArgumentException if the plan holds more terminals than a node has
     */
    public static TerminalAssignment of(Network network, Transitions transitions, Plan plan) {
        TerminalLedger ledger = new TerminalLedger(network, transitions);
        return new TerminalAssignment(
                plan, (contact, node) -> ledger.bookLeastTurn(node, contact).terminal());
    }

    /**
     * Takes the plan's own terminals.
     *
     * @throws IllegalArgumentException if a contact names none, or one that cannot serve it
     */
    public static TerminalAssignment asNamed(Network network, Plan plan) {
        Map<Integer, List<Integer>> byPort = new HashMap<>();
        return new TerminalAssignment(plan, (contact, node) -> {
            int number = byPort.computeIfAbsent(
                            network.port(node, contact.type()), port -> terminalsAt(network, node, contact.type()))
                    .indexOf(contact.terminalAt(node));
            if (number < 0) {
                throw new IllegalArgumentException("the terminal of " + network.name(node) + " cannot serve its "
                        + network.types().get(contact.type()) + " contact at " + contact.startSeconds() + " s");
            }
            return number;
        });
    }

    /**
     * The ids of a port's terminals, by their numbers. Those that only also serve the type come last, so that a counted
     * terminal's number is its name.
     */
    public static List<Integer> terminalsAt(Network network, int node, int type) {
        List<Terminal> all = network.terminalsOf(node);
        String name = network.types().get(type);
        return IntStream.range(0, all.size())
                .filter(id -> all.get(id).serves(name))
                .boxed()
                .sorted(Comparator.comparing(id -> !all.get(id).type().equals(name)))
                .toList();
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
