package org.crosslink.internal.search.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Components;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;

/** The move that keeps the satellites and stations in one piece, whether or not any route needs them to be. */
public final class JoinParts {
    /** How many links are tried, to join one part to the rest. */
    private static final int ATTEMPTS = 12;

    /** A link that lasts this long is as good as any. */
    private static final int AMPLE_LIFE_FRAMES = 12;

    private final Mesh mesh;
    private final int layer;
    private final Components components;

    public JoinParts(Mesh mesh, int layer) {
        this.mesh = mesh;
        this.layer = layer;
        components = new Components(mesh.network.linkable());
    }

    /** Whether a move would part two nodes, at any time up to this layer. */
    public boolean splits(Move move) {
        mesh.make(move);
        boolean splits = move.removed().stream()
                .anyMatch(link -> IntStream.rangeClosed(0, layer)
                        .anyMatch(each -> link.isUp(each) && !components.areJoined(mesh.graph(each), link.a, link.b)));
        mesh.make(move.undone());
        return splits;
    }

    /**
     * Joins the layer's parts wherever that splits nothing else, by the links that displace least and last longest.
     *
     * @param worth a guess at what a link would be missed by
     * @param maker makes a move, unless it objects
     */
    public void run(ToDoubleFunction<LiveLink> worth, Predicate<Move> maker) {
        int[] partOf = new int[mesh.network.linkable()];
        for (boolean joined = true; joined; ) {
            joined = false;
            List<int[]> parts = components.parts(mesh.graph(layer), partOf);
            BitSet changed = new BitSet();
            for (int[] nodes : parts.subList(0, Math.max(0, parts.size() - 1))) {
                Move move = changed.get(partOf[nodes[0]]) ? Move.NONE : join(nodes, partOf, worth, maker);
                move.added().forEach(link -> changed.set(partOf[link.a]));
                move.added().forEach(link -> changed.set(partOf[link.b]));
                joined |= !move.isEmpty();
            }
        }
    }

    private Move join(int[] nodes, int[] partOf, ToDoubleFunction<LiveLink> worth, Predicate<Move> maker) {
        List<Long> links = new ArrayList<>();
        NodeQueue best = new NodeQueue();
        for (int node : nodes) {
            // In a fleet without cross terminals, thousands of parts would each ask about every satellite.
            boolean onlyToStations = mesh.network.isSatellite(node)
                    && (mesh.network.typesCarried(node) & mesh.network.crossTypes()) == 0;
            for (int other = onlyToStations ? mesh.network.satellites() : 0; other < partOf.length; other++) {
                int types = partOf[other] == partOf[node] ? 0 : mesh.typesToJoin(node, other, layer);
                for (; types != 0; types &= types - 1) {
                    int type = Integer.numberOfTrailingZeros(types);
                    int displaced = (mesh.hasFree(node, type, mesh.able(node, other, type, layer)) ? 0 : 1)
                            + (mesh.hasFree(other, type, mesh.able(other, node, type, layer)) ? 0 : 1);
                    best.add(
                            links.size(),
                            displaced + 0.5 / mesh.ahead.lifeFrames(node, other, type, layer, AMPLE_LIFE_FRAMES));
                    links.add(Link.of(Pair.of(node, other), type));
                }
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS && !best.isEmpty(); attempt++) {
            long key = links.get(best.poll());
            int pair = Link.pair(key);
            ToDoubleFunction<LiveLink> loss = link ->
                    splits(new Move("test", List.of(link), List.of())) ? Double.MAX_VALUE : worth.applyAsDouble(link);
            Move move = Move.adding(
                    "join parts",
                    mesh.candidate(Pair.low(pair), Pair.high(pair), Link.type(key), layer, Move.NONE, loss));
            if (mesh.makeRoom(move, loss)) {
                mesh.joinLooseEnds(move, layer);
                if (!splits(move) && maker.test(move)) {
                    return move;
                }
            }
        }
        return Move.NONE;
    }
}
