package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Components;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * The parts into which sheltered contacts and terrestrial links join a network, over time. The nodes of a part reach
 * the main station together or not at all, so a trial has only to join parts by its few exposed contacts.
 *
 * <p>A part has the number of its lowest node, and the largest the number after the last node. So few nodes change
 * their number when a part splits, and only those changes are kept.
 */
final class ShelteredParts {
    /**
     * From a time on, some nodes are in other parts. Before the first change, each node is a part of its own.
     *
     * @param parts the new part of each that has moved
     * @param feeds the {@link Pair}s of the sheltered links of those satellites that do not relay and are a part of their own
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Change(double seconds, int[] moved, int[] parts, int[] feeds) {}

    private final Network network;
    private final Components components;
    private final List<Change> changes = new ArrayList<>();
    private int[] partOf;
    private int[] feeds = {};

    private ShelteredParts(Network network) {
        this.network = network;
        components = new Components(network.linkable());
        partOf = IntStream.range(0, network.linkable()).toArray();
    }

    static List<Change> of(Scenario scenario, SplitPlan plan) {
        Network network = scenario.network();
        ShelteredParts parts = new ShelteredParts(network);
        ContactSweep sheltered = new ContactSweep(plan.sheltered().contacts(), scenario.timeline());
        ContactSweep exposed = new ContactSweep(plan.exposed().contacts(), scenario.timeline());
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().among(step, new int[0]);
            int[] terrestrial = IntStream.range(0, lines.size())
                    .filter(line -> lines.isTerrestrial(network, line))
                    .map(lines::pair)
                    .toArray();
            List<Contact> safe = sheltered.next();
            // For the whole step, which is simpler than to follow their times and does no harm.
            BitSet exposedNodes = new BitSet();
            for (Contact contact : exposed.next()) {
                exposedNodes.set(contact.from());
                exposedNodes.set(contact.to());
            }
            double[] times = ContactSweep.changesWithin(scenario.timeline(), step, safe);
            for (double seconds : Arrays.copyOf(times, times.length - 1)) {
                IntStream up =
                        safe.stream().filter(contact -> contact.isUpAt(seconds)).mapToInt(Contact::pair);
                parts.note(
                        seconds,
                        IntStream.concat(up, Arrays.stream(terrestrial)).toArray(),
                        exposedNodes);
            }
        }
        return parts.changes;
    }

    private void note(double seconds, int[] pairs, BitSet exposedNodes) {
        int[] now = partsOfRelays(pairs);
        int[] feedsNow = attachLeaves(pairs, exposedNodes, now);
        int[] before = partOf;
        int[] moved = IntStream.range(0, now.length)
                .filter(node -> now[node] != before[node])
                .toArray();
        boolean hasSameFeeds = Arrays.equals(feedsNow, feeds);
        if (moved.length > 0 || !hasSameFeeds) {
            partOf = now;
            feeds = hasSameFeeds ? feeds : feedsNow;
            changes.add(new Change(
                    seconds, moved, Arrays.stream(moved).map(node -> now[node]).toArray(), feeds));
        }
    }

    private int[] partsOfRelays(int[] pairs) {
        int nodes = network.linkable();
        Adjacency graph = new Adjacency(nodes);
        for (int pair : pairs) {
            if (leafOf(pair) == Network.NONE) {
                graph.link(Pair.low(pair), Pair.high(pair), 0);
            }
        }
        int[] numbers = new int[nodes];
        List<int[]> parts = components.parts(graph, numbers);
        for (int i = 0; i < parts.size(); i++) {
            int[] part = parts.get(i);
            int number = i == parts.size() - 1 && part.length > 1 ? nodes : part[0];
            for (int node : part) {
                numbers[node] = number;
            }
        }
        return numbers;
    }

    /**
     * A satellite that does not relay must not join two parts. So it takes its neighbours' part only if they all have the
     * same, and it has no exposed contact. Returns the links of the others.
     */
    private int[] attachLeaves(int[] pairs, BitSet exposedNodes, int[] numbers) {
        int[] toLeaves = Arrays.stream(pairs)
                .filter(pair -> leafOf(pair) != Network.NONE)
                .toArray();
        BitSet apart = (BitSet) exposedNodes.clone();
        for (int pair : toLeaves) {
            int leaf = leafOf(pair);
            int neighbours = numbers[Pair.low(pair) ^ Pair.high(pair) ^ leaf];
            if (numbers[leaf] != leaf && numbers[leaf] != neighbours) {
                apart.set(leaf);
            }
            numbers[leaf] = apart.get(leaf) ? leaf : neighbours;
        }
        return Arrays.stream(toLeaves).filter(pair -> apart.get(leafOf(pair))).toArray();
    }

    /** The end that does not relay, if there is one. No link has two. */
    private int leafOf(int pair) {
        if (!network.isRelay(Pair.low(pair))) {
            return Pair.low(pair);
        }
        return network.isRelay(Pair.high(pair)) ? Network.NONE : Pair.high(pair);
    }
}
