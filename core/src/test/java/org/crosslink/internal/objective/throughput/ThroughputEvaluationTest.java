package org.crosslink.internal.objective.throughput;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.RandomThroughput;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.survival.Element;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.junit.jupiter.api.Test;

class ThroughputEvaluationTest {
    private record Route(double startSeconds, double endSeconds, List<Integer> nodes, double mbps) {}

    private static ThroughputEvaluation evaluate(Scenario scenario, Plan plan) {
        return evaluate(scenario, plan, Sketch.run(0));
    }

    private static ThroughputEvaluation evaluate(Scenario scenario, Plan plan, Run run) {
        return new ThroughputEvaluation(scenario, plan, Ideals.bounds(scenario, run), run);
    }

    private static Scenario small(int seed) {
        return RandomThroughput.of(seed, 3 + seed % 5, seed % 4 % 3, 2 + seed % 3, 1 + seed % 2);
    }

    private static List<Route> routes(ThroughputEvaluation evaluation) {
        List<Route> routes = new ArrayList<>();
        evaluation.routes((start, end, nodes, mbps) -> routes.add(new Route(start, end, nodes, mbps)));
        return routes;
    }

    /** Random plans change only on half steps. */
    private static double[] instants(Scenario scenario) {
        return IntStream.range(0, 2 * scenario.timeline().steps())
                .mapToDouble(half -> half * scenario.timeline().stepSeconds() / 2.0)
                .toArray();
    }

    private static double optimumGbps(Scenario scenario, Plan plan, int lost) {
        return Arrays.stream(instants(scenario))
                .map(seconds -> new ArcProgram(scenario, plan, seconds).mostMbps(lost) / 1000)
                .average()
                .orElseThrow();
    }

