package org.crosslink.internal.failure;

import static org.crosslink.internal.score.Topology.NO_ROUTE;

import java.util.Arrays;
import java.util.function.Consumer;
import org.crosslink.internal.model.Network;

/**
 * The links that are up at one instant, and what the loss of each node would do to the routes to the main station. It
 * is scratch space for one thread.
 *
 * <p>A loss changes only the routes below that node in the tree of shortest routes, so only those are found again. All
 * losses together then cost as much as one routing for each level of the tree, and not one for each node.
 */
final class Detours {
    private static final double MS_PER_MM = 1 / 299_792_458.0;
    private static final int NONE = Network.NONE;

    private final Network network;
    // Each node's arcs, as a linked list.
    private final int[] firstArc;
    private int[] nextArc = new int[16];
    private int[] farEnd = new int[16];
    private long[] lengthMm = new long[16];
    private int arcs;

    private final long[] distanceMm;
    private final int[] parent;
    /** A ring that holds each node at most once, with one slot to spare. */
    private final int[] queue;

    private final boolean[] queued;
    private int head;
    private int tail;

    /** The tree in preorder, where the nodes below one follow it without a gap. */
    private final int[] order;
    /** By node, the size of its subtree, itself included. */
    private final int[] sizes;
    // By place in the preorder: the distance with nothing lost, and the farthest satellite from there on.
    private final long[] usualMm;
    private final long[] farthestFromMm;

    /** The network must have a main station. */
    Detours(Network network) {
        this.network = network;
        int nodes = network.relays();
        firstArc = new int[nodes];
        distanceMm = new long[nodes];
        parent = new int[nodes];
        queue = new int[nodes + 1];
        queued = new boolean[nodes];
        order = new int[nodes];
        sizes = new int[nodes];
        usualMm = new long[nodes];
        farthestFromMm = new long[nodes + 1];
    }

    void clear() {
        Arrays.fill(firstArc, NONE);
        arcs = 0;
    }

    /** Joins two nodes that are not joined. */
    void link(int a, int b, long mm) {
        addArc(a, b, mm);
        addArc(b, a, mm);
    }

    private void addArc(int from, int to, long mm) {
        if (arcs == farEnd.length) {
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            farEnd = Arrays.copyOf(farEnd, 2 * arcs);
            lengthMm = Arrays.copyOf(lengthMm, 2 * arcs);
        }
        nextArc[arcs] = firstArc[from];
        farEnd[arcs] = to;
        lengthMm[arcs] = mm;
        firstArc[from] = arcs++;
    }

    /** Gives the loss of every node that carries another's route. The others' loss changes nothing. */
    void forEachLoss(Consumer<Loss> action) {
        Arrays.fill(distanceMm, NO_ROUTE);
        lower(network.mainStation(), 0, NONE);
        spread(NONE);
        int routed = arrangeTree();
        int satellites = 0;
        farthestFromMm[routed] = 0;
        for (int place = routed - 1; place >= 0; place--) {
            usualMm[place] = distanceMm[order[place]];
            farthestFromMm[place] = Math.max(farthestFromMm[place + 1], satelliteMm(place));
            satellites += network.isSatellite(order[place]) ? 1 : 0;
        }
        long farthestBeforeMm = 0;
        for (int place = 0; place < routed; place++) {
            int end = place + sizes[order[place]];
            if (end > place + 1) {
                action.accept(lose(place, end, satellites, Math.max(farthestBeforeMm, farthestFromMm[end])));
            }
            farthestBeforeMm = Math.max(farthestBeforeMm, satelliteMm(place));
        }
    }

    private long satelliteMm(int place) {
        return network.isSatellite(order[place]) ? usualMm[place] : 0;
    }

    /** Fills the preorder and the sizes, and returns the number of nodes with a route. The idle queue is its stack. */
    private int arrangeTree() {
        int routed = 0;
        int depth = 0;
        queue[depth++] = network.mainStation();
        while (depth > 0) {
            int node = queue[--depth];
            order[routed++] = node;
            sizes[node] = 1;
            for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
                if (parent[farEnd[arc]] == node) {
                    queue[depth++] = farEnd[arc];
                }
            }
        }
        for (int place = routed - 1; place > 0; place--) {
            sizes[parent[order[place]]] += sizes[order[place]];
        }
        return routed;
    }

    /** Loses the node at a place of the preorder, whose subtree lasts until {@code end}, and puts it back. */
    private Loss lose(int lostPlace, int end, int routedSatellites, long farthestElsewhereMm) {
        int lost = order[lostPlace];
        for (int place = lostPlace; place < end; place++) {
            distanceMm[order[place]] = NO_ROUTE;
        }
        for (int place = lostPlace + 1; place < end; place++) {
            for (int arc = firstArc[order[place]]; arc != NONE; arc = nextArc[arc]) {
                lower(order[place], distanceMm[farEnd[arc]] + lengthMm[arc], farEnd[arc]);
            }
        }
        spread(lost);

        int cutOff = 0;
        double addedMm = 0;
        long usualMaxMm = farthestElsewhereMm;
        long maxMm = farthestElsewhereMm;
        for (int place = lostPlace; place < end; place++) {
            int node = order[place];
            if (node != lost && network.isSatellite(node)) {
                if (distanceMm[node] == NO_ROUTE) {
                    cutOff++;
                } else {
                    addedMm += (double) (distanceMm[node] - usualMm[place]);
                    usualMaxMm = Math.max(usualMaxMm, usualMm[place]);
                    maxMm = Math.max(maxMm, distanceMm[node]);
                }
            }
            distanceMm[node] = usualMm[place];
        }
        int survivors = routedSatellites - cutOff - (network.isSatellite(lost) ? 1 : 0);
        return new Loss(
                lost,
                cutOff,
                cutOff,
                (double) (maxMm - usualMaxMm) * MS_PER_MM,
                addedMm * MS_PER_MM / Math.max(1, survivors));
    }

    /** Bellman-Ford with a queue, which never enters the lost node. */
    private void spread(int lost) {
        while (head != tail) {
            int node = queue[head];
            head = head + 1 == queue.length ? 0 : head + 1;
            queued[node] = false;
            for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
                if (farEnd[arc] != lost) {
                    lower(farEnd[arc], distanceMm[node] + lengthMm[arc], node);
                }
            }
        }
    }

    private void lower(int node, long mm, int via) {
        if (mm < distanceMm[node]) {
            distanceMm[node] = mm;
            parent[node] = via;
            if (!queued[node]) {
                queued[node] = true;
                queue[tail] = node;
                tail = tail + 1 == queue.length ? 0 : tail + 1;
            }
        }
    }
}
