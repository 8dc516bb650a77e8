package org.crosslink.internal.search.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.search.finish.Finish;
import org.crosslink.internal.search.kernel.Repointing;

/** A scenario as the delivery search sees it. Nothing here changes, so all threads share it. */
record DeliveryProblem(Scenario scenario, Repointing repointing, Openings openings, Spacing spacing) {
    Network network() {
        return scenario.network();
    }

    long horizonMillis() {
        return 1000 * scenario.timeline().horizonSeconds();
    }

    double offeredGbit(int satellite) {
        return scenario.data().store(satellite).offeredGbit((double)
                scenario.timeline().horizonSeconds());
    }

    double offeredGbit() {
        return IntStream.range(0, network().satellites())
                .mapToDouble(this::offeredGbit)
                .sum();
    }

    /** Whether data may go from one end of an opportunity to the other. */
    boolean maySend(int node, Opportunity opportunity) {
        return network().isSatellite(node) && network().isRelay(opportunity.otherEnd(node));
    }

    /** The contacts of a legal plan, as bookings that stay as they are. */
    List<Booking> pinned(Plan plan) {
        Turns turns = new Turns(scenario);
        Map<List<Integer>, Long> freeSince = new HashMap<>();
        List<Booking> bookings = new ArrayList<>();
        for (Contact contact : plan.contacts()) {
            Opportunity opportunity = Objects.requireNonNull(
                    openings.find(contact.from(), contact.to(), contact.type(), contact.startMillis()));
            // Taken in order of their starts, counted terminals never run out.
            IntUnaryOperator terminal = node -> scenario.tellsTerminalsApart()
                    ? contact.terminalAt(node)
                    : Arrays.stream(openings.terminals(node, contact.type()))
                            .filter(each -> freeSince.getOrDefault(List.of(node, each), Long.MIN_VALUE)
                                    <= contact.startMillis() - turns.shortestMillis(contact.type()))
                            .findFirst()
                            .orElseThrow();
            Seat seat = new Seat(
                    opportunity,
                    terminal.applyAsInt(contact.from()),
                    terminal.applyAsInt(contact.to()),
                    contact.startMillis(),
                    contact.endMillis());
            freeSince.put(List.of(contact.from(), seat.fromTerminal()), contact.endMillis());
            freeSince.put(List.of(contact.to(), seat.toTerminal()), contact.endMillis());
            int sender = maySend(contact.from(), opportunity) ? contact.from() : contact.to();
            bookings.add(new Booking(
                    seat, contact.startMillis(), contact.endMillis(), sender, Double.POSITIVE_INFINITY, true));
        }
        return bookings;
    }

    /** Real terminals are fitted once more, since a cut can leave a slew just too little time; and stretched, which adds room. */
    Plan plan(List<Booking> bookings) {
        return Finish.of(scenario, repointing, asBooked(bookings));
    }

    Plan asBooked(List<Booking> bookings) {
        return new Plan(bookings.stream()
                .map(Booking::contact)
                .map(each -> scenario.tellsTerminalsApart() ? each : each.withTerminals(Network.NONE, Network.NONE))
                .toList());
    }
}
