package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** Gives back the time that a search lost by rounding transitions up to its ticks. */
public final class Stretching {
    private Stretching() {}

    /** Starts each contact of a legal plan as early as its terminals allow, and then ends it as late. */
    public static Plan stretch(Scenario scenario, Plan plan) {
        int lastStep = scenario.timeline().steps() - 1;
        EarlyStarts.Sight forward =
                (contact, step) -> scenario.visibility().at(step).sees(contact.pair(), contact.type());
        EarlyStarts.Sight backward = (contact, step) -> forward.sees(contact, lastStep - step);
        // The rules ask only for a transition between two contacts of a terminal, so they also hold with time reversed.
        return startEarlyAndReverse(scenario, startEarlyAndReverse(scenario, plan, forward), backward);
    }

    private static Plan startEarlyAndReverse(Scenario scenario, Plan plan, EarlyStarts.Sight sight) {
        long horizonMillis = 1000 * scenario.timeline().horizonSeconds();
        EarlyStarts starts = new EarlyStarts(scenario, sight);
        List<Contact> reversed = new ArrayList<>();
        for (Contact contact : plan.contacts()) {
            long startMillis = starts.earliestMillis(contact, 0);
            starts.start(contact, startMillis);
            reversed.add(
                    Link.contact(contact.link(), horizonMillis - contact.endMillis(), horizonMillis - startMillis));
        }
        return new Plan(reversed);
    }
}
