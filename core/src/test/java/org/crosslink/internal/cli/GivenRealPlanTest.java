package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Twelve satellites circle the equator at 1,000 km, at an equinox. Neighbours are 3,819.205 km apart, 15 degrees below each
 * other's horizon, and their line passes 748.596 km above the ground.
 */
class GivenRealPlanTest {
    private static final String HEADER = "from,to,type,start_s,end_s";

    @TempDir
    Path dir;

    private Path scenario(String fore, String limits) throws IOException {
        return Files.writeString(
                dir.resolve("ring.yaml"), """
                start: 2026-03-20T14:46:00Z
                duration: 30min
                step: 5min
                satellites:
                  - walker: {name: S, planes: 1, per_plane: 12, altitude_km: 1000, inclination_deg: 0}
                    terminals:
                      cross:
                        - {name: aft, azimuth_deg: [90, 270]}
                        - {name: fore, FORE}
                      down: 1
                stations:
                  - {name: G, lat: 0, lon: -40, terminals: {down: 1}}
                links:
                  cross: {slew_deg_s: 2, acquisition: 20s, LIMITS}
                """.replace("FORE", fore).replace("LIMITS", limits));
    }

    private Path scenario() throws IOException {
        return scenario("azimuth_deg: [-90, 90]", "max_range_km: 5000");
    }

    private Path plan(String... lines) throws IOException {
        return Files.write(dir.resolve("given.csv"), List.of(lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth_deg: [-90, 90]   | min_range_km: 4000       | range           | the range is 3819.205 km, which is 180.795 km below 4000 km
            azimuth_deg: [-90, 90]   | max_range_km: 3819       | range           | the range is 3819.205 km, which is 0.205 km above 3819 km
            azimuth_deg: [-90, 90]   | grazing_altitude_km: 800 | earth           | its least altitude is 748.596 km, which is 51.404 km below 800 km
            azimuth_deg: [0.03, 90]  | max_range_km: 5000       | field_of_regard | the azimuth is 0 deg, which is 0.03 deg below 0.03 deg
            elevation_deg: [-10, 10] | max_range_km: 5000       | field_of_regard | the elevation is -15 deg, which is 5 deg below -10 deg
            cone: {azimuth_deg: 0, elevation_deg: 0, half_angle_deg: 12} | max_range_km: 5000 | field_of_regard | the angle from its axis is 15 deg, which is 3 deg above 12 deg
            """)
    void aBreachSaysWhichLimitAndByHowMuch(String fore, String limits, String rule, String words) throws IOException {
        Path plan = plan(HEADER + ",from_terminal,to_terminal", "S-1-1,S-1-2,cross,100,1800,fore,aft");

        Invocation run = Invocation.inAPipe("evaluate", scenario(fore, limits), "--plan", plan);

        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(run.json().at("/violations/0/rule").asText()).isEqualTo(rule);
        assertThat(run.json().at("/violations/0/time_s").asDouble()).isEqualTo(80);
        assertThat(run.json().at("/violations/0/line").asInt()).isEqualTo(2);
        assertThat(run.err()).contains("from 80 s, while it acquires", words);
    }

    /** The line of S-1-3 and S-1-4 starts 15 degrees from the Sun, and turns 0.0572 degrees a second. */
    @Test
    void anAcquisitionKeepsTheLimitsAtEveryInstantButNeedsNoWholeStep() throws IOException {
        Path scenario = scenario("azimuth_deg: [-90, 90]", "sun_exclusion_deg: 1");
        Path plan = plan(HEADER, "S-1-3,S-1-4,cross,300,1800");

        assertThat(Invocation.inAPipe("evaluate", scenario, "--plan", plan).status())
                .isZero();
        Invocation run = Invocation.inAPipe("evaluate", scenario, "--plan", plan, "--acquisition", "100s");

        assertThat(run.json().at("/violations/0/rule").asText()).isEqualTo("sun_exclusion");
        assertThat(run.json().at("/violations/0/time_s").asDouble()).isBetween(243.0, 247.0);
    }

    @Test
    void evaluateFindsTheTerminalsAndWritesThem() throws IOException {
        Path plan = plan(HEADER, "S-1-1,S-1-2,cross,0,1800", "S-1-1,S-1-12,cross,30,1800");
        Path named = dir.resolve("named.csv");

        Invocation run = Invocation.inAPipe("evaluate", scenario(), "--plan", plan, "--named-plan", named);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("Found terminals for 2 of 2 contacts");
        assertThat(Files.readAllLines(named))
                .containsExactly(
                        HEADER + ",from_terminal,to_terminal",
                        "S-1-1,S-1-2,cross,0,1800,fore,aft",
                        "S-1-1,S-1-12,cross,30,1800,aft,fore");
        Invocation again = Invocation.inAPipe("evaluate", scenario(), "--plan", named);
        assertThat(again.out()).isEqualTo(run.out());
        assertThat(again.err()).doesNotContain("Found terminals");
    }

    @Test
    void theNamedPlanReplacesNoInputAndIsOnlyWrittenIfLegal() throws IOException {
        Path plan = plan(HEADER + ",from_terminal", "S-1-1,S-1-2,cross,0,1800,aft");
        Path named = dir.resolve("named.csv");

        assertThat(Invocation.inAPipe("evaluate", scenario(), "--plan", plan, "--named-plan", plan)
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.inAPipe("evaluate", scenario(), "--plan", plan, "--named-plan", scenario())
                        .status())
                .isEqualTo(2);
        Invocation run = Invocation.inAPipe("evaluate", scenario(), "--plan", plan, "--named-plan", named);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("named.csv was not written");
        assertThat(named).doesNotExist();
    }

    @Test
    void replayAndRankTakeAPlanThatNamesNoTerminals() throws IOException {
        Path plan = plan(HEADER, "S-1-1,S-1-2,cross,0,1800");
        Path outages = Files.writeString(dir.resolve("out.yaml"), "- {node: S-1-2, start: 300, end: 600}\n");
        Path out = dir.resolve("out");

        Invocation run = Invocation.inAPipe("replay", scenario(), "--plan", plan, "--outages", outages, "--out", out);

        assertThat(run.status()).as(run.err()).isZero();
        List<String> rows = Files.readAllLines(out.resolve("plan.csv"));
        assertThat(rows).hasSize(3).contains("S-1-1,S-1-2,cross,0,300,fore,aft");
        assertThat(rows.get(2)).matches("S-1-1,S-1-2,cross,620(\\.001)?,1800,fore,aft");
        assertThat(Invocation.inAPipe("rank", scenario(), "--plan", plan, "--outages", outages)
                        .status())
                .isZero();
        Invocation illegal =
                Invocation.inAPipe("rank", scenario("azimuth_deg: [10, 90]", "max_range_km: 5000"), "--plan", plan);
        assertThat(illegal.status()).isEqualTo(2);
        assertThat(illegal.err()).contains("no terminal can follow it throughout");
    }
}
