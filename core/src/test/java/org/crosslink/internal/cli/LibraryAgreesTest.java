package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.crosslink.Plan;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryAgreesTest {
    @ParameterizedTest
    @CsvSource({
        "mixed-orbits, auto, /criteria/avg_latency_ms",
        "iridium-like, grid, /criteria/avg_latency_ms",
        "traffic, auto, /latency_ms/mean"
    })
    void theLibraryGivesTheCommandsPlanAndFigures(String example, String method, String latency, @TempDir Path dir)
            throws IOException {
        Path file = Path.of("..", "examples", example + ".yaml");
        Invocation.inAPipe(
                "plan",
                file,
                "--duration",
                "150s",
                "--transition",
                "20s",
                "--method",
                method,
                "--effort",
                "0.02",
                "--seed",
                7,
                "--out",
                dir);

        Plan plan = new Planner()
                .method(method)
                .effort(0.02)
                .seed(7)
                .threads(1)
                .plan(Scenario.load(file).withDuration(Duration.ofSeconds(150)).withTransition(Duration.ofSeconds(20)));

        assertThat(plan.contacts().stream()
                        .map(c -> String.join(
                                ",",
                                c.from(),
                                c.to(),
                                c.type(),
                                "" + c.start().toSeconds(),
                                "" + c.end().toSeconds())))
                .isNotEmpty()
                .containsExactlyElementsOf(Files.readAllLines(dir.resolve("plan.csv")).stream()
                        .skip(1)
                        .toList());
        JsonNode summary =
                new ObjectMapper().readTree(dir.resolve("summary.json").toFile());
        ((ObjectNode) summary.get("run")).remove("command");
        assertThat(new ObjectMapper().readTree(plan.summaryJson())).isEqualTo(summary);
        assertThat(plan.score()).isEqualTo(summary.get("score").asDouble());
        assertThat(plan.lowerBound()).isEqualTo(summary.get("lower_bound").asDouble());
        assertThat(plan.boundWithTransitions())
                .isEqualTo(summary.get("bound_with_transitions").asDouble());
        assertThat(plan.timeAtIdealConnectivity())
                .isEqualTo(summary.get("time_at_ideal_connectivity").asDouble());
        assertThat(plan.meanLatencyMs()).isEqualTo(summary.at(latency).asDouble());
        assertThat(plan.demandServed().orElse(-1))
                .isEqualTo(summary.path("demand_served").asDouble(-1));

        plan.write(dir.resolve("library"));
        assertThat(dir.resolve("library/plan.csv")).hasSameBinaryContentAs(dir.resolve("plan.csv"));
    }
}
