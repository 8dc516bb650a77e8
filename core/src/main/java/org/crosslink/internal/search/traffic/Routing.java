package org.crosslink.internal.search.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.run.Team;

/** The routes of all layers of a decision, and so the true price of a move, in points of phi times seconds. */
final class Routing {
    /** In detours. Serving all demand comes first, so this outweighs any gain in phi. */
    private static final double UNSERVED = 1e8;
    /** In the glimpse, a later decision can still mend a lost route. */
    private static final double UNSERVED_LATER = 20;

    final List<Layer> layers;
    final List<Router> routers;
    /** What it typically costs a flow to lose a link: a hop and a little stretch. */
    final double pointsPerDetour;

    private final Mesh mesh;
    private final Team team;

    Routing(Mesh mesh, Flows flows, Demand demand, Team team) {
        this.mesh = mesh;
        this.team = team;
        double detour = demand.phi(0.05, 1);
        pointsPerDetour = detour > 0 ? detour : 1;
        mesh.window.skies.forEach(sky -> sky.measureDistances(flows, team));
        layers = IntStream.range(0, mesh.window.skies.size())
                .mapToObj(i -> new Layer(mesh, flows, i))
                .toList();
        routers = team.perMember(() -> new Router(mesh.network.linkable(), flows.size));
        team.forEach(layers.size(), (i, member) -> layers.get(i).routeAll(routers.get(member)));
    }

    Layer focus() {
        return layers.get(mesh.window.focus);
    }

    /** Whether a move costs less than a limit. It changes nothing, so threads may ask at once. */
    boolean costsLess(Move move, double limit, int member) {
        // Most moves fail in the very layer that they were drawn up for.
        double price = move.wear() + price(focus(), move, member);
        for (int i = layers.size() - 1; i >= 0 && price < limit; i--) {
            price += i == mesh.window.focus ? 0 : price(layers.get(i), move, member);
        }
        return price < limit;
    }

    /** The price of a move, worked out by the whole team. */
    double price(Move move) {
        double[] prices = new double[layers.size()];
        team.forEach(prices.length, (i, member) -> prices[i] = price(layers.get(i), move, member));
        return move.wear() + Arrays.stream(prices).sum();
    }

    /** Whether a price is so low that the move must serve more demand. */
    boolean servesMore(double price) {
        return price < -UNSERVED_LATER * pointsPerDetour * mesh.window.secondsAhead();
    }

    private double price(Layer layer, Move move, int member) {
        Router.Change change = routers.get(member).price(layer, move);
        double unserved = pointsPerDetour * (layer.index > mesh.window.focus ? UNSERVED_LATER : UNSERVED);
        return mesh.window.seconds(layer.index) * (change.phi() - unserved * change.served());
    }

    void make(Move move) {
        mesh.make(move);
        team.forEach(layers.size(), (i, member) -> layers.get(i).follow(move, routers.get(member)));
    }
}
