package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignedOrbitsTest {
    private static final String START = "2027-02-11T07:13:00Z";

    @TempDir
    Path folder;

    /** Mean local time is UTC plus the longitude, at 15 degrees an hour. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            walker: {name: S, planes: 1, per_plane: 1, altitude_km: 786, ltdn: 10:30                | 22.5
            walker: {pattern: 98.6:1/1/0, altitude_km: 800, ltan: 6 pm                              | 18
            walker: {name: S, planes: 1, per_plane: 1, altitude_km: 5000, ltan: 13.5                | 13.5
            kepler: {name: K, altitude_km: 1500, eccentricity: 0.1, arg_perigee_deg: 9, ltan: 1h45  | 1.75
            """)
    void theLocalTimeAtTheNodeHoldsForMonths(String group, double hours) throws IOException {
        for (String start : new String[] {START, "2027-06-30T19:00:00Z", "2027-11-03T02:00:00Z"}) {
            assertThat(localHoursAtNode(read(start, group + ", epoch: " + START + "}"), 0))
                    .isCloseTo(hours, within(1.0 / 3600));
            assertThat(localHoursAtNode(read(start, group + "}"), 0)).isCloseTo(hours, within(1.0 / 3600));
        }
    }

    @Test
    void furtherPlanesAreLaterInTheDay() throws IOException {
        Scenario scenario = read(START, "walker: {pattern: star 3/3/0, altitude_km: 600, ltan: '06:00'}");

        assertThat(localHoursAtNode(scenario, 1)).isCloseTo(10, within(0.001));
    }

    /** Landsat 8 flies at 705 km and 98.2 degrees. */
    @Test
    void theInclinationFollowsFromTheAltitude() throws IOException {
        double[] km = read(START, "kepler: {name: K, altitude_km: 705, ltan: 22:00, mean_anomaly_deg: 90}")
                .positions()
                .earthFixedKm(0);

        assertThat(180 - Math.toDegrees(Math.asin(km[2] / 7083.137))).isCloseTo(98.2, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "walker: {pattern: 53:6/3/1, altitude_km: 550, raan_deg: 20",
                "walker: {pattern: 6/3/1, altitude_km: 550, ltan: 9:00",
                "kepler: {name: K, altitude_km: 9000, eccentricity: 0.3, inclination_deg: 40"
            })
    void aLaterStartGoesOnWhereTheFirstLeftOff(String group) throws IOException {
        Scenario first = read(START, group + "}");
        Scenario later = read("2027-02-11T10:13:00Z", group + ", epoch: " + START + "}");

        assertThat(later.positions().earthFixedKm(0))
                .containsExactly(first.positions().earthFixedKm(3 * 360), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            53:12/3/2 at 550 km                         | delta
            Walker Delta 53°: 12 / 3 / 2 @ 550000 m     | delta
            S:550:53:12/3/2                             | star
            {pattern: star 53:12/3/2, altitude_km: 550} | star
            """)
    void notationStandsForItsKeys(String notation, String pattern) throws IOException {
        Scenario keys = read(
                START,
                "walker: {name: S, planes: 3, per_plane: 4, phasing: 2, altitude_km: 550, inclination_deg: 53, pattern: "
                        + pattern + "}");
        Scenario typed = read(START, "walker: " + (notation.startsWith("{") ? notation : "'" + notation + "'"));

        assertThat(typed.shells()).isEqualTo(keys.shells());
        assertThat(typed.positions().earthFixedKm(9)).isEqualTo(keys.positions().earthFixedKm(9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            53:12/3/2                                                      | gives no altitude. Add yours, as in walker: '53:12/3/2 at 550 km'
            53:22/72/1 at 550                                              | 22 satellites do not divide into 72
            53:12/3/3 at 550                                               | phasing is '3', which is out of range
            53:12/3                                                        | not Walker's notation
            {pattern: 53:12/3/2, planes: 4, altitude_km: 550}              | already gives planes
            {pattern: 53:12/3/2, altitude_km: 550, ltan: 6:00}             | Sun-synchronous at 97.59
            {pattern: 12/3/2, altitude_km: 5975, ltan: 6:00}               | no orbit this high
            {pattern: 12/3/2, altitude_km: 550, ltan: 10.30}               | not clearly a time of day
            {pattern: 12/3/2, altitude_km: 550, ltan: 25:00}               | not clearly a time of day
            {pattern: 12/3/2, altitude_km: 550, ltan: 6, raan_deg: 0}      | more than one of ltan, ltdn, raan_deg
            {pattern: 12/3/2, altitude_km: 550, ltan: 6, motion: two-body} | only J2
            """)
    void whatCannotBeMeantIsRefused(String walker, String message) {
        assertThatThrownBy(() -> read(START, "walker: " + walker))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("s.yaml:5: ")
                .hasMessageContaining(message);
    }

    private static double localHoursAtNode(Scenario scenario, int satellite) {
        for (int step = 0; ; step++) {
            double[] a = Arrays.copyOfRange(scenario.positions().earthFixedKm(step), 3 * satellite, 3 * satellite + 3);
            double[] b =
                    Arrays.copyOfRange(scenario.positions().earthFixedKm(step + 1), 3 * satellite, 3 * satellite + 3);
            if (a[2] < 0 && b[2] >= 0) {
                double share = a[2] / (a[2] - b[2]);
                double longitudeDeg =
                        Math.toDegrees(Math.atan2(a[1] + share * (b[1] - a[1]), a[0] + share * (b[0] - a[0])));
                Instant start = scenario.timeline().start();
                double utcHours = ((double) (start.getEpochSecond() % 86_400) + 10 * (step + share)) / 3600;
                return (utcHours + longitudeDeg / 15 + 24) % 24;
            }
        }
    }

    private Scenario read(String start, String group) throws IOException {
        String yaml = "start: %s\nduration: 4h\nstep: 10s\nsatellites:\n  - %s\n    terminals: {cross: 2}"
                .formatted(start, group);
        return ScenarioFile.read(Files.writeString(folder.resolve("s.yaml"), yaml), Overrides.NONE, Assertions::fail);
    }
}
