package org.crosslink.internal.io.result;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.jspecify.annotations.Nullable;

/**
 * A legal plan with all that its exports need, and nothing that leads back to the input.
 *
 * @param positions null when the input gives only lines of sight
 * @param ranges null when they are many and follow from the positions
 */
public record StoredResult(
        Network network,
        Timeline timeline,
        Transitions transitions,
        Plan plan,
        List<TerrestrialLink> terrestrialLinks,
        @Nullable Trajectories positions,
        @Nullable Ranges ranges) {
    /** Up to here, 8 MB, the very ranges that the plan was scored on are kept beside the positions. */
    private static final long FEW_RANGES = 1_000_000;

    public static StoredResult of(Scenario scenario, Plan plan) {
        return of(scenario, plan, FEW_RANGES);
    }

    static StoredResult of(Scenario scenario, Plan plan, long fewRanges) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        Trajectories positions = scenario.positions() == null
                ? null
                : Trajectories.sample(scenario.positions(), network, timeline.steps());
        TerrestrialLinks terrestrial = new TerrestrialLinks(network);
        Ranges ranges = null;
        if (positions != null && Ranges.count(plan, timeline) > fewRanges && locatesAll(positions, plan, timeline)) {
            // Only a visibility table, which has no positions, can vary its terrestrial links.
            terrestrial.add(scenario.visibility().among(0, new int[0]), timeline.steps());
        } else {
            ranges = new Ranges(plan, timeline);
            ranges.record(scenario.visibility(), lines -> terrestrial.add(lines, 1));
        }
        return new StoredResult(
                network, timeline, scenario.transitions(), plan, terrestrial.toList(), positions, ranges);
    }

    private static boolean locatesAll(Trajectories positions, Plan plan, Timeline timeline) {
        return plan.contacts().stream().allMatch(contact -> {
            int step = Ranges.firstStep(contact, timeline);
            return positions.locates(contact.from(), step) && positions.locates(contact.to(), step);
        });
    }

    /** The range of the plan's contact with this index, in a step that it touches. */
    public double rangeKm(int contact, int step) {
        if (ranges != null) {
            return ranges.km(contact, step);
        }
        Trajectories known = Objects.requireNonNull(positions);
        Contact ends = plan.contacts().get(contact);
        return Trajectories.distanceKm(known.earthFixedKm(ends.from(), step), known.earthFixedKm(ends.to(), step));
    }

    /** This result with a date for time 0. */
    public StoredResult withStart(Instant start) {
        Timeline dated = new Timeline(timeline.stepSeconds(), timeline.steps(), start);
        return new StoredResult(network, dated, transitions, plan, terrestrialLinks, positions, ranges);
    }
}
