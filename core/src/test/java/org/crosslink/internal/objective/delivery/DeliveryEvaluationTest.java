package org.crosslink.internal.objective.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation.SatelliteShare;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class DeliveryEvaluationTest {
    private static final double HUGE = 1e7;

    private static DeliveryEvaluation evaluate(Scenario scenario, String... contacts) {
        return evaluate(scenario, Sketch.plan(scenario, contacts));
    }

    private static DeliveryEvaluation evaluate(Scenario scenario, Plan plan) {
        return (DeliveryEvaluation) Sketch.evaluate(scenario, plan).figures();
    }

    @Test
    void whatDoesNotFitIsLostAndWaitsUntilTheEnd() {
        // 6 Gbit a step. The storage is full at 100 s, and the pass at 180 s empties it within its step.
        Scenario links = new Sketch()
                .satellites("A", "down=1")
                .stations("G", "down=1")
                .step("")
                .step("")
                .step("")
                .step("A-G")
                .step("")
                .withTransition(0);
        DeliveryEvaluation figures = evaluate(RandomData.delivering(links, 1000, "A 100 0 10"), "A G down 180 240");

        assertThat(figures.delivered().gbit()).isCloseTo(16, within(1e-9));
        assertThat(figures.lostGbit()).isCloseTo(8, within(1e-9));
        assertThat(figures.onBoardGbit()).isCloseTo(6, within(1e-9));
        assertThat(figures.delivered().meanWaitSeconds()).isCloseTo(150 - 16 * 90 / 30.0, within(1e-9));
        assertThat(figures.waits().longestSeconds()).isCloseTo(200, within(1e-9));
        assertThat(figures.deliveredWaits().longestSeconds()).isCloseTo(180, within(1e-9));
        assertThat(figures.holdings().heldGbit(0, 50)).isCloseTo(5, within(1e-9));
        assertThat(figures.holdings().heldGbit(0, 150)).isCloseTo(10, within(1e-9));
        assertThat(figures.holdings().lostGbit(0, 150)).isCloseTo(5, within(1e-9));
        assertThat(figures.satellites().get(0).longestGapSeconds()).isEqualTo(180);
        assertThat(figures.boundGbit()).isBetween(16 - 1e-9, 16.1);
    }

    @Test
    void aPercentileCountsVolume() {
        // 60 Gbit go down evenly from 60 s to 120 s.
        Scenario links = new Sketch()
                .satellites("A", "down=1")
                .stations("G", "down=1")
                .step("")
                .step("A-G")
                .withTransition(0);
        Waits waits = evaluate(RandomData.delivering(links, 1000, "A 0 60 60"), "A G down 60 120")
                .waits();

        assertThat(waits.percentileSeconds(95)).isCloseTo(117, within(1e-6));
        assertThat(waits.meanSeconds()).isCloseTo(90, within(1e-9));
    }

    @Test
    void whatCannotBeStoredNeverWaitsThoughItSharesALink() {
        Scenario links = new Sketch()
                .satellites("A B", "cross=1 down=2")
                .stations("G H", "down=1")
                .step("A-B A-G A-H")
                .withTransition(0);
        DeliveryEvaluation figures = evaluate(
                RandomData.delivering(links, 150, "A 100 0 0", "B 100 0 0"),
                "A B cross 0 60",
                "A G down 0 60",
                "A H down 0 60");

        assertThat(figures.delivered().gbit()).isCloseTo(12, within(1e-9));
        assertThat(figures.waits().longestSeconds()).isCloseTo(0, within(1e-9));
    }

    @Test
    void satellitesThatShareARelayGetEqualSharesAsFarAsTheirLinksAllow() {
        Scenario links = new Sketch()
                .nonRelays("A B C", "cross=1")
                .satellites("R", "cross=3 down=1")
                .stations("G", "down=1")
                .step("A-R B-R C-R")
                .step("R-G")
                .withTransition(0);
        Scenario scenario = RandomData.delivering(links, 1000, "A 0 40 40", "B 0 80 80", "C 0 60 60", "R 0 0 500");
        DeliveryEvaluation figures =
                evaluate(scenario, "A R cross 0 60", "B R cross 0 60", "C R cross 0 6", "R G down 60 120");

        assertThat(figures.satellites().stream()
                        .mapToDouble(SatelliteShare::deliveredGbit)
                        .toArray())
                .containsExactly(new double[] {18, 36, 6, 0}, within(1e-6));
    }

    @Test
    void noDataPassesASatelliteThatDoesNotRelay() {
        Scenario links = new Sketch()
                .satellites("A", "cross=1")
                .nonRelays("B", "cross=1 down=1")
                .stations("G", "down=1")
                .step("A-B B-G")
                .withTransition(0);

        assertThat(evaluate(
                                RandomData.delivering(links, 1000, "A 100 0 0", "B 10 0 50"),
                                "A B cross 0 60",
                                "B G down 0 60")
                        .delivered()
                        .gbit())
                .isCloseTo(0.6, within(1e-9));
    }

    @Test
    void itAgreesWithAMaximumFlowForEachPrefixOfTheHorizon() {
        int withRelayedData = 0;
        for (int seed = 0; seed < 120; seed++) {
            Scenario scenario = RandomData.of(RandomScenarios.of(seed, 2 + seed % 5, 1 + seed % 2, 1 + seed % 6), seed);
            Plan plan = RandomData.plan(scenario, seed);
            DeliveryEvaluation figures = evaluate(scenario, plan);
            double[] times = times(scenario, plan);
            double horizon = times[times.length - 1];
            double offered = figures.delivered().offeredGbit();
            double waited = scenario.data().stores().values().stream()
                    .mapToDouble(store -> horizon * store.offeredGbit(horizon / 2))
                    .sum();
            double delivered = 0;
            for (int end = 1; end < times.length; end++) {
                double byThen = maximumFlow(scenario, plan, Arrays.copyOf(times, end + 1), false);
                waited -= (byThen - delivered) * (horizon - (times[end - 1] + times[end]) / 2);
                delivered = byThen;
            }

            assertThat(figures.delivered().gbit()).as("seed %d", seed).isCloseTo(delivered, within(1e-5));
            assertThat(figures.delivered().meanWaitSeconds())
                    .as("seed %d", seed)
                    .isCloseTo(waited / offered, within(1e-4));
            assertThat(figures.waits().meanSeconds()).as("seed %d", seed).isCloseTo(waited / offered, within(1e-4));
            assertThat(figures.lostGbit())
                    .as("seed %d", seed)
                    .isCloseTo(offered - maximumFlow(scenario, plan, times, true), within(1e-5));
            assertThat(figures.onBoardGbit())
                    .as("seed %d", seed)
                    .isCloseTo(offered - delivered - figures.lostGbit(), within(1e-5));
            assertThat(figures.satellites().stream()
                            .mapToDouble(SatelliteShare::deliveredGbit)
                            .sum())
                    .as("seed %d", seed)
                    .isCloseTo(delivered, within(1e-5));
            assertThat(figures.boundGbit())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(figures.delivered().gbit());
            double[] routed = {0, 0};
            figures.routes(
                    (start, end, nodes, mbps) -> routed[nodes.size() > 2 ? 1 : 0] += (end - start) * mbps / 1000);
            assertThat(routed[0] + routed[1]).as("seed %d", seed).isCloseTo(delivered, within(1e-5));
            withRelayedData += routed[1] > 0 ? 1 : 0;
        }
        assertThat(withRelayedData).isGreaterThan(30);
    }

    private static double[] times(Scenario scenario, Plan plan) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, scenario.timeline().steps()).mapToDouble(step -> 60.0 * step),
                        plan.contacts().stream()
                                .flatMapToDouble(each -> DoubleStream.of(each.startSeconds(), each.endSeconds())))
                .sorted()
                .distinct()
                .toArray();
    }

    /** On a plain network with every satellite in every stretch. */
    private static double maximumFlow(Scenario scenario, Plan plan, double[] times, boolean countsWhatIsKept) {
        Network network = scenario.network();
        DirectedWeightedPseudograph<String, DefaultWeightedEdge> graph =
                new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        arc(graph, "source", "sink", 0);
        for (int i = 0; i + 1 < times.length; i++) {
            double seconds = times[i + 1] - times[i];
            for (int satellite = 0; satellite < network.satellites(); satellite++) {
                Store store = scenario.data().store(satellite);
                arc(
                        graph,
                        "source",
                        satellite + "@" + i,
                        store.makesGbps() * seconds + (i == 0 ? store.storedGbit() : 0));
                arc(
                        graph,
                        satellite + "@" + i,
                        countsWhatIsKept && i + 2 == times.length ? "sink" : satellite + "@" + (i + 1),
                        store.storageGbit());
            }
            for (Contact contact : plan.contacts()) {
                double gbit = contact.isUpAt(times[i])
                        ? scenario.data().rates().mbps((int) (times[i] / 60), contact.pair(), contact.type(), 0)
                                * seconds
                                / 1000
                        : 0;
                String to = network.isStation(contact.to()) ? "sink" : contact.to() + "@" + i;
                arc(graph, contact.from() + "@" + i, to, network.isRelay(contact.to()) ? gbit : 0);
                arc(
                        graph,
                        to,
                        contact.from() + "@" + i,
                        network.isRelay(contact.from()) && network.isSatellite(contact.to()) ? gbit : 0);
            }
        }
        return new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue("source", "sink");
    }

    private static void arc(
            DirectedWeightedPseudograph<String, DefaultWeightedEdge> graph, String from, String to, double gbit) {
        graph.addVertex(from);
        graph.addVertex(to);
        if (gbit > 0) {
            // A vertex of its own, since the solver takes no two arcs between the same vertices.
            String middle = "arc " + graph.edgeSet().size();
            graph.addVertex(middle);
            graph.setEdgeWeight(graph.addEdge(from, middle), Math.min(HUGE, gbit));
            graph.setEdgeWeight(graph.addEdge(middle, to), HUGE);
        }
    }
}
