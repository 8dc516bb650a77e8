package org.crosslink.internal.rules;

import static org.crosslink.internal.rules.Violation.seconds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.Violation.Rule;

/**
 * Finds the terminals that a plan does not name, or says why there are none. A choice at one node has no bearing on
 * another, nor on the types with which its terminals have nothing to do, so each such group is a problem of its own.
 */
final class TerminalFinder {
    /** A group's search may meet this many dead ends, and a few more for each of its contacts. */
    static final int DEAD_ENDS = 100_000;

    private static final int DEAD_ENDS_PER_CONTACT = 20;
    private static final int MOST_LISTED = 6;

    private final Network network;
    private final TurnRule turns;
    private final Consumer<Violation> found;
    private final int deadEnds;

    TerminalFinder(Scenario scenario, int deadEnds, Consumer<Violation> found) {
        network = scenario.network();
        turns = new TurnRule(scenario);
        this.deadEnds = deadEnds;
        this.found = found;
    }

    /** Names what ends it can, and checks the turns of the rest. The contacts are in the order of their starts. */
    void name(List<FollowedContact> tracks) {
        int[] groupByPort = groups();
        Set<Integer> open = new HashSet<>();
        for (FollowedContact track : tracks) {
            for (int node : track.ends()) {
                if (track.contact.terminalAt(node) == Network.NONE) {
                    open.add(groupByPort[network.port(node, track.contact.type())]);
                }
            }
        }
        Map<Integer, List<FollowedContact>> byGroup = new TreeMap<>();
        for (FollowedContact track : tracks) {
            for (int node : track.ends()) {
                int group = groupByPort[network.port(node, track.contact.type())];
                if (open.contains(group)) {
                    byGroup.computeIfAbsent(group, unused -> new ArrayList<>()).add(track);
                } else {
                    turns.checkNext(node, track.contact, found);
                }
            }
        }
        byGroup.forEach((port, group) -> {
            int node = port / network.types().size();
            search(node, withoutExcess(node, group));
        });
    }

    /** By port, the lowest port with which it shares terminals, directly or through others. */
    private int[] groups() {
        int[] groups = IntStream.range(0, network.ports()).toArray();
        int types = network.types().size();
        for (int node = 0; node < network.linkable(); node++) {
            for (int round = 0;
                    round < types && !network.nodes().get(node).named().isEmpty();
                    round++) {
                for (int type = 0; type < types; type++) {
                    for (int other = 0; other < types; other++) {
                        if ((network.serving(node, type) & network.serving(node, other)) != 0) {
                            int port = network.port(node, type);
                            groups[port] = Math.min(groups[port], groups[network.port(node, other)]);
                        }
                    }
                }
            }
        }
        return groups;
    }

    /** Reports and leaves out the contacts that find too few terminals even if no angle takes time. */
    private List<FollowedContact> withoutExcess(int node, List<FollowedContact> tracks) {
        int terminals = network.terminalsOf(node).size();
        TerminalMatching matching = terminals > Network.MAX_DISTINCT_TERMINALS ? null : new TerminalMatching(terminals);
        PriorityQueue<FollowedContact> holding =
                new PriorityQueue<>(Comparator.comparingDouble(track -> track.contact.endSeconds()));
        Set<FollowedContact> excess = new HashSet<>();
        for (FollowedContact track : tracks.stream()
                .sorted(Comparator.comparingDouble(each -> turns.latestClaimSeconds(each.contact)))
                .toList()) {
            while (!holding.isEmpty() && !turns.overlap(holding.element().contact, track.contact)) {
                FollowedContact over = holding.remove();
                if (matching != null) {
                    matching.remove(over.following(node));
                }
            }
            int ofType = network.terminals(node, track.contact.type());
            if (matching == null ? holding.size() < ofType : matching.add(track.following(node))) {
                holding.add(track);
                continue;
            }
            long rivals = matching == null ? -1 : matching.rivalsFor(track.following(node));
            List<FollowedContact> others = holding.stream()
                    .filter(other -> (other.following(node) & ~rivals) == 0)
                    .sorted(Comparator.comparingDouble((FollowedContact other) -> other.contact.startSeconds())
                            .thenComparingInt(other -> other.contact.pair()))
                    .toList();
            double claim = turns.claimSeconds(track.contact);
            String problem = network.name(node) + " needs " + (others.size() + 1) + " terminals at " + seconds(claim)
                    + (claim < track.contact.startSeconds() ? ", counting those that turn or acquire," : "")
                    + " for this and " + partners(node, others) + ", but only "
                    + (matching == null ? Integer.toString(ofType) : names(node, rivals)) + " can serve them";
            found.accept(Violation.of(network, Rule.TERMINAL_COUNT, track.contact, node, claim, problem));
            excess.add(track);
        }
        return tracks.stream().filter(track -> !excess.contains(track)).toList();
    }

