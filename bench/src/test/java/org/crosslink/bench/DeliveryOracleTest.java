package org.crosslink.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.delivery.DeliveryEvaluation;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.junit.jupiter.api.Test;

/** Holds the delivery evaluator and its bound against a general solver, on small seeded networks. */
class DeliveryOracleTest {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    @Test
    void volumeWaitAndLossAreThoseOfTheLinearProgram() {
        int handedOn = 0;
        int partlyLost = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Scenario scenario = scenario(random);
            Plan plan = legalPlan(scenario, random);
            DeliveryEvaluation found = evaluate(scenario, plan);
            DeliveryProgram.Optimum best = DeliveryProgram.solve(scenario, plan);

            assertThat(found.delivered().gbit()).as("seed %d", seed).isCloseTo(best.deliveredGbit(), within(1e-6));
            assertThat(found.delivered().meanWaitSeconds())
                    .as("seed %d", seed)
                    .isCloseTo(best.meanWaitSeconds(), within(1e-4));
            assertThat(found.lostGbit()).as("seed %d", seed).isCloseTo(best.lostGbit(), within(1e-6));
            assertThat(found.delivered().gbit() + found.lostGbit() + found.onBoardGbit())
                    .as("seed %d", seed)
                    .isCloseTo(found.delivered().offeredGbit(), within(1e-6));
            // The bound of the empty plan knows nothing of this one.
            assertThat(evaluate(scenario, new Plan(List.of())).boundGbit())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(best.deliveredGbit() - 1e-6);

            Plan direct = new Plan(plan.contacts().stream()
                    .filter(contact -> scenario.network().isStation(contact.to()))
                    .toList());
            handedOn += best.deliveredGbit() > Delivered.of(scenario, direct).gbit() + 1e-3 ? 1 : 0;
            partlyLost += best.lostGbit() > 1e-3 && best.deliveredGbit() > 1e-3 ? 1 : 0;
        }
        assertThat(handedOn).as("cases in which cross links matter").isGreaterThan(75);
        assertThat(partlyLost).as("cases in which storage matters").isGreaterThan(75);
    }

    /** Random plans fall far short of any bound, and the search's come close. */
    @Test
    void theSearchNeverBeatsTheBound() {
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = scenario(new SplittableRandom(seed));
            Method method = BySize.method(scenario, new Tuning(0.02, Repointing.FREE), Journal.NONE);
            Plan plan = Planner.plan(scenario, method, run()).plan();

            assertThat(DeliveryProgram.solve(scenario, plan).deliveredGbit())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(evaluate(scenario, new Plan(List.of())).boundGbit() + 1e-6);
        }
    }

    private static DeliveryEvaluation evaluate(Scenario scenario, Plan plan) {
        Run run = run();
        return new DeliveryEvaluation(scenario, plan, Ideals.bounds(scenario, run), run);
    }

    private static Run run() {
        return new Run(1, new Team(1), Stop.never(), Progress.SILENT);
    }

    private static Scenario scenario(SplittableRandom random) {
        List<Node> nodes = new ArrayList<>();
        Map<Integer, Store> stores = new HashMap<>();
        int satellites = random.nextInt(2, 7);
        for (int i = 0; i < satellites; i++) {
            Map<String, Integer> terminals = Map.of("cross", random.nextInt(1, 3), "down", random.nextInt(3));
            nodes.add(new Node("S" + i, NodeKind.SATELLITE, terminals, random.nextInt(4) > 0));
            double storage = oneOf(random, 0, random.nextDouble(2), random.nextDouble(20), UNLIMITED);
            double stored = oneOf(random, 0, Math.min(storage, random.nextDouble(15)));
            stores.put(i, new Store(oneOf(random, 0, 50, random.nextDouble(200)), stored, storage));
        }
        for (int i = random.nextInt(1, 3); i > 0; i--) {
            nodes.add(new Node("G" + i, NodeKind.GROUND, Map.of("down", random.nextInt(1, 3))));
        }
        List<Sightlines> steps = new ArrayList<>();
        List<Map<Integer, Double>> rates = new ArrayList<>();
        for (int step = random.nextInt(1, 7); step > 0; step--) {
            Sightlines.Builder lines = new Sightlines.Builder();
            Map<Integer, Double> byPair = new HashMap<>();
            for (int a = 0; a < satellites; a++) {
                for (int b = a + 1; b < nodes.size(); b++) {
                    if (random.nextInt(3) > 0) {
                        lines.add(a, b, 1000);
                        byPair.put(
                                Pair.of(a, b),
                                oneOf(random, 0, 100, 100, random.nextDouble(50), random.nextDouble(600), UNLIMITED));
                    }
                }
            }
            steps.add(lines.build());
            rates.add(byPair);
        }
        return new Scenario(
                        new Network(nodes, null),
                        new Timeline(60, steps.size(), null),
                        Visibility.of(steps),
                        Transitions.ofSeconds(oneOf(random, 0, 7, 45)),
                        Weights.DEFAULT,
                        null)
                .withData(Data.NONE
                        .withGoal(Data.Goal.DELIVERY)
                        .withStores(stores)
                        .withRates(
                                (step, pair, type, rangeKm) -> rates.get(step).get(pair)));
    }

    private static double oneOf(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }

    /** Tries random contacts, on a grid of 2.5 s so that some times coincide, and keeps those that leave the plan legal. */
    private static Plan legalPlan(Scenario scenario, SplittableRandom random) {
        Network network = scenario.network();
        double horizon = (double) scenario.timeline().horizonSeconds();
        List<Contact> contacts = new ArrayList<>();
        for (int attempt = 0; attempt < 60; attempt++) {
            int a = random.nextInt(network.satellites());
            int b = random.nextInt(a + 1, network.linkable());
            int types = network.sharedTypes(a, b);
            double start = 2.5 * random.nextInt((int) (horizon / 2.5));
            double end = Math.min(horizon, start + 2.5 * random.nextInt(1, 60));
            if (types != 0) {
                contacts.add(new Contact(a, b, Integer.numberOfTrailingZeros(types), start, end));
                if (!Rules.check(scenario, new Plan(contacts)).isEmpty()) {
                    contacts.remove(contacts.size() - 1);
                }
            }
        }
        return new Plan(contacts);
    }
}
