package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;

/** A path through the graph of figure 3.8, by its last configuration and the step at which that came up. */
record Route(
        Configuration configuration, int since, @Nullable Route before) {

    /** The contacts of the whole path, whose last configuration stays to the end for as long as each link is seen. */
    Plan toPlan(Scenario scenario, Changeover changeover) {
        long stepMillis = scenario.timeline().stepMillis();
        List<Contact> contacts = new ArrayList<>();
        // Going back in time: the links of the later configuration, and when each one's contact ends.
        Map<Long, Long> laterEnds = new HashMap<>();
        int until = scenario.timeline().steps();
        boolean isLast = true;
        for (Route route = this; route != null; route = route.before) {
            Map<Long, Long> ends = new HashMap<>();
            for (long key : route.configuration.keys()) {
                int blind = firstBlindStep(scenario, key, route.since, until);
                Long carriedOn = blind == until ? laterEnds.remove(key) : null;
                long turns = until * stepMillis - (isLast ? 0 : changeover.transitionMillis(Link.type(key)));
                ends.put(key, carriedOn != null ? carriedOn : Math.min(turns, blind * stepMillis));
            }
            addStartingAt(until * stepMillis, laterEnds, contacts);
            laterEnds = ends;
            until = route.since;
            isLast = false;
        }
        addStartingAt(0, laterEnds, contacts);
        return new Plan(contacts);
    }

    private static void addStartingAt(long startMillis, Map<Long, Long> ends, List<Contact> contacts) {
        ends.forEach((key, endMillis) -> {
            if (endMillis > startMillis) {
                contacts.add(Link.contact(key, startMillis, endMillis));
            }
        });
    }

    private static int firstBlindStep(Scenario scenario, long key, int from, int until) {
        int step = from;
        while (step < until && scenario.visibility().at(step).sees(Link.pair(key), Link.type(key))) {
            step++;
        }
        return step;
    }
}
