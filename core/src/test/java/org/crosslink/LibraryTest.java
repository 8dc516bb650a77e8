package org.crosslink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.crosslink.example.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    private final Scenario scenario = Example.built().withDuration(Duration.ofMinutes(20));
    private final Planner rolling = new Planner().method("rolling").threads(2);

    @Test
    void capsPinsAndRelayingAreThoseOfAScenarioFile() {
        Scenario built = Scenario.builder(Instant.parse("2026-01-01T00:00:00Z"), Duration.ofMinutes(1))
                .walker("S", 1, 4, 0, 8000, 55, Map.of("cross", 3, "down", 1))
                .walker("C", 1, 1, 0, 600, 98, Map.of("cross", 1))
                .relay(false)
                .station("G", 0, 0, Map.of("down", 1))
                .pinInPlane()
                .pin("G", "S-1-1")
                .maxAcquisitionsPerHour("cross", 1.25)
                .build()
                .withMaxAcquisitionsPerHour("down", 20);

        assertThat(built.model().network().nodes())
                .map(node -> node.relay())
                .containsExactly(false, true, true, true, true, true);
        assertThat(built.model().pins().pairs()).hasSize(5);
        assertThat(built.model().caps().perHourByName()).isEqualTo(Map.of("cross", 1.25, "down", 20.0));
        assertThatThrownBy(() -> built.withMaxAcquisitionsPerHour("cross", -1)).isInstanceOf(BadInputException.class);

        Planner baseline = new Planner().method("grid");
        baseline.plan(built);
        baseline.plan(built);
        assertThat(built.warnings()).singleElement().asString().contains("keeps no cap");
    }

    @Test
    void theManualShowsTheExampleAsItIs() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/crosslink/example/Example.java"));
        String[] blocks = Files.readString(Path.of("..", "docs", "reference", "library.md"))
                .split("```java\n", -1);

        assertThat(blocks).hasSize(6);
        for (int i = 1; i < blocks.length; i++) {
            assertThat(source).containsIgnoringWhitespaces(blocks[i].substring(0, blocks[i].indexOf("```")));
        }
    }

    @Test
    void theExampleRuns(@TempDir Path dir) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream both = new PrintStream(printed, true, UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            Example.main(new String[] {"../examples/report/small-leo-1.yaml"});
            Example.figures(rolling.plan(scenario));
            Example.evaluate(Example.lasers());
            Example.fail(Example.lasers(), dir);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString(UTF_8))
                .contains(
                        "Lines of sight 100%",
                        "score ", " from PT0S", "available ", "one_contact_per_pair at S-1-", "replanning gains ");
        assertThat(dir.resolve("plan.ionrc")).content().contains("a contact");
    }

    @Test
    void aBuiltScenarioIsTheFileWithTheSameKeys() throws IOException {
        String yaml = Files.readString(Path.of("..", "docs", "reference", "scenarios.md"))
                .split("```(yaml)?", -1)[1];
        Scenario parsed = Scenario.parse(yaml).withDuration(Duration.ofSeconds(1141));

        assertThat(parsed.start()).contains(Instant.parse("2026-01-01T00:00:00Z"));
        assertThat(rolling.plan(scenario).contacts())
                .isNotEmpty()
                .isEqualTo(rolling.plan(parsed).contacts());
    }

    @Test
    void tablesLoadWithTheirWarnings(@TempDir Path dir) throws IOException {
        Scenario tables = Scenario.load(
                Files.writeString(dir.resolve("nodes.csv"), "name,kind,down\nA,satellite,1\nG,ground,1\n"),
                Files.writeString(
                        dir.resolve("visibility.csv"), "time_s,from,to,range_km\n0,A,G,1\n60,A,G,1\n180,A,G,1\n"));

        assertThat(tables.start()).isEmpty();
        assertThat(tables.warnings()).singleElement().asString().contains("1 of 4 steps");
        assertThat(new Planner().plan(tables).contacts())
                .hasToString("[A - G (down, 0s to 120s), A - G (down, 180s to 240s)]");
    }

    @Test
    void progressRisesToTheEnd() {
        Map<String, List<Double>> byPhase = new HashMap<>();

        Plan plan = rolling.onProgress(progress -> byPhase.computeIfAbsent(progress.phase(), phase -> new ArrayList<>())
                        .add(progress.fraction()))
                .plan(scenario);

        assertThat(byPhase.get("Rolling search")).hasSizeGreaterThan(2).endsWith(1.0);
        assertThat(byPhase.values())
                .allSatisfy(heard -> assertThat(heard).isSorted().doesNotHaveDuplicates());
        assertThat(plan.wasCutShort()).isFalse();
        assertThat(plan.duration()).isEqualTo(scenario.duration());
    }

    @Test
    void aCancelledSearchGivesWhatItHas() {
        Cancellation cancellation = new Cancellation();

        Plan begun = rolling.onProgress(progress -> cancellation.cancel()).plan(scenario, cancellation);
        Plan notBegun = new Planner().plan(scenario, cancellation);

        assertThat(begun.wasCutShort()).isTrue();
        assertThat(begun.duration()).isLessThan(scenario.duration());
        assertThat(notBegun.wasCutShort()).isTrue();
        assertThat(notBegun.contacts()).isNotEmpty();
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        Plan plan = rolling.plan(scenario);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(plan.wasCutShort()).isTrue();
    }

    @Test
    void aListenersFailureReachesTheCaller() {
        RuntimeException failure = new IllegalStateException();
        Planner planner = new Planner().onProgress(progress -> {
            throw failure;
        });

        assertThatThrownBy(() -> planner.plan(scenario)).isSameAs(failure);
    }

    @Test
    void badInputHasOneException(@TempDir Path dir) throws IOException {
        Path file = Files.createFile(dir.resolve("file"));
        ScenarioBuilder builder = Scenario.builder(Instant.EPOCH, Duration.ofHours(1));

        assertBad(() -> Scenario.load(dir.resolve("none.yaml")), "no such file");
        assertBad(() -> Scenario.parse("step: 60s\nstpe: 1"), "scenario:2: 'stpe'");
        assertBad(builder::build, "satellites");
        assertBad(
                () -> builder.walker("S", 2, 2, 0, Double.NaN, 50, Map.of("cross", 2))
                        .build(),
                "altitude_km");
        assertBad(() -> scenario.withDuration(Duration.ofHours(1)), "at most 1200s");
        assertBad(() -> scenario.withTransition(Duration.ofMillis(-1500)), "'-1.5s'");
        assertBad(() -> new Planner().threads(0), "threads");
        assertBad(() -> new Planner().timeLimit(Duration.ZERO), "timeLimit");
        assertBad(() -> new Planner().method("aneal").plan(scenario), "anneal");
        assertBad(() -> rolling.plan(scenario).write(file), file.toString());
    }

    private static void assertBad(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }
}
