package org.crosslink.internal.search.finish;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.rules.TerminalLedger;
import org.crosslink.internal.search.kernel.Repointing;

/** Has each pinned link up for the whole of each pass, unless other pins hold its terminals. Other contacts make way. */
final class WholePins {
    private final Scenario scenario;
    private final Network network;
    private final Repointing repointing;
    private final TerminalLedger terminals;
    private final ContactsByNode contacts;

    private WholePins(Scenario scenario, Repointing repointing, Plan plan) {
        this.scenario = scenario;
        this.repointing = repointing;
        network = scenario.network();
        terminals = TerminalLedger.of(scenario);
        contacts = new ContactsByNode(network, plan);
    }

    static Plan raise(Scenario scenario, Repointing repointing, Plan plan) {
        if (scenario.pins().isEmpty()) {
            return plan;
        }
        WholePins pins = new WholePins(scenario, repointing, plan);
        List<Contact> passes = passes(scenario);
        // Those of the type that the plan chose for a pair come first.
        passes.sort(Comparator.comparing(
                pass -> pins.within(pass).stream().noneMatch(contact -> contact.type() == pass.type())));
        passes.forEach(pins::raise);
        return pins.contacts.plan();
    }

    /** Each unbroken time for which a pinned pair is listed for a type. */
    static List<Contact> passes(Scenario scenario) {
        Network network = scenario.network();
        int[] pairs = scenario.pins().pairs();
        long stepMillis = scenario.timeline().stepMillis();
        List<Contact> passes = new ArrayList<>();
        Map<Long, Integer> latestByLink = new HashMap<>();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().among(step, pairs);
            for (int pair : pairs) {
                int line = lines.indexOf(pair);
                for (int types = line < 0 ? 0 : lines.usableTypes(network, line); types != 0; types &= types - 1) {
                    long link = Link.of(pair, Integer.numberOfTrailingZeros(types));
                    Integer latest = latestByLink.get(link);
                    if (latest != null && passes.get(latest).endMillis() == step * stepMillis) {
                        passes.set(
                                latest, Link.contact(link, passes.get(latest).startMillis(), (step + 1) * stepMillis));
                    } else {
                        latestByLink.put(link, passes.size());
                        passes.add(Link.contact(link, step * stepMillis, (step + 1) * stepMillis));
                    }
                }
            }
        }

        return passes;
    }

    /** The pair's contacts that overlap a pass. */
    private List<Contact> within(Contact pass) {
        return contacts.at(pass.from()).stream()
                .filter(contact -> contact.pair() == pass.pair()
                        && contact.startSeconds() < pass.endSeconds()
                        && pass.startSeconds() < contact.endSeconds())
                .toList();
    }

    private void raise(Contact pass) {
        List<Contact> parts = within(pass);
        long upMillis = parts.stream()
                .mapToLong(part -> part.endMillis() - part.startMillis())
                .sum();
        boolean gains = upMillis < pass.endMillis() - pass.startMillis()
                && parts.stream()
                        .allMatch(part ->
                                pass.startSeconds() <= part.startSeconds() && part.endSeconds() <= pass.endSeconds());
        if (!gains || !repointing.allows(network, pass)) {
            return;
        }
        parts.forEach(contacts::remove);
        contacts.add(pass);
        if (IntStream.of(pass.from(), pass.to())
                .allMatch(node -> firstCrowd(node, pass.type(), true).isEmpty())) {
            makeWay(pass.from(), pass.type());
            makeWay(pass.to(), pass.type());
        } else {
            contacts.remove(pass);
            parts.forEach(contacts::add);
        }
    }

    /** The first contacts that hold more of a port's terminals at once than it has; none if there are no such. */
    private List<Contact> firstCrowd(int node, int type, boolean onlyPinned) {
        List<Contact> holding = new ArrayList<>();
        for (Contact contact : new Plan(contacts.at(node)).contacts()) {
            if (contact.type() == type && (!onlyPinned || isPinned(contact))) {
                holding.removeIf(earlier -> earlier.releaseSeconds() <= terminals.claimSeconds(contact));
                holding.add(contact);
                if (holding.size() > network.terminals(node, type)) {
                    return holding;
                }
            }
        }
        return List.of();
    }

    /** While a crowd lasts, the contact that loses least by it gives up its terminal. */
    private void makeWay(int node, int type) {
        for (List<Contact> crowd = firstCrowd(node, type, false);
                !crowd.isEmpty();
                crowd = firstCrowd(node, type, false)) {
            long fromMillis = Math.round(1000 * terminals.claimSeconds(crowd.get(crowd.size() - 1)));
            long backMillis = terminals.readyMillis(
                    type, crowd.stream().mapToLong(Contact::endMillis).min().orElseThrow());
            Contact loser = Collections.min(
                    crowd.stream().filter(contact -> !isPinned(contact)).toList(),
                    Comparator.comparingLong(contact ->
                            Math.min(contact.endMillis(), backMillis) - Math.max(contact.startMillis(), fromMillis)));
            contacts.remove(loser);
            Stream.of(
                            Link.contact(loser.link(), loser.startMillis(), fromMillis),
                            Link.contact(loser.link(), backMillis, loser.endMillis()))
                    .filter(part -> repointing.allows(network, part))
                    .forEach(contacts::add);
        }
    }

    private boolean isPinned(Contact contact) {
        return scenario.pins().contains(contact.pair());
    }
}
