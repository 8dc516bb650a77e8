package org.crosslink.internal.search.finish;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Sight;

/**
 * Brings a plan back within its caps, as far as that cuts nobody off. A search may spend its allowance and then need
 * more to keep a satellite connected, or make a link for that which a later one renders needless.
 */
final class NeedlessContacts {
    private final Scenario scenario;
    private final Network network;
    private final ContactsByNode contacts;
    private final Sight sight;

    private NeedlessContacts(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        network = scenario.network();
        contacts = new ContactsByNode(network, plan);
        sight = new Sight(scenario);
    }

    /** The briefest go first, since they earn least. */
    static Plan drop(Scenario scenario, Repointing repointing, Plan plan) {
        int[] made = repointing.count(scenario.network(), plan.contacts());
        double[] excess = IntStream.range(0, made.length)
                .mapToDouble(type -> made[type] - Repointing.contactsAllowed(scenario, type))
                .toArray();
        List<Contact> candidates = plan.contacts().stream()
                .filter(contact -> excess[contact.type()] > 0
                        && repointing.acquires(contact.link(), contact.startMillis())
                        && !scenario.pins().contains(contact.pair()))
                .sorted(Comparator.comparingLong(contact -> contact.endMillis() - contact.startMillis()))
                .toList();
        if (candidates.isEmpty()) {
            return plan;
        }
        NeedlessContacts left = new NeedlessContacts(scenario, plan);
        List<Contact> kept = new ArrayList<>();
        for (Contact contact : candidates) {
            if (excess[contact.type()] > 0 && left.isNeedless(contact)) {
                left.contacts.remove(contact);
                excess[contact.type()]--;
            } else {
                kept.add(contact);
            }
        }
        // A cap may be exceeded only to keep a satellite connected, which throughput does not ask for.
        boolean isHard =
                Objective.of(scenario).match(latency -> false, traffic -> false, delivery -> false, throughput -> true);
        for (Contact contact : isHard ? kept : List.<Contact>of()) {
            if (excess[contact.type()]-- > 0) {
                left.contacts.remove(contact);
            }
        }
        return left.contacts.plan();
    }

    private boolean isNeedless(Contact contact) {
        for (long millis = contact.startMillis(); millis < contact.endMillis(); ) {
            long until = Math.min(
                    routeKeptUntil(contact.from(), contact.to(), contact, millis),
                    routeKeptUntil(contact.to(), contact.from(), contact, millis));
            if (until == millis) {
                return false;
            }
            millis = until;
        }
        return true;
    }

    /** Until when one end of a contact is sure not to miss the other, from a time on; that time if it does. */
    private long routeKeptUntil(int node, int other, Contact contact, long millis) {
        if (!network.isRelay(other)) {
            return Long.MAX_VALUE;
        }
        Reach own = new Reach(node, other, contact, millis);
        Long wayRound = own.wayLastsUntil.get(other);
        if (wayRound != null) {
            return wayRound;
        }
        // Only a demand needs the parts joined. Else it is enough that the other end has no route to offer.
        int main = network.mainStation();
        if (Objective.of(scenario).match(latency -> false, traffic -> true, delivery -> false, throughput -> true)) {
            return millis;
        }
        Reach others = new Reach(other, main, contact, millis);
        return others.wayLastsUntil.containsKey(main) ? millis : others.nextLinkMillis;
    }

    /** A breadth-first search at one instant, through relays and without one contact, which ends at its goal. */
    private final class Reach {
        /** By node reached, when the first link on the way to it ends. */
        final Map<Integer, Long> wayLastsUntil = new HashMap<>();

        /** No node that was searched gains a link before this. */
        long nextLinkMillis;

        private final Queue<Integer> queue = new ArrayDeque<>();

        Reach(int from, int goal, Contact without, long millis) {
            int step = (int) (millis / scenario.timeline().stepMillis());
            long endOfStep = (step + 1) * scenario.timeline().stepMillis();
            nextLinkMillis = endOfStep;
            wayLastsUntil.put(from, Long.MAX_VALUE);
            queue.add(from);
            while (!queue.isEmpty() && !wayLastsUntil.containsKey(goal)) {
                int node = queue.remove();
                long until = wayLastsUntil.getOrDefault(node, millis);
                for (Contact contact : contacts.at(node)) {
                    if (contact.startMillis() > millis) {
                        nextLinkMillis = Math.min(nextLinkMillis, contact.startMillis());
                    } else if (contact.endMillis() > millis && !contact.equals(without)) {
                        reach(contact.from() ^ contact.to() ^ node, Math.min(until, contact.endMillis()));
                    }
                }
                Sightlines ground = network.isStation(node) ? sight.terrestrial(step) : Sightlines.EMPTY;
                for (int line = ground.size() - 1; line >= 0 && !network.isSatellite(ground.from(line)); line--) {
                    if (ground.isTerrestrial(network, line) && (ground.from(line) == node || ground.to(line) == node)) {
                        reach(ground.from(line) ^ ground.to(line) ^ node, Math.min(until, endOfStep));
                    }
                }
            }
        }

        private void reach(int node, long untilMillis) {
            if (wayLastsUntil.putIfAbsent(node, untilMillis) == null && network.isRelay(node)) {
                queue.add(node);
            }
        }
    }
}
