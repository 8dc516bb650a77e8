package org.crosslink.internal.search.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.crosslink.internal.graph.NodeQueue;

/** Keeps the satellites and stations in one piece, whether or not a flow passes through them. */
final class Connectivity {
    /** How many links are tried, to join one part to the rest. */
    private static final int ATTEMPTS = 12;

    private final Mesh mesh;
    private final Window window;
    private final int[] seenIn;
    private final int[][] queues;
    private int stamp;

    Connectivity(Mesh mesh) {
        this.mesh = mesh;
        window = mesh.window;
        seenIn = new int[mesh.network.linkable()];
        queues = new int[2][seenIn.length];
    }

    /** Whether a move would part two nodes, at any time up to the focus. */
    boolean splits(Move move) {
        for (Wire wire : move.removed()) {
            for (int layer = 0; layer <= window.focus; layer++) {
                if (wire.isUp(layer) && !staysJoined(wire, layer, move)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Searches from both ends in turn, so it ends soon whether they meet or one side is small. */
    private boolean staysJoined(Wire lost, int layer, Move move) {
        stamp += 2;
        int[] sizes = {1, 1};
        queues[0][0] = lost.a;
        queues[1][0] = lost.b;
        seenIn[lost.a] = stamp;
        seenIn[lost.b] = stamp + 1;
        for (int at = 0; at < sizes[0] && at < sizes[1]; at++) {
            for (int side = 0; side < 2; side++) {
                int node = queues[side][at];
                for (int i = -move.added().size(); i < mesh.degree(node); i++) {
                    Wire wire = i < 0 ? move.added().get(~i) : mesh.wire(node, i);
                    if (wire.touches(node)
                            && wire.isUp(layer)
                            && !move.removed().contains(wire)) {
                        int other = wire.otherEnd(node);
                        if (seenIn[other] == stamp + 1 - side) {
                            return true;
                        }
                        if (seenIn[other] < stamp) {
                            seenIn[other] = stamp + side;
                            queues[side][sizes[side]++] = other;
                        }
                    }
                }
            }
        }
        return false;
    }

    /**
     * Joins the parts of the focus wherever that splits nothing else, by the links that cost least and last longest.
     *
     * @param maker makes a move, unless it objects
     */
    void mend(Predicate<Move> maker) {
        for (boolean joined = true; joined; ) {
            joined = false;
            int[] part = new int[seenIn.length];
            List<int[]> parts = parts(part);
            parts.sort(Comparator.comparingInt(nodes -> nodes.length));
            BitSet changed = new BitSet();
            for (int[] nodes : parts.subList(0, Math.max(0, parts.size() - 1))) {
                joined |= !changed.get(part[nodes[0]]) && join(nodes, part, changed, maker);
            }
        }
    }

    /** The nodes of each part of the focus. Each node's part is numbered from 1 in {@code part}, which must be all 0. */
    List<int[]> parts(int[] part) {
        List<int[]> parts = new ArrayList<>();
        int[] queue = queues[0];
        for (int root = 0; root < part.length; root++) {
            if (part[root] == 0) {
                part[root] = parts.size() + 1;
                queue[0] = root;
                int size = 1;
                for (int at = 0; at < size; at++) {
                    for (int i = 0; i < mesh.degree(queue[at]); i++) {
                        Wire wire = mesh.wire(queue[at], i);
                        int other = wire.otherEnd(queue[at]);
                        if (wire.isUp(window.focus) && part[other] == 0) {
                            part[other] = part[root];
                            queue[size++] = other;
                        }
                    }
                }
                parts.add(Arrays.copyOf(queue, size));
            }
        }
        return parts;
    }

    private boolean join(int[] nodes, int[] part, BitSet changed, Predicate<Move> maker) {
        Sky sky = window.sky();
        int types = mesh.network.types().size();
        NodeQueue links = new NodeQueue();
        for (int node : nodes) {
            for (int arc = sky.graph.firstArc(node); arc < sky.graph.endArc(node); arc++) {
                int other = sky.graph.head(arc);
                int line = sky.graph.line(arc);
                for (int type = 0; type < types && part[other] != part[node]; type++) {
                    if (window.admits(line, type) && mesh.between(node, other) == null) {
                        int evictions = (mesh.freeTerminals(node, type) > 0 ? 0 : 1)
                                + (mesh.freeTerminals(other, type) > 0 ? 0 : 1);
                        links.add(line * types + type, evictions + 1 / (1 + window.lifeSeconds(line, type)));
                    }
                }
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS && !links.isEmpty(); attempt++) {
            int link = links.poll();
            Wire wire = mesh.candidate(link / types, link % types);
            Move move = Move.empty();
            move.added().add(wire);
            if (mesh.makeRoom(move, lost -> isBridge(lost) ? Double.MAX_VALUE : mesh.worth(lost, 1))) {
                mesh.joinLooseEnds(move);
                if (!splits(move) && maker.test(move)) {
                    changed.set(part[wire.a]);
                    changed.set(part[wire.b]);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isBridge(Wire wire) {
        return splits(new Move(List.of(wire), List.of()));
    }
}
