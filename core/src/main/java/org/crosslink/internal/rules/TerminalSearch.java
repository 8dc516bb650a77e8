package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Terminal;

/**
 * Gives some of one node's contacts their terminals, by a depth-first search in the order of their starts. All that the
 * past leaves to the future is each terminal's latest contact, and only while a turn from it can still take too long. Such a
 * state is searched once, whichever of some like terminals has which part in it.
 *
 * <p>Where terminals need not be told apart it never has a choice, and is plain interval colouring.
 */
final class TerminalSearch {
    private static final int NONE = Network.NONE;

    /** Terminals are alike if they are equal but for their names. One that the plan names is like no other. */
    private record Kind(Terminal unnamed, int named) {}

    private final Network network;
    private final TurnRule turns;
    private final int node;
    private final List<FollowedContact> tracks;
    private final long longestMillis;

    /** Like terminals, lowest first. Those that have had a contact come before those that have not. */
    private final List<int[]> kinds;

    /** By terminal, the places of the contacts that name it. */
    private final Map<Integer, List<Integer>> naming = new HashMap<>();

    /** By terminal, the place of its latest contact. */
    private final int[] latest;

    // By place: the terminal on the current path, what it served before, and those still to try.
    private final int[] chosen;
    private final int[] before;
    private final int[][] untried;

    /** By place, the terminal on the path that went furthest. */
    private final int[] best;

    private long deadEndsLeft;

    /** Takes the contacts in the order of their starts, and meets at most so many dead ends in all its searches. */
    TerminalSearch(Network network, TurnRule turns, int node, List<FollowedContact> tracks, long deadEnds) {
        this.network = network;
        this.turns = turns;
        this.node = node;
        this.tracks = tracks;
        deadEndsLeft = deadEnds;
        longestMillis = tracks.stream()
                .mapToLong(track -> turns.longestMillis(track.contact.type()))
                .max()
                .orElse(0);
        for (int place = 0; place < tracks.size(); place++) {
            naming.computeIfAbsent(contact(place).terminalAt(node), unused -> new ArrayList<>())
                    .add(place);
        }
        List<Terminal> terminals = network.terminalsOf(node);
        Map<Kind, List<Integer>> byKind = new LinkedHashMap<>();
        for (int id = 0; id < terminals.size(); id++) {
            Terminal each = terminals.get(id);
            Kind kind = new Kind(
                    new Terminal("", each.type(), each.also(), each.field()), naming.containsKey(id) ? id : NONE);
            byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(id);
        }
        kinds = byKind.values().stream()
                .map(ids -> ids.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        latest = new int[terminals.size()];
        chosen = new int[tracks.size()];
        before = new int[tracks.size()];
        untried = new int[tracks.size()][];
        best = new int[tracks.size()];
        forget();
    }

    /** Goes on as if no terminal had had a contact. */
    void forget() {
        Arrays.fill(latest, NONE);
    }

    /**
     * Serves as many as it can of the contacts from one place until another, and holds to that from then on.
     *
     * @return the place of the first that it could not serve, or {@code end}
     */
    int serve(int first, int end) {
        Set<List<Integer>> failed = new HashSet<>();
        int furthest = first;
        int bestAgreesUntil = first;
        int place = first;
        untried[place] = options(place);
        while (true) {
            if (untried[place].length > 0) {
                take(place, untried[place][0]);
                untried[place] = Arrays.copyOfRange(untried[place], 1, untried[place].length);
                if (++place > furthest) {
                    System.arraycopy(chosen, bestAgreesUntil, best, bestAgreesUntil, place - bestAgreesUntil);
                    bestAgreesUntil = place;
                    furthest = place;
                }
                if (place == end) {
                    return end;
                }
                untried[place] = !failed.isEmpty() && failed.contains(state(place)) ? new int[0] : options(place);
            } else if (place > first) {
                if (deadEndsLeft > 0) {
                    deadEndsLeft--;
                    failed.add(state(place));
                }
                place--;
                latest[chosen[place]] = before[place];
                bestAgreesUntil = Math.min(bestAgreesUntil, place);
                untried[place] = deadEndsLeft > 0 ? untried[place] : new int[0];
            } else {
                for (; place < furthest; place++) {
                    take(place, best[place]);
                }
                return furthest;
            }
        }
    }

    /** Whether a search that failed may have missed a way. */
    boolean hasGivenUp() {
        return deadEndsLeft <= 0;
    }

    /** That of a contact that was served. */
    int terminalOf(int place) {
        return chosen[place];
    }

    private void take(int place, int terminal) {
        chosen[place] = terminal;
        before[place] = latest[terminal];
        latest[terminal] = place;
    }

    /** The terminals worth trying, the one that was freed last first: that leaves the others more time. */
    private int[] options(int place) {
        List<Integer> options = new ArrayList<>();
        for (int[] kind : kinds) {
            if (!tracks.get(place).canUse(network, node, kind[0]) || rivalNaming(kind[0], place) != NONE) {
                continue;
            }
            int count = options.size();
            int rested = NONE;
            for (int terminal : kind) {
                if (isRested(terminal, place)) {
                    rested = rested == NONE ? terminal : rested;
                } else if (turns.allows(node, terminal, contact(latest[terminal]), contact(place))) {
                    options.add(terminal);
                }
                if (latest[terminal] == NONE) {
                    break;
                }
            }
            // A rested terminal can do all that a like one can, so it is better kept.
            if (options.size() == count && rested != NONE) {
                options.add(rested);
            }
        }
        return options.stream()
                .sorted(Comparator.comparingDouble(terminal -> latest[terminal] == NONE
                        ? Double.MAX_VALUE
                        : -contact(latest[terminal]).endSeconds()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether it has the time for any turn, from this place on. */
    private boolean isRested(int terminal, int place) {
        return latest[terminal] == NONE
                || contact(latest[terminal]).releaseSeconds() <= contact(place).claimSeconds(longestMillis);
    }

    /** The next contact that names a terminal, if that leaves it no time for one that names none. */
    private int rivalNaming(int terminal, int place) {
        List<Integer> places = naming.getOrDefault(terminal, List.of());
        int next = -1 - Collections.binarySearch(places, place);
        return next >= 0 && next < places.size() && turns.overlap(contact(place), contact(places.get(next)))
                ? places.get(next)
                : NONE;
    }

    private List<Integer> state(int place) {
        List<Integer> state = new ArrayList<>();
        for (int[] kind : kinds) {
            int from = state.size();
            for (int i = 0; i < kind.length && latest[kind[i]] != NONE; i++) {
                if (!isRested(kind[i], place)) {
                    state.add(latest[kind[i]]);
                }
            }
            state.subList(from, state.size()).sort(null);
            state.add(NONE);
        }
        state.add(place);
        return List.copyOf(state);
    }

    /** Why each terminal that could follow the contact at which a search stopped is not to be had. */
    List<String> obstacles(int place) {
        return kinds.stream()
                .flatMapToInt(Arrays::stream)
                .filter(terminal -> tracks.get(place).canUse(network, node, terminal))
                .sorted()
                .mapToObj(terminal -> {
                    int rival = rivalNaming(terminal, place);
                    return "terminal " + network.terminalsOf(node).get(terminal).name() + " "
                            + (rival == NONE
                                    ? turns.shortfall(node, terminal, contact(latest[terminal]), contact(place))
                                    : "is named for " + Violation.partner(network, node, contact(rival)));
                })
                .toList();
    }

    private Contact contact(int place) {
        return tracks.get(place).contact;
    }
}
