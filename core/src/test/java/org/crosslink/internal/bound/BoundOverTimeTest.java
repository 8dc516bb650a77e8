package org.crosslink.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.advice.Adviser;
import org.crosslink.internal.failure.RandomOutages;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.LostTime;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.search.BestFlight;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.anneal.BestPlan;
import org.junit.jupiter.api.Test;

/**
 * The bound with transitions and the unavoidable time, against brute force and against every method. A proof is made beside a
 * plan, and could hide behind that plan's own loss, so most are made beside poor ones.
 */
class BoundOverTimeTest {
    private static final Weights LOST_SATELLITES = new Weights(1, 0, 0, 0, 0, 0);

    /** For a longer run, as in {@code -Dbound.scale=50}. */
    private static final int SCALE = Integer.getInteger("bound.scale", 1);

    /** Checks proofs, and counts those that say something, so that no test passes for want of any. */
    private static final class Tally {
        int above;
        int tight;
        int provingLostTime;

        void check(long seed, List<LatencyEvaluation> proofs, double bestScore, double leastLostSeconds) {
            double slack = 1e-7 + 1e-9 * bestScore;
            for (LatencyEvaluation proof : proofs) {
                assertThat(proof.boundWithTransitions())
                        .as("seed %d: %s", seed, proof.forcedLosses())
                        .isBetween(proof.lowerBound() - slack, bestScore + slack);
                LostTime lost = proof.lostTime();
                assertThat(lost.inIdeal() + lost.unavoidable())
                        .as("seed %d: %s", seed, lost)
                        .isLessThanOrEqualTo(leastLostSeconds + 2e-3);
                int end = 0;
                for (ForcedLoss loss : proof.forcedLosses()) {
                    assertThat(loss.firstStep()).as("seed %d", seed).isBetween(end, loss.endStep() - 1);
                    end = loss.endStep();
                }
            }
            // The first has the best bounds of single steps, so what it adds is due to transitions alone.
            LatencyEvaluation first = proofs.get(0);
            if (first.boundWithTransitions() > first.lowerBound() + slack) {
                above++;
                tight += bestScore - first.boundWithTransitions() <= 0.01 * (bestScore - first.lowerBound()) ? 1 : 0;
            }
            provingLostTime += first.lostTime().outages().stream().anyMatch(loss -> loss.pointSeconds() > 0) ? 1 : 0;
        }

        @Override
        public String toString() {
            return above + " above, " + tight + " tight, " + provingLostTime + " with lost time";
        }
    }

    private static Scenario drawn(long seed, int satellites, int stations, int steps) {
        return seed % 5 == 0
                ? RandomScenarios.of(seed, satellites, stations, steps)
                : RandomScenarios.hurried(seed, satellites, stations, steps);
    }

    private static Scenario varied(Scenario plain, long seed, SplittableRandom random) {
        Scenario scenario = random.nextInt(4) == 0 ? RandomScenarios.withNonRelays(plain, seed) : plain;
        return switch (random.nextInt(6)) {
            case 0, 1 -> scenario;
            case 2 -> scenario.withWeights(LOST_SATELLITES);
            default -> scenario.withWeights(RandomScenarios.weights(seed));
        };
    }

    private static Scenario withOutages(Scenario scenario, SplittableRandom random) {
        return random.nextInt(3) == 0 ? RandomOutages.add(scenario, random) : scenario;
    }

    private static LatencyEvaluation proved(Evaluation evaluation, double effort) {
        return evaluation
                .latency()
                .withForcedLosses(
                        TransitionBound.prove(evaluation.scenario(), evaluation.steps(), effort, Sketch.run(1)));
    }

    /** As a user gets it, with all proofs on top of each other. */
    private static LatencyEvaluation reviewed(Evaluation evaluation, double effort) {
        return new Review(effort, Adviser.thorough(0, effort))
                .of(evaluation, Sketch.run(1))
                .latency();
    }

    /** Beside a quick plan and beside none, on strong and weak bounds of the steps, and starved of work. */
    private static List<LatencyEvaluation> proofs(Scenario scenario) {
        List<StepBound> optima =
                StepOptima.within(scenario, Sketch.run(1), 1, 1).bounds();
        Plan quick = plan(scenario, "rolling").plan();
        Plan none = new Plan(List.of());
        return List.of(
                proved(new Evaluation(scenario, quick, optima), 1),
                proved(new Evaluation(scenario, none, optima), 1),
                reviewed(new Evaluation(scenario, quick, Ideals.bounds(scenario, Sketch.run(1))), 1),
                proved(Sketch.evaluate(scenario, none), 0.01));
    }

