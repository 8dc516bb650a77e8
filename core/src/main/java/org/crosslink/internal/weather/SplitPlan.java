package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** A plan in two parts: the contacts that a replay under some weather could change, and those that none can. */
record SplitPlan(Plan exposed, Plan sheltered) {
    static final Plan NO_CONTACTS = new Plan(List.of());

    private record Holder(int node, int terminal) {}

    /** A real terminal whose contact is cut is left pointing elsewhere, so all that it serves afterwards may be late. */
    static SplitPlan of(Scenario scenario, Plan plan, Clouds clouds) {
        boolean isReal = scenario.hasRealTerminals();
        Set<Holder> disturbed = new HashSet<>();
        for (int known = -1; isReal && known < disturbed.size(); ) {
            known = disturbed.size();
            for (Contact contact : plan.contacts()) {
                if (isExposed(contact, clouds, disturbed)) {
                    disturbed.addAll(holders(contact));
                }
            }
        }
        List<Contact> exposed = new ArrayList<>();
        List<Contact> sheltered = new ArrayList<>();
        plan.contacts().forEach(contact -> (isExposed(contact, clouds, disturbed) ? exposed : sheltered).add(contact));
        return new SplitPlan(new Plan(exposed), new Plan(sheltered));
    }

    private static boolean isExposed(Contact contact, Clouds clouds, Set<Holder> disturbed) {
        return clouds.canCut(contact.to(), contact.type())
                || holders(contact).stream().anyMatch(disturbed::contains);
    }

    private static List<Holder> holders(Contact contact) {
        return List.of(
                new Holder(contact.from(), contact.fromTerminal()), new Holder(contact.to(), contact.toTerminal()));
    }

    /** The whole plan, given what is left of the exposed contacts. */
    Plan with(Plan left) {
        return new Plan(Stream.concat(sheltered.contacts().stream(), left.contacts().stream())
                .toList());
    }
}
