package org.crosslink.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomThroughput;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A proof must never rule out what some plan does. */
class ScreeningTest {
    private static final List<String> FLOORS =
            List.of("availability", "demand_served", "delivered_gbit", "delivered_share", "throughput_gbps");
    private static final List<String> CEILINGS = List.of(
            "latency_ms",
            "latency_p50_ms",
            "latency_p95_ms",
            "latency_p99_ms",
            "latency_peak_ms",
            "longest_outage_s",
            "score");

    private static Outlook outlook(Scenario scenario, List<Requirement> requirements) {
        return IdealLimits.outlook(scenario, requirements)
                .then(() -> TerminalLimits.outlook(scenario, requirements, Sketch.run(1)));
    }

    private static Requirement floor(String figure, double limit) {
        return new Requirement(figure, true, limit, Place.option("test"));
    }

    private static Requirement ceiling(String figure, double limit) {
        return new Requirement(figure, false, limit, Place.option("test"));
    }

    /** What the plan just meets, for the whole and for each group. */
    private static List<Requirement> ownFigures(Evaluation evaluation) {
        RunSummary summary = new RunSummary(Summary.of(evaluation));
        List<Requirement> met = new ArrayList<>();
        for (String name : summary.names()) {
            String figure = name.replaceFirst("^groups\\.[^.]+\\.", "");
            if (!Double.isNaN(summary.number(name)) && (FLOORS.contains(figure) || CEILINGS.contains(figure))) {
                met.add(new Requirement(name, FLOORS.contains(figure), summary.number(name), Place.option("test")));
            }
        }
        return met;
    }

    private static Scenario random(int seed) {
        Scenario links = RandomScenarios.small(seed);
        return switch (seed % 8) {
            case 0 -> RandomTraffic.small(seed);
            case 1 -> RandomData.small(seed);
            case 2 -> RandomThroughput.of(seed, 3 + seed % 5, seed % 3, 3, 2);
            case 3, 4 -> RandomScenarios.withNonRelays(links, seed);
            default -> links;
        };
    }

    @Test
    void noPlansOwnFiguresAreRuledOutButSlightlyBetterOnesOftenAre() {
        int tighterRuledOut = 0;
        for (int seed = 0; seed < 160; seed++) {
            Scenario scenario = random(seed);
            Run run = Sketch.run(seed);
            Method quick = MethodChoice.DEFAULT
                    .with("effort", "0.02", Place.option("test"))
                    .method(scenario, Journal.NONE);
            Evaluation searched = Planner.plan(scenario, quick, run);
            // A poor plan drops long routes, and so can have a latency below the ideal's.
            Evaluation poor =
                    new Evaluation(scenario, RandomData.plan(scenario, seed), Ideals.bounds(scenario, run), run);
            for (Evaluation evaluation : List.of(searched, poor)) {
                assertThat(outlook(scenario, ownFigures(evaluation)).proof())
                        .as("seed %d", seed)
                        .isNull();
            }
            List<Requirement> tighter = ownFigures(searched).stream()
                    .map(each -> new Requirement(
                            each.figure(), each.isFloor(), each.limit() * (each.isFloor() ? 1.05 : 0.95), each.place()))
                    .toList();
            tighterRuledOut += outlook(scenario, tighter).proof() != null ? 1 : 0;
        }
        assertThat(tighterRuledOut).isGreaterThan(120);
    }

    /** A is 1 ms from the ground, and B is 1 ms from A in the first of four steps alone. */
    private static Scenario briefly() {
        return new Sketch()
                .satellites("A B", "cross=1 down=1")
                .stations("G", "down=1")
                .step("A-G A-B")
                .step("A-G")
                .step("A-G")
                .step("A-G")
                .withTransition(0);
    }

    @Test
    void theIdealSaysWhichRequirementFailsAndWhy() {
        assertThat(outlook(briefly(), List.of(floor("availability", 0.625))).proof())
                .isNull();
        assertThat(outlook(briefly(), List.of(floor("availability", 0.63))).proof())
                .isEqualTo(
                        "no plan has availability at least 0.63: even with every link up, there is no route for 37.5% of the time");
        assertThat(outlook(briefly(), List.of(floor("weather.availability.p5", 0.9)))
                        .proof())
                .endsWith("25% of the time, as a mean over the first 120 s");
        assertThat(outlook(briefly(), List.of(ceiling("longest_outage_s", 180))).proof())
                .isNull();
        assertThat(outlook(briefly(), List.of(ceiling("longest_outage_s", 179))).proof())
                .endsWith("B has no route from 60 s to 240 s");
    }

    @Test
    void aLongRouteCountsAgainstLatencyOnlyIfItMayNotBeDropped() {
        for (Requirement latency :
                List.of(ceiling("latency_peak_ms", 1.5), ceiling("latency_p95_ms", 1.5), ceiling("latency_ms", 1.1))) {
            assertThat(outlook(briefly(), List.of(latency, floor("availability", 0.5)))
                            .proof())
                    .isNull();
            assertThat(outlook(briefly(), List.of(latency, floor("availability", 0.625)))
                            .proof())
                    .contains(latency.figure());
        }
    }

    @Test
    void tooFewTerminalsAreRuledOutWhereTheIdealConnectsAll() {
        Scenario chain = new Sketch()
                .satellites("A B C D", "cross=1 down=1")
                .stations("G", "down=1")
                .step("A-G A-B B-C C-D")
                .withTransition(0);

        assertThat(outlook(chain, List.of(floor("availability", 0.5))).proof()).isNull();
        assertThat(outlook(chain, List.of(floor("availability", 0.51))).proof())
                .contains("at most 2 of the 4 satellites");
    }

    /** Each name holds a word that means something else in another key. */
    @ParameterizedTest
    @ValueSource(
            strings = {"links.cross_terminals.max_range_km: [100, 20000]", "walker.terminals.altitude_km: [200, 4000]"})
    void designsWithOtherLinksShareNoProof(String vary, @TempDir Path dir) throws IOException {
        Path study = Studies.write(dir, vary, "effort: [0.01]\nrequire: {availability: 1}\nprices: {satellite: 1}");
        Files.writeString(
                dir.resolve("in/s.yaml"),
                Studies.SCENARIO
                        .replaceFirst(" *terminals_for.*\n", "")
                        .replace("name: S,", "name: terminals,")
                        .replace("cross:", "cross_terminals:"));

        Comparison comparison = new Sweep(
                        Study.read(study, warning -> {}),
                        dir.resolve("out"),
                        new Sweep.OnlyCheapest(1, 1),
                        Progress.SILENT,
                        warning -> {})
                .run(new ThreadRunner(1));

        assertThat(comparison.rows).extracting(Row::status).containsExactly(Row.Status.IMPOSSIBLE, Row.Status.DONE);
    }
}
