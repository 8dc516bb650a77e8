package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A shell with three lasers, given as tables, so that no fixed pattern can stand in for the streaming search. */
class SurviveCommandTest {
    @TempDir
    Path dir;

    @BeforeEach
    void writeTables() throws IOException {
        Path shell = Files.writeString(dir.resolve("shell.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 20min
                satellites:
                  - walker: {name: S, planes: 12, per_plane: 14, phasing: 1, altitude_km: 1100, inclination_deg: 55}
                    terminals: {cross: 3, down: 1}
                stations:
                  - {name: Graz, lat: 47, lon: 15, terminals: {down: 2}}
                  - {name: Perth, lat: -32, lon: 116, terminals: {down: 2}}
                  - {name: Denver, lat: 40, lon: -105, terminals: {down: 2}}
                links:
                  cross: {max_range_km: 5000, grazing_altitude_km: 80}
                  down: {min_elevation_deg: 15}
                """);
        assertThat(Invocation.inAPipe("visibility", shell, "--out", dir).status())
                .isZero();
        Files.writeString(dir.resolve("s.yaml"), "{nodes: nodes.csv, visibility: visibility.csv, transition: 1min}");
    }

    private JsonNode run(String command, String out, Object... options) throws IOException {
        Stream<Object> usual =
                Stream.of(command, dir.resolve("s.yaml"), "--method", "rolling", "--out", dir.resolve(out));
        Invocation run =
                Invocation.inAPipe(Stream.concat(usual, Stream.of(options)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return summary(dir.resolve(out));
    }

    private static JsonNode summary(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--transition=2min", "--max-acquisitions=cross=1.5", "--acquisition=30s"})
    void itKeepsTwoRoutesThroughEveryHandover(String option) throws IOException {
        JsonNode summary = run("plan", "out", "--survive", option);

        assertThat(summary.at("/survival/survives").asBoolean()).isTrue();
        assertThat(summary.at("/availability").asDouble()).isEqualTo(1);
        assertThat(summary.at("/acquisition_caps_exceeded")).isEmpty();
        assertThat(summary.at("/run/survive").asBoolean()).isTrue();
    }

    @Test
    void aReplanSurvivesSoonAfterItTakesOverFromAPlanThatDoesNot() throws IOException {
        assertThat(run("plan", "plain").at("/survival/time_surviving").asDouble())
                .isLessThan(0.8);

        JsonNode summary = run("replan", "out", "--survive", "--plan", dir.resolve("plain"), "--from", "2min");

        assertThat(summary.at("/survival/time_surviving").asDouble()).isGreaterThanOrEqualTo(0.8);
        summary.at("/survival/worst")
                .forEach(failure -> assertThat(failure.get("end_s").asDouble()).isLessThanOrEqualTo(240));
    }

    /** A host that gives one of three terminals to a sensor can never turn another, so its links must stay in sight. */
    @Test
    void sensorsWithOneTerminalAreTheOnlyOnesExposed() throws IOException {
        Path shell = dir.resolve("shell.yaml");
        Files.writeString(shell, Files.readString(shell).replace("stations:", """
                  - walker: {name: Eye, planes: 2, per_plane: 3, phasing: 1, altitude_km: 1000, inclination_deg: 60}
                    terminals: {cross: 1}
                    relay: false
                stations:"""));
        assertThat(Invocation.inAPipe("visibility", shell, "--out", dir).status())
                .isZero();

        JsonNode summary = run("plan", "out", "--survive");

        assertThat(summary.at("/availability").asDouble()).isEqualTo(1);
        assertThat(summary.at("/survival/survives").asBoolean()).isFalse();
        assertThat(summary.at("/survival/survives_where_possible").asBoolean()).isTrue();
    }

    @Test
    void aStudyCanVaryIt() throws IOException {
        Path study = Files.writeString(
                dir.resolve("study.yaml"), "scenario: s.yaml\nvary: {survive: [false, true], method: [rolling]}\n");

        assertThat(Invocation.inAPipe("sweep", study, "--out", dir.resolve("study"))
                        .status())
                .isZero();

        try (Stream<Path> runs = Files.list(dir.resolve("study/runs"))) {
            for (Path folder : runs.toList()) {
                JsonNode summary = summary(folder);
                assertThat(summary.at("/survival/survives").asBoolean())
                        .isEqualTo(folder.getFileName().toString().contains("true"));
            }
        }
        assertThat(Files.readAllLines(dir.resolve("study/results.csv"))).hasSize(3);
    }
}
