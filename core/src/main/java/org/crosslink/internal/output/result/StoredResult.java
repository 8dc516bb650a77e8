package org.crosslink.internal.output.result;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.latency.RoutedTime;
import org.crosslink.internal.objective.latency.Topology;
import org.jspecify.annotations.Nullable;

/**
 * A legal plan with all that its exports need, and nothing that leads back to the input.
 *
 * @param positions null when the input gives only lines of sight
 * @param ranges null when they are many and follow from the positions
 * @param siteRangeKm the range of the farthest satellite that a site ever sees; 0 without a demand
 * @param aims null without real terminals
 * @param rates null if no contact has one
 */
public record StoredResult(
        Network network,
        Timeline timeline,
        Transitions transitions,
        Plan plan,
        List<TerrestrialLink> terrestrialLinks,
        @Nullable Trajectories positions,
        @Nullable Ranges ranges,
        double siteRangeKm,
        @Nullable Aims aims,
        @Nullable ContactRates rates) {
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
        TerrestrialLinks terrestrial =
                new TerrestrialLinks(network, scenario.data().rates());
        Ranges ranges = null;
        if (positions != null && Ranges.count(plan, timeline) > fewRanges && locatesAll(positions, plan, timeline)) {
            for (int step = 0; step < timeline.steps(); step++) {
                terrestrial.add(scenario.visibility().among(step, new int[0]));
            }
        } else {
            ranges = new Ranges(plan, timeline);
            ranges.record(scenario.visibility(), terrestrial::add);
        }
        Aims aims = scenario.hasRealTerminals() ? Aims.of(scenario, plan) : null;
        return new StoredResult(
                network,
                timeline,
                scenario.transitions(),
                plan,
                terrestrial.toList(),
                positions,
                ranges,
                0,
                aims,
                ContactRates.of(scenario, plan, ranges));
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
        Contact ends = plan.contacts().get(contact);
        return Objects.requireNonNull(positions).distanceKm(ends.from(), ends.to(), step);
    }

    /** The longest of a contact's ranges. */
    public double longestRangeKm(int contact) {
        Contact times = plan.contacts().get(contact);
        double longestKm = 0;
        for (int step = Ranges.firstStep(times, timeline); step < Ranges.endStep(times, timeline); step++) {
            longestKm = Math.max(longestKm, rangeKm(contact, step));
        }
        return longestKm;
    }

    /** The indices of the contacts that are up at the start of a step. */
    public int[] contactsUpAt(int step) {
        double seconds = (double) timeline.secondsAt(step);
        List<Contact> contacts = plan.contacts();
        return IntStream.range(0, contacts.size())
                .takeWhile(index -> contacts.get(index).startSeconds() <= seconds)
                .filter(index -> contacts.get(index).isUpAt(seconds))
                .toArray();
    }

    /** The share of the time in which some satellite has a route to the main station. */
    public double timeWithRoute() {
        // A satellite has a route only if one that is linked to a station has.
        List<Contact> down = plan.contacts().stream()
                .filter(contact -> !network.isSatellite(contact.from()) || !network.isSatellite(contact.to()))
                .toList();
        ContactSweep sweep = new ContactSweep(down, timeline);
        Topology topology = Topology.of(network);
        RoutedTime routed = new RoutedTime();
        for (int step = 0; step < timeline.steps(); step++) {
            List<Contact> touching = sweep.next();
            double[] changes = ContactSweep.changesWithin(timeline, step, touching);
            for (int i = 0; i + 1 < changes.length; i++) {
                topology.clear();
                for (TerrestrialLink link : terrestrialLinks) {
                    if (link.firstStep() <= step && step < link.endStep()) {
                        topology.link(link.from(), link.to(), 1);
                    }
                }
                for (Contact contact : touching) {
                    if (contact.isUpAt(changes[i])) {
                        topology.link(contact.from(), contact.to(), 1);
                    }
                }
                topology.route();
                routed.add(topology.disconnected() < network.satellites(), changes[i + 1] - changes[i]);
            }
        }
        return routed.share();
    }

    /** This result with a date for time 0. */
    public StoredResult withStart(Instant start) {
        Timeline dated = new Timeline(timeline.stepSeconds(), timeline.steps(), start);
        return new StoredResult(
                network, dated, transitions, plan, terrestrialLinks, positions, ranges, siteRangeKm, aims, rates);
    }

    StoredResult withSiteRangeKm(double km) {
        return new StoredResult(
                network, timeline, transitions, plan, terrestrialLinks, positions, ranges, km, aims, rates);
    }
}
