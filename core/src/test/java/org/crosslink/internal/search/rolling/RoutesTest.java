package org.crosslink.internal.search.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Topology;

class RoutesTest {
    private static final int NODES = 25;

    @Property(seed = "1", tries = 60)
    void afterEveryChangeAndUndoTheRoutesAreThoseFromScratch(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = RandomScenarios.of(seed, NODES - 2, 2, 1).network();
        RouteCost cost = new RouteCost(network, Weights.DEFAULT, 9);
        Links links = new Links(NODES, 1);
        Routes routes = new Routes(links, 0, network.mainStation(), cost);
        double costAtStart = total(routes, cost);
        for (int change = 0; change < 300; change++) {
            int a = random.nextInt(NODES);
            int b = (a + 1 + random.nextInt(3)) % NODES;
            int link = links.between(a, b);
            if (link == Links.NONE) {
                link = links.create(a, b, 0, 0);
                // Whole numbers tie often, and some lengths are 0.
                links.setUp(link, 0, random.nextInt(5));
            }
            int mark = routes.mark();
            double costBefore = routes.cost();
            links.toggle(link);
            if (links.present[link]) {
                routes.added(link);
            } else {
                routes.removed(link);
            }
            if (random.nextInt(3) == 0) {
                links.toggle(link);
                routes.undoTo(mark, costBefore);
            }
            Topology topology = routed(network, links);
            for (int node = 0; node < NODES; node++) {
                assertThat(routes.distanceKm[node])
                        .isEqualTo(topology.hasRoute(node) ? topology.distanceMm(node) / 1e6 : Routes.NO_ROUTE);
            }
            assertThat(costAtStart + routes.cost()).isCloseTo(total(routes, cost), within(1e-5));
        }
    }

    private static double total(Routes routes, RouteCost cost) {
        return IntStream.range(0, NODES)
                .mapToDouble(node -> cost.of(node, routes.distanceKm[node]))
                .sum();
    }

    private static Topology routed(Network network, Links links) {
        Topology topology = Topology.of(network);
        for (int link = 0; link < links.size; link++) {
            if (links.present[link]) {
                topology.link(links.from[link], links.to[link], Topology.millimetres(links.rangeKm[0][link]));
            }
        }
        topology.route();
        return topology;
    }
}
