package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.rules.TerminalLedger;

/** What really runs when a plan is followed through outages that it did not foresee. */
public final class Replay {
    private Replay() {}

    /**
     * Cuts the contacts that the scenario's outages touch. Their terminals keep to the plan, and acquire again for one
     * transition after an outage. So they are never held for longer than planned, and a plan that is legal without the
     * outages gives one that is legal with them.
     */
    public static Plan of(Scenario scenario, Plan plan) {
        Map<Integer, List<Outage>> byNode =
                OutageVisibility.outagesOf(scenario).stream().collect(Collectors.groupingBy(Outage::node));
        TerminalLedger terminals = TerminalLedger.of(scenario);
        Timeline timeline = scenario.timeline();
        List<Contact> pieces = new ArrayList<>();
        for (Contact contact : plan.contacts()) {
            List<Outage> hits = Stream.of(Outage.ANY, contact.from(), contact.to())
                    .flatMap(node -> byNode.getOrDefault(node, List.of()).stream())
                    .filter(outage -> outage.concerns(contact)
                            && timeline.secondsAt(outage.firstStep()) < contact.endSeconds()
                            && timeline.secondsAt(outage.endStep()) > contact.startSeconds())
                    .sorted(Comparator.comparingInt(Outage::firstStep))
                    .toList();
            double start = contact.startSeconds();
            for (Outage outage : hits) {
                addPiece(pieces, contact, start, (double) timeline.secondsAt(outage.firstStep()));
                start = Math.max(
                        start,
                        terminals.readyMillis(contact.type(), outage.endStep() * timeline.stepMillis()) / 1000.0);
            }
            addPiece(pieces, contact, start, contact.endSeconds());
        }
        return new Plan(pieces);
    }

    private static void addPiece(List<Contact> pieces, Contact whole, double startSeconds, double endSeconds) {
        if (startSeconds < endSeconds) {
            pieces.add(whole.during(startSeconds, endSeconds));
        }
    }
}
