package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnmatchedTypesTest {
    /** Hub hangs over the station. Odd sees Hub, Tail sees only Odd, and Far is out of everyone's range. */
    private static final String SCENARIO = """
            start: 2000-01-01T12:00:00Z
            duration: 2min
            satellites:
              - kepler: {name: Hub, altitude_km: 35786, inclination_deg: 0, mean_anomaly_deg: 280}
                terminals: {cross_radio: 2, down: 1}
              - kepler:
                  - {name: Odd, altitude_km: 35786, inclination_deg: 0, mean_anomaly_deg: 310}
                  - {name: Tail, altitude_km: 35786, inclination_deg: 0, mean_anomaly_deg: 340}
                  - {name: Far, altitude_km: 35786, inclination_deg: 0, mean_anomaly_deg: 100}
                terminals: {cross_laser: 2}
            stations: {name: Gate, lat: 0, lon: 0, terminals: {down: 1}}
            links:
              cross: {max_range_km: 25000}
              down: {min_elevation_deg: 70}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "acquisition: 5s"})
    void aSatelliteInSightLacksOnlyAType(String more) throws IOException {
        Invocation plan = plan(SCENARIO + more);

        assertThat(plan.out())
                .contains(
                        "Odd: 2.0 min with no matching terminal type",
                        "Tail: 2.0 min with no matching terminal type",
                        "Far: 2.0 min with no line of sight");
        assertThat(plan.err()).contains("2 more can never reach a station", "has cross_laser", "cross_radio, down");
    }

    @Test
    void soDoesOneOverAStationOfAnotherBand() throws IOException {
        assertThat(plan(SCENARIO.replace("2, down: 1", "2, down_ka: 1")).out())
                .contains("Hub: 2.0 min with no matching terminal type");
    }

    @Test
    void noRouteLeadsThroughASatelliteThatIsOut() throws IOException {
        assertThat(plan(SCENARIO + "outages: [{node: Odd}]").out())
                .contains("Odd: 2.0 min with no line of sight", "Tail: 2.0 min with no line of sight");
    }

    @Test
    void aRelayWithBothTypesEndsTheWarning() throws IOException {
        Invocation plan = plan(SCENARIO.replace("cross_radio: 2", "cross_radio: 2, cross_laser: 1"));

        assertThat(plan.err()).doesNotContain("matching");
        assertThat(plan.out()).doesNotContain("matching").contains("Far: 2.0 min with no line of sight");
    }

    private Invocation plan(String yaml) throws IOException {
        return Invocation.inAPipe(
                "plan", Files.writeString(folder.resolve("s.yaml"), yaml), "--out", folder.resolve("out"));
    }
}
