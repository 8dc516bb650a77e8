package org.crosslink.internal.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Where real terminals point at time 0. Before a first plan they are free. After an earlier plan each turns from where
 * its last contact left it, and from time 0 on, unless it goes on with the link that it has or is turning to.
 * One that gives up a turn must first undo it.
 */
public final class Inheritance {
    private final Ports ports;
    private final Turns.Rest[] rests;

    /** By the port of their first ends, with the start that each can have. */
    private final Map<Integer, Contact> promised = new TreeMap<>();

    public Inheritance(Scenario scenario, Turns turns) {
        ports = new Ports(scenario);
        Plan earlier = scenario.realTerminals().inherited();
        rests = new Turns.Rest[ports.count()];
        Arrays.fill(rests, earlier == null ? Turns.Rest.UNUSED : new Turns.Rest(0, null));
        List<Contact> contacts = earlier == null
                ? List.of()
                : earlier.contacts().stream().filter(Contact::namesTerminals).toList();
        Contact[] last = new Contact[rests.length];
        for (Contact contact : contacts) {
            for (int node : new int[] {contact.from(), contact.to()}) {
                int port = ports.of(contact, node);
                if (contact.startMillis() < 0) {
                    rests[port] = new Turns.Rest(
                            0, turns.aim(node, contact.otherEnd(node), Math.min(0, contact.endMillis())));
                } else if (last[port] == null || last[port].endMillis() < 0) {
                    rests[port] = onTheWay(turns, rests[port].aim(), contact, node);
                }
                last[port] = contact;
            }
        }
        // One that ends just at time 0 still has its terminals in place, unless the earlier plan has a use for them.
        BitSet taken = new BitSet();
        Set<Integer> pairs = new HashSet<>();
        Stream.concat(
                        contacts.stream()
                                .filter(each -> each.endMillis() > 0
                                        && each.startMillis() < Math.max(1, turns.longestMillis(each.type()))),
                        contacts.stream().filter(each -> each.endMillis() == 0))
                .forEach(contact -> {
                    int atFrom = ports.of(contact, contact.from());
                    int atTo = ports.of(contact, contact.to());
                    if (!taken.get(atFrom) && !taken.get(atTo) && pairs.add(contact.pair())) {
                        promised.put(
                                atFrom, contact.duringMillis(Math.max(0, contact.startMillis()), contact.endMillis()));
                    }
                    taken.set(atFrom);
                    taken.set(atTo);
                });
    }

    /**
     * That of an idle terminal, which may have set out for its next contact. The rules count a slew from where the last
     * contact ended, and the terminal can be back there in as long as it has slewed.
     */
    private static Turns.Rest onTheWay(Turns turns, @Nullable Direction left, Contact next, int node) {
        int type = next.type();
        Direction target = turns.aim(node, next.otherEnd(node), next.startMillis() - turns.acquisitionMillis(type));
        if (left == null) {
            return new Turns.Rest(0, next.startMillis() < turns.shortestMillis(type) ? target : null);
        }
        long needed = turns.neededMillis(node, next.terminalAt(node), type, left, target);
        return new Turns.Rest(Math.max(0, needed - Math.max(turns.shortestMillis(type), next.startMillis())), left);
    }

    /** By port, as {@link Ports} numbers them. */
    public Turns.Rest rest(int port) {
        return rests[port];
    }

    /** The links that are up or being turned to, with the start that each can have. They share no terminal. */
    public List<Contact> promised() {
        return List.copyOf(promised.values());
    }

    /** When a link can start on these very terminals, as the first on both, by the earlier plan's turn; else negative. */
    public long promisedMillis(Contact contact) {
        Contact same = promised.get(ports.of(contact, contact.from()));
        return same != null && same.isOnSameTerminals(contact) ? same.startMillis() : -1;
    }
}
