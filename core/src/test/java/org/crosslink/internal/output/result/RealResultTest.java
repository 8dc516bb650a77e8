package org.crosslink.internal.output.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.RealRing;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.TerminalUse;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The result folder of a plan with real terminals. */
class RealResultTest {
    private static Evaluation ring;

    @TempDir
    Path dir;

    @BeforeAll
    static void plan(@TempDir Path input) throws IOException {
        ring = RealRing.withOrbits(input);
        assertThat(Rules.check(ring.scenario(), ring.plan())).isEmpty();
    }

    private JsonNode written(Evaluation evaluation) throws IOException {
        ResultFolder.write(dir, evaluation, new Json());
        return new ObjectMapper().readTree(dir.resolve("summary.json").toFile());
    }

    @Test
    void terminalsAndTheirTimesComeBack() throws IOException {
        written(ring);
        StoredResult result = ResultFolder.read(dir);
        assertThat(result.network().nodes()).isEqualTo(ring.scenario().network().nodes());
        assertThat(result.plan()).isEqualTo(ring.plan());
        assertThat(result.aims().terminals().acquisition().millis("down")).isEqualTo(10_000);
        assertThat(result.aims().terminals().slewDegPerSecond("cross")).isEqualTo(2);
        assertThat(result.aims().terminals().slewDegPerSecond("down")).isInfinite();
    }

    @Test
    void theSummaryAddsUpTheSlews() throws IOException {
        JsonNode summary = written(ring);
        assertThat(summary.at("/problem/acquisition_s")).hasToString("{\"cross\":20,\"down\":10}");
        assertThat(summary.at("/problem/slew_deg_s")).hasToString("{\"cross\":2,\"down\":null}");
        // The swing, the gimbal, and the station's second terminal.
        assertThat(summary.at("/slews/count").asInt()).isEqualTo(3);
        assertThat(summary.at("/slews/widest_deg").asDouble()).isCloseTo(180, within(0.001));
        assertThat(summary.at("/slews/slewing_s").asDouble()).isCloseTo(90 + 6 * 5, within(0.002));
        assertThat(summary.at("/slews/acquiring_s").asDouble()).isEqualTo(2 * (20 + 10 + 10));
    }

    @Test
    void withTablesAloneSlewsHaveNoAngles() throws IOException {
        assertThat(written(RealRing.fromTables()).get("slews"))
                .hasToString("{\"count\":1,\"mean_deg\":null,\"widest_deg\":null,\"slewing_s\":10,\"acquiring_s\":20}");
    }

    @Test
    void aTerminalThatServesTwoTypesIsHeldForTheTypeOfItsLinkAndRepointsOnce() {
        TerminalUse use = new TerminalUse(ring.scenario(), ring.plan());
        int down = ring.scenario().network().port(0, 1);
        assertThat(use.heldSeconds(down)).isEqualTo((600 - 285) + (800 - 635));
        assertThat(use.fullSeconds(down)).isZero();
        assertThat(use.repointings(down)).containsExactly(0, 1);
        assertThat(use.repointings(ring.scenario().network().port(0, 0))).containsExactly(1, 1);
        assertThat(use.repointings()).isEqualTo(2);

        Evaluation tables = RealRing.fromTables();
        assertThat(new TerminalUse(tables.scenario(), tables.plan())
                        .fullSeconds(tables.scenario().network().port(3, 1)))
                .isEqualTo(60);
    }

    @Test
    void onlyRealTerminalsAreNamedEvenInAnEmptyPlan() throws IOException {
        written(Sketch.evaluate(ring.scenario(), new Plan(List.of())));
        assertThat(dir.resolve("plan.csv")).hasContent("from,to,type,start_s,end_s,from_terminal,to_terminal");
        assertThat(ResultFolder.read(dir).aims()).isNotNull();

        Scenario counted = new Sketch().satellites("A B", "cross=1").step("A-B").withTransition(0);
        Plan named = new Plan(
                List.of(Sketch.plan(counted, "A B cross 0 60").contacts().get(0).withTerminals(0, 0)));
        JsonNode summary = written(Sketch.evaluate(counted, named));
        assertThat(dir.resolve("plan.csv")).hasContent("from,to,type,start_s,end_s\nA,B,cross,0,60");
        assertThat(summary.has("slews") || summary.get("problem").has("acquisition_s"))
                .isFalse();
        assertThat(ResultFolder.read(dir).aims()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan.csv     | 600,gimbal,2              | 600,1,2           | its terminals are not those
            plan.csv     | 600,gimbal,2              | 600,gimbal,       | its terminals are not those
            plan.csv     | from_terminal,to_terminal | a,b               | its terminals are not those
            network.json | "acquisition_s"           | "other"           | has no 'acquisition_s'
            network.json | "plan_terminals_crc32"    | "other"           | has no 'plan_terminals_crc32'
            network.json | "cross": 2,               | "cross": 0,       | out of range
            network.json | -200,                     | 200,              | is not a lower and a higher angle
            network.json | "down": 1                 | "down": 2147483647 | out of range
            network.json | "type": "cross"           | "type": "up"      | no type of terminal
            network.json | "half_angle_deg": 20      | "half_angle_deg": "wide" | is not a number
            """)
    void damageIsNamed(String file, String before, String after, String problem) throws IOException {
        written(ring);
        String text = Files.readString(dir.resolve(file));
        assertThat(text).contains(before);
        Files.writeString(dir.resolve(file), text.replace(before, after));
        assertThatThrownBy(() -> ResultFolder.read(dir))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(file, problem);
    }

    @Test
    void damagedDirectionsAreNoticed() throws IOException {
        written(ring);
        Path file = dir.resolve("geometry.bin");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 2] ^= 1;
        Files.write(file, bytes);
        assertThatThrownBy(() -> ResultFolder.read(dir)).hasMessageContaining("its checksum is not");
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 10 * 36));
        assertThatThrownBy(() -> ResultFolder.read(dir)).hasMessageContaining("bytes, not " + bytes.length);
    }
}
