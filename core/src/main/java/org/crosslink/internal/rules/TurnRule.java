package org.crosslink.internal.rules;

import static org.crosslink.internal.rules.Violation.amount;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.Violation.Rule;

/** Holds the time between a terminal's contacts against what {@link Turns} says it needs, forgiving only rounding. */
final class TurnRule {
    private record Holder(int node, int terminal) {}

    private final Network network;
    private final Turns turns;

    TurnRule(Scenario scenario) {
        network = scenario.network();
        turns = new Turns(scenario);
    }

    /** Reports every contact that comes too soon for a terminal that it names. They are in the order of their starts. */
    void check(List<Contact> contacts, Consumer<Violation> found) {
        Map<Holder, Contact> latest = new HashMap<>();
        for (Contact contact : contacts) {
            for (int node : new int[] {contact.from(), contact.to()}) {
                int terminal = contact.terminalAt(node);
                if (terminal == Network.NONE) {
                    continue;
                }
                Holder holder = new Holder(node, terminal);
                Contact earlier = latest.get(holder);
                if (earlier != null && !allows(node, terminal, earlier, contact)) {
                    String problem = Violation.terminal(network, node, terminal) + " "
                            + shortfall(node, terminal, earlier, contact);
                    found.accept(Violation.of(network, Rule.TURN, contact, node, contact.startSeconds(), problem));
                }
                if (earlier == null || earlier.endSeconds() < contact.endSeconds()) {
                    latest.put(holder, contact);
                }
            }
        }
    }

    /** Whether one terminal can serve a contact next after another. */
    boolean allows(int node, int terminal, Contact earlier, Contact later) {
        double gapMillis = gapMillis(earlier, later);
        int type = later.type();
        long forgivenMillis = 1 + turns.slewMillis(type, Breach.FORGIVEN_DEG);
        return gapMillis >= turns.longestMillis(type)
                || (gapMillis >= Math.max(0, turns.shortestMillis(type) - 1)
                        && gapMillis >= neededMillis(node, terminal, earlier, later) - forgivenMillis);
    }

    /** Why it cannot, in words that follow the terminal's name. */
    String shortfall(int node, int terminal, Contact earlier, Contact later) {
        String before = network.name(earlier.otherEnd(node));
        if (gapMillis(earlier, later) < 0) {
            return "still serves " + before + " until " + Violation.seconds(earlier.endSeconds());
        }
        long needed = neededMillis(node, terminal, earlier, later);
        long acquisition = turns.acquisitionMillis(later.type());
        long shortest = turns.shortestMillis(later.type());
        return "has " + amount(gapMillis(earlier, later) / 1000, "s") + " after it leaves " + before + " at "
                + Violation.seconds(earlier.endSeconds()) + ", but needs " + amount(needed / 1000.0, "s")
                + " (transition " + amount((shortest - acquisition) / 1000.0, "s") + ", slew "
                + amount((needed - shortest) / 1000.0, "s") + ", acquisition " + amount(acquisition / 1000.0, "s")
                + ")";
    }

    private long neededMillis(int node, int terminal, Contact earlier, Contact later) {
        Direction from = turns.aim(node, earlier.otherEnd(node), earlier.endMillis());
        long aimedMillis = Math.max(0, later.startMillis() - turns.acquisitionMillis(later.type()));
        return turns.neededMillis(
                node, terminal, later.type(), from, turns.aim(node, later.otherEnd(node), aimedMillis));
    }

    private static double gapMillis(Contact earlier, Contact later) {
        return Math.rint(1e6 * (later.claimSeconds(0) - earlier.releaseSeconds())) / 1000;
    }
}
