package org.crosslink.internal.search.stream.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Graph;
import org.crosslink.internal.graph.NodeQueue;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;

/** One thread's means to draw up moves. It guesses at their worth; a {@link Router} then finds the true one. */
final class Proposer {
    private static final double CHANCE_OF_DROP = 0.05;
    private static final double CHANCE_OF_LONGER = 0.03;
    private static final double CHANCE_OF_JOIN = 0.3;
    private static final double MOST_SHARING = 16;

    // In detours: what a new link costs at most by chance, so that proposals vary, and for going out of sight soon.
    private static final double NOISE = 0.1;
    private static final double SHORT_LIFE = 0.25;
    private static final int FRAMES_FOLLOWED = 8;

    // Many flows have a second route that is as good, so a link is worth only part of a detour for all that it carries.
    private static final double LEAST_WORTH = 0.15;
    private static final double SPREAD_OF_WORTH = 0.5;

    private final Mesh mesh;
    private final Routing routing;
    private final FlowRoutes layer;
    private final Graph graph;
    private final double secondsAhead;
    private final int readyTypes;
    private final Rng rng = new Rng(0);
    private final NodeQueue queue = new NodeQueue();

    // By node. An entry is valid where its stamp is the present search's.
    private final int[] reachedIn;
    private final int[] visitedIn;
    private final double[] cost;
    private final double[] kmTo;
    private final int[] parent;
    /** The type of the new link by which a node is reached; -1 for a link that is there. */
    private final int[] typeIn;

    // By port.
    private final int[] pricedIn;
    private final double[] portPrice;

    private int stamp;
    private long noise;

    // The present search.
    private int flow;
    private float[] toGoKm = {};
    private double limitKm;
    private double bestCost;
    private double farthestDownKm;
    private double pointsPerPrice;

    Proposer(Mesh mesh, Routing routing, FlowRoutes layer) {
        this.mesh = mesh;
        this.layer = layer;
        this.routing = routing;
        secondsAhead = mesh.ahead.secondsFrom(layer.index);
        readyTypes = mesh.ahead.typesReadyAt(layer.index);
        graph = layer.distances.graph;
        int nodes = mesh.network.linkable();
        reachedIn = new int[nodes];
        visitedIn = new int[nodes];
        cost = new double[nodes];
        kmTo = new double[nodes];
        parent = new int[nodes];

        typeIn = new int[nodes];
        pricedIn = new int[mesh.network.ports()];
        portPrice = new double[pricedIn.length];
    }

    /** A move for the sake of one flow; empty if none is found. */
    Move propose(int forFlow, long seed) {
        flow = forFlow;
        rng.reseed(seed);
        noise = rng.nextLong();
        stamp++;
        int[] route = layer.route[flow];
        return rng.nextDouble() < CHANCE_OF_DROP && route.length > 1 ? dropLink(route) : betterRoute();
    }

    /** Traffic takes the shortest route, so a flow can gain by losing one with many hops. */
    private Move dropLink(int[] route) {
        int at = rng.nextInt(route.length - 1);
        LiveLink link = mesh.between(route[at], route[at + 1]);
        return link != null && mesh.mayEnd(link) ? new Move("drop link", List.of(link), List.of()) : Move.NONE;
    }

    /** The A* search over all lines of sight, where a new link also costs what its terminals are worth now. */
    private Move betterRoute() {
        FlowArrays flows = layer.flows;
        int target = flows.target[flow];
        toGoKm = layer.distances.toGoKm(target);
        limitKm = rng.nextDouble() < CHANCE_OF_LONGER ? Double.POSITIVE_INFINITY : layer.routeKm[flow];
        bestCost = layer.serves(flow) ? layer.phi[flow] : Double.POSITIVE_INFINITY;
        // Other flows may gain from the same links, by a factor that only pricing will tell.
        double sharing = 1 + MOST_SHARING * rng.nextDouble() * rng.nextDouble();
        pointsPerPrice = 1 / (flows.weight[flow] * secondsAhead * sharing);
        farthestDownKm = layer.distances.farthestDownKm(target);
        queue.clear();
        for (int arc = graph.firstArc(flows.source[flow]); arc < graph.endArc(flows.source[flow]); arc++) {
            reach(graph.head(arc), -1, graph.floorKm(arc), flows.phi(flow, graph.floorKm(arc), 1), -1);
        }
        int last = -1;
        while (queue.lowestKey() < bestCost) {
            int node = queue.poll();
            if (visitedIn[node] != stamp) {
                visitedIn[node] = stamp;
                last = lands(node, target) ? node : last;
                leave(node);
            }
        }
        return last < 0 ? Move.NONE : moveAlong(last);
    }

    private boolean lands(int node, int target) {
        for (int arc = graph.firstArc(target); toGoKm[node] <= farthestDownKm && arc < graph.endArc(target); arc++) {
            double total = cost[node] + layer.flows.phi(flow, graph.floorKm(arc), 1);
            if (graph.head(arc) == node && total < bestCost && kmTo[node] + graph.floorKm(arc) < limitKm) {
                bestCost = total;
                return true;
            }
        }
        return false;
    }

