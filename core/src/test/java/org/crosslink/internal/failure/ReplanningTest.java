package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.score.Evaluation;
import org.crosslink.internal.score.Rules;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.junit.jupiter.api.Test;

class ReplanningTest {
    /** The joint is at 60 s, and a transition takes 20 s. */
    private final Scenario scenario = new Sketch()
            .satellites("A B C D", "cross=1")
            .step("A-B A-C C-D")
            .step("A-B A-C C-D")
            .step("A-B A-C C-D")
            .withTransition(20);

    @Test
    void aLinkThatIsUpGoesOnEvenIfTheNewPlanStartsItLate() {
        assertThat(join(plan("A B cross 0 60"), plan("A B cross 10 120"))).isEqualTo(plan("A B cross 0 180"));
    }

    @Test
    void aTurningLinkComesUpWhenItWasGoingTo() {
        assertThat(join(plan("A B cross 65 100"), plan("A B cross 60 120"))).isEqualTo(plan("A B cross 65 180"));
    }

    @Test
    void aNewLinkWaitsForATransitionAndNotForAWholeStep() {
        assertThat(join(plan("A B cross 0 30"), plan("C D cross 60 120")))
                .isEqualTo(plan("A B cross 0 30", "C D cross 80 180"));
    }

    @Test
    void aNewLinkWaitsForItsTerminal() {
        assertThat(join(plan("A B cross 0 180"), plan("A B cross 0 15", "A C cross 60 120")))
                .isEqualTo(plan("A B cross 0 75", "A C cross 95 180"));
    }

    @Test
    void aPlanThatEndsAtTimeZeroLeavesItsTerminalsInPlace() {
        Joint joint = new Joint(scenario, plan("A B cross -500 0", "C D cross -500 -1"), 0);

        assertThat(joint.remainder().visibility().at(0).size()).isEqualTo(1);
        assertThat(joint.join(plan("A B cross 0 180", "C D cross 60 180")))
                .isEqualTo(plan("A B cross 0 180", "C D cross 20 180"));
    }

    @Property(tries = 500)
    void anyLegalPlanOfTheRemainderJoins(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario clear = RandomScenarios.tiny(seed);
        Scenario hit = RandomOutages.add(clear, random);
        Plan earlier = Replay.of(hit, RandomOutages.plan(clear, random));
        int step = random.nextInt(clear.timeline().steps());
        Joint joint = new Joint(hit, earlier, step);

        assertJoined(hit, earlier, step, joint.join(RandomOutages.plan(joint.remainder(), random)));
    }

    @Property(tries = 45)
    void everyMethodReplans(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String name = List.of("anneal", "rolling", "genetic").get(random.nextInt(3));
        Scenario clear = RandomScenarios.small(seed);
        Place place = Place.option(name);
        Method method = MethodChoice.DEFAULT
                .with("method", name, place)
                .with("effort", "0.02", place)
                .with("c1", "10", place)
                .withoutForeignOptions()
                .method(clear, Journal.NONE);
        Scenario hit = RandomOutages.add(clear, random);
        Plan earlier =
                Replay.of(hit, Planner.plan(clear, method, Sketch.run(seed)).plan());
        int step = random.nextInt(clear.timeline().steps());

        Evaluation joined = Planner.plan(hit, new Replanning(method, earlier, step), Sketch.run(seed));

        assertJoined(hit, earlier, step, joined.plan());
        assertThat(joined.steps()).hasSize(clear.timeline().steps());
        assertThat(joined.lowerBound()).isLessThanOrEqualTo(joined.score());
        assertThat(joined.idealScore())
                .isEqualTo(Sketch.evaluate(hit, joined.plan()).idealScore());
    }

    private static void assertJoined(Scenario scenario, Plan earlier, int step, Plan joined) {
        double joint = 60.0 * step;
        assertThat(Rules.check(scenario, joined)).isEmpty();
        assertThat(until(joint, joined)).isEqualTo(until(joint, earlier));
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        for (Contact contact : joined.contacts()) {
            double transition = transitionMillis[contact.type()] / 1000.0;
            if (contact.startSeconds() - transition < joint) {
                assertThat(earlier.contacts())
                        .as("an earlier contact for whose sake %s turned", contact)
                        .anyMatch(old -> old.pair() == contact.pair()
                                && old.type() == contact.type()
                                && old.startSeconds() <= contact.startSeconds()
                                && (old.startSeconds() >= joint || old.startSeconds() == contact.startSeconds()));
            }
        }
    }

    private static Plan until(double seconds, Plan plan) {
        return new Plan(plan.contacts().stream()
                .filter(contact -> contact.startSeconds() < seconds)
                .map(contact -> contact.during(contact.startSeconds(), Math.min(seconds, contact.endSeconds())))
                .toList());
    }

    private Plan join(Plan earlier, Plan later) {
        return new Joint(scenario, earlier, 1).join(later);
    }

    private Plan plan(String... contacts) {
        return Sketch.plan(scenario, contacts);
    }
}
