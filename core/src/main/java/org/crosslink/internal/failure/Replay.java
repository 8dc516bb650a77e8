package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.rules.TurnRule;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.rules.Turns.Rest;

/** What really runs when a plan is followed through outages that it did not foresee. */
public final class Replay {
    /** A target may come and go faster than a terminal slews, so the first time that is ready is looked for in strides. */
    private static final long STRIDE_MILLIS = 1000;

    private static final long NOT_HELD = Long.MIN_VALUE;

    private final Timeline timeline;
    private final boolean hasRealTerminals;
    private final Map<Integer, List<Outage>> byNode;
    private final Turns turns;
    private final TurnRule rule;
    private final List<Contact> pieces = new ArrayList<>();

    private Replay(Scenario scenario) {
        timeline = scenario.timeline();
        hasRealTerminals = scenario.hasRealTerminals();
        byNode = OutageVisibility.outagesOf(scenario).stream().collect(Collectors.groupingBy(Outage::node));
        turns = new Turns(scenario);
        rule = new TurnRule(scenario);
    }

    /**
     * Cuts the contacts that the scenario's outages touch. Their terminals keep to the plan, and turn and acquire again after
     * an outage. So they are never held for longer than planned, and a plan that is legal without the outages gives one that
     * is legal with them. With real terminals, the plan must name them.
     */
    public static Plan of(Scenario scenario, Plan plan) {
        Replay replay = new Replay(scenario);
        plan.contacts().forEach(replay::follow);
        return new Plan(replay.pieces);
    }

    private void follow(Contact contact) {
        long acquisitionMillis = turns.acquisitionMillis(contact.type());
        List<Outage> hits = Stream.of(Outage.ANY, contact.from(), contact.to())
                .flatMap(node -> byNode.getOrDefault(node, List.of()).stream())
                .filter(outage -> outage.concerns(contact)
                        && timeline.secondsAt(outage.firstStep()) < contact.endSeconds()
                        && timeline.secondsAt(outage.endStep()) > contact.claimSeconds(acquisitionMillis))
                .sorted(Comparator.comparingInt(Outage::firstStep))
                .toList();
        double start = contact.startSeconds();
        long overMillis = 0;
        boolean wasUp = false;
        for (Outage outage : hits) {
            wasUp |= addPiece(
                    contact, start, (double) timeline.secondsAt(outage.firstStep()), wasUp ? overMillis : NOT_HELD);
            overMillis = Math.max(overMillis, outage.endStep() * timeline.stepMillis());
            // One that is over by the planned start leaves the terminals turned.
            boolean mustTurn = overMillis / 1000.0 > contact.startSeconds();
            start = Math.max(
                    start,
                    (overMillis + (mustTurn ? turns.shortestMillis(contact.type()) : acquisitionMillis)) / 1000.0);
        }
        addPiece(contact, start, contact.endSeconds(), wasUp ? overMillis : NOT_HELD);
    }

    /**
     * Adds what is left of an interval once the terminals are ready, if anything is.
     *
     * @param heldUntilMillis until when an outage has kept them where it cut the contact, if one has
     */
    private boolean addPiece(Contact whole, double startSeconds, double endSeconds, long heldUntilMillis) {
        Contact piece = whole.during(startSeconds, endSeconds);
        // A terminal whose last contact was cut is left pointing elsewhere, so even an untouched contact may be late.
        if (hasRealTerminals
                && 0 < startSeconds
                && startSeconds < endSeconds
                && (heldUntilMillis != NOT_HELD
                        || !rule.isInTime(piece.from(), piece)
                        || !rule.isInTime(piece.to(), piece))) {
            LongPredicate atFrom = readiness(piece, piece.from(), heldUntilMillis);
            LongPredicate atTo = readiness(piece, piece.to(), heldUntilMillis);
            long earliestMillis = millisAtOrAfter(startSeconds);
            piece = piece.during(firstMillis(atFrom.and(atTo), earliestMillis, piece.endMillis()) / 1000.0, endSeconds);
        }
        if (!(piece.startSeconds() < piece.endSeconds())) {
            return false;
        }
        pieces.add(piece);
        if (hasRealTerminals) {
            rule.note(piece.from(), piece);
            rule.note(piece.to(), piece);
        }
        return true;
    }

    /** Whether one end could be up at a time. */
    private LongPredicate readiness(Contact piece, int node, long heldUntilMillis) {
        Contact earlier = rule.before(node, piece);
        Rest left = earlier == null ? Rest.UNUSED : turns.after(earlier, node);
        long endMillis = earlier == null ? left.millis() : millisAtOrAfter(earlier.endSeconds());
        Rest rest = new Rest(Math.max(endMillis, heldUntilMillis), left.aim());
        return millis -> turns.isReady(piece.duringMillis(millis, millis), node, rest);
    }

    /** The error of a decimal fraction does not count. */
    static long millisAtOrAfter(double seconds) {
        return (long) Math.ceil(Math.rint(seconds * 1e6) / 1000);
    }

    /** The first time from one on that is ready, or some time after an end if none before it is. */
    private static long firstMillis(LongPredicate isReady, long fromMillis, long endMillis) {
        long early = fromMillis - 1;
        long ready = fromMillis;
        while (!isReady.test(ready)) {
            if (ready >= endMillis) {
                return ready + 1;
            }
            early = ready;
            ready = Math.min(endMillis, ready + STRIDE_MILLIS);
        }
        while (ready - early > 1) {
            long middle = (early + ready) / 2;
            if (isReady.test(middle)) {
                ready = middle;
            } else {
                early = middle;
            }
        }
        return ready;
    }
}
