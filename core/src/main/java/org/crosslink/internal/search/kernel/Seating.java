package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.rules.TerminalMatching;

/** Chooses the real terminals of a new link, as a mesh stands. It changes nothing, so threads may ask at once. */
final class Seating {
    private final Mesh mesh;
    private final Gimbals gimbals;

    Seating(Mesh mesh, Gimbals gimbals) {
        this.mesh = mesh;
        this.gimbals = gimbals;
    }

    /** The terminals of one end with which a link could be acquired again. */
    long ableAnew(LiveLink link, int node, int layer) {
        boolean isOpen = (mesh.ahead.typesReadyAt(layer) >> link.type & 1) != 0
                && mesh.problem.sight().at(mesh.ahead.step(layer)).rangeKm(link.a, link.b, link.type) >= 0;
        return isOpen ? gimbals.able(node, link.otherEnd(node), link.type, layer) : 0;
    }

    /** At each end it takes a terminal that a move leaves free, else the one whose link is worth least. */
    LiveLink fresh(int a, int b, int type, int layer, Move move, ToDoubleFunction<LiveLink> worth) {
        int atA = gimbals.best(a, b, type, layer, cheapest(a, b, type, layer, move, worth));
        int atB = gimbals.best(b, a, type, layer, cheapest(b, a, type, layer, move, worth));
        return gimbals.fresh(new Contact(a, b, type, 0, 0, atA, atB), layer);
    }

    private long cheapest(int node, int other, int type, int layer, Move move, ToDoubleFunction<LiveLink> worth) {
        long able = gimbals.able(node, other, type, layer);
        long free = Long.bitCount(able) == 1 ? able : mesh.free(node, type, able, move);
        if (free != 0) {
            return sparingBackbone(node, other, type, layer, free, move);
        }
        LiveLink victim = mesh.cheapest(
                node,
                type,
                able,
                link -> move.removed().contains(link) ? Double.POSITIVE_INFINITY : worth.applyAsDouble(link));
        return victim == null ? able : 1L << victim.terminalAt(node);
    }

    /** Of some free terminals, those that leave room for the earliest of the backbone's links that a node lacks. */
    private long sparingBackbone(int node, int other, int type, int layer, long options, Move move) {
        long[] lacking = Long.bitCount(options) == 1
                ? new long[0]
                : Arrays.stream(mesh.problem.backbone().partners(node))
                        .filter(partner -> partner != other && mesh.between(node, partner) == null)
                        .mapToLong(partner -> mesh.free(node, type, mesh.able(node, partner, type, layer), move))
                        .toArray();
        long best = options;
        long mostRoom = -1;
        for (long rest = lacking.length == 0 ? 0 : options; rest != 0; rest &= rest - 1) {
            TerminalMatching matching =
                    new TerminalMatching(mesh.network.terminalsOf(node).size());
            long room = 0;
            for (int i = 0; i < Math.min(lacking.length, Long.SIZE - 1); i++) {
                room = 2 * room + (matching.add(lacking[i] & ~Long.lowestOneBit(rest)) ? 1 : 0);
            }
            best = (room > mostRoom ? 0 : best) | (room >= mostRoom ? Long.lowestOneBit(rest) : 0);
            mostRoom = Math.max(mostRoom, room);
        }
        return best;
    }
}
