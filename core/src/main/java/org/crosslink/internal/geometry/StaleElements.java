package org.crosslink.internal.geometry;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crosslink.internal.model.Network;

/** The one warning about all element sets that are far from the planned dates. */
final class StaleElements {
    /** By then a low orbit is off by tens or hundreds of kilometres. */
    private static final Duration LIMIT = Duration.ofDays(14);

    private StaleElements() {}

    static Optional<String> warning(Network network, List<Orbit> orbits, Instant start, Instant end) {
        int stale = 0;
        Duration worst = LIMIT;
        String example = "";
        for (int id = 0; id < orbits.size(); id++) {
            if (orbits.get(id) instanceof ElementSet set) {
                Duration old = Duration.between(set.epoch(), end);
                Duration early = Duration.between(start, set.epoch());
                boolean isOld = old.compareTo(early) >= 0;
                Duration age = isOld ? old : early;
                stale += age.compareTo(LIMIT) > 0 ? 1 : 0;
                if (age.compareTo(worst) > 0) {
                    worst = age;
                    example =
                            "'" + network.name(id) + "' is " + age.plusHours(12).toDays()
                                    + (isOld ? " days old at the end" : " days later than the start");
                }
            }
        }
        if (stale == 0) {
            return Optional.empty();
        }
        String subject = stale == 1
                ? "the element set of "
                : stale + " element sets are more than " + LIMIT.toDays() + " days from the planned dates; that of ";
        return Optional.of(subject + example + " of the plan. Positions may be far off: use elements nearer to the"
                + " planned dates, or move the start.");
    }
}
