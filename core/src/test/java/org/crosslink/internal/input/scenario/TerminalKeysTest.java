package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of real terminals in a scenario file. */
class TerminalKeysTest {
    /** Neighbours are 10,000 km apart, dead ahead and behind and 30 degrees down. The Earth hides the others. */
    private static final String RING = """
            start: 2026-02-01T00:00:00Z
            duration: 1h
            satellites:
              - walker: {name: S, planes: 1, per_plane: 6, altitude_km: 3621.863, inclination_deg: 0}
                terminals: {cross: 2, down: 1}
            stations:
              - {name: G, lat: 0, lon: 0, terminals: {down: 3}}
            """;

    private static final String FORE_AND_AFT =
            "[{name: fore, azimuth_deg: [-10, 10]}, {name: aft, azimuth_deg: [170, 190]}]";

    /** A plain ring has no second row, since the Earth is in the way. */
    private static final String ROWS = "time_s,from,to,range_km\n0,S-1-1,S-1-2,10000\n0,S-1-1,S-1-4,20000\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Scenario read(String yaml) throws IOException {
        warnings.clear();
        return ScenarioFile.read(Files.writeString(folder.resolve("s.yaml"), yaml), Overrides.NONE, warnings::add);
    }

    private static String cross(String terminals) {
        return RING.replace("cross: 2", "cross: " + terminals);
    }

    private static String station(String keys) {
        return RING.replace("lon: 0,", "lon: 0, " + keys + ",");
    }

    private static List<Double> downRangesKm(Scenario scenario) {
        List<Double> ranges = new ArrayList<>();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            IntStream.range(0, lines.size())
                    .filter(line -> scenario.network().isStation(lines.to(line)))
                    .forEach(line -> ranges.add(lines.rangeKm(line)));
        }
        return ranges.stream().sorted().toList();
    }

    private static List<Integer> pairs(Scenario scenario) {
        Sightlines lines = scenario.visibility().at(0);
        return IntStream.range(0, lines.size()).mapToObj(lines::pair).toList();
    }

    @Test
    void namedTerminalsKeepTheirOrderAnglesAndOtherTypes() throws IOException {
        Network network =
                read(RING.replace("    terminals: {cross: 2, down: 1}\n", """
                            terminals:
                              down: 1
                              cross:
                                - {name: NO, azimuth_deg: [100, 260], elevation_deg: [-60, 5], also: [cross, down]}
                                - {name: fore, cone: {azimuth_deg: 1, elevation_deg: -29, half_angle_deg: 5}}
                            terminals_for: {S-1-2: {cross: {name: only, also: cross_b}}}
                        """)).network();

        assertThat(network.terminalsOf(0))
                .containsExactly(
                        new Terminal(
                                "NO",
                                "cross",
                                List.of("down"),
                                new FieldOfRegard(
                                        new FieldOfRegard.Span(100, 260), new FieldOfRegard.Span(-60, 5), null)),
                        new Terminal(
                                "fore",
                                "cross",
                                List.of(),
                                new FieldOfRegard(null, null, new FieldOfRegard.Cone(1, -29, 5))),
                        new Terminal("1", "down", List.of(), FieldOfRegard.ANYWHERE));
        assertThat(network.terminalsOf(1))
                .containsExactly(new Terminal("only", "cross", List.of("cross_b"), FieldOfRegard.ANYWHERE));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTypesTimesAndSlewWinOverItsFamilys() throws IOException {
        RealTerminals real = read(cross("1, cross_a: 1, cross_b: 1") + """
                        acquisition: 7s
                        links:
                          cross: {slew_deg_s: 2, acquisition: 20s}
                          cross_a: {slew_deg_s: 0.5}
                          cross_b: {acquisition: 1min}
                        """).realTerminals();
        List<String> types = List.of("cross", "cross_a", "cross_b", "down");

        assertThat(types).map(real::slewDegPerSecond).containsExactly(2.0, 0.5, 2.0, Double.POSITIVE_INFINITY);
        assertThat(types).map(real.acquisition()::millis).containsExactly(20_000L, 20_000L, 60_000L, 7_000L);
    }

    @Test
    void anyOneKeyDeclaresRealTerminals() throws IOException {
        assertThat(read(RING).hasRealTerminals()).isFalse();
        for (String yaml : List.of(
                cross("[{name: a}]"),
                RING.replace("    terminals: {c", "    attitude: nadir\n    terminals: {c"),
                station("horizon: [[0, 1]]"),
                station("min_elevation_deg: 1"),
                station("max_elevation_deg: 89"),
                RING + "acquisition: 0s",
                RING + "links: {down: {acquisition: 0s}}",
                RING + "links: {down: {min_range_km: 0}}",
                RING + "links: {down: {sun_exclusion_deg: 0}}",
                RING + "links: {down: {max_tracking_deg_s: 9}}",
                RING + "links: {down: {slew_deg_s: 9}}")) {
            assertThat(read(yaml).realTerminals().isDeclared()).as(yaml).isTrue();
        }
    }

    @Test
    void eachGroupHasItsOwnAttitude() throws IOException {
        Scenario scenario = read(RING.replace("stations:", """
                  - walker: {name: A, planes: 1, per_plane: 6, altitude_km: 3621.863, inclination_deg: 0, raan_deg: 40}
                    attitude: yaw_steering
                    terminals: {cross: 2}
                stations:"""));
        Network network = scenario.network();

        assertThat(scenario.realTerminals()
                        .pointing()
                        .direction(network.id("S-1-1"), network.id("S-1-2"), 0)
                        .azimuthDeg())
                .isCloseTo(0, within(1e-6));
        // The Sun is at 314.5 east and 17.2 south: atan2(sin 17.2, cos 17.2 sin(314.5 - 40)) is 162.8 from the
        // velocity.
        assertThat(scenario.realTerminals()
                        .pointing()
                        .direction(network.id("A-1-1"), network.id("A-1-2"), 0)
                        .azimuthDeg())
                .isCloseTo(-162.8, within(0.2));
    }

    /** The range at an elevation e is sqrt(r² - R² cos² e) - R sin e: 3,954 km at 60 degrees, and 5,823 km at 20. */
    @ParameterizedTest
    @CsvSource({"20, 5", "5, 20"})
    void theStricterOfAStationsAndItsLinksElevationsHolds(int own, int ofLinks) throws IOException {
        List<Double> km = downRangesKm(read(station("max_elevation_deg: 60, min_elevation_deg: " + own)
                + "step: 5s\nlinks: {down: {min_elevation_deg: " + ofLinks + "}}"));

        assertThat(km.get(0)).isBetween(3954.0, 3980.0);
        assertThat(km.get(km.size() - 1)).isBetween(5790.0, 5824.0);
        assertThat(warnings)
                .hasSize(own < ofLinks ? 1 : 0)
                .allMatch(warning -> warning.contains("s.yaml:7: min_elevation_deg is 5, which has no effect"));
    }

    @Test
    void aStationWithNoSkyLeftIsWarnedOf() throws IOException {
        read(station("max_elevation_deg: 10") + "links: {down: {min_elevation_deg: 25}}");

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("leaves no sky above the links' min_elevation_deg of 25");

        read(station("max_elevation_deg: 60, horizon: [[0, 60], [180, 70]]"));
        assertThat(warnings).singleElement().asString().contains("s.yaml:7: horizon leaves no sky", "elevation, 60.");
        read(station("max_elevation_deg: 60, horizon: [[0, 59], [180, 70]]"));
        assertThat(warnings).isEmpty();
    }

    /** From 30 degrees north, the ring is always in the south. */
    @Test
    void aHorizonIsReadInlineOrFromAMaskForAFileOfStationsToo() throws IOException {
        Files.writeString(folder.resolve("g.csv"), "name,lat,lon\nG,30,0\n");
        Files.writeString(
                folder.resolve("south.aem"),
                "stk.v.12.0\nBEGIN AzElMask\nNumberOfPoints 4\nBEGIN AzElMaskData\n80 0\n90 40\n270 40\n280 0\nEND AzElMask\n");
        String fromFile = RING.replace("name: G, lat: 0, lon: 0", "file: g.csv, KEY");
        List<Double> open = downRangesKm(read(fromFile.replace("KEY", "min_elevation_deg: 0")));

        assertThat(open).isNotEmpty();
        assertThat(downRangesKm(read(fromFile.replace("KEY", "horizon: [[-90, 0], [-80, 40], [80, 40], [90, 0]]"))))
                .isEqualTo(open);
        assertThat(downRangesKm(read(fromFile.replace("KEY", "horizon: south.aem"))))
                .isEmpty();
        assertThat(downRangesKm(read(fromFile.replace("KEY", "min_elevation_deg: 26"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            cross: 2|cross: [{name: a, azimuth_deg: [170, -170]}]|:5: azimuth_deg is [170, -170], an empty range|as in [170, 190]
            cross: 2|cross: [{name: a, elevation_deg: [5, -25]}]|:5: elevation_deg is [5, -25], an empty range|as in [-25, 5]
            cross: 2|cross: [{name: a, azimuth_deg: [5, 5]}]|an empty range|use a cone
            cross: 2|cross: [{name: a, azimuth_deg: 30}]|:5: azimuth_deg is '30'|[-30, 30]
            cross: 2|cross: [{name: a, elevation_deg: [0, 91]}]|'91', which is out of range|from -90 to 90
            cross: 2|cross: [{name: a, cone: {azimuth_deg: 0, elevation_deg: 0, half_angle_deg: 0}}]|half_angle_deg is '0'|above 0
            cross: 2|cross: [{name: a, cone: {azimuth_deg: 0, half_angle_deg: 5}}]|'elevation_deg' is missing from cone|Add it
            cross: 2|cross: [{name: a, azimut_deg: [0, 9]}]|'azimut_deg' is not a key|'azimuth_deg'?
            cross: 2|cross: [{name: a, slew_deg_s: 2}]|:5: slew_deg_s is a limit of a type|links: {cross:
            cross: 2|cross: [fore, aft]|cross is 'fore', in a list|[{name: fore}]
            cross: 2|cross: [{name: a}, {name: a}]|:5: two terminals named 'a' serve the type 'cross'|its own name
            cross: 2|cross: [{name: a}], cross_b: [{name: a, also: cross}]|named 'a' serve the type 'cross'|its own name
            cross: 2|cross: [{name: 1, also: down}]|named '1' serve the type 'down'|Counted terminals
            cross: 2|cross: [{name: a, also: dwon}]|'dwon' is not a terminal type|'down'?
            cross: 2|cross: [{name: a}], cross_b: 63|:5: this node has 65 terminals|at most 64
            down: 3|down: [{name: a, also: cross}]|:7: also is 'cross', but only satellites|start with down
            lon: 0,|lon: 0, horizon: 10,|:7: horizon is '10'|use min_elevation_deg
            lon: 0,|lon: 0, horizon: [0, 10],|:7: horizon is '0'|[[0, 10], [90, 25]]
            lon: 0,|lon: 0, horizon: [],|no point|pairs
            lon: 0,|lon: 0, horizon: none.aem,|there is no file|none.aem
            lon: 0,|lon: 0, min_elevation_deg: 50, max_elevation_deg: 40,|max_elevation_deg is '40'|not above min_elevation_deg, 50
            "    terminals: {c"|"    attitude: yaw\\n    terminals: {c"|:5: attitude is 'yaw'|yaw-steering
            duration: 1h|duration: 1h\\nlinks: {cross: {min_range_km: 500, max_range_km: 400}}|:3: min_range_km of 'cross' is 500|max_range_km, 400
            duration: 1h|duration: 1h\\nlinks: {cross: {slew_deg_s: 0}}|:3: slew_deg_s is '0'|above 0
            duration: 1h|duration: 1h\\nlinks: {cross: {sun_exclusion_deg: 91}}|:3: sun_exclusion_deg is '91'|from 0 to 90
            duration: 1h|duration: 1h\\nacquisition: {down: 1s}\\nlinks: {down: {acquisition: 2s}}|:4: the acquisition of 'down'|set twice
            """)
    void anErrorNamesTheLineTheValueAndTheRemedy(String old, String changed, String problem, String remedy) {
        assertThatThrownBy(() -> read(RING.replace(old, changed.replace("\\n", "\n"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(problem, remedy);
    }

    @Test
    void aTypesLongestRangeMustSuitItsFamilysShortest() {
        assertThatThrownBy(() -> read(cross("1, cross_a: 1")
                        + "links:\n  cross: {min_range_km: 500}\n  cross_a: {max_range_km: 400}"))
                .hasMessageContaining(":10: min_range_km of 'cross_a' is 500, which is above its max_range_km, 400");
    }

    @Test
    void manyTerminalsAreRefusedOnlyWhereAPlanMustTellThemApart() throws IOException {
        String many = RING.replace("down: 3", "down: 65");
        Scenario counted = read(many + "links: {down: {sun_exclusion_deg: 5}}");

        assertThat(AcquisitionSetting.apply(counted, "0s", Place.option("--acquisition"))
                        .tellsTerminalsApart())
                .isFalse();
        assertThatThrownBy(() -> AcquisitionSetting.apply(counted, "cross=1s", Place.option("--acquisition")))
                .hasMessageStartingWith("--acquisition: 'G' has 65 terminals");
        assertThatThrownBy(() -> read(many + "links: {cross: {slew_deg_s: 5}}"))
                .hasMessageContaining("s.yaml: 'G' has 65 terminals");
        assertThat(read(RING.replace("down: 3", "down: 64") + "acquisition: 1s").tellsTerminalsApart())
                .isTrue();
    }

    @Test
    void aNamedTerminalThatPointsAnywhereGetsAWarningIfNothingIsInRange() throws IOException {
        read(cross("[{name: any}]") + "links: {cross: {max_range_km: 10}}");
        assertThat(warnings).anyMatch(warning -> warning.contains("terminal 'any' of 'S-1-1' never sees"));
    }

    @Test
    void aTerminalThatSeesNothingGetsOneWarningForItsGroup() throws IOException {
        read(cross("[{name: fore, elevation_deg: [-40, -20]}, {name: up, elevation_deg: [20, 40]}]"));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("s.yaml:5: the cross terminal 'up' of 'S-1-1' never sees", "any other of the group's 6");

        read(RING.replace(
                "down: 3", "down: [{name: north, cone: {azimuth_deg: 0, elevation_deg: 20, half_angle_deg: 9}}]"));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("s.yaml:7: the down terminal 'north' of 'G'", "zenith");
    }

    /** A neighbour is 30 degrees down, and swings round a satellite that steers in yaw. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nadir        | [20, 40]   | {}                         | azimuth 0 is forward
            yaw_steering | [20, 40]   | {}                         | azimuth 0 is on the Sun's side
            nadir        | [-40, -20] | {max_range_km: 9000}       | None is in sight, whichever way it points
            yaw_steering | [-40, -20] | {max_tracking_deg_s: 1e-7} | Its field of regard holds one at times
            """)
    void aBlindTerminalIsToldWhatStopsIt(String attitude, String elevations, String limits, String remedy)
            throws IOException {
        read(cross("[{name: a, elevation_deg: " + elevations + "}]")
                        .replace("    terminals", "    attitude: " + attitude + "\n    terminals")
                + "links: {cross: " + limits + "}");

        assertThat(warnings).singleElement().asString().contains(remedy);
    }

    @Test
    void aStationsAnglesAreNotBlamedForItsHorizonOrAMissingType() throws IOException {
        String dish = "[{name: dish, elevation_deg: [0, 90]}]";

        read(station("horizon: [[0, 89.9]]").replace("down: 3", "down: " + dish));
        assertThat(warnings).singleElement().asString().contains("the station's horizon and elevations");
        read(RING.replace("down: 3", "down: 1, down_x: " + dish));
        assertThat(warnings).anyMatch(warning -> warning.endsWith("has a terminal of its type."));
    }

    /** The station passes under two of the six in the hour, and under none at first. */
    @Test
    void oneSightingOnOneMemberByAnyOfItsTypesIsEnough() throws IOException {
        String nadir =
                cross("[{name: nadir, also: down, cone: {azimuth_deg: 0, elevation_deg: -90, half_angle_deg: 8}}]");

        read(nadir);
        assertThat(warnings).isEmpty();
        read(nadir.replace("duration: 1h", "duration: 1min"));
        assertThat(warnings).singleElement().asString().contains("'nadir'");
    }

    @Test
    void aLargeGroupSaysHowManyOfItsMembersWereChecked() throws IOException {
        read(cross("[{name: up, elevation_deg: [20, 40]}]")
                .replace("per_plane: 6, altitude_km: 3621.863", "per_plane: 2500, altitude_km: 200")
                .replace("1h", "2min"));

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("'up' of 'S-1-1'", "others that were checked of the group's 2500");
    }

    @Test
    void filesOfLinesOfSightReplaceTheEarthButNotTheFieldsOfRegard() throws IOException {
        Files.writeString(folder.resolve("v.csv"), ROWS);
        String files = "visibility: v.csv\n";
        String plain = RING.replace("duration: 1h\n", files);
        Scenario later = AcquisitionSetting.apply(read(plain), "20s", Place.option("--acquisition"));

        assertThat(pairs(later)).containsExactly(Pair.of(0, 1), Pair.of(0, 3));
        assertThat(later.realTerminals().pointing().direction(0, 1, 30).elevationDeg())
                .isCloseTo(-30, within(1e-6));
        assertThat(later.visibility().apartFromGeometry(0).rangeKm(0, 1, 0)).isEqualTo(10_000);
        assertThat(later.visibility().apartFromGeometry(0).rangeKm(1, 2, 0)).isNegative();
        assertThat(pairs(read(plain.replace("cross: 2", "cross: [{name: a, elevation_deg: [-40, 0]}]"))))
                .containsExactly(Pair.of(0, 1));
        assertThatThrownBy(
                        () -> read(cross(FORE_AND_AFT).replace("start: 2026-02-01T00:00:00Z\nduration: 1h\n", files)))
                .hasMessageContainingAll("s.yaml:4: azimuth_deg needs the orbits", "start");
    }

    /** The file's range is within the limit, and the orbits' is not. */
    @Test
    void orbitsCountAgainstFilesOnlyOnceRealTerminalsAreDeclared() throws IOException {
        Files.writeString(folder.resolve("v.csv"), ROWS.replace("20000", "9000"));
        Scenario plain =
                read(RING.replace("duration: 1h", "visibility: v.csv") + "links: {cross: {max_range_km: 15000}}");

        assertThat(pairs(plain)).containsExactly(Pair.of(0, 1), Pair.of(0, 3));
        assertThat(pairs(AcquisitionSetting.apply(plain, "1s", Place.option("--acquisition"))))
                .containsExactly(Pair.of(0, 1));
    }

    @Test
    void tablesAloneTakeAShortestRangeAndRefuseWhatNeedsOrbits() throws IOException {
        Files.writeString(folder.resolve("v.csv"), ROWS);
        Files.writeString(folder.resolve("n.csv"), "name,kind,cross\nS-1-1,sat,2\nS-1-2,sat,2\nS-1-4,sat,2\n");
        String tables = "nodes: n.csv\nvisibility: v.csv\nlinks:\n  cross: ";
        Scenario scenario = read(tables + "{min_range_km: 10001, acquisition: 5s}");

        assertThat(pairs(scenario)).containsExactly(Pair.of(0, 2));
        assertThat(scenario.realTerminals().acquisition().millis("cross")).isEqualTo(5000);
        for (String key : List.of("slew_deg_s", "sun_exclusion_deg", "max_tracking_deg_s")) {
            assertThatThrownBy(() -> read(tables + "{" + key + ": 5}"))
                    .hasMessageContaining("s.yaml:4: " + key + " needs orbits");
        }
    }
}
