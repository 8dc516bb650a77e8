package org.crosslink.internal.search.stream.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;
import org.crosslink.internal.objective.traffic.TrafficFigures;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Allowance;
import org.crosslink.internal.search.kernel.Backbone;
import org.crosslink.internal.search.kernel.FarLayers;
import org.crosslink.internal.search.kernel.JoinParts;
import org.crosslink.internal.search.kernel.Lookahead;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.StreamProblem;
import org.crosslink.internal.search.kernel.Tuning;
import org.crosslink.internal.search.pattern.Patterns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrafficMovesTest {
    private static final Tuning QUICK = new Tuning(0.2, Repointing.FREE);

    private static Scenario example(int minutes) {
        Overrides overrides = new Overrides(null, Duration.ofMinutes(minutes), null, null, null);
        return ScenarioFile.read(Path.of("..", "examples", "traffic.yaml"), overrides, warning -> {});
    }

    @Property(tries = 150, seed = "3")
    void everyPlanIsLegalAndKeepsTheMinimum(@ForAll long seed) {
        Scenario scenario = RandomTraffic.small(seed);
        scenario = seed % 5 == 0 ? scenario.withTransitions(Transitions.ofSeconds(250)) : scenario;
        long minimum = Math.min(60_000L * scenario.timeline().steps(), 45_000L * Math.floorMod(seed, 4));
        Repointing repointing = new Repointing(Math.floorMod(seed, 3) * 10, minimum);

        Plan plan = RandomTraffic.planned(scenario, new Tuning(0.2, repointing), Sketch.run(seed))
                .plan();

        assertThat(Rules.check(scenario, plan)).isEmpty();
        assertThat(plan.contacts())
                .allMatch(contact -> 1000 * (contact.endSeconds() - contact.startSeconds()) >= minimum);
    }

    @Property(tries = 8, seed = "4")
    void threadsChangeNothing(@ForAll long seed) {
        Scenario scenario = RandomTraffic.of(seed, 30, 2, 12, 4);
        Evaluation alone = RandomTraffic.planned(scenario, QUICK, Sketch.run(seed));
        try (Team team = new Team(3)) {
            Evaluation together =
                    RandomTraffic.planned(scenario, QUICK, new Run(seed, team, Stop.never(), Progress.SILENT));

            assertThat(together.plan()).isEqualTo(alone.plan());
            assertThat(together.traffic().mean()).isEqualTo(alone.traffic().mean());
        }
    }

    @Test
    void aMovesPriceIsTheChangeThatRoutingFromScratchFinds() {
        Scenario scenario = example(3);
        StreamProblem problem = new StreamProblem(scenario, QUICK, Backbone.NONE);
        Mesh mesh = new Mesh(
                problem, new Lookahead(problem, 0, true, FarLayers.NONE), new Allowance(problem, 1), List.of());
        SiteDistances distances =
                new SiteDistances(scenario.network(), scenario.visibility().at(0));
        FlowArrays flows = FlowArrays.of(scenario.network(), scenario.demand(), 1);
        Supplier<Routing> fromScratch =
                () -> new Routing(mesh, layer -> distances, flows, scenario.demand(), new Team(1));
        new Backbone(Patterns.plusGrid(scenario), false).addTo(mesh);
        Routing routing = fromScratch.get();
        FlowRoutes layer = routing.layers.get(0);
        Proposer proposer = new Proposer(mesh, routing, layer);
        int made = 0;
        for (int attempt = 0; attempt < 600; attempt++) {
            Move move = proposer.propose(attempt % flows.size, attempt);
            if (!move.isEmpty() && !new JoinParts(mesh, 0).splits(move)) {
                double expected = layer.figures().get("phi") + routing.price(move) / mesh.ahead.seconds(0);
                routing.makeIf(move, true);
                FlowRoutes fresh = fromScratch.get().layers.get(0);

                assertThat(layer.phi).containsExactly(fresh.phi, within(1e-5));
                assertThat(fresh.figures().get("phi")).isCloseTo(expected, within(1e-6));
                made++;
            }
        }
        assertThat(made).isGreaterThan(100);
    }

    @Test
    void aShellIsServedConnectedAndNearTheBound() {
        TrafficEvaluation traffic = RandomTraffic.planned(example(10), new Tuning(1, Repointing.FREE), Sketch.run(1))
                .traffic();

        assertThat(traffic.mean().served()).isEqualTo(1);
        assertThat(traffic.mean().connected()).isEqualTo(1);
        assertThat(traffic.phi()).isBetween(traffic.bound(), 1.04 * traffic.bound());
    }

    @Test
    void costlyAcquisitionsGiveATopologyThatLasts() {
        Scenario scenario = example(20);
        TrafficEvaluation free =
                RandomTraffic.planned(scenario, QUICK, Sketch.run(1)).traffic();
        TrafficEvaluation costly = RandomTraffic.planned(
                        scenario, new Tuning(0.2, new Repointing(1000, 0)), Sketch.run(1))
                .traffic();

        assertThat(free.repointings()).isGreaterThan(1000);
        assertThat(costly.repointings()).isLessThan(20);
        assertThat(costly.mean().served()).isEqualTo(1);
        assertThat(costly.mean().connected()).isEqualTo(1);
    }

    @Test
    void twoTerminalsEachMakeAChainThatLasts(@TempDir Path dir) throws IOException {
        Files.copy(Path.of("../examples/cities.csv"), dir.resolve("cities.csv"));
        Path file = Files.writeString(dir.resolve("chain.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 20min
                transition: 60s
                satellites:
                  - walker: {name: S, pattern: star, planes: 6, per_plane: 11, phasing: 3, altitude_km: 780, inclination_deg: 86.4}
                    terminals: {cross: 2}
                demand: cities.csv
                links: {cross: {max_range_km: 4500}}
                """);
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, warning -> {});

        TrafficFigures mean =
                RandomTraffic.planned(scenario, QUICK, Sketch.run(1)).traffic().mean();

        assertThat(mean.served()).isEqualTo(mean.servable());
        assertThat(mean.connected()).isEqualTo(1);
    }

    /** A-B ends at 120 s. Only if C's idle terminal and A's second one turn by 90 s is Y never cut off. */
    @Test
    void theNextLinkIsMadeBeforeTheLastBreaks() {
        Scenario scenario = new Sketch()
                .satellites("A", "cross=2")
                .satellites("B C D", "cross=1")
                .sites("X Y")
                .step("X-A A-B B-Y A-D")
                .step("X-A A-B B-Y")
                .step("X-A A-C C-Y")
                .withTransition(30)
                .withDemand(new Demand(List.of(new Flow(4, 5, 1, 900))));

        Evaluation evaluation = RandomTraffic.planned(scenario, QUICK, Sketch.run(1));

        assertThat(evaluation.traffic().mean().served()).isEqualTo(1);
    }

    /** The direct link would save the heavy flow a hop, but takes the terminal without which the light one has no route. */
    @Test
    void servingAllComesFirst() {
        Scenario scenario = new Sketch()
                .satellites("A C D", "cross=1")
                .satellites("B", "cross=3")
                .sites("X Y Z")
                .step("X-A C-Y D-Z A-C A-B B-C B-D")
                .withTransition(0)
                .withDemand(new Demand(List.of(new Flow(4, 5, 1e5, 900), new Flow(4, 6, 1, 900))));

        assertThat(RandomTraffic.planned(scenario, QUICK, Sketch.run(1))
                        .traffic()
                        .mean()
                        .served())
                .isEqualTo(1);
    }

    @Test
    void aSearchWithNoTimeStillServesTheDemand() {
        Stop stop = new Stop(Duration.ofNanos(1));

        Evaluation evaluation =
                RandomTraffic.planned(example(10), QUICK, new Run(1, new Team(1), stop, Progress.SILENT));

        assertThat(stop.reason()).isEqualTo(Stop.Reason.TIME_LIMIT);
        assertThat(evaluation.traffic().steps()).hasSize(10);
        assertThat(evaluation.traffic().mean().served()).isGreaterThan(0.99);
    }

    @Test
    void anInterruptedSearchPlansTheStepsThatItReached() {
        Stop stop = Stop.never();
        Progress interrupter = (phase, done, total) -> {
            if (done >= 3) {
                stop.interrupt();
            }
        };

        Evaluation evaluation = RandomTraffic.planned(example(10), QUICK, new Run(1, new Team(1), stop, interrupter));

        assertThat(stop.reason()).isEqualTo(Stop.Reason.INTERRUPTED);
        assertThat(evaluation.traffic().steps()).hasSize(3);
        assertThat(evaluation.traffic().mean().served()).isEqualTo(1);
    }
}
