package org.crosslink.internal.objective.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Light;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.objective.Interruptions;
import org.crosslink.internal.objective.Latencies;
import org.crosslink.internal.objective.Service;

/** Works out {@link Services} from the length of each satellite's route, span after span. Weights are whole milliseconds. */
final class ServiceTally {
    private final Network network;
    private final Sums whole = new Sums(new Latencies());

    /** A network's only group has the sums of the whole. */
    private final List<Sums> groups = new ArrayList<>();

    private final List<Sums> satellites = new ArrayList<>();
    private final Interruptions interruptions;

    // Each satellite's present route, which becomes a sample when its length changes.
    private final long[] routeMm;
    private final long[] sinceMillis;

    private long nowMillis;

    private ServiceTally(Network network) {
        this.network = network;
        int groupCount = network.groups().size();
        network.groups().forEach(group -> groups.add(groupCount == 1 ? whole : new Sums(Latencies.oneOf(groupCount))));
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            satellites.add(new Sums(Latencies.oneOf(network.satellites())));
        }
        interruptions = new Interruptions(network.satellites());
        routeMm = new long[network.satellites()];
        Arrays.fill(routeMm, Topology.NO_ROUTE);
        sinceMillis = new long[network.satellites()];
    }

    /** Of a legal plan. */
    static Services of(Scenario scenario, Plan plan) {
        Timeline timeline = scenario.timeline();
        ServiceTally tally = new ServiceTally(scenario.network());
        ContactSweep sweep = new ContactSweep(plan.contacts(), timeline);
        Topology topology = Topology.of(scenario.network());
        for (int step = 0; step < timeline.steps(); step++) {
            List<Contact> touching = sweep.next();
            Sightlines lines = scenario.visibility().among(step, ContactSweep.pairs(touching));
            new StepLinks(scenario.network(), lines).reset(topology);
            boolean[] isUp = new boolean[touching.size()];
            double[] changes = ContactSweep.changesWithin(timeline, step, touching);
            for (int i = 0; i + 1 < changes.length; i++) {
                update(topology, lines, touching, isUp, changes[i]);
                topology.route();
                tally.holdUntil(changes[i + 1], topology::distanceMm);
            }
        }
        return tally.services();
    }

    /** The contacts are in the order of their starts, so a pair's earlier one goes before its next comes. */
    private static void update(
            Topology topology, Sightlines lines, List<Contact> touching, boolean[] isUp, double seconds) {
        for (int each = 0; each < isUp.length; each++) {
            Contact contact = touching.get(each);
            if (contact.isUpAt(seconds) != isUp[each]) {
                isUp[each] = !isUp[each];
                if (isUp[each]) {
                    StepIdeal.link(lines, lines.indexOf(contact.pair()), topology);
                } else {
                    topology.unlink(contact.from(), contact.to());
                }
            }
        }
    }

    /** Of the ideal, given that of each step. */
    static Services ofIdeal(Scenario scenario, List<StepIdeal> ideals) {
        ServiceTally tally = new ServiceTally(scenario.network());
        Topology topology = Topology.of(scenario.network());
        for (int step = 0; step < ideals.size(); step++) {
            IntToLongFunction lengthMm = ideals.get(step).routes().lengthsMm();
            if (lengthMm == null) {
                StepIdeal.measure(scenario.network(), scenario.visibility().at(step), topology);
                lengthMm = topology::distanceMm;
            }
            tally.holdUntil((double) scenario.timeline().secondsAt(step + 1), lengthMm);
        }
        return tally.services();
    }

    private void holdUntil(double endSeconds, IntToLongFunction lengthMm) {
        long endMillis = Math.round(1000 * endSeconds);
        for (int satellite = 0; satellite < routeMm.length; satellite++) {
            long mm = lengthMm.applyAsLong(satellite);
            if (mm != routeMm[satellite]) {
                endRoute(satellite);
                routeMm[satellite] = mm;
            }
            if (mm != Topology.NO_ROUTE) {
                Sums group = groups.get(network.groupOf(satellite));
                group.notice(mm);
                if (group != whole) {
                    whole.notice(mm);
                }
            }
        }
        whole.endSpan(endMillis - nowMillis);
        groups.forEach(group -> group.endSpan(endMillis - nowMillis));
        nowMillis = endMillis;
    }

    private void endRoute(int satellite) {
        long millis = nowMillis - sinceMillis[satellite];
        long mm = routeMm[satellite];
        if (mm != Topology.NO_ROUTE) {
            Sums own = satellites.get(satellite);
            own.notice(mm);
            own.endSpan(millis);
            own.sample(mm, millis);
            Sums group = groups.get(network.groupOf(satellite));
            group.sample(mm, millis);
            if (group != whole) {
                whole.sample(mm, millis);
            }
        } else if (millis > 0) {
            interruptions.add(satellite, (double) sinceMillis[satellite] / 1000, (double) nowMillis / 1000);
        }
        sinceMillis[satellite] = nowMillis;
    }

    private Services services() {
        IntStream.range(0, routeMm.length).forEach(this::endRoute);
        List<Service> byGroup = new ArrayList<>();
        for (Group group : network.groups()) {
            double longestSeconds = group.satellites().stream()
                    .mapToDouble(interruptions::longestSeconds)
                    .max()
                    .orElseThrow();
            byGroup.add(groups.get(byGroup.size()).service(group.satellites().size(), nowMillis, longestSeconds));
        }
        return new Services(
                whole.service(routeMm.length, nowMillis, interruptions.longestSeconds()),
                List.copyOf(byGroup),
                IntStream.range(0, routeMm.length)
                        .mapToObj(
                                each -> satellites.get(each).service(1, nowMillis, interruptions.longestSeconds(each)))
                        .toList());
    }

    /** Those of some satellites. Their mean is taken as in {@link RoutedLatency}: at each instant, and then over time. */
    private static final class Sums {
        private final Latencies latencies;
        private long routedSatelliteMillis;
        private long anyRoutedMillis;
        private double meanMmMillis;

        // Of the present span.
        private int routed;
        private double sumMm;

        Sums(Latencies latencies) {
            this.latencies = latencies;
        }

        void notice(long mm) {
            routed++;
            sumMm += (double) mm;
        }

        void endSpan(long millis) {
            if (routed > 0) {
                routedSatelliteMillis += routed * millis;
                anyRoutedMillis += millis;
                meanMmMillis += sumMm / routed * (double) millis;
            }
            routed = 0;
            sumMm = 0;
        }

        void sample(long mm, long millis) {
            latencies.add((double) mm * Light.MS_PER_MM, (double) millis);
        }

        Service service(int satellites, long horizonMillis, double longestOutageSeconds) {
            return Service.of(
                    (double) routedSatelliteMillis / (double) (satellites * horizonMillis),
                    meanMmMillis / (double) anyRoutedMillis * Light.MS_PER_MM,
                    latencies,
                    longestOutageSeconds);
        }
    }
}
