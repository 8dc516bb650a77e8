package org.crosslink.internal.search.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/**
 * Cross links that a plan starts from. If it is fixed, they are up whenever they can be, and no others are. Otherwise
 * they are what the plan comes back to, since a network of links that were each good once soon is good for nothing.
 */
public final class Backbone {
    public static final Backbone NONE = new Backbone(new int[0], false);

    private final int[] pairs;
    private final int[] sortedPairs;
    private final boolean isFixed;

    /** By node, its links' places among the pairs, in rising order. */
    private final Map<Integer, List<Integer>> ranksByNode = new HashMap<>();

    /** Where terminals are short, the earlier pairs get them. */
    public Backbone(int[] pairs, boolean isFixed) {
        this.pairs = pairs;
        this.isFixed = isFixed;
        sortedPairs = Arrays.stream(pairs).sorted().toArray();
        for (int rank = 0; rank < pairs.length; rank++) {
            ranksByNode
                    .computeIfAbsent(Pair.low(pairs[rank]), node -> new ArrayList<>())
                    .add(rank);
            ranksByNode
                    .computeIfAbsent(Pair.high(pairs[rank]), node -> new ArrayList<>())
                    .add(rank);
        }
    }

    public boolean isFixed() {
        return isFixed;
    }

    /** The caller must not change them. */
    public int[] pairs() {
        return pairs;
    }

    public boolean contains(int a, int b) {
        return Arrays.binarySearch(sortedPairs, Pair.of(a, b)) >= 0;
    }

    /** The far ends of a node's links, the earliest first. */
    int[] partners(int node) {
        return ranksByNode.getOrDefault(node, List.of()).stream()
                .mapToInt(rank -> Pair.low(pairs[rank]) ^ Pair.high(pairs[rank]) ^ node)
                .toArray();
    }

    /** A link's place among the pairs; negative if it has none. */
    private int rank(LiveLink link) {
        return ranksByNode.getOrDefault(link.a, List.of()).stream()
                .filter(rank -> pairs[rank] == Pair.of(link.a, link.b))
                .findFirst()
                .orElse(-1);
    }

    /** Whether every pinned pair of satellites is among its links. */
    public boolean hasPins(Scenario scenario) {
        return Arrays.stream(scenario.pins().pairs())
                .allMatch(pair ->
                        !scenario.network().isSatellite(Pair.high(pair)) || contains(Pair.low(pair), Pair.high(pair)));
    }

    /** Offers a move for each of its links that is missing from a layer and could be up in it. No room is made. */
    public void offerMissing(Mesh mesh, int layer, ToDoubleFunction<LiveLink> worth, Predicate<Move> maker) {
        offerMissing(pairs, "restore backbone", mesh, layer, worth, maker);
    }

    /** As the other, where real terminals are taken from the links that end first. */
    public void offerMissing(Mesh mesh, int layer, Predicate<Move> maker) {
        offerMissing(mesh, layer, Mesh.BY_LIFE, maker);
    }

    static void offerMissing(
            int[] pairs, String name, Mesh mesh, int layer, ToDoubleFunction<LiveLink> worth, Predicate<Move> maker) {
        for (int pair : pairs) {
            int a = Pair.low(pair);
            int b = Pair.high(pair);
            int types = mesh.between(a, b) == null ? mesh.typesToJoin(a, b, layer) : 0;
            while (types != 0
                    && !maker.test(Move.adding(
                            name,
                            mesh.candidate(a, b, Integer.numberOfTrailingZeros(types), layer, Move.NONE, worth)))) {
                types &= types - 1;
            }
        }
    }

    /**
     * Brings up each of its links that is in sight and has terminals free. A real terminal is also taken from a later
     * link, or from one that can move to another.
     */
    public void addTo(Mesh mesh) {
        for (int layer : mesh.ahead.openLayers()) {
            offerMissing(
                    mesh,
                    layer,
                    move -> mesh.makeIf(
                            move, mesh.fits(move) || (mesh.tellsTerminalsApart() && displaces(mesh, layer, move))));
        }
    }

    /** Makes room for the link that a move adds, and says whether it could. */
    private boolean displaces(Mesh mesh, int layer, Move move) {
        LiveLink link = move.added().get(0);
        for (int node : new int[] {link.a, link.b}) {
            long able = mesh.able(node, link.otherEnd(node), link.type, layer);
            if (!mesh.hasFree(node, link.type, able)) {
                LiveLink last = IntStream.range(0, mesh.degree(node))
                        .mapToObj(index -> mesh.link(node, index))
                        .filter(other -> mesh.holds(other, node, link.type, able)
                                && rank(other) >= 0
                                && !mesh.mustStay(other)
                                && (rank(other) > rank(link) || mesh.hasSpareTerminal(other, node, layer)))
                        .max(Comparator.comparingInt(this::rank))
                        .orElse(null);
                if (last == null) {
                    return false;
                }
                move.removed().add(last);
            }
        }
        move.added().set(0, mesh.candidate(link.a, link.b, link.type, layer, move, other -> Double.POSITIVE_INFINITY));
        if (!mesh.fits(move)) {
            return false;
        }
        for (LiveLink displaced : move.removed()) {
            LiveLink moved = mesh.reseated(displaced, layer, move, other -> Double.POSITIVE_INFINITY);
            if (moved != null) {
                move.added().add(moved);
                if (!mesh.fits(move)) {
                    move.added().remove(moved);
                }
            }
        }
        return true;
    }

    /** Leaves out the lines between satellites that may not be used. */
    public Sightlines restrict(Network network, Sightlines lines) {
        if (!isFixed) {
            return lines;
        }
        Sightlines.Builder kept = new Sightlines.Builder();
        int next = 0;
        for (int line = 0; line < lines.size(); line++) {
            while (next < sortedPairs.length && sortedPairs[next] < lines.pair(line)) {
                next++;
            }
            if (!network.isSatellite(lines.to(line))
                    || (next < sortedPairs.length && sortedPairs[next] == lines.pair(line))) {
                kept.add(lines.from(line), lines.to(line), lines.rangeKm(line), lines.types(line));
            }
        }
        return kept.build();
    }
}
