package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainsTest {
    private static final Weights COUNT = new Weights(1, 0, 0, 0, 0, 0);

    private static Scenario sparse(int seed, int turnSeconds) {
        return RandomScenarios.of(seed, 4, 1, 5).withWeights(COUNT).withTransitions(Transitions.ofSeconds(turnSeconds));
    }

    /** The least satellite-steps lost, over every sequence of configurations, one for each step. */
    private static double leastLost(Scenario scenario, int span) {
        Map<List<Set<Long>>, Double> least = Map.of(List.of(), 0.0);
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            StepLinks links = new StepLinks(scenario, step);
            Topology topology = Topology.of(scenario.network());
            Map<List<Set<Long>>, Double> before = least;
            Map<List<Set<Long>>, Double> after = new HashMap<>();
            RandomScenarios.forEachConfiguration(scenario, step, keys -> {
                links.reset(topology);
                Arrays.stream(keys).forEach(key -> links.addTo(topology, links.indexOf(key)));
                Criteria criteria = topology.measure();
                // A link that joins no satellite to the station only takes terminals, unless it bridges a gap.
                if (span == 1 && keys.length > scenario.network().satellites() - criteria.disconnected()) {
                    return;
                }
                Set<Long> now = Arrays.stream(keys).boxed().collect(Collectors.toSet());
                before.forEach((past, lost) -> {
                    List<Set<Long>> all =
                            Stream.concat(past.stream(), Stream.of(now)).toList();
                    if (fits(scenario.network(), all)) {
                        after.merge(
                                all.subList(Math.max(0, all.size() - span), all.size()),
                                lost + criteria.disconnected(),
                                Math::min);
                    }
                });
            });
            least = after;
        }
        return Collections.min(least.values());
    }

    private static boolean fits(Network network, List<Set<Long>> instants) {
        int[] held = new int[network.ports()];
        for (int i = 0; i < instants.size(); i++) {
            for (long link : instants.get(i)) {
                if (i == 0 || !instants.get(i - 1).contains(link)) {
                    held[network.port(Pair.low(Link.pair(link)), Link.type(link))]++;
                    held[network.port(Pair.high(Link.pair(link)), Link.type(link))]++;
                }
            }
        }
        return IntStream.range(0, held.length).allMatch(port -> held[port] <= network.terminalsAt(port));
    }

    private static int configurations(Scenario scenario) {
        int[] most = {0};
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            int[] count = {0};
            RandomScenarios.forEachConfiguration(scenario, step, keys -> count[0]++);
            most[0] = Math.max(most[0], count[0]);
        }
        return most[0];
    }

    private static LatencyEvaluation ofNoPlan(Scenario scenario) {
        return new LatencyEvaluation(
                scenario,
                new Plan(List.of()),
                StepOptima.within(scenario, Sketch.run(0), 1, 1).bounds());
    }

    @ParameterizedTest
    @CsvSource({"1, 300", "2, 40"})
    void forTurnsOfOneOrTwoStepsItIsExactAndItsChainLosesNoMore(int span, int mostConfigurations) {
        int forced = 0;
        for (int seed = 0; seed < 120; seed++) {
            Scenario scenario = sparse(seed, 60 * span);
            if (configurations(scenario) <= mostConfigurations) {
                LatencyEvaluation none = ofNoPlan(scenario);
                double least = leastLost(scenario, span);
                double proved = TransitionBound.prove(scenario, none.steps(), 10, Sketch.run(0)).stream()
                                .mapToDouble(ForcedLoss::pointSeconds)
                                .sum()
                        / 60;
                List<StepBound> bounds =
                        none.steps().stream().map(StepFigures::bound).toList();
                Plan mended = Mending.of(scenario, new Plan(List.of()), bounds, 1, Sketch.run(0), () -> false);

                assertThat(5 * none.lowerBound() + proved).as("seed %d", seed).isCloseTo(least, within(1e-9));
                assertThat(5 * new LatencyEvaluation(scenario, oneForEachPair(mended), bounds).score())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(least + 1e-9);
                forced += proved > 0 ? 1 : 0;
            }
        }
        assertThat(forced).isGreaterThan(8);
    }

    /** A chain has a contact for each instant, and may have two types up for one pair. */
    private static Plan oneForEachPair(Plan chain) {
        return new Plan(chain.contacts().stream()
                .flatMap(contact -> LongStream.range(contact.startMillis() / 60_000, contact.endMillis() / 60_000)
                        .mapToObj(step -> contact.duringMillis(60_000 * step, 60_000 * (step + 1))))
                .collect(Collectors.toMap(
                        contact -> List.of(contact.pair(), contact.startMillis()),
                        contact -> contact,
                        (one, other) -> one))
                .values()
                .stream()
                .toList());
    }

    @Test
    void lessWorkNeverGivesAFalseBound() {
        for (int seed = 0; seed < 20; seed++) {
            Scenario scenario = RandomScenarios.of(seed, 6, 2, 8)
                    .withWeights(COUNT)
                    .withTransitions(Transitions.ofSeconds(30 << (seed % 3)));
            Chains chains = new Chains(scenario, ofNoPlan(scenario).steps(), Chains.Kind.LOST_SATELLITES, true);
            Chains.Result whole = chains.bound(0, 8, 100_000_000, new NextInstant(), () -> false);
            for (long work = 0; whole.isExact() && work < 1_000_000; work = 4 * work + 1000) {
                assertThat(chains.bound(0, 8, work, new NextInstant(), () -> false)
                                .loss()
                                .pointSeconds())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(whole.loss().pointSeconds());
            }
        }
    }
}
