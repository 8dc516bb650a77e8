package org.crosslink.internal.rules;

import static org.crosslink.internal.rules.Violation.amount;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.Violation.Rule;
import org.jspecify.annotations.Nullable;

/** Holds the time between a terminal's contacts against what {@link Turns} says it needs, forgiving only rounding. */
public final class TurnRule {
    private record Holder(int node, int terminal) {}

    private final Network network;
    private final Turns turns;
    private final Map<Holder, Contact> latest = new HashMap<>();

    public TurnRule(Scenario scenario) {
        network = scenario.network();
        turns = new Turns(scenario);
    }

    /** Takes note that a contact holds the terminal that it names. They must come in the order of their starts. */
    public void note(int node, Contact contact) {
        latest.merge(
                new Holder(node, contact.terminalAt(node)),
                contact,
                (earlier, later) -> earlier.endSeconds() < later.endSeconds() ? later : earlier);
    }

    /** The last that was noted for the terminal that a contact names. */
    public @Nullable Contact before(int node, Contact contact) {
        return latest.get(new Holder(node, contact.terminalAt(node)));
    }

    /** Whether a contact can come next on the terminal that it names. */
    public boolean isInTime(int node, Contact contact) {
        Contact earlier = before(node, contact);
        return earlier == null || allows(node, contact.terminalAt(node), earlier, contact);
    }

    /** Reports a contact that cannot, and takes note of it. */
    void checkNext(int node, Contact contact, Consumer<Violation> found) {
        if (!isInTime(node, contact)) {
            int terminal = contact.terminalAt(node);
            String problem = Violation.terminal(network, node, terminal) + " "
                    + shortfall(node, terminal, Objects.requireNonNull(before(node, contact)), contact);
            found.accept(Violation.of(network, Rule.TURN, contact, node, contact.startSeconds(), problem));
        }
        note(node, contact);
    }

    /** When a contact takes its terminals, if they need not slew. */
    double claimSeconds(Contact contact) {
        return contact.claimSeconds(turns.shortestMillis(contact.type()));
    }

    /** Likewise, with what is forgiven. */
    double latestClaimSeconds(Contact contact) {
        return contact.claimSeconds(Math.max(0, turns.shortestMillis(contact.type()) - 1));
    }

    /** Whether two contacts are too close for one terminal, whatever the angle and whatever it serves in between. */
    boolean overlap(Contact earlier, Contact later) {
        return earlier.releaseSeconds() > latestClaimSeconds(later);
    }

    long longestMillis(int type) {
        return turns.longestMillis(type);
    }

    /** Whether one terminal can serve a contact next after another. */
    boolean allows(int node, int terminal, Contact earlier, Contact later) {
        double gapMillis = gapMillis(earlier, later);
        int type = later.type();
        long forgivenMillis = 1 + turns.slewMillis(type, Breach.FORGIVEN_DEG);
        return gapMillis >= turns.longestMillis(type)
                || (!overlap(earlier, later)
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
        long aimedMillis = later.startMillis() - turns.acquisitionMillis(later.type());
        return turns.neededMillis(
                node, terminal, later.type(), from, turns.aim(node, later.otherEnd(node), aimedMillis));
    }

    private static double gapMillis(Contact earlier, Contact later) {
        return Math.rint(1e6 * (later.claimSeconds(0) - earlier.releaseSeconds())) / 1000;
    }
}
