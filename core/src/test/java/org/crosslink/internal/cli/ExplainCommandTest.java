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

/** The whole of what the command says, mostly of the {@link Ring}. */
class ExplainCommandTest {
    private static final String FORE_AND_AFT =
            "cross: [{name: fore, azimuth_deg: [-45, 45]}, {name: aft, azimuth_deg: [135, 225]}]";

    @TempDir
    private Path folder = Path.of("");

    /** A cone of 0.6 degrees blinds the pair from 320 to 340 s. */
    private static Ring sunny() {
        return new Ring().terminals(FORE_AND_AFT).cross("sun_exclusion_deg: 0.6, acquisition: 30s");
    }

    @Test
    void aPossibleLinkHasItsTerminalsAndWhatEndsIt() throws IOException {
        assertThat(run(sunny(), "S-1-1", "S-1-2", "2026-03-20T14:47:30Z").out().lines())
                .containsExactly(
                        "S-1-1 and S-1-2 at 90 s (2026-03-20T14:47:30Z)",
                        "cross: possible until 300 s; this step's range is 2478.5 km",
                        "  At S-1-1: terminal fore",
                        "  At S-1-2: terminal aft",
                        "  Ended by: Sun at S-1-1: 0 deg off the line, 0.6 below sun_exclusion_deg (0.6) at"
                                + " 330.2 s; broken from 320.1 s until 340.2 s");
    }

    @Test
    void aBrokenLimitHasItsEndItsAmountAndItsTime() throws IOException {
        assertThat(said(sunny(), "S-1-2", "S-1-1", "325s"))
                .containsExactly(
                        "cross: not possible",
                        "  Sun at S-1-1: 0.31 deg off the line, 0.29 below sun_exclusion_deg (0.6); broken until"
                                + " 340.2 s",
                        "  Next possible from 370.2 s until 3300 s");
    }

    @Test
    void aClearInstantMayLieInAStepThatIsNot() throws IOException {
        assertThat(said(sunny(), "S-1-1", "S-1-2", "350s"))
                .containsExactly(
                        "cross: not possible",
                        "  The limits hold at this instant, but must hold throughout the step from 300 s to 360 s",
                        "  Sun at S-1-1: 0 deg off the line, 0.6 below sun_exclusion_deg (0.6) at 330.2 s;"
                                + " broken from 320.1 s until 340.2 s",
                        "  Next possible from 370.2 s until 3300 s");
    }

    @Test
    void aLinkMustFirstBeAcquired() throws IOException {
        assertThat(said(sunny(), "S-1-1", "S-1-2", "365s"))
                .containsExactly(
                        "cross: not possible",
                        "  The limits hold, but must have held through an acquisition of 30 s",
                        "  Sun at S-1-1: 0.29 deg off the line, 0.31 below sun_exclusion_deg (0.6) at 335 s;"
                                + " broken until 340.2 s",
                        "  Next possible from 370.2 s until 3300 s");
    }

    @Test
    void theNearestTerminalStandsForAnEnd() throws IOException {
        Ring ring = new Ring()
                .terminals("cross: [{name: up, cone: {azimuth_deg: 0, elevation_deg: 15, half_angle_deg: 5}},"
                        + " {name: right, azimuth_deg: [30, 150]}]")
                .cross("min_range_km: 2500");

        assertThat(said(ring, "S-1-1", "S-1-2", "0"))
                .containsExactly(
                        "cross: not possible",
                        "  Range: 2478.5 km, 21.5 below min_range_km (2500); broken until the end",
                        "  Field of regard at S-1-1: for terminal up, 25 deg off its axis, 20 above"
                                + " half_angle_deg (5); broken until the end",
                        "  Field of regard at S-1-2: for terminal right, azimuth 180 deg, 30 above azimuth_deg"
                                + " (150); broken until the end",
                        "  Not possible again before the end, 3600 s");
    }

    /** Seen from S-1-1, the station moves astern. */
    @Test
    void aContactEndsWhereAnotherTerminalMustTakeOver() throws IOException {
        Ring ring = new Ring()
                .terminals(
                        "cross: 2, down: [{name: below, elevation_deg: [-90, -55]}, {name: wide, elevation_deg: [-80, 0]}]");

        assertThat(said(ring, "S-1-1", "G", "0"))
                .containsExactly(
                        "down: possible until 89 s; this step's range is 758.5 km",
                        "  At S-1-1: terminal below",
                        "  At G: its one terminal",
                        "  Ended by: Field of regard at S-1-1: terminal below reaches elevation_deg (-55) at 89"
                                + " s, and another would have to take over");
    }

