package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomThroughput;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.kernel.Repointing;
import org.junit.jupiter.api.Test;

class ThroughputPlansTest {
    private static ThroughputEvaluation figures(Evaluation evaluation) {
        return (ThroughputEvaluation) evaluation.figures();
    }

    private static Scenario shell(String cross, String more) {
        return Shells.read("""
                start: 2026-03-01T00:00:00Z
                duration: 5min
                objective: throughput
                satellites:
                  - walker: {name: S, planes: 6, per_plane: 8, phasing: 1, altitude_km: 2000, inclination_deg: 56}
                    terminals: {cross: 3, down: 1}
                stations:
                  - {name: G, lat: 45, lon: 15, terminals: {down: 2}}
                sites:
                  - {name: A, lat: 35, lon: -95, min_elevation_deg: 10}
                  - {name: B, lat: 30, lon: 120, min_elevation_deg: 10}
                  - {name: C, lat: -28, lon: 25, min_elevation_deg: 10}
                  - {name: D, lat: -20, lon: -50, min_elevation_deg: 10}
                demand:
                  - {from: A, to: B, rate: 90Gbps}
                  - {from: C, to: D, rate: 90Gbps}
                  - {from: D, rate: 20Gbps}
                links:
                  cross: {max_range_km: 9000, rate: 10Gbps, %s}
                  down: {min_elevation_deg: 10, rate: 10Gbps}
                %s
                """.formatted(cross, more));
    }

    @Test
    void plansAreLegalWithinTheirBoundAndCapsAndTheSameOnAnyThreads() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Scenario drawn = RandomThroughput.of(
                    seed, random.nextInt(2, 12), random.nextInt(3), random.nextInt(2, 5), random.nextInt(1, 6));
            Scenario scenario =
                    seed % 2 == 0 ? drawn : drawn.withCaps(new AcquisitionCaps(Map.of("cross", 6.0, "down", 12.0)));
            Method method = Shells.choice().method(scenario, Journal.NONE);
            Evaluation found = Planner.plan(scenario, method, Sketch.run(seed));

            assertThat(figures(found).throughputGbps())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(figures(found).boundGbps() + 1e-12);
            assertWithinCaps(found);
            try (Team three = new Team(3)) {
                assertThat(method.search(scenario, new Run(seed, three, Stop.never(), Progress.SILENT))
                                .plan())
                        .isEqualTo(found.plan());
            }
        }
    }

    private static void assertWithinCaps(Evaluation found) {
        int[] made =
                Repointing.FREE.count(found.scenario().network(), found.plan().contacts());
        for (int type = 0; type < made.length; type++) {
            assertThat((double) made[type]).isLessThanOrEqualTo(Repointing.contactsAllowed(found.scenario(), type));
        }
    }

    @Test
    void noConfigurationBeatsTheBoundAndTheSearchComesCloseToTheBest() {
        double sumFound = 0;
        double sumBest = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = RandomThroughput.of(seed, 4, seed % 2, 3, 1);
            List<StepBound> bounds = Ideals.bounds(scenario, Sketch.run(0));
            List<Plan> all = new ArrayList<>();
            RandomScenarios.forEachConfiguration(
                    scenario,
                    0,
                    keys -> all.add(new Plan(Arrays.stream(keys)
                            .mapToObj(key -> Link.contact(key, 0, 60_000))
                            .toList())));
            ThroughputEvaluation found = figures(Shells.plan(scenario));
            if (all.size() <= 150) {
                double best = all.stream()
                        .mapToDouble(plan ->
                                figures(new Evaluation(scenario, plan, bounds)).throughputGbps())
                        .max()
                        .orElseThrow();
                assertThat(found.boundGbps()).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-12);
                sumFound += found.throughputGbps();
                sumBest += best;
            }
        }
        assertThat(sumBest).isGreaterThan(1);
        assertThat(sumFound).isGreaterThan(0.98 * sumBest);
    }

    @Test
    void aStationTakesTheSatelliteThatHasTraffic() {
        Scenario sketch = new Sketch()
                .satellites("A B C", "down=1")
                .stations("G", "down=1")
                .sites("X")
                .step("G-A:9 G-B G-C:5 X-B")
                .step("G-A:9 G-B G-C:5 X-C")
                .withTransition(0);
        Scenario scenario = sketch.withData(Data.NONE
                .withGoal(Data.Goal.THROUGHPUT)
                .withRequests(List.of(new Request(sketch.network().id("X"), Network.NONE, 500))));

        assertThat(figures(Shells.plan(scenario)).throughputGbps()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aShellWithRealTerminalsBeatsItsFixedPatterns() {
        Scenario scenario = shell("acquisition: 20s, slew_deg_s: 5", "");
        double found = figures(Shells.plan(scenario)).throughputGbps();

        assertThat(found)
                .isGreaterThan(
                        1.05 * figures(Shells.plan(scenario, "method grid")).throughputGbps());
        assertThat(found)
                .isGreaterThan(figures(Shells.plan(scenario, "method motif")).throughputGbps());
    }

    @Test
    void aCapHoldsUnderEveryMethodThatKeepsOne() {
        Scenario scenario = shell("max_acquisitions_per_hour: 1", "transition: 30s\npinned: in-plane");
        for (String method : List.of("throughput", "motif", "rolling")) {
            assertWithinCaps(Shells.plan(scenario, "method " + method, "min_contact 90s"));
        }
    }

    @Test
    void theMethodIsRefusedForAnotherObjective() {
        assertThatThrownBy(() -> Shells.plan(RandomScenarios.tiny(1), "method throughput"))
                .hasMessageContaining("--objective throughput");
    }

    private static final class MemoryJournal implements Journal {
        final List<byte[]> entries = new ArrayList<>();
        long fingerprint;

        @Override
        public void open(long print, Consumer<byte[]> reader) {
            fingerprint = print;
            entries.forEach(reader);
        }

        @Override
        public boolean isDue() {
            return true;
        }

        @Override
        public void append(byte[] entry) {
            entries.add(entry);
        }
    }

    private static Plan search(Scenario scenario, Journal journal) {
        return Shells.choice()
                .method(scenario, journal)
                .search(scenario, Sketch.run(1))
                .plan();
    }

    @Test
    void aCheckpointGivesTheSamePlanAndKnowsItsRatesAndDemand() {
        Scenario scenario = RandomThroughput.of(7, 10, 2, 4, 9);
        MemoryJournal journal = new MemoryJournal();
        Plan whole = search(scenario, journal);
        assertThat(journal.entries).hasSizeGreaterThan(3);
        journal.entries.subList(3, journal.entries.size()).clear();

        assertThat(search(scenario, journal)).isEqualTo(whole);
        Data data = scenario.data();
        for (Data other : List.of(
                data.withRequests(data.requests().subList(0, 2)), data.withRates((step, pair, type, km) -> 7))) {
            MemoryJournal fresh = new MemoryJournal();
            search(scenario.withData(other), fresh);
            assertThat(fresh.fingerprint).isNotEqualTo(journal.fingerprint);
        }
    }
}
