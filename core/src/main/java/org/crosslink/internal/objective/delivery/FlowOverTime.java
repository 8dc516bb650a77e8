package org.crosslink.internal.objective.delivery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.FlowNetwork;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;

/**
 * A plan's contacts as a network over time, with the flow that has delivered the most by every instant.
 *
 * <pre>
 *   satellite A   o-----o-----o-----o     a node is one satellite for a stretch in which its links do not change;
 *                       |                 storage joins it to the next
 *   satellite B   o-----o-----o-----o
 *                             |
 *   any station            arrival
 * </pre>
 *
 * Stretches are added in order, and each arrival pulls all that it can. An augmenting path never takes back an arrival, so the
 * flow is a maximum for every prefix of the horizon at once: the most volume, and the least waiting.
 */
final class FlowOverTime {
    /** As a share of all data. */
    private static final double ROUNDING = 1e-13;

    /**
     * A node, under the same number as in the network.
     *
     * @param madeGbit the satellite's own data of that time
     * @param storageArc the arc from its stretch before, if it has one
     * @param isLinked whether it has any contact
     */
    record Stretch(
            int satellite, double startSeconds, double endSeconds, double madeGbit, int storageArc, boolean isLinked) {}

    /** What a station takes down in a stretch. */
    record Arrival(int node, int station, double gbit) {}

    private record Up(Contact contact, double gbps) {}

    final FlowNetwork flows;
    final double tolerance;
    final List<Stretch> stretches = new ArrayList<>();
    /** In the order of their nodes' ends. */
    final List<Arrival> arrivals = new ArrayList<>();
    /** By satellite; in the end, a node of no length at the horizon. */
    final int[] lastNode;

    private final Scenario scenario;
    private final Network network;
    private final Store[] stores;
    private boolean hasCrossLinks;

