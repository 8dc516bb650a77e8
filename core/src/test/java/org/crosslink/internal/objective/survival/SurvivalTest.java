package org.crosslink.internal.objective.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.survival.Failure.Cause;
import org.crosslink.internal.objective.survival.Failure.Victim;
import org.crosslink.internal.run.Progress;
import org.junit.jupiter.api.Test;

class SurvivalTest {
    private static List<Failure> failures(Scenario scenario, Plan plan) {
        List<Failure> failures = new ArrayList<>();
        Survival.of(scenario, plan, List.of(), failures::add, Progress.SILENT);
        return failures;
    }

    /** G - A - B - G is a ring, but for ten seconds. */
    @Test
    void aBriefGapBetweenStepsIsAFailure() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2 down=1")
                .stations("G", "down=2")
                .step("G-A A-B G-B")
                .withTransition(0);
        Plan plan = Sketch.plan(scenario, "G A down 0 60", "A B cross 0 60", "G B down 0 20", "G B down 30 60");

        Survival survival = Survival.of(scenario, plan, List.of());

        assertThat(survival.inSpace().timeSurviving()).isCloseTo(50.0 / 60, within(1e-12));
        assertThat(survival.inSpace().idealTimeSurviving()).isEqualTo(1);
        List<Victim> onlyB = List.of(new Victim(1, Network.NONE));
        assertThat(survival.inSpace().worst())
                .containsExactly(
                        new Failure(Element.ofNode(0), 20, 30, 1, onlyB, 1, true, Cause.PLAN),
                        new Failure(Element.ofLink(0, 1), 20, 30, 1, onlyB, 1, true, Cause.PLAN));
        assertThat(survival.anywhere().worst().get(0).lost()).isEqualTo(Element.ofLink(0, 2));
    }

    @Test
    void aSatelliteWithOneTerminalCannotHaveASecondRoute() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2 down=1")
                .nonRelays("L", "cross=1")
                .stations("G", "down=2")
                .step("G-A G-B A-L B-L")
                .step("G-A G-B A-L")
                .withTransition(0);
        Plan plan = Sketch.plan(scenario, "G A down 0 120", "G B down 0 120", "A L cross 0 120");

        Survival.Verdict verdict = Survival.of(scenario, plan, List.of()).inSpace();

        assertThat(verdict.worst())
                .filteredOn(failure -> !failure.lost().isLink())
                .extracting(Failure::startSeconds, Failure::idealSurvives, Failure::cause)
                .containsExactly(tuple(0.0, true, Cause.TERMINALS), tuple(60.0, false, Cause.IDEAL));
        assertThat(verdict.survives()).isFalse();
        assertThat(verdict.survivesWherePossible()).isTrue();
        assertThat(verdict.idealFailing()).containsExactly(new Survival.Interval(60, 120));
    }

    /** H has a terminal too, but no terrestrial link, so it is no way to the main station. */
    @Test
    void oneDownTerminalExcusesOnlyItsOwnSatellite() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2 down=1")
                .stations("G H", "down=1")
                .step("G-A G-B H-C A-B B-C A-C")
                .withTransition(0);
        Plan plan = Sketch.plan(scenario, "G A down 0 60", "A B cross 0 60", "B C cross 0 60");

        assertThat(failures(scenario, plan))
                .filteredOn(failure -> !failure.lost().isLink())
                .extracting(failure -> failure.lost().node(), Failure::cause)
                .containsExactly(tuple(0, Cause.TERMINALS), tuple(1, Cause.PLAN));
    }

    @Property(tries = 120)
    void everyFailureIsWhatTakingTheElementOutShows(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario plain = RandomScenarios.of(seed, random.nextInt(2, 10), random.nextInt(1, 4), random.nextInt(1, 4));
        Scenario relays = random.nextBoolean() ? plain : RandomScenarios.withNonRelays(plain, seed);
        Scenario scenario = random.nextInt(3) > 0 ? relays : withSites(relays, random);
        Plan plan = randomPlan(scenario, random);
        List<StepBound> bounds = random.nextBoolean() ? List.of() : Ideals.bounds(scenario, Sketch.run(0));
        List<Failure> failures = new ArrayList<>();

        Survival survival = Survival.of(scenario, plan, bounds, failures::add, Progress.SILENT);

        int thirds = 3 * scenario.timeline().steps();
        double[] surviving = new double[4];
        for (int third = 0; third < thirds; third++) {
            double seconds = 20 * third + 10;
            LossOracle flown = LossOracle.ofPlan(scenario, plan, seconds);
            LossOracle ideal = LossOracle.ofIdeal(scenario, third / 3);
            List<Failure> now = failures.stream()
                    .filter(failure -> failure.startSeconds() < seconds && seconds < failure.endSeconds())
                    .toList();
            assertThat(now)
                    .extracting(Failure::lost)
                    .containsExactlyInAnyOrderElementsOf(flown.elements().stream()
                            .filter(lost -> !flown.cutOffBy(lost).isEmpty())
                            .toList());
            for (Failure failure : now) {
                Set<Victim> victims = flown.cutOffBy(failure.lost());
                Set<Victim> inIdeal = ideal.cutOffBy(failure.lost());
                assertThat(failure.victimCount()).isEqualTo(victims.size());
                assertThat(failure.victims())
                        .isSubsetOf(victims)
                        .doesNotHaveDuplicates()
                        .hasSize(Math.min(victims.size(), Failure.VICTIMS_NAMED));
                assertThat(failure.idealSurvives()).isEqualTo(inIdeal.isEmpty());
                assertThat(failure.cause() == Cause.IDEAL).isEqualTo(inIdeal.containsAll(victims));
            }
            boolean[] verdicts = {
                flown.survives(true), ideal.survives(true), flown.survives(false), ideal.survives(false)
            };
            IntStream.range(0, 4).forEach(i -> surviving[i] += verdicts[i] ? 1.0 / thirds : 0);
        }
        assertThat(new double[] {
                    survival.inSpace().timeSurviving(),
                    survival.inSpace().idealTimeSurviving(),
                    survival.anywhere().timeSurviving(),
                    survival.anywhere().idealTimeSurviving()
                })
                .containsExactly(surviving, within(1e-9));
    }

    /** Each line is up for some thirds of its step. Survival does not ask about terminals. */
    private static Plan randomPlan(Scenario scenario, SplittableRandom random) {
        List<Contact> contacts = new ArrayList<>();
        double density = random.nextDouble(0.3, 1);
        for (int third = 0; third < 3 * scenario.timeline().steps(); third++) {
            Sightlines lines = scenario.visibility().at(third / 3);
            for (int line = 0; line < lines.size(); line++) {
                int types = lines.usableTypes(scenario.network(), line);
                if (types != 0 && random.nextDouble() < density) {
                    int type = Integer.numberOfTrailingZeros(types);
                    contacts.add(new Contact(lines.from(line), lines.to(line), type, 20 * third, 20 * third + 20));
                }
            }
        }
        return new Plan(contacts);
    }

    /** Three sites that see some of the satellites, with traffic or throughput between them. Other nodes keep their ids. */
    private static Scenario withSites(Scenario plain, SplittableRandom random) {
        List<Node> nodes = new ArrayList<>(plain.network().nodes());
        int first = nodes.size();
        IntStream.range(0, 3).forEach(i -> nodes.add(new Node("site" + i, NodeKind.SITE, Map.of())));
        List<Sightlines> steps = new ArrayList<>();
        for (int step = 0; step < plain.timeline().steps(); step++) {
            Sightlines given = plain.visibility().at(step);
            Sightlines.Builder lines = new Sightlines.Builder();
            IntStream.range(0, given.size())
                    .forEach(i -> lines.add(given.from(i), given.to(i), given.rangeKm(i), given.types(i)));
            IntStream.range(0, 3 * plain.network().satellites())
                    .filter(i -> random.nextBoolean())
                    .forEach(i -> lines.add(i / 3, first + i % 3, 900));
            steps.add(lines.build());
        }
        Scenario scenario = plain.withNetwork(new Network(nodes, null)).withVisibility(Visibility.of(steps));
        return random.nextBoolean()
                ? scenario.withDemand(
                        new Demand(List.of(new Flow(first, first + 1, 2, 500), new Flow(first + 2, first, 1, 500))))
                : scenario.withData(Data.NONE
                        .withGoal(Data.Goal.THROUGHPUT)
                        .withRequests(
                                List.of(new Request(first, first + 1, 5), new Request(first + 2, Network.NONE, 5))));
    }
}