    private void leave(int node) {
        FlowArrays flows = layer.flows;
        for (int arc = layer.links.firstArc(node); arc < layer.links.endArc(node); arc++) {
            double km = layer.links.km(arc);
            reach(layer.links.head(arc), node, kmTo[node] + km, cost[node] + flows.phi(flow, km, 1), -1);
        }
        for (int types = readyTypes; types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            double paid = cost[node] + pointsPerPrice * portPrice(node, type);
            if (paid + Math.max(costToGo(node), flows.phi(flow, toGoKm[node], 2)) < bestCost) {
                leaveByNewLink(node, type, paid);
            }
        }
    }

    private void leaveByNewLink(int node, int type, double paid) {
        float roomKm = (float) (limitKm - kmTo[node]);
        for (int arc = graph.firstArc(node), end = graph.endArc(node); arc < end; arc++) {
            int other = graph.head(arc);
            float km = graph.floorKm(arc);
            if (km + toGoKm[other] >= roomKm) {
                continue;
            }
            double total = paid + layer.flows.phi(flow, km, 1);
            if (total + costToGo(other) >= bestCost || (reachedIn[other] == stamp && total >= cost[other])) {
                continue;
            }
            int line = graph.line(arc);
            if ((layer.distances.lines.usableTypes(mesh.network, line) >> type & 1) != 0) {
                total += pointsPerPrice * (portPrice(other, type) + mesh.allowance.price(type))
                        + routing.pointsPerDetour * NOISE * chance(line);
                if (total + costToGo(other) >= bestCost
                        || (reachedIn[other] == stamp && total >= cost[other])
                        || !mesh.mayStart(node, other, type, layer.index)) {
                    continue;
                }
                if (mesh.tellsTerminalsApart()) {
                    total += pointsPerPrice * (furtherPrice(node, other, type) + furtherPrice(other, node, type));
                }
                int life = mesh.ahead.lifeFrames(node, other, type, layer.index, FRAMES_FOLLOWED);
                total += life == FRAMES_FOLLOWED ? 0 : routing.pointsPerDetour * SHORT_LIFE / life;
                reach(other, node, kmTo[node] + km, total, type);
            }
        }
    }

    private void reach(int node, int from, double km, double total, int type) {
        if (km + toGoKm[node] < limitKm
                && (reachedIn[node] != stamp || (total < cost[node] && visitedIn[node] != stamp))
                && total + costToGo(node) < bestCost) {
            reachedIn[node] = stamp;
            cost[node] = total;
            kmTo[node] = km;
            parent[node] = from;

            typeIn[node] = type;
            queue.add(node, total + costToGo(node));
        }
    }

    private double costToGo(int node) {
        return layer.flows.phi(flow, toGoKm[node], layer.distances.fewestHops(toGoKm[node], farthestDownKm));
    }

    private double portPrice(int node, int type) {
        int port = mesh.network.port(node, type);
        if (pricedIn[port] != stamp) {
            pricedIn[port] = stamp;
            portPrice[port] = price(node, type, Mesh.ANY_TERMINAL);
        }
        return portPrice[port];
    }

    /** Only some real terminals can serve a link, and the cheapest may not be among them. */
    private double furtherPrice(int node, int other, int type) {
        return price(node, type, mesh.able(node, other, type, layer.index)) - portPrice(node, type);
    }

    private double price(int node, int type, long terminals) {
        double price = mesh.hasFree(node, type, terminals) ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; price > 0 && i < mesh.degree(node); i++) {
            LiveLink link = mesh.link(node, i);
            price = mesh.holds(link, node, type, terminals) && mesh.mayEnd(link)
                    ? Math.min(price, guessedWorth(link))
                    : price;
        }
        return price;
    }

    private double guessedWorth(LiveLink link) {
        return routing.worth(link) * (LEAST_WORTH + SPREAD_OF_WORTH * chance(Pair.of(link.a, link.b)));
    }

    /** A number from 0 to 1 that is the same throughout one proposal. */
    private double chance(int subject) {
        return (((noise ^ subject) * 0x9E3779B97F4A7C15L) >>> 11) * 0x1.0p-53;
    }

    /** A flow takes a longer route, with fewer hops, only once its present one is gone. */
    private void cutPresentRoute(Move move, List<LiveLink> kept) {
        int[] route = layer.route[flow];
        IntStream.range(1, route.length)
                .mapToObj(at -> mesh.between(route[at - 1], route[at]))
                .filter(Objects::nonNull)
                .filter(link -> mesh.mayEnd(link) && !kept.contains(link))
                .min(Comparator.comparingDouble(this::guessedWorth))
                .ifPresent(move.removed()::add);
    }

    private Move moveAlong(int last) {
        Move move = Move.adding("better route");
        List<LiveLink> kept = new ArrayList<>();
        ToDoubleFunction<LiveLink> worth = link -> kept.contains(link) ? Double.POSITIVE_INFINITY : guessedWorth(link);
        for (int node = last; parent[node] >= 0; node = parent[node]) {
            if (typeIn[node] < 0) {
                Optional.ofNullable(mesh.between(node, parent[node])).ifPresent(kept::add);
            }
        }
        for (int node = last; parent[node] >= 0; node = parent[node]) {
            if (typeIn[node] >= 0) {
                move.added().add(mesh.candidate(node, parent[node], typeIn[node], layer.index, move, worth));
            }
        }
        if (limitKm > layer.routeKm[flow]) {
            cutPresentRoute(move, kept);
        }
        if (!mesh.makeRoom(move, worth)) {
            return Move.NONE;
        }
        if (rng.nextDouble() < CHANCE_OF_JOIN) {
            mesh.joinLooseEnds(move, layer.index);
        }
        return move;
    }
}
