package org.crosslink.internal.search.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.Wear;
import org.crosslink.internal.search.kernel.Ticks;

class PricerTest {
    @Property(seed = "1", tries = 40)
    void afterEveryMoveAndUndoTheScoresAreThoseFromScratch(@ForAll long seed, @ForAll boolean defaultWeights) {
        Scenario scenario = RandomScenarios.of(seed, 7, 2, 6)
                .withWeights(defaultWeights ? Weights.DEFAULT : RandomScenarios.weights(seed));
        Problem problem = Problem.of(scenario, Wear.NONE, new StepOptima(scenario, Sketch.run(1), 20, 1));
        Ticks ticks = problem.ticks();
        Draft draft = FirstDraft.following(problem, problem.optimal());
        Window window = new Window(problem, draft, 0, ticks.count());
        Pricer pricer = new Pricer(problem, window, new Pricer.Scratch(problem));
        Rng rng = new Rng(seed);
        Moves moves = new Moves(problem, window, pricer, new Editor(window, rng), rng);
        int[] outcomes = new int[2];
        for (int move = 0; move < 150; move++) {
            double before = pricer.total(-1);
            double allowance = move % 2 == 0 ? 1e6 * rng.nextDouble() : 1e-3;
            boolean taken = moves.propose(move % 3 == 0) && pricer.settle(allowance, 0);
            window.undo();
            outcomes[taken ? 1 : 0]++;
            assertThat(pricer.total(-1)).isLessThanOrEqualTo(before + (taken ? allowance : 0) + 1e-6);

            window.writeTo(draft);
            Plan plan = draft.toPlan();
            assertThat(Rules.check(scenario, plan)).isEmpty();
            for (int tick = 0; tick < ticks.count(); tick++) {
                double bound = problem.optima().bound(problem.step(tick)).lowerBound();
                assertThat(pricer.excess(tick - window.firstTick))
                        .isEqualTo(scoreAt(scenario, plan, ticks.startMillis(tick)) - bound);
            }
        }
        assertThat(outcomes).doesNotContain(0);
    }

    private static double scoreAt(Scenario scenario, Plan plan, long millis) {
        StepLinks links =
                new StepLinks(scenario, (int) (millis / scenario.timeline().stepMillis()));
        Topology topology = Topology.of(scenario.network());
        links.reset(topology);
        for (Contact contact : plan.contacts()) {
            if (contact.startSeconds() <= millis / 1000.0 && millis / 1000.0 < contact.endSeconds()) {
                links.addTo(topology, links.indexOf(Link.of(contact.pair(), contact.type())));
            }
        }
        return new Scorer(scenario.weights()).score(topology);
    }
}
