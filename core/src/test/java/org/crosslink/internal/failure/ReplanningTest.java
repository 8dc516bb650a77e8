package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;

class ReplanningTest {
    /** The takeover is at 60 s, and a transition takes 20 s. */
    private final Scenario scenario = new Sketch()
            .satellites("A B C D", "cross=1")
            .step("A-B A-C C-D")
            .step("A-B A-C C-D")
            .step("A-B A-C C-D")
            .withTransition(20);

    private final List<String> notices = new ArrayList<>();

    /** A method that always finds the same plan. */
    private record Finding(String name, Map<String, Object> options, Plan plan) implements Method {
        @Override
        public Outcome search(Scenario scenario, Run run) {
            return new Outcome(plan, Ideals.bounds(scenario, run));
        }
    }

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
        Takeover takeover = new Takeover(scenario, plan("A B cross -500 0", "C D cross -500 -1"), 0);

        assertThat(takeover.remainder().visibility().at(0).size()).isEqualTo(1);
        assertThat(takeover.join(plan("A B cross 0 180", "C D cross 60 180")))
                .isEqualTo(plan("A B cross 0 180", "C D cross 20 180"));
    }

    @Test
    void aBetterEarlierPlanGoesOnWithinTheHorizon() {
        assertThat(replan(scenario, plan("A B cross -20 500"), plan(), Repointing.FREE))
                .isEqualTo(plan("A B cross 0 180"));
        assertThat(notices).singleElement().asString().contains("carrying on");
    }

    @Test
    void anEarlierPlanThatIsWorseOrNoLongerLegalGivesWay() {
        assertThat(replan(scenario, plan("A B cross 0 90"), plan("A B cross 0 120"), Repointing.FREE))
                .isEqualTo(plan("A B cross 0 180"));
        assertThat(replan(scenario, plan("A C cross 0 180", "B D cross 90 180"), plan(), Repointing.FREE))
                .isEqualTo(plan("A C cross 0 60"));
        assertThat(notices).isEmpty();
    }

    @Test
    void carryingOnRespectsWear() {
        Plan earlier = plan("A B cross 0 180", "C D cross 100 110");
        Plan later = plan("A B cross 0 120");

        // The short contact saves a component for 10 s, which is 10,000 points times seconds, and adds a cut link.
        assertThat(replan(scenario, earlier, later, new Repointing(9_900, 0))).isEqualTo(earlier);
        assertThat(replan(scenario, earlier, later, new Repointing(10_000, 0))).isEqualTo(plan("A B cross 0 180"));
        assertThat(replan(scenario, earlier, plan(), new Repointing(0, 11_000))).isEqualTo(plan("A B cross 0 180"));
    }

    @Test
    void withADemandThePlanThatServesMoreWinsAndThenTheLowerPhi() {
        String step = "A-X C-Y A-C A-B B-C";
        Scenario sky = new Sketch()
                .satellites("A B C", "cross=2")
                .sites("X Y")
                .step(step)
                .step(step)
                .withTransition(0);
        Flow flow = new Flow(sky.network().id("X"), sky.network().id("Y"), 1, 500);
        Scenario traffic = sky.withDemand(new Demand(List.of(flow), 1, 1));
        Plan direct = Sketch.plan(sky, "A C cross 0 120");
        Plan detour = Sketch.plan(sky, "A B cross 0 120", "B C cross 0 120");

        assertThat(replan(traffic, detour, Sketch.plan(sky, "A C cross 0 59"), Repointing.FREE))
                .isEqualTo(detour);
        assertThat(replan(traffic, direct, Sketch.plan(sky, "A B cross 0 60", "B C cross 0 60"), Repointing.FREE))
                .isEqualTo(direct);
        assertThat(replan(traffic, detour, Sketch.plan(sky, "A C cross 0 60"), Repointing.FREE))
                .isEqualTo(Sketch.plan(sky, "A B cross 0 60", "B C cross 0 60", "A C cross 60 120"));
    }

    @Property(tries = 500)
    void anyLegalPlanOfTheRemainderJoins(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario clear = RandomScenarios.tiny(seed);
        Scenario hit = RandomOutages.add(clear, random);
        Plan earlier = Replay.of(hit, RandomOutages.plan(clear, random));
        int step = random.nextInt(clear.timeline().steps());
        Takeover takeover = new Takeover(hit, earlier, step);

        assertJoined(hit, earlier, step, takeover.join(RandomOutages.plan(takeover.remainder(), random)));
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

        Evaluation joined = Planner.plan(
                hit, new Replanning(method, earlier, step, Repointing.FREE, notice -> {}), Sketch.run(seed));

        assertJoined(hit, earlier, step, joined.plan());
        assertThat(joined.steps()).hasSize(clear.timeline().steps());
        assertThat(joined.lowerBound()).isLessThanOrEqualTo(joined.score());
        assertThat(joined.score())
                .isLessThanOrEqualTo(Sketch.evaluate(hit, earlier).score());
        assertThat(joined.latency().idealScore())
                .isEqualTo(Sketch.evaluate(hit, joined.plan()).latency().idealScore());
    }

    @Property(tries = 40)
    void aReplanOfDeliveryIsLegalAndDeliversNoLessThanCarryingOn(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario clear = RandomData.small(seed);
        MethodChoice choice = MethodChoice.DEFAULT.with("effort", "0.01", Place.option("effort"));
        Scenario hit = RandomOutages.add(clear, random);
        Plan earlier = Replay.of(hit, RandomData.plan(clear, seed));
        int step = random.nextInt(clear.timeline().steps());
        Method method = choice.method(new Takeover(hit, earlier, step).remainder(), Journal.NONE);

        Plan joined = new Replanning(method, earlier, step, Repointing.FREE, notice -> {})
                .search(hit, Sketch.run(seed))
                .plan();

        assertJoined(hit, earlier, step, joined);
        assertThat(Delivered.of(hit, joined).gbit())
                .isGreaterThanOrEqualTo(Delivered.of(hit, earlier).gbit() - 1e-6);
    }

    private static void assertJoined(Scenario scenario, Plan earlier, int step, Plan joined) {
        double takeover = 60.0 * step;
        assertThat(Rules.check(scenario, joined)).isEmpty();
        assertThat(until(takeover, joined)).isEqualTo(until(takeover, earlier));
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        for (Contact contact : joined.contacts()) {
            double transition = transitionMillis[contact.type()] / 1000.0;
            if (contact.startSeconds() - transition < takeover) {
                assertThat(earlier.contacts())
                        .as("an earlier contact for whose sake %s turned", contact)
                        .anyMatch(old -> old.pair() == contact.pair()
                                && old.type() == contact.type()
                                && old.startSeconds() <= contact.startSeconds()
                                && (old.startSeconds() >= takeover || old.startSeconds() == contact.startSeconds()));
            }
        }
    }

    private static Plan until(double seconds, Plan plan) {
        return new Plan(plan.contacts().stream()
                .filter(contact -> contact.startSeconds() < seconds)
                .map(contact -> contact.during(contact.startSeconds(), Math.min(seconds, contact.endSeconds())))
                .toList());
    }

    private Plan replan(Scenario problem, Plan earlier, Plan later, Repointing repointing) {
        Method method = new Replanning(new Finding("given", Map.of(), later), earlier, 1, repointing, notices::add);
        return Planner.plan(problem, method, Sketch.run(0)).plan();
    }

    private Plan join(Plan earlier, Plan later) {
        return new Takeover(scenario, earlier, 1).join(later);
    }

    private Plan plan(String... contacts) {
        return Sketch.plan(scenario, contacts);
    }
}