    @Test
    void oneTerminalMustServeAWholeStep() throws IOException {
        Ring ring = new Ring()
                .terminals(
                        "cross: 2, down: [{name: below, elevation_deg: [-90, -70]}, {name: wide, elevation_deg: [-80, 0]}]");

        assertThat(said(ring, "S-1-1", "G", "0"))
                .containsExactly(
                        "down: not possible",
                        "  The limits hold at this instant, but must hold throughout the step from 0 s to 60 s",
                        "  Field of regard at S-1-1: terminal below reaches elevation_deg (-70) at 45.6 s, and"
                                + " another would have to take over",
                        "  Next possible from 60 s until 120 s");
    }

    @Test
    void aStationHasItsHorizonAndTheLinkItsRate() throws IOException {
        Ring ring = new Ring().station("horizon: [[0, 0], [90, 70], [180, 0]]").down("max_tracking_deg_s: 0.4");

        assertThat(said(ring, "G", "S-1-1", "50s"))
                .containsExactly(
                        "down: not possible",
                        "  Tracking at G: 0.4489 deg/s, 0.0489 above max_tracking_deg_s (0.4); broken until 67.9 s",
                        "  Elevation at G: 65.52 deg, 4.48 below the horizon (70); broken until the end",
                        "  Not possible again before the end, 3600 s");
    }

    @Test
    void withoutRealTerminalsOnlyTheEndsOfStepsCount() throws IOException {
        assertThat(said(new Ring(), "G", "S-1-1", "30s"))
                .containsExactly(
                        "down: possible until 120 s; this step's range is 758.5 km",
                        "  At G: its one terminal",
                        "  At S-1-1: its one terminal",
                        "  Ended by: Elevation at G: 27.68 deg, 12.32 below min_elevation_deg (40) at 180 s");
    }

    @Test
    void withoutRealTerminalsAStepFailsAtOneOfItsEnds() throws IOException {
        assertThat(said(new Ring(), "G", "S-1-1", "121s"))
                .containsExactly(
                        "down: not possible",
                        "  The limits hold at this instant, but must hold at both ends of the step from 120 s to"
                                + " 180 s",
                        "  Elevation at G: 27.68 deg, 12.32 below min_elevation_deg (40) at 180 s",
                        "  Not possible again before the end, 3600 s");
    }

    @Test
    void ofNodesOutOfSightOnlyThatIsSaid() throws IOException {
        assertThat(said(sunny(), "S-1-1", "S-1-7", "0"))
                .containsExactly(
                        "cross: not possible",
                        "  Earth: the line dips to -2809.8 km, 2809.8 below grazing_altitude_km (0); broken"
                                + " until the end",
                        "  Range: 12361 km, 9361 above max_range_km (3000); broken until the end",
                        "  Not possible again before the end, 3600 s");
    }

    @Test
    void anOutageHasItsTimesAndDelaysTheAcquisition() throws IOException {
        Ring ring = new Ring()
                .terminals("cross_a: 1, cross_b: 2")
                .cross("acquisition: 30s")
                .more("outages: [{node: S-1-2, type: cross_a, end: 3min}, {pair: [S-1-1, S-1-2], start: 10min}]");

        assertThat(said(ring, "S-1-1", "S-1-2", "1min"))
                .containsExactly(
                        "cross_a: not possible",
                        "  Outage of cross_a at S-1-2: from 0 s until 180 s",
                        "  Next possible from 210 s until 600 s",
                        "cross_b: possible until 600 s; this step's range is 2478.5 km",
                        "  At S-1-1: any of its 2 terminals",
                        "  At S-1-2: any of its 2 terminals",
                        "  Ended by: Outage of this pair: from 600 s until the end");
    }

    @Test
    void stationsAreJoinedOverTheGround() throws IOException {
        assertThat(said(new Ring().more("outages: [{node: G, start: 10min, end: 20min}]"), "G", "Far Side", "0"))
                .containsExactly(
                        "ground link: possible until 600 s; this step's range is 11131.9 km",
                        "  Ended by: Outage of G: from 600 s until 1200 s");
    }

    @Test
    void stationsMayHaveNoGroundLink() throws IOException {
        assertThat(said(new Ring().more("ground_links: none"), "G", "Far Side", "0"))
                .containsExactly(
                        "ground link: not possible",
                        "  Neither ground_links nor a file joins the two stations in the step from 0 s to 60 s",
                        "  Not possible again before the end, 3600 s");
    }

    @Test
    void aSiteHasOnlyItsMask() throws IOException {
        Ring ring = new Ring()
                .more("sites: [{name: X, lat: 0, lon: -159.4}, {name: Y, lat: 0, lon: 0}]\ndemand: [{from: X, to: Y}]");

        assertThat(said(ring, "X", "G", "0"))
                .containsExactly("No link is ever possible: a site is served by satellites only");
        assertThat(said(ring, "X", "S-1-18", "0"))
                .containsExactly(
                        "service to the site: not possible",
                        "  Elevation at X: 7.59 deg, 32.41 below min_elevation_deg (40) at 0 s",
                        "  Next possible from 240 s until 480 s");
    }

