package org.crosslink.internal.search.stream.traffic;

import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Move;

/**
 * One thread's means to route flows in a {@link FlowRoutes}, as it is or as a move would leave it. It is the A* search,
 * guided by distances in the unconstrained graph, which no move can outdate.
 */
final class Router {
    private static final double NONE = Double.POSITIVE_INFINITY;
    /** Added to each link, so that of two routes of one length the one with fewer hops is taken. */
    private static final double HOP_KM = 0.01;

    /** What a move changes in one layer: the share of the demand that is served, and the weighted sum of its phi. */
    record Change(double served, double phi) {}

    private final NodeQueue queue = new NodeQueue();

    // By node. An entry is valid where its stamp is the present search's.
    private final int[] reachedIn;
    private final int[] visitedIn;
    private final int[] landsIn;
    private final double[] kmTo;
    private final float[] downKm;
    private final int[] hopsTo;
    private final int[] parent;
    private final int[] next;
    private final boolean[] moved;
    private final int[] visited;
    private int stamp;
    private int visits;

    // By flow.
    private final boolean[] listed;
    private final int[] list;
    private int listedCount;
    private int cutOff;

    private double bestKm;
    private double bestPhi;
    private int last;

    Router(int nodes, int flows) {
        reachedIn = new int[nodes];
        visitedIn = new int[nodes];
        landsIn = new int[nodes];
        kmTo = new double[nodes];
        downKm = new float[nodes];
        hopsTo = new int[nodes];
        parent = new int[nodes];
        next = new int[nodes];
        moved = new boolean[nodes];
        visited = new int[nodes];
        listed = new boolean[flows];
        list = new int[flows];
    }

    Change price(FlowRoutes layer, Move move) {
        flag(move, true);
        double served = 0;
        double phi = 0;
        int[] affected = affected(layer, move, false);
        for (int i = 0; i < affected.length; i++) {
            int flow = affected[i];
            // A flow that keeps its route changes only for a shorter one.
            search(layer, flow, move, i < cutOff ? NONE : layer.routeKm[flow]);
            if (i < cutOff || last >= 0) {
                served += layer.flows.weight[flow] * ((last >= 0 ? 1 : 0) - (layer.serves(flow) ? 1 : 0));
                phi += layer.flows.weight[flow] * (bestPhi - layer.phi[flow]);
            }
        }
        flag(move, false);
        return new Change(served, phi);
    }

    private void flag(Move move, boolean value) {
        for (List<LiveLink> links : List.of(move.removed(), move.added())) {
            for (LiveLink link : links) {
                moved[link.a] = value;
                moved[link.b] = value;
            }
        }
    }

    /**
     * The flows that a move may change; first those whose routes it cuts.
     *
     * @param made whether the layer has the move's links already; the other flows then get the marks that they lack
     */
    int[] affected(FlowRoutes layer, Move move, boolean made) {
        listedCount = 0;
        for (LiveLink link : move.removed()) {
            if (link.isUp(layer.index)) {
                listUsers(layer, link.a, link.b);
                listUsers(layer, link.b, link.a);
            }
        }
        cutOff = listedCount;
        for (LiveLink link : move.added()) {
            if (link.isUp(layer.index)) {
                listTempted(layer, link, link.a, move, made);
                listTempted(layer, link, link.b, move, made);
            }
        }
        for (int i = 0; i < listedCount; i++) {
            listed[list[i]] = false;
        }
        return Arrays.copyOf(list, listedCount);
    }

    private void listUsers(FlowRoutes layer, int from, int to) {
        layer.marks.forEach(from, false, (flow, onward, km) -> {
            if (onward == to) {
                list(flow);
            }
        });
    }

    /** Searches on from the far end of a new link, which soon shows that most flows have no use for it. */
    private void listTempted(FlowRoutes layer, LiveLink link, int from, Move move, boolean made) {
        int to = link.otherEnd(from);
        layer.marks.forEach(from, made, (flow, onward, soFarKm) -> {
            double km = soFarKm + link.km[layer.index];
            float[] toGoKm = layer.distances.toGoKm(layer.flows.target[flow]);
            if (!listed[flow] && km + toGoKm[to] < layer.routeKm[flow]) {
                begin(layer, flow, layer.routeKm[flow]);
                reach(to, from, km, 0, toGoKm);
                finish(layer, made ? Move.NONE : move, toGoKm);
                if (last >= 0 || (made && !layer.takesMoreMarks(flow, visits))) {
                    list(flow);
                } else if (made) {
                    markVisited(layer, flow);
                }
            }
        });
    }

