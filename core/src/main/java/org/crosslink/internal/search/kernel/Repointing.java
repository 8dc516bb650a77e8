package org.crosslink.internal.search.kernel;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What an operator asks for the sake of the gimbals, beside the scenario's caps. It shapes the search, and changes
 * neither the rules nor the score.
 *
 * @param acquisitionCost what each contact that {@link #acquires} must earn over its life, in points of score times seconds
 * @param minContactMillis no contact is shorter, but those of the types that have their own minimum
 * @param inherited the {@link Link} keys that an earlier plan leaves up at time 0; null if there is no such plan
 */
public record Repointing(
        double acquisitionCost,
        long minContactMillis,
        Map<String, Long> minContactMillisByType,
        @Nullable Set<Long> inherited) {
    public static final Repointing FREE = new Repointing(0, 0);

    public Repointing(double acquisitionCost, long minContactMillis) {
        this(acquisitionCost, minContactMillis, Map.of(), null);
    }

    public long minContactMillis(Network network, int type) {
        return minContactMillisByType.getOrDefault(network.types().get(type), minContactMillis);
    }

    public long longestMinContactMillis() {
        return minContactMillisByType.values().stream().reduce(minContactMillis, Math::max);
    }

    /** Whether a contact is one to keep: it came up at all, and lasted the minimum. */
    public boolean allows(Network network, Contact contact) {
        return contact.endMillis() - contact.startMillis() >= Math.max(1, minContactMillis(network, contact.type()));
    }

    /** Whether a contact of a link costs an acquisition at each end. Before a first plan, terminals turn for free. */
    public boolean acquires(long link, long startMillis) {
        return startMillis > 0 || (inherited != null && !inherited.contains(link));
    }

    /** Whether a type's acquisitions have a cost or a cap. */
    public boolean restrains(Scenario scenario, int type) {
        return acquisitionCost > 0 || contactsAllowed(scenario, type) < Double.POSITIVE_INFINITY;
    }

    public boolean restrains(Scenario scenario) {
        return acquisitionCost > 0 || !scenario.caps().isEmpty();
    }

    /** How many of a type's contacts may acquire under the scenario's cap; infinite without one. */
    public static double contactsAllowed(Scenario scenario, int type) {
        Network network = scenario.network();
        double cap = scenario.caps().perTerminalHour(network.types().get(type));
        double terminalHours = (double) network.terminalsOfType(type)
                * (double) scenario.timeline().horizonSeconds()
                / 3600;
        return Double.isInfinite(cap) ? cap : Math.floor(cap * terminalHours / 2 * (1 + 1e-13));
    }

    /** By type, the contacts that acquire. */
    public int[] count(Network network, List<Contact> contacts) {
        int[] counts = new int[network.types().size()];
        contacts.forEach(contact -> counts[contact.type()] += acquires(contact.link(), contact.startMillis()) ? 1 : 0);
        return counts;
    }
}
