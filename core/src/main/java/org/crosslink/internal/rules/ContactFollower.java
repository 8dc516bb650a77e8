package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.rules.Violation.Rule;

/** Follows all of a plan's contacts together, step by step, since the geometry keeps only its recent steps. */
final class ContactFollower {
    private ContactFollower() {}

    /** Reports the limits that they break, and the acquisitions that are ruled out. Their tracks come in the same order. */
    static List<FollowedContact> follow(Scenario scenario, List<Contact> contacts, Consumer<Violation> found) {
        Network network = scenario.network();
        Timeline timeline = scenario.timeline();
        Pointing pointing = scenario.realTerminals().pointing();
        long[] acquisitionMillis = scenario.realTerminals().acquisition().millisByType(network);
        ToDoubleFunction<FollowedContact> aimed =
                track -> Math.max(0, track.contact.claimSeconds(acquisitionMillis[track.contact.type()]));
        List<FollowedContact> tracks = contacts.stream()
                .map(contact -> new FollowedContact(network, contact))
                .toList();
        List<FollowedContact> waiting = tracks.stream()
                .filter(track -> track.contact.endSeconds() > 0)
                .sorted(Comparator.comparingDouble(aimed))
                .toList();
        for (FollowedContact track : tracks) {
            // Of one that is over by time 0, all that matters is which terminals may be left pointing its way.
            double end = track.contact.endSeconds();
            if (pointing != null && end <= 0) {
                track.follow(pointing, Math.max(track.contact.startSeconds(), end - 1), end);
            }
        }
        List<FollowedContact> current = new ArrayList<>();
        List<FollowedContact> acquiring = new ArrayList<>();
        int begun = 0;
        for (int step = 0; step < timeline.steps(); step++) {
            double start = (double) timeline.secondsAt(step);
            double end = (double) timeline.secondsAt(step + 1);
            for (; begun < waiting.size() && aimed.applyAsDouble(waiting.get(begun)) < end; begun++) {
                current.add(waiting.get(begun));
                acquiring.add(waiting.get(begun));
            }
            // From the step in which a contact starts, the rule on its lines of sight asks for more.
            acquiring.removeIf(
                    track -> track.contact.startSeconds() < end || acquisitionMillis[track.contact.type()] == 0);
            if (!acquiring.isEmpty()) {
                Visibility.Probe probe = scenario.visibility().apartFromGeometry(step);
                List<FollowedContact> open = new ArrayList<>();
                for (FollowedContact track : acquiring) {
                    Contact contact = track.contact;
                    if (probe.rangeKm(contact.from(), contact.to(), contact.type()) >= 0) {
                        open.add(track);
                    } else {
                        double time = Math.max(start, aimed.applyAsDouble(track));
                        String problem = "no line of sight at " + Violation.seconds(time) + ", while it acquires";
                        found.accept(Violation.of(network, Rule.ACQUISITION, contact, contact.from(), time, problem));
                    }
                }
                acquiring = open;
            }
            if (pointing != null) {
                for (FollowedContact track : current) {
                    track.follow(
                            pointing,
                            Math.max(start, aimed.applyAsDouble(track)),
                            Math.min(end, track.contact.endSeconds()));
                }
            }
            current.removeIf(track -> track.contact.endSeconds() <= end);
        }
        for (FollowedContact track : tracks) {
            track.breaches().forEach(breach -> found.accept(breach.violation(network, track.contact)));
        }
        return tracks;
    }
}
