package org.crosslink.internal.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;

/** Losses and takeovers where data is stored. Every link carries 6 Gbit in a step. */
class DeliveryFailuresTest {
    private static Scenario withData(Scenario scenario, Map<Integer, Store> stores) {
        return scenario.withData(Data.NONE
                .withGoal(Data.Goal.DELIVERY)
                .withStores(stores)
                .withRates((step, pair, type, rangeKm) -> 100));
    }

    /** A hands 6 Gbit to B, which has 3 of its own and can take 6 down to G. Later C, with 2 of its own, sees H. */
    @Test
    void aRelayIsChargedWithWhatTheOthersCouldSendThroughIt() {
        Scenario scenario = withData(
                new Sketch()
                        .satellites("A B C", "cross=1 down=1")
                        .stations("G H", "down=1")
                        .step("A-B")
                        .step("B-G")
                        .step("C-H")
                        .withTransition(0),
                Map.of(0, new Store(0, 6, 9), 1, new Store(0, 3, 9), 2, new Store(0, 2, 9)));
        Plan plan = Sketch.plan(scenario, "A B cross 0 60", "B G down 60 120", "C H down 120 180");

        Ranking ranking = LossMeasure.of(scenario).rank(plan, Sketch.run(0));

        assertThat(ranking.rows())
                .extracting(row -> scenario.network().name(row.node()))
                .containsExactly("B", "G", "H", "A", "C");
        double[][] expected = {{6, 6 * 90 / 8.0, 6}, {6, 6 * 90 / 11.0, 6}, {2, 2 * 30 / 11.0, 2}, {0, 0, 3}, {0, 0, 2}
        };
        for (int i = 0; i < expected.length; i++) {
            assertThat(ranking.rows().get(i).figures().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .containsExactly(expected[i], within(1e-6));
        }
        try (Team team = new Team(3)) {
            assertThat(LossMeasure.of(scenario).rank(plan, new Run(0, team, Stop.never(), Progress.SILENT)))
                    .isEqualTo(ranking);
        }
    }

    @Test
    void aLinkIsChargedWithWhatThePlanDeliversLessWithoutItsContacts() {
        int harmful = 0;
        for (int seed = 0; seed < 30; seed++) {
            Scenario scenario = RandomData.small(seed);
            Plan plan = RandomData.plan(scenario, seed);
            double whole = Delivered.of(scenario, plan).gbit();

            Ranking ranking = LossMeasure.of(scenario).rankLinks(plan, Sketch.run(0));

            assertThat(ranking.rows()).hasSize((int)
                    plan.contacts().stream().map(Contact::pair).distinct().count());
            for (Ranking.Row row : ranking.rows()) {
                Plan rest = new Plan(plan.contacts().stream()
                        .filter(contact -> !row.lost().breaks(contact.pair()))
                        .toList());
                double lost = whole - Delivered.of(scenario, rest).gbit();
                assertThat(row.figures().get(0)).as("seed %d", seed).isCloseTo(lost, within(1e-5));
                assertThat(row.figures().get(2)).isGreaterThan(lost - 1e-5);
                harmful += lost > 1e-3 ? 1 : 0;
            }
        }
        assertThat(harmful).isGreaterThan(20);
    }

    @Test
    void theRemainderStartsWithWhatIsOnBoard() {
        Scenario scenario = withData(
                new Sketch()
                        .satellites("A B C", "cross=1 down=1")
                        .stations("G", "down=1")
                        .step("A-B C-G")
                        .step("")
                        .step("B-G")
                        .withTransition(0),
                Map.of(0, new Store(0, 8, 8), 1, new Store(0, 0, 9), 2, new Store(50, 1, 2)));
        // It began before time 0, and goes on after the horizon.
        Plan earlier =
                Sketch.plan(scenario, "C G down -90 -30", "A B cross -20 60", "C G down 0 60", "B G down 120 500");

        Data left = new Takeover(scenario, earlier, 2).remainder().data();

        assertThat(List.of(left.store(0), left.store(1), left.store(2)))
                .containsExactly(new Store(0, 2, 8), new Store(0, 6, 9), new Store(50, 2, 2));
    }

    @Test
    void carryingOnWinsIfItDeliversTheSameSooner() {
        Scenario scenario = withData(
                new Sketch()
                        .satellites("A", "down=1")
                        .stations("G", "down=1")
                        .step("")
                        .step("A-G")
                        .step("A-G")
                        .withTransition(0),
                Map.of(0, new Store(0, 3, 3)));
        Plan soon = Sketch.plan(scenario, "A G down 60 100");
        Method dawdling = new Method() {
            @Override
            public String name() {
                return "dawdling";
            }

            @Override
            public Map<String, Object> options() {
                return Map.of();
            }

            @Override
            public Outcome search(Scenario remainder, Run run) {
                return new Outcome(Sketch.plan(remainder, "A G down 70 120"), Ideals.bounds(remainder, run));
            }
        };

        Method.Outcome outcome =
                new Replanning(dawdling, soon, 1, Repointing.FREE, notice -> {}).search(scenario, Sketch.run(0));

        assertThat(outcome.plan()).isEqualTo(soon);
    }
}