    @Test
    void throughputIsThatOfTheLinearProgramAndWithinBothBounds() {
        int congested = 0;
        for (int seed = 0; seed < 150; seed++) {
            Scenario scenario = small(seed);
            Plan plan = RandomThroughput.legalPlan(scenario, seed);
            ThroughputEvaluation found = evaluate(scenario, plan);
            double best = optimumGbps(scenario, plan, Network.NONE);

            assertThat(found.throughputGbps()).as("seed %d", seed).isBetween(best * (1 - 1e-6) - 1e-12, best + 1e-9);
            assertThat(found.planBoundGbps()).as("seed %d", seed).isBetween(best - 1e-9, best * 1.001 + 1e-9);
            assertThat(found.boundGbps()).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-9);
            congested += best > optimumGbps(scenario, new Plan(List.of()), Network.NONE) + 1e-6 && found.fullLinks() > 0
                    ? 1
                    : 0;
        }
        assertThat(congested)
                .as("cases in which contacts matter and links are full")
                .isGreaterThan(40);
    }

    @Test
    void routesKeepEveryLimitAndAddUp() {
        for (int seed = 0; seed < 60; seed++) {
            Scenario scenario = small(seed);
            Plan plan = RandomThroughput.legalPlan(scenario, seed);
            ThroughputEvaluation found = evaluate(scenario, plan);
            List<Route> routes = routes(found);
            for (double seconds : instants(scenario)) {
                checkLimits(
                        scenario,
                        new ArcProgram(scenario, plan, seconds).mbpsByPair,
                        routes.stream()
                                .filter(route -> route.startSeconds() <= seconds && seconds < route.endSeconds())
                                .toList());
            }
            double mbit = routes.stream()
                    .mapToDouble(route -> route.mbps() * (route.endSeconds() - route.startSeconds()))
                    .sum();
            assertThat(mbit / 1000 / (double) scenario.timeline().horizonSeconds())
                    .isCloseTo(found.throughputGbps(), within(1e-9));
            assertThat(found.pairs().stream()
                                    .mapToDouble(ThroughputEvaluation.PairShare::servedMbps)
                                    .sum()
                            / 1000)
                    .isCloseTo(found.throughputGbps(), within(1e-9));
        }
    }

    private static void checkLimits(Scenario scenario, Map<Integer, Double> rates, List<Route> routes) {
        Network network = scenario.network();
        Map<Integer, Double> byPair = new HashMap<>();
        Map<Integer, Double> withSites = new HashMap<>();
        for (Route route : routes) {
            List<Integer> nodes = route.nodes();
            assertThat(nodes.subList(1, nodes.size() - 1)).isNotEmpty().allMatch(network::isRelay);
            for (int hop = 1; hop < nodes.size(); hop++) {
                int pair = Pair.of(nodes.get(hop - 1), nodes.get(hop));
                byPair.merge(pair, route.mbps(), Double::sum);
                if (Pair.high(pair) >= network.linkable()) {
                    withSites.merge(Pair.low(pair), route.mbps(), Double::sum);
                    withSites.merge(Pair.high(pair), route.mbps(), Double::sum);
                }
            }
        }
        byPair.forEach((pair, mbps) -> assertThat(mbps).isLessThanOrEqualTo(rates.getOrDefault(pair, -1.0) + 1e-9));
        withSites.forEach((node, mbps) -> assertThat(mbps)
                .isLessThanOrEqualTo(scenario.data().siteLimits().mbps(node) + 1e-9));
    }

    @Test
    void theHubProvesNoMoreThanTheFullRelaxation() {
        MaxFlow.Accuracy accuracy = new MaxFlow.Accuracy(1e-6, 0, 200);
        for (int seed = 0; seed < 60; seed++) {
            Scenario scenario = small(seed);
            Commodities commodities = new Commodities(scenario.data().requests());
            Sightlines lines = scenario.visibility().at(0);
            Channels standing = StandingLines.of(scenario, 0, lines);
            ThroughputBound bound = new ThroughputBound(scenario, commodities, 0, lines);
            MaxFlow full = new MaxFlow(bound.relaxed(0, lines, standing, false), commodities, accuracy, null);
            MaxFlow hub = new MaxFlow(bound.relaxed(0, lines, standing, true), commodities, accuracy, null);

            assertThat(hub.boundMbps()).as("seed %d", seed).isGreaterThanOrEqualTo(full.carriedMbps() - 1e-9);
        }
    }

    private static Scenario asking(Sketch sketch, double crossMbps, String... requests) {
        Scenario scenario = sketch.withTransition(0);
        List<Request> rows = new ArrayList<>();
        for (String request : requests) {
            String[] words = request.split(" ", -1);
            rows.add(new Request(
                    scenario.network().id(words[0]), scenario.network().id(words[1]), Double.parseDouble(words[2])));
        }
        return scenario.withData(Data.NONE
                .withGoal(Data.Goal.THROUGHPUT)
                .withRequests(rows)
                .withRates((step, pair, type, rangeKm) -> type == Network.NONE ? Double.POSITIVE_INFINITY : crossMbps));
    }

    @Test
    void theBoundCountsTerminals() {
        // A sees three satellites that reach Y, and has two terminals.
        Scenario scenario = asking(
                new Sketch().satellites("A B C D", "cross=2").sites("X Y").step("X-A A-B A-C A-D B-Y C-Y D-Y"),
                100,
                "X Y 1000");

        assertThat(evaluate(scenario, new Plan(List.of())).boundGbps()).isCloseTo(0.2, within(1e-6));
    }

    @Test
    void pairsShareALinkInProportionWhereTheChoiceIsFree() {
        Scenario scenario = asking(
                new Sketch().satellites("A B", "cross=1").sites("W X Y").step("W-A X-A A-B B-Y"),
                100,
                "W Y 200",
                "Y W 100",
                "X Y 100");
        ThroughputEvaluation found = evaluate(scenario, Sketch.plan(scenario, "A B cross 0 60"));

        assertThat(found.pairs())
                .hasSize(2)
                .allSatisfy(pair -> assertThat(pair.share()).isCloseTo(0.25, within(0.03)));
        assertThat(found.fullest().get(0)).isEqualTo(new LinkLoad(Pair.of(0, 1), 100, 100, 60));
    }

    @Test
    void theShortRouteIsFilledFirst() {
        Scenario scenario = asking(
                new Sketch().satellites("A B C", "cross=2").sites("X Y").step("X-A A-B:2 A-C:12 B-Y C-Y"),
                100,
                "X Y 125");
        ThroughputEvaluation found = evaluate(scenario, Sketch.plan(scenario, "A B cross 0 60", "A C cross 0 60"));

        assertThat(found.throughputGbps()).isCloseTo(0.125, within(1e-9));
        assertThat(found.meanLatencyMs()).isCloseTo(0.8 * 4 + 0.2 * 14, within(0.05));
        assertThat(found.latencies().percentileMs(50)).isCloseTo(4, within(1e-6));
        assertThat(found.latencies().percentileMs(95)).isCloseTo(14, within(1e-6));
    }

    @Test
    void threadsChangeNoDigit() {
        Scenario scenario = RandomThroughput.of(5, 10, 2, 5, 14);
        Plan plan = RandomThroughput.legalPlan(scenario, 5);
        ThroughputEvaluation alone = evaluate(scenario, plan);
        try (Team team = new Team(3)) {
            ThroughputEvaluation together = evaluate(scenario, plan, new Run(0, team, Stop.never(), Progress.SILENT));

            assertThat(together.steps()).isEqualTo(alone.steps());
            assertThat(routes(together)).isNotEmpty().isEqualTo(routes(alone));
        }
    }

    @Test
    void lossesAreThoseOfTheLinearProgramWithoutEachNode() {
        int harmful = 0;
        for (int seed = 0; seed < 30; seed++) {
            Scenario scenario = small(seed);
            Plan plan = RandomThroughput.legalPlan(scenario, seed);
            double whole = optimumGbps(scenario, plan, Network.NONE);
            for (FlowLosses.Loss loss :
                    FlowLosses.of(scenario, plan, Element.nodes(scenario.network()), Sketch.run(0))) {
                assertThat(loss.isSolved()).isTrue();
                assertThat(loss.lostGbps())
                        .as("seed %d, node %d", seed, loss.lost().node())
                        .isCloseTo(
                                whole - optimumGbps(scenario, plan, loss.lost().node()), within(1e-4));
                harmful += loss.lostGbps() > 1e-3 ? 1 : 0;
            }
        }
        assertThat(harmful).isGreaterThan(30);
    }

    @Test
    void lossesOfLinksAreThoseOfTheLinearProgramWithoutTheirContacts() {
        int harmful = 0;
        for (int seed = 0; seed < 20; seed++) {
            Scenario scenario = small(seed);
            Plan plan = RandomThroughput.legalPlan(scenario, seed);
            double whole = optimumGbps(scenario, plan, Network.NONE);
            List<Element> links = Element.links(scenario, plan).stream()
                    .filter(link -> link.kind(scenario.network()) != Element.Kind.TERRESTRIAL_LINK)
                    .toList();
            for (FlowLosses.Loss loss : FlowLosses.of(scenario, plan, links, Sketch.run(0))) {
                Plan rest = new Plan(plan.contacts().stream()
                        .filter(contact -> !loss.lost().breaks(contact.pair()))
                        .toList());
                assertThat(loss.lostGbps())
                        .as("seed %d, %s", seed, loss.lost())
                        .isCloseTo(whole - optimumGbps(scenario, rest, Network.NONE), within(1e-4));
                harmful += loss.lostGbps() > 1e-3 ? 1 : 0;
            }
        }
        assertThat(harmful).isGreaterThan(5);
    }
}
