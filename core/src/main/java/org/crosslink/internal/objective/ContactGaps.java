package org.crosslink.internal.objective;

import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** How many contacts each satellite and station has in a plan, and how long it goes without any. */
public final class ContactGaps {
    private final int[] contacts;
    private final long[] longestMillis;
    private final long[] linkedUntilMillis;
    private final long horizonMillis;

    public ContactGaps(Scenario scenario, Plan plan) {
        contacts = new int[scenario.network().linkable()];
        longestMillis = new long[contacts.length];
        linkedUntilMillis = new long[contacts.length];
        horizonMillis = 1000 * scenario.timeline().horizonSeconds();
        for (Contact contact : plan.contacts()) {
            add(contact.from(), contact);
            add(contact.to(), contact);
        }
    }

    private void add(int node, Contact next) {
        contacts[node]++;
        longestMillis[node] = Math.max(longestMillis[node], next.startMillis() - linkedUntilMillis[node]);
        linkedUntilMillis[node] = Math.max(linkedUntilMillis[node], next.endMillis());
    }

    public int contacts(int node) {
        return contacts[node];
    }

    /** The times before its first contact and after its last count too. */
    public double longestSeconds(int node) {
        return (double) Math.max(longestMillis[node], horizonMillis - linkedUntilMillis[node]) / 1000;
    }
}
