package org.crosslink.internal.search.traffic;

import java.util.Arrays;
import java.util.List;

/**
 * Every flow's route at one instant of a {@link Window}, kept exact as links come and go.
 *
 * <p>A {@link Router} finds a route by visiting just the nodes from which a shorter one is conceivable, and each visit
 * leaves a mark here. A new link can change a flow only if the flow has a mark at one of its ends, and a lost link
 * only if a mark says that the route goes on through it. So a move reroutes a few dozen flows out of thousands.
 */
final class Layer {
    /** A mark is four ints: the flow, the flow's version then, the next node of its route or -1, and the km so far. */
    static final int MARK = 4;

    private static final int[] NO_ROUTE = {};

    final int index;
    final Sky sky;
    final Flows flows;

    // By node: the links that are up, copied from the mesh into flat arrays.
    final int[] firstArc;
    final int[] endArc;
    final int[] head;
    final float[] arcKm;

    // By flow.
    final double[] routeKm;
    final double[] phi;
    final int[][] route;
    final int[] version;
    private final int[] spareMarks;

    // By node. Marks of old versions are dropped when room is needed.
    final int[][] marks;
    final int[] endOfMarks;

    private final Mesh mesh;

    Layer(Mesh mesh, Flows flows, int index) {
        this.mesh = mesh;
        this.flows = flows;
        this.index = index;
        sky = mesh.window.skies.get(index);
        int nodes = mesh.network.linkable();
        firstArc = new int[nodes + 1];
        endArc = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            long most = mesh.degree(node);
            for (int type = 0; type < mesh.network.types().size(); type++) {
                most += mesh.freeTerminals(node, type);
            }
            firstArc[node + 1] =
                    firstArc[node] + (int) Math.min(most, sky.graph.endArc(node) - sky.graph.firstArc(node));
        }
        head = new int[firstArc[nodes]];
        arcKm = new float[head.length];
        for (int node = 0; node < nodes; node++) {
            copyLinks(node);
        }
        routeKm = new double[flows.size];
        phi = new double[flows.size];
        spareMarks = new int[flows.size];
        version = new int[flows.size];
        route = new int[flows.size][];
        Arrays.fill(route, NO_ROUTE);
        marks = new int[nodes][8 * MARK];
        endOfMarks = new int[nodes];
    }

    void routeAll(Router router) {
        for (int flow = 0; flow < flows.size; flow++) {
            reroute(flow, router);
        }
    }

    /** Catches up with a move that the mesh has made. */
    void follow(Move move, Router router) {
        for (List<Wire> wires : List.of(move.removed(), move.added())) {
            for (Wire wire : wires) {
                copyLinks(wire.a);
                copyLinks(wire.b);
            }
        }
        int[] affected = router.affected(this, move, true);
        for (int flow : affected) {
            carry(route[flow], -flows.weight[flow]);
        }
        for (List<Wire> wires : List.of(move.removed(), move.added())) {
            wires.forEach(wire -> wire.load[index] = 0);
        }
        for (int flow : affected) {
            reroute(flow, router);
        }
    }

    private void copyLinks(int node) {
        int arc = firstArc[node];
        for (int i = 0; i < mesh.degree(node); i++) {
            Wire wire = mesh.wire(node, i);
            if (wire.isUp(index)) {
                head[arc] = wire.otherEnd(node);
                arcKm[arc++] = wire.km[index];
            }
        }
        endArc[node] = arc;
    }

    private void reroute(int flow, Router router) {
        version[flow]++;
        route[flow] = router.routeAndMark(this, flow);
        spareMarks[flow] = router.visits() / 2;
        routeKm[flow] = router.km();
        phi[flow] = router.phi();
        carry(route[flow], flows.weight[flow]);
    }

    private void carry(int[] nodes, double weight) {
        for (int i = 1; i < nodes.length; i++) {
            Wire wire = mesh.between(nodes[i - 1], nodes[i]);
            if (wire != null) {
                wire.load[index] += weight;
            }
        }
    }

    /** Marks that are added without a new search go stale, so once they are many the flow must be routed again. */
    boolean takesMoreMarks(int flow, int count) {
        spareMarks[flow] -= count;
        return spareMarks[flow] >= 0;
    }

    void mark(int node, int flow, int next, double km) {
        if (endOfMarks[node] == marks[node].length) {
            makeRoom(node);
        }
        int at = endOfMarks[node];
        marks[node][at] = flow;
        marks[node][at + 1] = version[flow];
        marks[node][at + 2] = next;
        marks[node][at + 3] = Float.floatToRawIntBits((float) km);
        endOfMarks[node] += MARK;
    }

    private void makeRoom(int node) {
        int[] list = marks[node];
        int end = 0;
        for (int at = 0; at < list.length; at += MARK) {
            if (list[at + 1] == version[list[at]]) {
                System.arraycopy(list, at, list, end, MARK);
                end += MARK;
            }
        }
        endOfMarks[node] = end;
        marks[node] = 3 * end > 2 * list.length ? Arrays.copyOf(list, 2 * list.length) : list;
    }

    boolean serves(int flow) {
        return route[flow].length > 0;
    }
}
