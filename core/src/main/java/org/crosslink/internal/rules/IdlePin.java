package org.crosslink.internal.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A pinned link that a plan leaves down although it is in sight, and has been for as long as it needs to acquire. That
 * breaks no rule.
 *
 * @param firstSeconds when that first happens
 * @param seconds how long it does so in all
 */
public record IdlePin(int pair, double firstSeconds, double seconds) {
    private static final long ANY_TERMINAL = -1;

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
        Aiming aiming = scenario.tellsTerminalsApart() ? new Aiming(scenario) : null;
        for (int step = 0; step < timeline.steps(); step++) {
            Map<Integer, List<Contact>> byPair = sweep.next().stream().collect(Collectors.groupingBy(Contact::pair));
            Sightlines lines = scenario.visibility().among(step, pinned);
            for (int pair : pinned) {
                int line = lines.indexOf(pair);
                int types = line < 0 ? 0 : lines.usableTypes(scenario.network(), line);
                if (types != 0) {
                    double downSince = (double) timeline.secondsAt(step);
                    for (Contact contact : byPair.getOrDefault(pair, List.of())) {
                        add(found, aiming, pair, types, downSince, contact.startSeconds());
                        downSince = contact.endSeconds();
                    }
                    add(found, aiming, pair, types, downSince, (double) timeline.secondsAt(step + 1));
                }
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingDouble(IdlePin::seconds).reversed().thenComparingInt(IdlePin::pair))
                .toList();
    }

    private static void add(
            Map<Integer, IdlePin> found,
            @Nullable Aiming aiming,
            int pair,
            int types,
            double downSeconds,
            double endSeconds) {
        double startSeconds = aiming == null || downSeconds >= endSeconds
                ? downSeconds
                : acquiredSeconds(aiming, pair, types, downSeconds, endSeconds);
        if (startSeconds < endSeconds) {
            found.merge(
                    pair,
                    new IdlePin(pair, startSeconds, endSeconds - startSeconds),
                    (earlier, later) -> new IdlePin(pair, earlier.firstSeconds, earlier.seconds + later.seconds));
        }
    }

    /** From when in an interval some terminals could have acquired, for one of some types; its end if none could. */
    private static double acquiredSeconds(Aiming aiming, int pair, int types, double fromSeconds, double toSeconds) {
        LongPredicate isAcquired = millis -> IntStream.range(0, Integer.SIZE)
                .anyMatch(type -> (types >> type & 1) != 0
                        && aiming.canAcquire(
                                Pair.low(pair), Pair.high(pair), type, millis, ANY_TERMINAL, ANY_TERMINAL));
        long first = Grain.SECOND.farthest(Math.round(1000 * toSeconds), Math.round(1000 * fromSeconds), isAcquired);
        return Math.max(fromSeconds, first / 1000.0);
    }
}