    private void list(int flow) {
        if (!listed[flow]) {
            listed[flow] = true;
            list[listedCount++] = flow;
        }
    }

    /** The satellites and stations of a flow's route; none if it is not served. */
    int[] routeAndMark(FlowRoutes layer, int flow) {
        search(layer, flow, Move.NONE, NONE);
        int[] nodes = new int[last < 0 ? 0 : hopsTo[last]];
        for (int i = nodes.length - 1, node = last; i >= 0; i--, node = parent[node]) {
            nodes[i] = node;
            next[node] = i + 1 < nodes.length ? nodes[i + 1] : -1;
        }
        markVisited(layer, flow);
        return nodes;
    }

    private void markVisited(FlowRoutes layer, int flow) {
        for (int i = 0; i < visits; i++) {
            layer.marks.add(visited[i], flow, next[visited[i]], kmTo[visited[i]]);
        }
    }

    /** The number of nodes that the last search visited. */
    int visits() {
        return visits;
    }

    /** The last route's length; infinite if there is none. */
    double km() {
        return bestKm;
    }

    /** The last route's phi; 0 if there is none. */
    double phi() {
        return bestPhi;
    }

    private void search(FlowRoutes layer, int flow, Move move, double limitKm) {
        Graph graph = layer.distances.graph;
        int source = layer.flows.source[flow];
        float[] toGoKm = layer.distances.toGoKm(layer.flows.target[flow]);
        begin(layer, flow, limitKm);
        for (int arc = graph.firstArc(source); arc < graph.endArc(source); arc++) {
            reach(graph.head(arc), -1, graph.floorKm(arc), 1, toGoKm);
        }
        finish(layer, move, toGoKm);
        bestPhi = last < 0 ? 0 : layer.flows.phi(flow, bestKm, hopsTo[last] + 1);
    }

    private void begin(FlowRoutes layer, int flow, double limitKm) {
        Graph graph = layer.distances.graph;
        int target = layer.flows.target[flow];
        stamp++;
        visits = 0;
        last = -1;
        bestKm = limitKm;
        queue.clear();
        for (int arc = graph.firstArc(target); arc < graph.endArc(target); arc++) {
            landsIn[graph.head(arc)] = stamp;
            downKm[graph.head(arc)] = graph.floorKm(arc);
        }
    }

    private void finish(FlowRoutes layer, Move move, float[] toGoKm) {
        while (queue.lowestKey() < bestKm) {
            int node = queue.poll();
            if (visitedIn[node] != stamp) {
                visit(layer, node, move, toGoKm);
            }
        }
    }

    private void visit(FlowRoutes layer, int node, Move move, float[] toGoKm) {
        visitedIn[node] = stamp;
        visited[visits++] = node;
        next[node] = -1;
        if (landsIn[node] == stamp && kmTo[node] + downKm[node] < bestKm) {
            bestKm = kmTo[node] + downKm[node];
            last = node;
        }
        double km = kmTo[node] + HOP_KM;
        int hops = hopsTo[node] + 1;
        Adjacency links = layer.links;
        for (int arc = links.firstArc(node), end = links.endArc(node); arc < end; arc++) {
            if (!moved[node] || !move.cuts(node, links.head(arc))) {
                reach(links.head(arc), node, km + links.km(arc), hops, toGoKm);
            }
        }
        if (moved[node]) {
            for (LiveLink link : move.added()) {
                if (link.touches(node)) {
                    reach(link.otherEnd(node), node, km + link.km[layer.index], hops, toGoKm);
                }
            }
        }
    }

    private void reach(int node, int from, double km, int hops, float[] toGoKm) {
        double leastKm = km + toGoKm[node];
        if (leastKm < bestKm && (reachedIn[node] != stamp || (km < kmTo[node] && visitedIn[node] != stamp))) {
            reachedIn[node] = stamp;
            kmTo[node] = km;
            hopsTo[node] = hops;
            parent[node] = from;
            queue.add(node, leastKm);
        }
    }
}
