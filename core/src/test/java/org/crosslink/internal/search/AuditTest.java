package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.search.auto.BySize;
import org.crosslink.internal.search.kernel.Audit;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.stream.StreamMethod;
import org.junit.jupiter.api.Test;

/** After every move and undo, what a search believes is what the evaluator finds from the contacts alone. */
class AuditTest {
    /** Rescores each claim, and counts them by move. */
    private static final class Rescoring implements Audit {
        private final Scenario scenario;
        private final Map<String, Integer> claims;

        Rescoring(Scenario scenario, Map<String, Integer> claims) {
            this.scenario = scenario;
            this.claims = claims;
        }

        @Override
        public void claim(String move, Plan plan, long millis, Map<String, Double> figures) {
            claims.merge(move, 1, Integer::sum);
            assertThat(Rules.check(scenario, plan)).as(move).isEmpty();
            Map<String, Double> found = figuresAt(plan, millis);
            figures.forEach((key, value) ->
                    assertThat(value).as(key + " after " + move).isCloseTo(found.get(key), within(1e-4)));
        }

        /** Evaluates a horizon of one step, through which the links of the instant are up. */
        private Map<String, Double> figuresAt(Plan plan, long millis) {
            int step = (int) (millis / scenario.timeline().stepMillis());
            Scenario instant = scenario.withFirstSteps(1)
                    .withVisibility(unused -> scenario.visibility().at(step));
            Plan up = new Plan(plan.contacts().stream()
                    .filter(contact -> contact.isUpAt(millis / 1000.0))
                    .map(contact -> contact.during(0, scenario.timeline().stepSeconds()))
                    .toList());
            return new Evaluation(instant, up, Ideals.bounds(instant, Sketch.run(0)))
                    .figures()
                    .match(
                            latency -> Map.of(
                                    "score", latency.score(),
                                    "disconnected", latency.mean().disconnected(),
                                    "max_latency_ms", latency.mean().maxLatencyMs(),
                                    "avg_latency_ms", latency.mean().avgLatencyMs()),
                            traffic -> Map.of("demand_served", traffic.mean().served(), "phi", traffic.phi()),
                            delivery -> Map.of(),
                            throughput -> Map.of());
        }
    }

    private static Set<String> movesAudited(
            int seeds, double effort, IntFunction<Scenario> scenarios, BiFunction<Scenario, Tuning, Method> methods) {
        Map<String, Integer> claims = new HashMap<>();
        for (int seed = 0; seed < seeds; seed++) {
            Scenario scenario = scenarios
                    .apply(seed)
                    .withCaps(seed % 4 == 1 ? AcquisitionCaps.of(Map.of("cross", 6.0)) : AcquisitionCaps.NONE);
            Repointing repointing = new Repointing(seed % 3 == 0 ? 0.5 : 0, 0);
            methods.apply(scenario, new Tuning(effort, repointing, new Rescoring(scenario, claims)))
                    .search(scenario, Sketch.run(seed));
        }
        return claims.keySet();
    }

    private static Scenario latency(int seed, int satellites, int steps) {
        Scenario scenario = RandomScenarios.of(seed, satellites, 2, steps);
        return seed % 2 == 0 ? scenario : RandomScenarios.withNonRelays(scenario, seed);
    }

    @Test
    void streamingForLatency() {
        assertThat(movesAudited(
                        40,
                        1,
                        seed -> latency(seed, 12, 6),
                        (scenario, tuning) -> StreamMethod.rolling(scenario, tuning, Journal.NONE)))
                .contains(
                        "shorten route",
                        "reconnect",
                        "hand over",
                        "spare link",
                        "join parts",
                        "open pocket",
                        "shortcut",
                        "undo");
    }

    @Test
    void searchingForSurvival() {
        assertThat(movesAudited(
                        16,
                        1,
                        seed -> latency(seed, 12, 6),
                        (scenario, tuning) -> StreamMethod.rolling(scenario, tuning.surviving(true), Journal.NONE)))
                .contains("second route", "renew link", "undo");
        assertThat(movesAudited(
                        4,
                        0.001,
                        seed -> latency(seed, 6, 2),
                        (scenario, tuning) -> BySize.anneal(tuning.surviving(true))))
                .contains("insert", "undo");
    }

    @Test
    void streamingForTraffic() {
        assertThat(movesAudited(
                        20,
                        0.3,
                        seed -> withoutTies(RandomTraffic.of(seed, 12, 2, 5, 4)),
                        (scenario, tuning) -> StreamMethod.traffic(scenario, tuning, Journal.NONE)))
                .contains("better route", "long link", "undo");
    }

    /** Between routes that tie within metres, the search may count the other's hops. */
    private static Scenario withoutTies(Scenario scenario) {
        return scenario.withVisibility(step -> {
            Sightlines given = scenario.visibility().at(step);
            Sightlines.Builder lines = new Sightlines.Builder();
            for (int line = 0; line < given.size(); line++) {
                double km = given.rangeKm(line) + new SplittableRandom(given.pair(line)).nextDouble(400);
                lines.add(given.from(line), given.to(line), km, given.types(line));
            }
            return lines.build();
        });
    }

    @Test
    void annealing() {
        assertThat(movesAudited(6, 0.002, seed -> latency(seed, 6, 4), (scenario, tuning) -> BySize.anneal(tuning)))
                .contains("insert", "lengthen", "drop", "undo");
    }

    /** With slower slews a frame has several steps, and the search counts no link that ends within one. */
    private static Scenario withRealTerminals(Scenario plain, int seed) {
        Scenario real = SpinningSky.flyable(plain.withTransitions(Transitions.ofSeconds(5)), seed);
        return real.withRealTerminals(real.realTerminals().withSlews(Map.of("cross", 3.0, "down", 9.0)));
    }

    @Test
    void realTerminals() {
        assertThat(movesAudited(
                        8,
                        1,
                        seed -> withRealTerminals(latency(seed, 8, 5), seed),
                        (scenario, tuning) -> StreamMethod.rolling(scenario, tuning, Journal.NONE)))
                .contains("shorten route", "reconnect", "hand over", "spare link", "undo");
        assertThat(movesAudited(
                        3,
                        0.001,
                        seed -> withRealTerminals(latency(seed, 4, 3), seed),
                        (scenario, tuning) -> BySize.anneal(tuning)))
                .contains("insert", "lengthen", "drop", "undo");
        assertThat(movesAudited(
                        4,
                        0.2,
                        seed -> withRealTerminals(withoutTies(RandomTraffic.of(seed, 12, 2, 5, 4)), seed),
                        (scenario, tuning) -> StreamMethod.traffic(scenario, tuning, Journal.NONE)))
                .contains("better route", "undo");
    }
}
