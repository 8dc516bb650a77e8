package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** The first steps after a {@link Joint}, in which the new plan's contacts are moved to fit it. Times count from the joint. */
final class Opening {
    private final Network network;
    private final long stepMillis;
    private final long[] transitionMillis;
    /** The contacts that start within the opening or at its end, with their starts as they now stand. */
    private final Map<Contact, Long> startMillis = new HashMap<>();

    private final Map<Integer, List<Contact>> byNode = new HashMap<>();
    private final List<Sightlines> sightlines;

    Opening(Scenario scenario, int jointStep, int steps, Plan later) {
        network = scenario.network();
        stepMillis = scenario.timeline().stepMillis();
        transitionMillis = scenario.transitions().millisByType(network);
        for (Contact contact : later.contacts()) {
            if (contact.startMillis() <= steps * stepMillis) {
                startMillis.put(contact, contact.startMillis());
                byNode.computeIfAbsent(contact.from(), node -> new ArrayList<>())
                        .add(contact);
                byNode.computeIfAbsent(contact.to(), node -> new ArrayList<>()).add(contact);
            }
        }
        int[] pairs = startMillis.keySet().stream().mapToInt(Contact::pair).toArray();
        sightlines = IntStream.range(jointStep, jointStep + steps)
                .mapToObj(step -> scenario.visibility().among(step, pairs))
                .toList();
    }

    /** When a contact can start, at {@code readyMillis} or after, with the others as they stand. Later ones do not move. */
    long earliestStartMillis(Contact contact, long readyMillis) {
        long planned = contact.startMillis();
        if (planned <= readyMillis || !startMillis.containsKey(contact)) {
            return Math.max(planned, readyMillis);
        }
        long earliest = Math.max(readyMillis, inSightSince(contact, planned));
        long transition = transitionMillis[contact.type()];
        for (int node : new int[] {contact.from(), contact.to()}) {
            for (Contact other : at(node)) {
                long end = other.endMillis();
                if (other.pair() == contact.pair() && end <= planned) {
                    earliest = Math.max(earliest, end);
                }
                if (end + transition <= planned && isFullJustBefore(node, contact.type(), end)) {
                    earliest = Math.max(earliest, end + transition);
                }
            }
        }
        return earliest;
    }

    void start(Contact contact, long millis) {
        startMillis.replace(contact, millis);
    }

    private long inSightSince(Contact contact, long millis) {
        int step = (int) ((millis - 1) / stepMillis);
        while (step >= 0 && sightlines.get(step).sees(contact.pair(), contact.type())) {
            step--;
        }
        return (step + 1) * stepMillis;
    }

    private boolean isFullJustBefore(int node, int type, long millis) {
        long held = at(node).stream()
                .filter(contact -> contact.type() == type
                        && startMillis.getOrDefault(contact, Long.MAX_VALUE) - transitionMillis[type] < millis
                        && millis <= contact.endMillis())
                .count();
        return held >= network.terminals(node, type);
    }

    private List<Contact> at(int node) {
        return byNode.getOrDefault(node, List.of());
    }
}
