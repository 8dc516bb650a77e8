package org.crosslink.internal.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

/**
 * A pinned link that a plan leaves down although it is in sight. That breaks no rule.
 *
 * @param firstSeconds when that first happens
 * @param seconds how long it does so in all
 */
public record IdlePin(int pair, double firstSeconds, double seconds) {
    /** Those of a legal plan, the longest first. */
    public static List<IdlePin> find(Scenario scenario, Plan plan) {
        if (scenario.pins().isEmpty()) {
            return List.of();
        }
        int[] pinned = scenario.pins().pairs();
        Timeline timeline = scenario.timeline();
        ContactSweep sweep = new ContactSweep(
                plan.contacts().stream()
                        .filter(contact -> scenario.pins().contains(contact.pair()))
                        .toList(),
                timeline);
        Map<Integer, IdlePin> found = new HashMap<>();
        for (int step = 0; step < timeline.steps(); step++) {
            Map<Integer, List<Contact>> byPair = sweep.next().stream().collect(Collectors.groupingBy(Contact::pair));
            Sightlines lines = scenario.visibility().among(step, pinned);
            for (int pair : pinned) {
                int line = lines.indexOf(pair);
                if (line >= 0 && lines.usableTypes(scenario.network(), line) != 0) {
                    double downSince = (double) timeline.secondsAt(step);
                    for (Contact contact : byPair.getOrDefault(pair, List.of())) {
                        add(found, pair, downSince, contact.startSeconds());
                        downSince = contact.endSeconds();
                    }
                    add(found, pair, downSince, (double) timeline.secondsAt(step + 1));
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingDouble(IdlePin::seconds).reversed().thenComparingInt(IdlePin::pair))
                .toList();
    }

    private static void add(Map<Integer, IdlePin> found, int pair, double startSeconds, double endSeconds) {
        if (startSeconds < endSeconds) {
            found.merge(
                    pair,
                    new IdlePin(pair, startSeconds, endSeconds - startSeconds),
                    (earlier, later) -> new IdlePin(pair, earlier.firstSeconds, earlier.seconds + later.seconds));
        }
    }
}
