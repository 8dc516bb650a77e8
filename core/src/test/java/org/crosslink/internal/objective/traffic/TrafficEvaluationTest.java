package org.crosslink.internal.objective.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class TrafficEvaluationTest {
    private static final Tuning QUICK = new Tuning(0.05, Repointing.FREE);
    /** Added to each of the oracle's links, so that ties go to fewer hops. It is exact in a double. */
    private static final double HOP_KM = 0x1p-10;

    @Property(tries = 120, seed = "1")
    void figuresAreThoseOfJGraphT(@ForAll long seed, @ForAll boolean allRelay) {
        Scenario relaying = RandomTraffic.small(seed);
        Scenario scenario = allRelay ? relaying : RandomScenarios.withNonRelays(relaying, seed);
        // Planned as if all relayed, so that the routes which are closed are tempting ones.
        Plan plan = new Plan(RandomTraffic.planned(relaying, QUICK, Sketch.run(seed)).plan().contacts().stream()
                .filter(contact -> scenario.network().sharedTypes(contact.from(), contact.to()) != 0)
                .toList());
        double horizon = (double) scenario.timeline().horizonSeconds();
        double[] sums = new double[4];
        // Every transition time is a multiple of 2.5 s.
        for (double seconds = 0; seconds < horizon; seconds += 2.5) {
            for (Flow flow : scenario.demand().flows()) {
                GraphPath<Integer, DefaultWeightedEdge> path = route(scenario, plan, flow, seconds);
                if (path != null) {
                    double share = flow.weight() / scenario.demand().totalWeight() * 2.5 / horizon;
                    double km = path.getWeight() - HOP_KM * path.getLength();
                    sums[0] += share;
                    sums[1] += share * km / flow.distanceKm();
                    sums[2] += share * path.getLength();
                    sums[3] += share * km / 299.792458;
                }
            }
        }
        TrafficFigures mean = RandomTraffic.evaluate(scenario, plan).mean();
        assertThat(new double[] {mean.served(), mean.stretchSum(), mean.hopsSum(), mean.latencyMsSum()})
                .containsExactly(sums, within(1e-9));
    }

    private static GraphPath<Integer, DefaultWeightedEdge> route(
            Scenario scenario, Plan plan, Flow flow, double seconds) {
        Network network = scenario.network();
        SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, network.nodes().size()).forEach(graph::addVertex);
        Set<Integer> up = plan.contacts().stream()
                .filter(contact -> contact.startSeconds() <= seconds && seconds < contact.endSeconds())
                .map(Contact::pair)
                .collect(Collectors.toSet());
        Sightlines lines = scenario.visibility().at((int) (seconds / 60));
        for (int i = 0; i < lines.size(); i++) {
            if (up.contains(lines.pair(i))
                    || network.isStation(lines.from(i))
                    || lines.to(i) == flow.from()
                    || lines.to(i) == flow.to()) {
                graph.setEdgeWeight(graph.addEdge(lines.from(i), lines.to(i)), lines.rangeKm(i) + HOP_KM);
            }
        }
        IntStream.range(0, network.satellites())
                .filter(node -> !network.isRelay(node))
                .forEach(graph::removeVertex);
        return DijkstraShortestPath.findPathBetween(graph, flow.from(), flow.to());
    }

    @Property(tries = 80, seed = "2")
    void noConfigurationBeatsTheBound(@ForAll long seed, @ForAll boolean allRelay) {
        Scenario relaying = RandomTraffic.of(seed, 4, 1, 3, 1);
        Scenario scenario = allRelay ? relaying : RandomScenarios.withNonRelays(relaying, seed);
        RandomScenarios.forEachConfiguration(scenario, 0, keys -> {
            Plan plan = new Plan(Arrays.stream(keys)
                    .mapToObj(key -> Link.contact(key, 0, 60_000))
                    .toList());
            TrafficFigures figures = new StepTraffic(scenario, 0, plan.contacts()).figures;
            assertThat(figures.served()).isLessThanOrEqualTo(figures.servable());
            if (figures.served() > 0) {
                assertThat(figures.bound(scenario.demand())).isLessThanOrEqualTo(figures.phi(scenario.demand()));
            }
        });
    }

    /**
     * The way by B is the shorter, but the direct link has the lower phi.
     *
     * <pre>
     * X - A ------- C - Y
     *      `-- B --'
     * </pre>
     */
    @Test
    void theBoundIsBelowTheUnconstrainedGraphsPhi() {
        Scenario scenario = line("X-A A-C:3 A-B B-C C-Y", 1);

        TrafficEvaluation all = RandomTraffic.evaluate(
                scenario, Sketch.plan(scenario, "A C cross 0 60", "A B cross 0 60", "B C cross 0 60"));
        TrafficEvaluation direct = RandomTraffic.evaluate(scenario, Sketch.plan(scenario, "A C cross 0 60"));

        assertThat(all.phi()).isCloseTo(1 + 4, within(1e-9));
        assertThat(direct.phi()).isCloseTo(1.25 + 3, within(1e-9));
        assertThat(all.bound()).isCloseTo(direct.phi(), within(1e-6));
        assertThat(all.mean().connected()).isEqualTo(1);
        assertThat(direct.mean().connected()).isZero();
    }

    /** N is the short way from A to B, and the only satellite that sees both sites. */
    @Test
    void neitherRoutesNorBoundsUseASatelliteThatDoesNotRelay() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2")
                .nonRelays("N", "cross=2")
                .sites("X Y")
                .step("X-A A-B:10 A-N N-B B-Y X-N N-Y:2")
                .withTransition(0)
                .withDemand(new Demand(List.of(new Flow(3, 4, 1, 4 * 299.792458))));

        TrafficEvaluation direct = RandomTraffic.evaluate(scenario, Sketch.plan(scenario, "A B cross 0 60"));
        TrafficEvaluation through =
                RandomTraffic.evaluate(scenario, Sketch.plan(scenario, "A N cross 0 60", "N B cross 0 60"));

        assertThat(direct.phi()).isCloseTo(3 + 3, within(1e-9));
        assertThat(direct.bound()).isCloseTo(direct.phi(), within(1e-6));
        assertThat(direct.mean().connected()).isZero();
        assertThat(through.mean().served()).isZero();
        assertThat(through.mean().connected()).isEqualTo(1);
    }

    @Test
    void timeWeighsLatenciesAndLoads() {
        Scenario scenario = line("X-A A-C:3 A-B B-C C-Y", 2);
        Plan plan = Sketch.plan(scenario, "A C cross 0 24", "A B cross 24 96", "B C cross 24 96");

        TrafficEvaluation traffic = RandomTraffic.evaluate(scenario, plan);

        assertThat(traffic.mean().served()).isCloseTo(0.8, within(1e-12));
        assertThat(traffic.latencies().percentileMs(75)).isCloseTo(4, within(1e-9));
        assertThat(traffic.latencies().percentileMs(76)).isCloseTo(5, within(1e-9));
        assertThat(traffic.busiest())
                .map(load ->
                        Pair.low(load.pair()) + "-" + Pair.high(load.pair()) + " " + Math.round(100 * load.share()))
                .containsExactly("0-1 60", "1-2 60", "0-2 20");
        assertThat(traffic.repointings()).isEqualTo(2);
    }

    private static Scenario line(String sightlines, int steps) {
        Sketch sketch = new Sketch().satellites("A B C", "cross=2").sites("X Y");
        IntStream.range(0, steps).forEach(step -> sketch.step(sightlines));
        return sketch.withTransition(0).withDemand(new Demand(List.of(new Flow(3, 4, 1, 4 * 299.792458))));
    }
}