    /** A contact carries nothing in a step that does not list it, so the plan need not be legal. */
    FlowOverTime(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        network = scenario.network();
        stores = IntStream.range(0, network.satellites())
                .mapToObj(scenario.data()::store)
                .toArray(Store[]::new);
        double horizon = (double) scenario.timeline().horizonSeconds();
        tolerance = ROUNDING
                * Arrays.stream(stores)
                        .mapToDouble(store -> store.offeredGbit(horizon))
                        .sum();
        flows = new FlowNetwork(tolerance);
        lastNode = new int[stores.length];
        for (int satellite = 0; satellite < stores.length; satellite++) {
            lastNode[satellite] = flows.addNode(stores[satellite].storedGbit());
            stretches.add(new Stretch(satellite, 0, 0, stores[satellite].storedGbit(), FlowNetwork.NONE, false));
        }
        ContactSweep sweep = new ContactSweep(plan.contacts(), scenario.timeline());
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            addStep(step, sweep.next());
        }
        for (int satellite = 0; satellite < stores.length; satellite++) {
            extend(satellite, horizon, false);
            addNode(satellite, horizon, false);
        }
    }

    /** If not, each satellite's data is its own affair. */
    boolean hasCrossLinks() {
        return hasCrossLinks;
    }

    private void addStep(int step, List<Contact> touching) {
        if (touching.isEmpty()) {
            return;
        }
        Sightlines lines = scenario.visibility().among(step, ContactSweep.pairs(touching));
        List<Up> rated = new ArrayList<>();
        for (Contact contact : touching) {
            if (lines.sees(contact.pair(), contact.type())) {
                rated.add(new Up(
                        contact,
                        scenario.data().rates().mbps(step, lines, lines.indexOf(contact.pair()), contact.type())
                                / 1000));
            }
        }
        double[] changes = ContactSweep.changesWithin(scenario.timeline(), step, touching);
        List<Up> before = List.of();
        for (int i = 0; i < changes.length; i++) {
            double seconds = changes[i];
            List<Up> after = i + 1 == changes.length
                    ? List.of()
                    : rated.stream().filter(up -> up.contact().isUpAt(seconds)).toList();
            endStretches(affected(before, after, seconds, i == 0 || i + 1 == changes.length), before, seconds);
            before = after;
        }
    }

    /**
     * The satellites whose stretches end at a change: all that are joined to it. So are those with a way down, since each
     * arrival counts at the middle of the time between two changes anywhere.
     */
    private BitSet affected(List<Up> before, List<Up> after, double seconds, boolean isBetweenSteps) {
        BitSet affected = new BitSet();
        List<Contact> unchanged = new ArrayList<>();
        for (List<Up> links : List.of(before, after)) {
            for (Up up : links) {
                Contact contact = up.contact();
                if (!network.isSatellite(contact.to())) {
                    affected.set(contact.from());
                } else if (isBetweenSteps || contact.startSeconds() == seconds || contact.endSeconds() == seconds) {
                    affected.set(contact.from());
                    affected.set(contact.to());
                } else {
                    unchanged.add(contact);
                }
            }
        }
        for (int known = -1; known < affected.cardinality(); ) {
            known = affected.cardinality();
            for (Contact contact : unchanged) {
                if (affected.get(contact.from()) != affected.get(contact.to())) {
                    affected.set(contact.from());
                    affected.set(contact.to());
                }
            }
        }
        return affected;
    }

    private void endStretches(BitSet satellites, List<Up> links, double seconds) {
        BitSet linked = new BitSet();
        for (Up up : links) {
            linked.set(up.contact().from());
            linked.set(up.contact().to());
        }
        satellites.stream().forEach(satellite -> extend(satellite, seconds, linked.get(satellite)));
        for (Up up : links) {
            int from = up.contact().from();
            int to = up.contact().to();
            if (satellites.get(from) && network.isSatellite(to)) {
                double gbit = volume(up);
                flows.link(
                        lastNode[from], lastNode[to], network.isRelay(to) ? gbit : 0, network.isRelay(from) ? gbit : 0);
                hasCrossLinks = true;
            }
        }
        for (Up up : links) {
            int node = lastNode[up.contact().from()];
            double gbit = network.isSatellite(up.contact().to()) ? 0 : flows.pull(node, volume(up));
            if (gbit > 0) {
                arrivals.add(new Arrival(node, up.contact().to(), gbit));
            }
        }
    }

    private double volume(Up up) {
        Stretch stretch = stretches.get(lastNode[up.contact().from()]);
        return up.gbps() * (stretch.endSeconds() - stretch.startSeconds());
    }

    private void extend(int satellite, double untilSeconds, boolean isLinked) {
        if (stretches.get(lastNode[satellite]).endSeconds() < untilSeconds) {
            addNode(satellite, untilSeconds, isLinked);
        }
    }

    /** What the satellite holds moves on at once, so that a pull finds it near. */
    private void addNode(int satellite, double untilSeconds, boolean isLinked) {
        int before = lastNode[satellite];
        double since = stretches.get(before).endSeconds();
        double made = stores[satellite].makesGbps() * (untilSeconds - since);
        lastNode[satellite] = flows.addNode(made);
        int arc = flows.link(before, lastNode[satellite], stores[satellite].storageGbit(), 0);
        flows.push(arc, Math.min(flows.excess(before), flows.room(arc)));
        stretches.add(new Stretch(satellite, since, untilSeconds, made, arc, isLinked));
    }

    /** Sends what is never delivered back to where it was made. A node's excess is then the part of its own that stays. */
    void recallUndelivered() {
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int latest = stretches.size() - 1; latest >= 0; latest--) {
            waiting.push(latest);
            while (!waiting.isEmpty()) {
                int node = waiting.pop();
                recall(node, stretches.get(node).storageArc());
                for (int arc = flows.firstArc(node); arc != FlowNetwork.NONE; arc = flows.nextArc(arc)) {
                    if (recall(node, arc ^ 1) && flows.head(arc) > latest) {
                        waiting.push(flows.head(arc));
                    }
                }
            }
        }
        flows.forgetDrained();
    }

    private boolean recall(int node, int arcIn) {
        double amount = arcIn == FlowNetwork.NONE
                ? 0
                : Math.min(
                        flows.flow(arcIn),
                        flows.excess(node) - stretches.get(node).madeGbit());
        if (amount > tolerance) {
            flows.push(arcIn, -amount);
        }
        return amount > tolerance;
    }

    /** Keeps as much of what is never delivered as the storage can. It ends at the last nodes, and any other excess is lost. */
    void keepUndelivered() {
        for (Stretch stretch : stretches) {
            int arc = stretch.storageArc();
            if (arc != FlowNetwork.NONE) {
                flows.push(arc, Math.min(flows.excess(flows.head(arc ^ 1)), flows.room(arc)));
            }
        }
        flows.forgetDrained();
        for (int node : lastNode) {
            flows.setExcess(node, 0);
        }
        for (int node : lastNode) {
            flows.pull(node, Double.POSITIVE_INFINITY);
        }
    }
}
