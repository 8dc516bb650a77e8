package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Rules;

/** Seeded outages, and plans that are legal but wilder than any method's. */
public final class RandomOutages {
    private RandomOutages() {}

    /** Up to four, of every kind. */
    public static Scenario add(Scenario scenario, SplittableRandom random) {
        Network network = scenario.network();
        int steps = scenario.timeline().steps();
        List<Outage> outages = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            int node = random.nextInt(6) == 0 ? Outage.ANY : random.nextInt(network.linkable());
            int other = node == Outage.ANY || random.nextBoolean()
                    ? Outage.ANY
                    : (node + random.nextInt(1, network.linkable())) % network.linkable();
            int types = node != Outage.ANY && random.nextBoolean()
                    ? Sightlines.ALL_TYPES
                    : 1 << random.nextInt(network.types().size());
            int first = random.nextInt(steps);
            outages.add(new Outage(node, other, types, first, Math.min(steps, first + random.nextInt(1, 4))));
        }
        return OutageVisibility.add(scenario, outages);
    }

    /** Contacts of any length on a grid of 7.5 s, many of them near time 0. */
    public static Plan plan(Scenario scenario, SplittableRandom random) {
        List<Contact> contacts = new ArrayList<>();
        int ticks = 8 * scenario.timeline().steps();
        for (int attempt = 0; attempt < 80; attempt++) {
            int tick = random.nextInt(random.nextBoolean() ? ticks : Math.min(ticks, 17));
            StepLinks links = new StepLinks(scenario, tick / 8);
            if (links.size() > 0) {
                int end = Math.min(ticks, tick + random.nextInt(1, random.nextBoolean() ? 5 : 40));
                contacts.add(Link.contact(links.key(random.nextInt(links.size())), 7500L * tick, 7500L * end));
                if (!Rules.check(scenario, new Plan(contacts)).isEmpty()) {
                    contacts.remove(contacts.size() - 1);
                }
            }
        }
        return new Plan(contacts);
    }
}