    /** After a contact that it cannot serve, it keeps its choices so far and goes on without that one. */
    private void search(int node, List<FollowedContact> tracks) {
        long work = deadEnds + (long) DEAD_ENDS_PER_CONTACT * tracks.size() * deadEnds / DEAD_ENDS;
        TerminalSearch search = new TerminalSearch(network, turns, node, tracks, work);
        TerminalSearch proof = null;
        for (int first = 0; first < tracks.size(); ) {
            int stuck = search.serve(first, tracks.size());
            for (int place = first; place < stuck; place++) {
                tracks.get(place).name(node, search.terminalOf(place));
            }
            if (stuck < tracks.size()) {
                proof = proof == null ? new TerminalSearch(network, turns, node, tracks, work) : proof;
                // A later failure may be the fault of the choices that were kept, so it counts only with a proof.
                if (!isDisproved(node, tracks, first, stuck, proof) && first == 0) {
                    reportFirst(node, tracks, stuck, search);
                }
            }
            first = stuck + 1;
        }
    }

    /** Looks for a short run of contacts up to a place that cannot be served even by terminals that were never used. */
    private boolean isDisproved(int node, List<FollowedContact> tracks, int earliest, int last, TerminalSearch proof) {
        for (int length = 1; !proof.hasGivenUp(); length += 1 + length / MOST_LISTED) {
            int first = Math.max(earliest, last + 1 - length);
            proof.forget();
            int stuck = proof.serve(first, last + 1);
            if (stuck <= last && !proof.hasGivenUp()) {
                reportStuck(node, tracks.subList(first, stuck), tracks.get(stuck).contact, proof.obstacles(stuck));
                return true;
            }
            if (first == earliest) {
                break;
            }
        }
        return false;
    }

    private void reportFirst(int node, List<FollowedContact> tracks, int stuck, TerminalSearch search) {
        Contact contact = tracks.get(stuck).contact;
        if (!search.hasGivenUp()) {
            reportStuck(node, tracks.subList(0, stuck), contact, search.obstacles(stuck));
            return;
        }
        String problem = "the search for the terminals of " + network.name(node) + " gave up here, though there may be"
                + " a choice that serves all its contacts. Name them in the columns from_terminal and to_terminal";
        found.accept(Violation.of(network, Rule.TERMINAL_CHOICE, contact, node, contact.startSeconds(), problem));
    }

    private void reportStuck(int node, List<FollowedContact> earlier, Contact contact, List<String> obstacles) {
        String problem = "no choice of the terminals of " + network.name(node) + " serves it"
                + (earlier.isEmpty() ? "" : " after " + partners(node, earlier)) + ". In one that serves the rest, "
                + listed(obstacles, "; ");
        found.accept(Violation.of(network, Rule.TERMINAL_CHOICE, contact, node, contact.startSeconds(), problem));
    }

    private String partners(int node, List<FollowedContact> tracks) {
        return listed(
                tracks.stream()
                        .map(track -> Violation.partner(network, node, track.contact))
                        .toList(),
                ", ");
    }

    private String names(int node, long terminals) {
        List<String> names = IntStream.range(0, Long.SIZE)
                .filter(terminal -> (terminals >> terminal & 1) != 0)
                .mapToObj(terminal -> network.terminalsOf(node).get(terminal).name())
                .toList();
        return (names.size() == 1 ? "terminal " : "terminals ") + listed(names, ", ");
    }

    private static String listed(List<String> items, String separator) {
        return items.size() <= MOST_LISTED
                ? String.join(separator, items)
                : String.join(separator, items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED)
                        + " more";
    }
}