    private static Evaluation plan(Scenario scenario, String method) {
        Place place = Place.option("method");
        MethodChoice choice = MethodChoice.DEFAULT
                .with("method", method, place)
                .with(method.equals("genetic") ? "c1" : "effort", method.equals("genetic") ? "10" : "0.05", place);
        return Planner.plan(scenario, choice.method(scenario, Journal.NONE), Sketch.run(1));
    }

    private static double lostSeconds(Evaluation evaluation) {
        return evaluation.latency().mean().disconnected()
                * (double) evaluation.scenario().timeline().horizonSeconds();
    }

    /** Transitions of one to five ticks of 12, 15, 20, 30 or 60 s, which may differ by type and be 0 for one. */
    @Test
    void neverAboveTheBestPlanOfAll() {
        Tally tally = new Tally();
        for (long seed = 0; seed < 100L * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            int ticksPerStep = random.nextInt(1, 6);
            long tickMillis = 60_000 / ticksPerStep;
            int satellites = random.nextInt(2, ticksPerStep < 3 ? 5 : 4);
            Scenario plain = drawn(seed, satellites, satellites == 2 ? random.nextInt(1, 3) : 1, random.nextInt(3, 6));
            int most = satellites == 2 ? 7 : 7 - satellites;
            Map<String, Long> byType = new HashMap<>();
            if (random.nextBoolean()) {
                plain.network().types().forEach(type -> byType.put(type, tickMillis * random.nextInt(most)));
            }
            Scenario scenario = withOutages(varied(plain, seed, random), random)
                    .withTransitions(new Transitions(tickMillis * random.nextInt(1, most), byType));

            double leastLost = BestPlan.score(scenario.withWeights(LOST_SATELLITES), ticksPerStep)
                    * (double) scenario.timeline().horizonSeconds();
            tally.check(seed, proofs(scenario), BestPlan.score(scenario, ticksPerStep), leastLost);
        }
        assertThat(tally.above).as("%s", tally).isGreaterThan(20);
        assertThat(tally.tight).as("%s", tally).isGreaterThan(5);
        assertThat(tally.provingLostTime).as("%s", tally).isGreaterThan(5);
    }

    @Test
    void neverAboveTheBestFlightOfRealTerminals() {
        Tally tally = new Tally();
        for (long seed = 0; seed < 40L * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            Scenario plain = drawn(seed, random.nextInt(2, 4), 1, random.nextInt(2, 5))
                    .withTransitions(Transitions.ofSeconds(15 * random.nextInt(5)));
            Scenario scenario = withOutages(SpinningSky.flyable(varied(plain, seed, random), seed), random);
            Plan best = BestFlight.of(scenario);
            assertThat(Rules.check(scenario, best)).isEmpty();

            // Annealing has finer times than the brute force, and may beat it.
            Evaluation annealed = plan(scenario, "anneal");
            Evaluation widest = Sketch.evaluate(scenario, BestFlight.of(scenario.withWeights(LOST_SATELLITES)));
            tally.check(
                    seed,
                    proofs(scenario),
                    Math.min(Sketch.evaluate(scenario, best).score(), annealed.score()),
                    Math.min(lostSeconds(widest), lostSeconds(annealed)));
        }
        assertThat(tally.above).as("%s", tally).isGreaterThan(4);
    }

    /** Larger networks, whose transitions include 7.5 s and 100 s. */
    @Test
    void neverAboveAnyMethod() {
        Tally tally = new Tally();
        for (long seed = 0; seed < 16L * SCALE; seed++) {
            SplittableRandom random = new SplittableRandom(~seed);
            Scenario plain = varied(
                    drawn(seed, random.nextInt(3, 7), random.nextInt(1, 4), random.nextInt(4, 13)), seed, random);
            Scenario scenario = withOutages(seed % 4 == 0 ? SpinningSky.flyable(plain, seed) : plain, random);
            List<Evaluation> plans = new ArrayList<>();
            for (String method : List.of("anneal", "rolling", "genetic")) {
                plans.add(plan(scenario, method));
            }
            Evaluation widest = plan(scenario.withWeights(LOST_SATELLITES), "anneal");
            tally.check(
                    seed,
                    plans.stream().map(each -> reviewed(each, 0.1)).toList(),
                    plans.stream().mapToDouble(Evaluation::score).min().orElseThrow(),
                    plans.stream().mapToDouble(BoundOverTimeTest::lostSeconds).reduce(lostSeconds(widest), Math::min));
        }
        assertThat(tally.above).as("%s", tally).isGreaterThan(2);
    }
}
