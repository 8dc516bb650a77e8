package org.crosslink.internal.search.anneal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.TerminalAssignment;

/** Gives back the time that was lost by rounding transitions up to ticks. */
final class Stretching {
    private final Scenario scenario;
    private final List<Contact> contacts;
    private final TerminalAssignment terminals;
    private final long[] transitionMillis;
    private final long[] startMillis;
    private final long[] endMillis;

    private Stretching(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        contacts = plan.contacts();
        terminals = TerminalAssignment.of(scenario.network(), scenario.transitions(), plan);
        transitionMillis = scenario.transitions().millisByType(scenario.network());
        startMillis = contacts.stream().mapToLong(Contact::startMillis).toArray();
        endMillis = contacts.stream().mapToLong(Contact::endMillis).toArray();
    }

    /** Starts each contact of a legal plan as early as its terminals allow, and then ends it as late. */
    static Plan stretch(Scenario scenario, Plan plan) {
        Stretching stretching = new Stretching(scenario, plan);
        stretching.startEarly();
        stretching.endLate();
        List<Contact> stretched = new ArrayList<>();
        for (int i = 0; i < plan.contacts().size(); i++) {
            long link = plan.contacts().get(i).link();
            stretched.add(Link.contact(link, stretching.startMillis[i], stretching.endMillis[i]));
        }
        return new Plan(stretched);
    }

    private void startEarly() {
        long step = scenario.timeline().stepMillis();
        Map<Long, Long> readyAt = new HashMap<>();
        Map<Integer, Long> pairEndsAt = new HashMap<>();
        for (int i = 0; i < contacts.size(); i++) {
            Contact contact = contacts.get(i);
            long earliest = pairEndsAt.getOrDefault(contact.pair(), 0L);
            pairEndsAt.put(contact.pair(), endMillis[i]);
            for (long terminal : terminalsOf(i)) {
                earliest = Math.max(earliest, readyAt.getOrDefault(terminal, 0L));
                readyAt.put(terminal, endMillis[i] + transitionMillis[contact.type()]);
            }
            while (startMillis[i] > earliest && sees(contact, (startMillis[i] - 1) / step)) {
                startMillis[i] = Math.max(earliest, (startMillis[i] - 1) / step * step);
            }
        }
    }

    private void endLate() {
        long step = scenario.timeline().stepMillis();
        long horizon = 1000 * scenario.timeline().horizonSeconds();
        Map<Long, Long> neededAt = new HashMap<>();
        Map<Integer, Long> pairStartsAt = new HashMap<>();
        for (int i = contacts.size() - 1; i >= 0; i--) {
            Contact contact = contacts.get(i);
            long latest = pairStartsAt.getOrDefault(contact.pair(), horizon);
            pairStartsAt.put(contact.pair(), startMillis[i]);
            for (long terminal : terminalsOf(i)) {
                latest = Math.min(latest, neededAt.getOrDefault(terminal, horizon));
                neededAt.put(terminal, startMillis[i] - transitionMillis[contact.type()]);
            }
            while (endMillis[i] < latest && sees(contact, endMillis[i] / step)) {
                endMillis[i] = Math.min(latest, (endMillis[i] / step + 1) * step);
            }
        }
    }

    /** A contact's two terminals, each as its port above its number there. */
    private long[] terminalsOf(int index) {
        Network network = scenario.network();
        Contact contact = contacts.get(index);
        return new long[] {
            ((long) network.port(contact.from(), contact.type()) << 32) | terminals.atFrom(index),
            ((long) network.port(contact.to(), contact.type()) << 32) | terminals.atTo(index)
        };
    }

    private boolean sees(Contact contact, long step) {
        return scenario.visibility().at((int) step).sees(contact.pair(), contact.type());
    }
}
