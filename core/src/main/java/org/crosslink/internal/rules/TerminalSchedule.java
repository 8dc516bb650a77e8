package org.crosslink.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What each terminal does before each contact of a legal plan that names its terminals. A terminal turns as late as
 * {@link Turns} lets it.
 */
public final class TerminalSchedule {
    /**
     * One end of a contact. Its times may lie before time 0.
     *
     * @param previous the contact that the terminal served last, if any
     * @param slewDeg NaN for a terminal's first contact, and without orbits
     */
    public record Duty(
            int node,
            Contact contact,
            @Nullable Contact previous,
            double slewDeg,
            double turnSeconds,
            double acquireSeconds) {
        /** As in {@link Network#terminalsOf}. */
        public int terminal() {
            return contact.terminalAt(node);
        }
    }

    private record Holder(int node, int terminal) {}

    private final Network network;
    private final Turns turns;
    private final @Nullable Pointing pointing;

    /** For each terminal, its latest contact. */
    private final Map<Holder, Contact> latest = new HashMap<>();

    private TerminalSchedule(Scenario scenario) {
        network = scenario.network();
        turns = new Turns(scenario);
        pointing = scenario.realTerminals().pointing();
    }

    /** Two for each contact, in the plan's order: that at {@link Contact#from}, and then that at {@link Contact#to}. */
    public static List<Duty> of(Scenario scenario, Plan plan) {
        TerminalSchedule schedule = new TerminalSchedule(scenario);
        return plan.contacts().stream()
                .<Duty>mapMulti((contact, duties) -> {
                    duties.accept(schedule.next(contact.from(), contact));
                    duties.accept(schedule.next(contact.to(), contact));
                })
                .toList();
    }

    private Duty next(int node, Contact contact) {
        int terminal = contact.terminalAt(node);
        Contact previous = latest.put(new Holder(node, terminal), contact);
        double acquireSeconds = contact.claimSeconds(turns.acquisitionMillis(contact.type()));
        long neededMillis = turns.shortestMillis(contact.type());
        double slewDeg = Double.NaN;
        if (previous != null && pointing != null) {
            Direction from = pointing.direction(node, previous.otherEnd(node), previous.endSeconds());
            Direction to = pointing.direction(node, contact.otherEnd(node), acquireSeconds);
            slewDeg = network.terminalsOf(node).get(terminal).field().slewDeg(from, to);
            neededMillis = turns.neededMillis(node, terminal, contact.type(), from, to);
        }
        double turnSeconds = contact.claimSeconds(neededMillis);
        // The time needed is rounded up to a millisecond, which a plan in finer times need not leave.
        if (previous != null) {
            turnSeconds = Math.min(acquireSeconds, Math.max(turnSeconds, previous.releaseSeconds()));
        }
        return new Duty(node, contact, previous, slewDeg, turnSeconds, acquireSeconds);
    }
}
