package org.crosslink.internal.search.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;

class ForwardingTest {
    @Test
    void afterAnyMovesAndUndosItAgreesWithAFreshRunAndTheScheduleIsLegal() {
        MoveKind[] deck = new Odds().deck(true);
        Set<MoveKind> made = EnumSet.noneOf(MoveKind.class);
        for (int seed = 0; seed < 60; seed++) {
            Scenario scenario = RandomData.small(seed);
            Openings openings = new Openings(scenario, Opportunity.all(scenario, Sightlines.ALL_TYPES, Sketch.run(0)));
            DeliveryProblem problem =
                    new DeliveryProblem(scenario, Repointing.FREE, openings, new Spacing(scenario, 1000));
            Schedule schedule = new Schedule(problem, List.of(), 0, problem.horizonMillis());
            Forwarding forwarding = new Forwarding(problem, schedule, 120_000);
            Rng rng = new Rng(seed);

            for (int move = 0; move < 400; move++) {
                MoveKind kind = deck[rng.nextInt(deck.length)];
                if (!new Proposals(problem, schedule, forwarding, rng).propose(kind, rng.nextDouble())) {
                    schedule.undo();
                } else if (forwarding.update() && rng.nextInt(3) > 0) {
                    made.add(kind);

                    schedule.keep();
                    assertThat(Rules.check(scenario, problem.plan(schedule.bookings())))
                            .as("seed %d, %s", seed, kind)
                            .isEmpty();
                } else {
                    forwarding.undo();
                    schedule.undo();
                }
            }
            double exact =
                    Delivered.of(scenario, problem.plan(schedule.bookings())).gbit();

            assertThat(forwarding.deliveredGbit).as("seed %d", seed).isLessThanOrEqualTo(exact + 1e-6);
            if (schedule.bookings().stream()
                    .noneMatch(booking -> scenario.network().isSatellite(booking.to()))) {
                assertThat(forwarding.deliveredGbit).as("seed %d", seed).isCloseTo(exact, within(1e-6));
            }
            assertThat(forwarding.deliveredGbit)
                    .as("seed %d", seed)
                    .isCloseTo(new Forwarding(problem, schedule, 120_000).deliveredGbit, within(1e-6));
        }
        assertThat(made).containsExactlyInAnyOrder(MoveKind.values());
    }
}