    @Test
    void tablesSayOnlyWhatTheyList() throws IOException {
        assertThat(fromTables("A", "B", "0"))
                .containsExactly(
                        "A and B at 0 s",
                        "cross_a: not possible",
                        "  The files give no line of sight for this type, within its ranges, in the step from 0"
                                + " s to 60 s",
                        "  Next possible from 60 s until 120 s",
                        "cross_b: possible until 120 s; this step's range is 1800 km",
                        "  At A: its one terminal",
                        "  At B: its one terminal",
                        "  Ended by: The files give no line of sight for this type, within its ranges, in the"
                                + " step from 120 s to 180 s",
                        "B does not relay: it sends only its own traffic");
    }

    @Test
    void someNodesCanNeverBeLinked() throws IOException {
        assertThat(fromTables("A", "C", "0"))
                .endsWith(
                        "No link is ever possible: they share no cross type. A has cross_a, cross_b, and C has cross_c");
        assertThat(fromTables("G", "C", "0"))
                .endsWith("No link is ever possible: they share no down type. G has down, and C has none");
        assertThat(fromTables("B", "D", "0"))
                .endsWith("No link is ever possible: neither of the two relays, so it could carry nothing");
    }

    @Test
    void aSatelliteThatHasDecayedIsNamed() throws IOException {
        Files.writeString(folder.resolve("falling.tle"), """
                FALLING
                1 99999U 26001A   26079.61527778  .00000000  00000-0  90000-0 0  9990
                2 99999  10.0000   0.0000 0001000   0.0000   0.0000 16.40000000    11
                """);
        Path file = Files.writeString(folder.resolve("falling.yaml"), """
                duration: 6h
                satellites: [{file: falling.tle, terminals: {down: 1}}]
                stations: [{name: G, lat: 0, lon: 0, terminals: {down: 1}}]
                """);

        assertThat(Invocation.inAPipe("explain", file, "G", "FALLING", "--at", "5h")
                        .out()
                        .lines()
                        .skip(1))
                .containsExactly(
                        "down: not possible",
                        "  FALLING has no position from 60 s on: it has decayed, or its orbit cannot be propagated",
                        "  Not possible again before the end, 21600 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            S-1-1 | far sid | 0                    | B: no node is named 'far sid'. Did you mean 'Far Side'?
            G     | G        | 0                    | B: 'G' is given twice. Name two different nodes.
            S-1-1 | G        | 1h                   | --at: '1h' is not before the end. Use a time from 0s to just under 3600s
            S-1-1 | G        | 2026-03-20T00:00:00Z | --at: '2026-03-20T00:00:00Z' is before the start.
            S-1-1 | G        | noon                 | --at: 'noon' is not a length of time.
            """)
    void badInputIsNamed(String a, String b, String time, String message) throws IOException {
        Invocation run = run(new Ring(), a, b, time);

        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("error: " + message);
    }

    @Test
    void itTakesAnInputAndTwoNames() throws IOException {
        Path file = new Ring().in(folder);

        assertThat(Invocation.inAPipe("explain", file, "G", "--at", "0").err())
                .contains("has 2 arguments beside its options. Write SCENARIO A B");
        assertThat(Invocation.inAPipe("explain", file, "G", "Far", "Side", "--at", "0")
                        .err())
                .contains("Quote a name that has spaces.");
    }

    private List<String> fromTables(String a, String b, String time) throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), """
                name,kind,cross_a,cross_b,cross_c,down,relay
                A,satellite,2,1,0,1,yes
                B,satellite,1,1,0,1,no
                C,satellite,0,0,1,0,yes
                D,satellite,1,0,0,0,no
                G,ground,0,0,0,1,
                """);
        Path lines = Files.writeString(folder.resolve("visibility.csv"), """
                time_s,from,to,range_km,types
                0,A,B,1800,cross_b
                60,A,B,1900,
                120,A,G,900,
                """);
        return Invocation.inAPipe("explain", "--nodes", nodes, "--visibility", lines, a, b, "--at", time)
                .out()
                .lines()
                .toList();
    }

    /** Without the heading. */
    private List<String> said(Ring ring, String a, String b, String time) throws IOException {
        Invocation run = run(ring, a, b, time);
        assertThat(run.status()).as(run.err()).isEqualTo(Main.DONE);
        return run.out().lines().skip(1).toList();
    }

    private Invocation run(Ring ring, String a, String b, String time) throws IOException {
        return Invocation.inAPipe("explain", ring.in(folder), a, b, "--at", time);
    }
}
