package org.crosslink.internal.search.stream.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;

/** The routes of all layers of a decision, and so the true price of a move, in points of phi times seconds. */
final class Routing {
    /** In detours. Serving all demand comes first, so this outweighs any gain in phi. */
    private static final double UNSERVED = 1e8;

    /** In a far layer, a later decision can still mend a lost route. */
    private static final double UNSERVED_LATER = 20;

    final List<FlowRoutes> layers;

    /** What it typically costs a flow to lose a link: a hop and a little stretch. */
    final double pointsPerDetour;

    private final List<Router> routers;
    private final Mesh mesh;
    private final Team team;

    Routing(Mesh mesh, IntFunction<SiteDistances> surveys, FlowArrays flows, Demand demand, Team team) {
        this.mesh = mesh;
        this.team = team;
        pointsPerDetour = pointsPerDetour(demand);
        layers = IntStream.range(0, mesh.ahead.layers)
                .mapToObj(layer -> new FlowRoutes(mesh, layer, surveys.apply(layer), flows))
                .toList();
        layers.forEach(layer -> layer.distances.measure(flows, team));
        routers = team.perMember(() -> new Router(mesh.network.linkable(), flows.size));
        team.forEach(
                layers.size(),
                (i, member) -> IntStream.range(0, flows.size)
                        .forEach(flow -> layers.get(i).reroute(flow, routers.get(member))));
    }

    static double pointsPerDetour(Demand demand) {
        double detour = demand.phi(0.05, 1);
        return detour > 0 ? detour : 1;
    }

    /** Whether a move costs less than a limit. It changes nothing, so threads may ask at once. */
    boolean costsLess(Move move, FlowRoutes focus, double limit, int member) {
        // Most moves fail in the very layer that they were drawn up for.
        double price = mesh.price(move) + price(focus, move, member);
        for (int i = layers.size() - 1; i >= 0 && price < limit; i--) {
            price += i == focus.index ? 0 : price(layers.get(i), move, member);
        }
        return price < limit;
    }

    /** The price of a move, worked out by the whole team. */
    double price(Move move) {
        double[] prices = new double[layers.size()];
        team.forEach(prices.length, (i, member) -> prices[i] = price(layers.get(i), move, member));
        return mesh.price(move) + Arrays.stream(prices).sum();
    }

    /** Whether a price is so low that the move must serve more demand. */
    boolean servesMore(double price) {
        return price < -UNSERVED_LATER * pointsPerDetour * mesh.ahead.secondsFrom(mesh.ahead.firstOpenLayer());
    }

    private double price(FlowRoutes layer, Move move, int member) {
        Router.Change change = routers.get(member).price(layer, move);
        double unserved = pointsPerDetour * (layer.index < mesh.ahead.nearLayers ? UNSERVED : UNSERVED_LATER);
        return mesh.ahead.seconds(layer.index) * (change.phi() - unserved * change.served());
    }

    /** A guess at the price of taking a link down: about a detour for all that it carries. */
    double worth(LiveLink link) {
        double carriedSeconds = 0;
        for (int layer = 0; layer < link.load.length; layer++) {
            carriedSeconds += link.load[layer] * mesh.ahead.seconds(layer);
        }
        return Math.max(0, pointsPerDetour * carriedSeconds - mesh.price(link));
    }

    /** Returns whether it pays. */
    boolean makeIf(Move move, boolean pays) {
        if (pays) {
            mesh.make(move);
            team.forEach(layers.size(), (i, member) -> layers.get(i).follow(move, routers.get(member)));
        }
        mesh.audit(pays ? move.name() : "undo", layer -> layers.get(layer).figures());
        return pays;
    }
}
