package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.Plan;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A station with one terminal sees A for two steps and then B. */
class AdviceCommandsTest {
    @TempDir
    Path dir;

    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(
                dir.resolve("nodes.csv"), "name,kind,cross,down\nA,satellite,1,1\nB,satellite,1,1\nG,ground,0,1\n");
        Files.writeString(
                dir.resolve("visibility.csv"),
                IntStream.range(0, 4)
                        .mapToObj(step -> 60 * step + ",A,B,900\n" + 60 * step + (step < 2 ? ",A" : ",B") + ",G,900\n")
                        .collect(Collectors.joining("", "time_s,from,to,range_km\n", "")));
    }

    private Invocation run(Object... arguments) {
        Stream<Object> input = Stream.of(
                "--nodes", dir.resolve("nodes.csv"), "--visibility", dir.resolve("visibility.csv"), "--transition=30s");
        return Invocation.inAPipe(Stream.concat(Stream.of(arguments), input).toArray());
    }

    private JsonNode summary(String folder) throws IOException {
        return new ObjectMapper()
                .readTree(dir.resolve(folder).resolve("summary.json").toFile());
    }

    @Test
    void everyCommandThatScoresAPlanProvesAndAdvises() throws IOException {
        Path out = dir.resolve("out");
        Path outages = Files.writeString(dir.resolve("outages.yaml"), "- {node: A, start: 3min, end: 4min}\n");
        Invocation plan = run("plan", "--out", out);
        JsonNode evaluated = run("evaluate", "--plan", out).json();
        assertThat(run("replay", "--plan", out, "--outages", outages, "--out", dir.resolve("replayed"))
                        .status())
                .isZero();
        assertThat(run("replan", "--plan", out, "--from", "1min", "--out", dir.resolve("replanned"))
                        .status())
                .isZero();

        assertThat(plan.out()).contains("no plan scores ", "all 60 s is proved unavoidable");
        for (JsonNode summary : List.of(summary("out"), evaluated, summary("replayed"), summary("replanned"))) {
            double points = summary.get("forced_losses").findValues("points").stream()
                    .mapToDouble(JsonNode::asDouble)
                    .sum();
            assertThat(points).isGreaterThan(20_000);
            assertThat(summary.get("bound_with_transitions").asDouble())
                    .isCloseTo(summary.get("lower_bound").asDouble() + points, within(1e-3))
                    .isLessThanOrEqualTo(summary.get("score").asDouble());
            assertThat(summary.at("/lost_time/unavoidable").asDouble()).isEqualTo(60);
            JsonNode best = summary.at("/unavoidable_outages/0/check/trials/0");
            assertThat(Stream.of("node", "type", "effect")
                            .map(key -> best.get(key).asText()))
                    .containsExactly("G", "down", "lifts");
        }
    }

    @Test
    void theOptionSetsHowMuchIsTriedAndNeverChangesThePlan() throws IOException {
        assertThat(run("plan", "--out", dir.resolve("none"), "--advice", "0").out())
                .contains("no remedy was tried; to try some, give --advice 1");
        run("plan", "--out", dir.resolve("all"), "--advice", "all");

        assertThat(summary("none").at("/unavoidable_outages/0/check").isNull()).isTrue();
        assertThat(summary("all").at("/unavoidable_outages/0/check/trials").findValuesAsText("transition_s"))
                .containsExactly("0", "7.5", "15", "22.5");
        assertThat(dir.resolve("all/plan.csv")).hasSameBinaryContentAs(dir.resolve("none/plan.csv"));

        Plan plan = new Planner()
                .advice(0)
                .plan(Scenario.load(dir.resolve("nodes.csv"), dir.resolve("visibility.csv"))
                        .withTransition(Duration.ofSeconds(30)));
        assertThat(plan.unavoidableSatelliteSeconds()).hasValue(60);
        assertThat(plan.unsettledSatelliteSeconds()).hasValue(0);
        assertThat(plan.toString()).contains("no remedy was tried");
    }

    @Test
    void badRequestsAreRefusedWithTheReason() throws IOException {
        Invocation unreadable = run("plan", "--out", dir.resolve("out"), "--advice", "some");
        Files.writeString(
                dir.resolve("nodes.csv"),
                "name,kind,cross,down,data_mbps\nA,satellite,1,1,5\nB,satellite,1,1,5\nG,ground,0,1,\n");
        Invocation foreign = run("plan", "--out", dir.resolve("out"), "--advice", "all", "--objective", "delivery");

        assertThat(List.of(unreadable.status(), foreign.status())).containsOnly(2);
        assertThat(unreadable.err()).contains("--advice", "'some' is not a number of outages");
        assertThat(foreign.err()).contains("--advice", "only for the latency objective");

        run("plan", "--out", dir.resolve("out"), "--objective", "delivery");
        JsonNode delivery = summary("out");
        assertThat(delivery.get("bound_with_transitions")).isNotNull().isEqualTo(delivery.get("lower_bound"));
    }
}
