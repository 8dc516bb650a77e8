package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A scenario or study means the same however its keys and values are spelt. */
class AsTypedTest {
    private static final String PLAIN = """
            start: 2026-02-03T06:00:00Z
            duration: 90min
            step: 900s
            transition: {cross: 90s}
            satellites:
              - walker: {name: S, planes: 2, per_plane: 4, altitude_km: 7408, inclination_deg: 50.5}
                terminals: {cross: 2, down: 1}
                terminals_for: {S-2-2: {cross: 2, down: 3}}
            stations:
              - {name: North, lat: 40, lon: 10, terminals: {down: 1}}
              - name: South
                lat: -33.51
                lon: -70.25
                altitude_m: 1524
                horizon: [[0, 5], [180, 15]]
                terminals: {down: 2}
            main: South
            links:
              cross: {max_range_km: 24000, slew_deg_s: 2}
            outages: [{node: S-1-1, start: 30min}]
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2026-02-03T06:00:00Z | 3 Feb 2026 06:00:00.000
            2026-02-03T06:00:00Z | 03.02.2026 07:00 +01:00
            2026-02-03T06:00:00Z | February 3, 2026 6:00 AM UTC
            2026-02-03T06:00:00Z | 2026-034T06:00
            2026-02-03T06:00:00Z | 20260203T060000Z
            90min | PT1H30M
            90min | 1:30:00
            90min | 1,5 Hours
            90min | 5.4e3 s
            duration: 90min | Duration (h): 1.5
            transition: {cross: 90s} | transition_min: {CROSS: 1.5}
            7408 | 4000 nmi
            7408 | 7 408 000 m
            altitude_km: 7408 | altitude_m: 7408000
            altitude_km: 7408 | Altitude: 7408 KM
            per_plane | perPlane
            inclination_deg: 50.5 | inclination: 50°30'
            50.5 | 50.5 degrees
            lat: -33.51 | Latitude: 33°30'36"S
            lat: -33.51 | lat_deg: S 33 30 36
            -33.51 | -33:30:36
            -33.51 | -33d30m36s
            -33.51 | 33d30m36s S
            -33.51 | 33,51 south
            lon: -70.25 | lng: 70.25w
            altitude_m: 1524 | elevation_ft: 5000
            altitude_m: 1524 | altitude_m: 1.524 km
            [180, 15] | [180°, 15 deg]
            {down: 2} | {Down: 2}
            {S-2-2: | {s-2-2:
            main: South | MAIN: south
            cross: {max | Cross: {max
            slew_deg_s: 2 | slew_deg_s: 120°/min
            slew_deg_s: 2 | slew: 2 deg/s
            start: 30min | start: 3 Feb 2026 06:30
            """)
    void aSpellingChangesNothing(String plain, String typed) throws IOException {
        assertThat(PLAIN).contains(plain);
        assertThat(meaning(read(PLAIN.replace(plain, typed)))).isEqualTo(meaning(read(PLAIN)));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2026-02-03T06:00:00Z | 03/02/2026 | either the day or the month
            2026-02-03T06:00:00Z | 3 Feb 2026 06:00 EST | not a date
            2026-02-03T06:00:00Z | 3 Feb 1026 | out of range
            90min | P1M | not a length of time
            90min | 1:30 | not a length of time
            90min | 1,500 s | not a length of time
            7408 | 7408 deg | Its unit may be m, km
            1524 | 1,524 | no comma
            -33.51 | 33.51 W | not a number
            -33.51 | 33.51 deg E | not a number
            -33.51 | -33.51 S | not a number
            -33.51 | 33°61' | not a number
            -33.51 | 33 51 | not a number
            50.5 | 50.5 N | not a number
            50.5 | 50.5 rad | out of range
            altitude_km | altitude_yd | with the value converted
            max_range_km | max_range_nm | with the value converted
            altitude_m | elevation_deg | is not a key
            lat: 40 | lat: 40, latitude: 41 | given twice
            {down: 2} | {down: 2, Down: 1} | given twice
            cross: {max_range_km: 24000, slew_deg_s: 2} | down: {max_elevation_deg: 80} | Use one of
            {node: S-1-1, | {pair: [S-1-1, 'X*'], | matches no node
            """)
    void whatIsUnclearIsRefused(String plain, String typed, String message) {
        assertThatThrownBy(() -> read(PLAIN.replace(plain, typed)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void radiansBecomeDegrees() {
        assertThat(Unit.DEGREES.valueOf("0.5 rad")).isCloseTo(28.64789, within(1e-5));
        assertThat(Unit.DEGREES_PER_SECOND.valueOf("10 mrad/s")).isCloseTo(0.572958, within(1e-6));
    }

    @Test
    void aMissingUnitIsAssumedWithAWarning() throws IOException {
        Scenario scenario = read(PLAIN.replace("90min", "5400").replace("altitude_m", "height"));

        assertThat(warnings)
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning)
                                .contains(":2: duration is 5400 with no unit, so it is 5400 seconds"),
                        warning ->
                                assertThat(warning).contains(":14: height has no unit, so it is taken as altitude_m"));
        assertThat(meaning(scenario)).isEqualTo(meaning(read(PLAIN)));
    }

    @Test
    void patternsGiveEveryPairOnce() throws IOException {
        Scenario scenario = read(PLAIN.replace("node: S-1-1", "pair: ['s-1-*', 'S-*']") + "pinned: [['S-2-?', South]]");

        // Six pairs within the first plane, and sixteen between the planes.
        assertThat(OutageVisibility.outagesOf(scenario))
                .extracting(outage -> Pair.of(outage.node(), outage.other()))
                .doesNotHaveDuplicates()
                .hasSize(22)
                .allMatch(pair -> Pair.low(pair) < 4 && Pair.high(pair) < 8);
        assertThat(scenario.pins())
                .isEqualTo(read(PLAIN + "pinned: [[S-2-1, South], [S-2-2, South], [S-2-3, South], [S-2-4, South]]")
                        .pins());
    }

    @Test
    void aStudyReplacesAKeyUnderAnySpelling() throws IOException {
        Files.writeString(
                folder.resolve("other.yaml"),
                PLAIN.replace("altitude_km: 7408", "Height: 900 mi")
                        .replace("90min", "1d")
                        .replace("cross: 2", "Cross: 4"));
        List<Setting> settings =
                study("{Walker.altitude_m: [7408000], Duration_h: [1.5], Terminals.CROSS: [2]}").stream()
                        .map(axis -> axis.get(0))
                        .toList();

        assertThat(meaning(Variation.read(settings, UnaryOperator.identity(), warnings::add)))
                .isEqualTo(meaning(read(PLAIN)));
        assertThatThrownBy(() -> study("{walker.altitude_m: [1], walker.altitude_km: [2]}"))
                .hasMessageContaining("varied twice");
        assertThatThrownBy(() -> study("\n  walker.inclination_deg: 53,70")).hasMessageContaining("one value or two");
    }

    private List<List<Setting>> study(String vary) throws IOException {
        return StudyFile.read(
                        Files.writeString(folder.resolve("study.yaml"), "Scenario: other.yaml\nvary: " + vary),
                        List.of(),
                        warnings::add)
                .axes();
    }

    private Scenario read(String yaml) throws IOException {
        return ScenarioFile.read(Files.writeString(folder.resolve("in.yaml"), yaml), Overrides.NONE, warnings::add);
    }

    private static List<Object> meaning(Scenario scenario) {
        return List.of(
                scenario.timeline(),
                scenario.network().nodes(),
                scenario.network().mainStation(),
                scenario.transitions(),
                scenario.realTerminals().slewDegPerSecond("cross"),
                OutageVisibility.outagesOf(scenario),
                scenario.visibility().limits(),
                Arrays.stream(scenario.positions().earthFixedKm(1))
                        .mapToObj(km -> Math.round(km * 1e4))
                        .toList());
    }
}
