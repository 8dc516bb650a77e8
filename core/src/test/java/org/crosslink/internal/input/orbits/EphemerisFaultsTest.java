package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crosslink.internal.input.orbits.Fixtures.ALPHA;
import static org.crosslink.internal.input.orbits.Fixtures.EPOCH;
import static org.crosslink.internal.input.orbits.Fixtures.distanceKm;
import static org.crosslink.internal.input.orbits.Fixtures.oem;
import static org.crosslink.internal.input.orbits.Fixtures.sp3;
import static org.crosslink.internal.input.orbits.Fixtures.stk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What stops an ephemeris, and what must not. */
class EphemerisFaultsTest {
    private static final double MU = 398_600.4418;
    private static final Vector CENTRE = new Vector(0, 0, 0);
    private static final String OEM = oem(60, 12);
    private static final String STK = stk("EphemerisTimePosVel", false, 60);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "7000,   60,   1000,     1000,     metres and m/s",
        "7000,   60,   1,        1000,     kilometres and m/s",
        "7000,   60,   1000,     1,        metres and km/s",
        "7000,   3000, 1000,     1000,     metres and m/s",
        "7000,   60,   1000,     0,        metres",
        "7000,   60,   3280.84,  3280.84,  feet and ft/s",
        "7000,   60,   0.539957, 0.539957, nautical miles and nautical miles/s",
        "7000,   60,   1.5679e-4, 0,       Earth radii",
        "26560,  900,  1,        10000,    kilometres and dm/s",
        "42164,  600,  1000,     1000,     metres and m/s",
        "42164,  600,  0.621371, 0.621371, miles and miles/s",
        "384400, 3600, 1000,     1000,     metres and m/s"
    })
    void wrongUnitsAreNamed(double radiusKm, int step, double lengths, double speeds, String units) {
        assertRefused(
                path(step, lengths, speeds, seconds -> circle(radiusKm, MU, seconds)),
                ":13: this is no orbit: .* would make an orbit as " + units + " \\(");
    }

    @Test
    void everyFormatIsChecked() {
        assertRefused(STK.replace("Central", "DistanceUnit Kilometers\nCentral"), "as metres and m/s.* Meters");
        assertRefused(
                stk("EphemerisTimePos", true, 60).replace("DistanceUnit Kilometers", ""),
                "inside the Earth.* as kilometres.*DistanceUnit Kilometers");
        assertRefused(
                "stk.v.9.0\nScenarioEpoch 1 Feb 2026 12:00:00\nEphemerisLLATimePos\n0 0 0 550\n60 0 3.6 550\nEND",
                "too low to stay up.*DistanceUnit Kilometers");
        assertRefused(sp3().replace("PG01  26", "PG01   2"), "inside the Earth");
        assertRefused(
                Fixtures.ocm().replace("CARTPV", "CARTPV\nTRAJ_UNITS = [m,m,m,m/s,m/s,m/s]"), "as kilometres and");
        assertRefused(Fixtures.spaceX().replaceAll(" -?\\d\\.\\d{9}", " 900"), "moves at 1,559 km/s");
    }

    @Test
    void motionMustFitThePlace() {
        assertRefused(path(60, 1, 0, seconds -> circle(42_164, 0, seconds)), "too slow to stay up");
        assertRefused(path(60, 1, -1, seconds -> circle(7000, MU, seconds)), "velocities do not match its positions");
        assertRefused(
                path(60, 1, 0, seconds -> circle(seconds == 300 ? 17_000 : 7000, MU, seconds)),
                "at 2026-02-01T12:05:00Z it is 17,000 km .* having moved");
        assertRefused(
                path(3600, 1, 1, seconds -> new Vector(2e8, 10 * seconds, 0)), "beyond the limit of 10,000,000 km \\(");
    }

    @ParameterizedTest
    @CsvSource({"60, 1", "60, 0", "450, 1", "3600, 1", "7000, 1", "7000, 0"})
    void farPathsAreRead(int step, int speeds) throws IOException {
        List<DoubleFunction<Vector>> paths = List.of(
                seconds -> minus(circle(384_400, MU, seconds), circle(1840, 4902.8, seconds)),
                seconds -> new Vector(1_500_000, 0.05 * seconds, 0),
                seconds -> new Vector(8e6, 14 * seconds, 0),
                seconds -> circle(120_000, MU, seconds));
        for (DoubleFunction<Vector> path : paths) {
            Vector found = read(path(step, 1, speeds, path)).get(0).from(EPOCH).temeAt(step);
            assertThat(distanceKm(found, path.apply(step))).isLessThan(0.001);
        }
    }

    @Test
    void aLaunchIsReadOnlyAsPartOfAFlight() throws IOException {
        String launch = path(10, 1, 1, seconds -> new Vector(6379 + 0.2 * seconds, 0.4 * seconds, 0));

        assertRefused(launch, "too low to stay up");
        assertThat(read(launch + Fixtures.oemSegment(600, 60, 3))
                        .get(0)
                        .from(EPOCH)
                        .temeAt(600))
                .isNotNull();
    }

    static List<String> untidyFiles() {
        return List.of(
                OEM.replace("OBJECT_ID = 90001", "OBJECT_ID ="),
                OEM.replaceAll("(OBJECT_|ORIGINATOR|START_TIME|STOP_TIME).*\n", ""),
                OEM.replace("VERS = 2.0", "VERS = 7").replace("2026-02-01T00:00:00", "last Monday\nSent by hand"),
                OEM.replace("META_STOP", "INTERPOLATION = GUESS\nMASS = 12 [stone]\nMETA_STOP\nCOMMENT x"),
                OEM.replace("TEME", " \"teme\" ").replace("= UTC", "= 'UTC'").replace("Z ", "Z \t "),
                OEM.replaceAll("(STOP_TIME =).*", "$1 TBD").replace("T12", " 12"),
                OEM.replaceAll("(12:05:00Z).*", "$1 0 0 0 0 0 0"),
                OEM + "COVARIANCE_START\nEPOCH = never\nCOV_REF_FRAME = ?\n1 2\nCOVARIANCE_STOP\n",
                Fixtures.oemXml().replace("2026-001A", "").replace("<header>", "<header><ODD/>"),
                STK.replace("12:00:00.0", "12: 0: 0.0").replace("Order 5", "Order five\nNumberOfEphemerisPoints"),
                STK.replace("Order 5", "Order 5\nNumberOfEphemerisPoints 12").replace("END Ephemeris", ""),
                STK.replace("TEMEOfDate", "\"TEMEOfDate\" # as SGP4 gives it").replaceAll("\\.\\d{6}(?=\\s)", "$0D+00"),
                Fixtures.ocm(),
                Fixtures.spaceX().replace("1e-9", "NaN"));
    }

    @ParameterizedTest
    @MethodSource("untidyFiles")
    void whatNoPositionDependsOnStopsNothing(String text) throws IOException {
        Vector found = read(text).get(0).between(EPOCH, EPOCH.plusSeconds(660)).temeAt(310);

        // SpaceX's axes are turned from the fixture's.
        assertThat(
                        text.contains("UVW")
                                ? distanceKm(found, CENTRE)
                                        - distanceKm(ALPHA.from(EPOCH).temeAt(310), CENTRE)
                                : distanceKm(found, ALPHA.from(EPOCH).temeAt(310)))
                .isBetween(-0.002, 0.002);
    }

    static List<String> untidySp3() {
        return List.of(
                sp3().replace("ORBIT", "DD+AD"),
                sp3().replace("ORBIT", "     ").replace("FIT  TST", ""),
                sp3().replace("      12 ORBIT", " 96 ORBIT"),
                sp3().replace("/* made up\n", "").replace("EOF", "").replace("+    2", "+    9"),
                sp3().replaceAll("(?m)^(##|\\+|%[fi]).*\n", "").replace(" 999999.999999", ""),
                sp3().replace("PG01  26300.", "PG01      0."),
                sp3().replace("PG01  26300.000000", "PG01 999999.999999"),
                sp3().replace("PG01  ", "PG01 ") + "Sent from my workstation\n");
    }

    @ParameterizedTest
    @MethodSource("untidySp3")
    void sp3IsReadByItsPositions(String text) throws IOException {
        Vector found = read(text).get(0).from(EPOCH).temeAt(290);

        assertThat(distanceKm(found, read(sp3()).get(0).from(EPOCH).temeAt(290)))
                .isLessThan(1e-5);
    }

    @Test
    void whatChangesPositionsIsNeverPassedOver() {
        assertRefused(sp3().replace("IGS20", "  ECI"), ":1: the frame is 'ECI'");
        assertRefused(sp3().replace("GPS", "LOC"), ":13: the time system is 'LOC'");
        assertRefused(sp3().substring(0, sp3().lastIndexOf("PG01") + 43), "cut short");
        assertRefused(OEM.replace("= UTC", "= MET"), ":9: TIME_SYSTEM is 'MET'");
        assertRefused(OEM.replace("TIME_SYSTEM = UTC\n", ""), "has no TIME_SYSTEM");
        assertRefused(OEM.replace("TEME", "TEMEOFEPOCH"), "Add it as REF_FRAME_EPOCH");
        assertRefused(OEM.replace("TEME", "TEME\nREF_FRAME = ICRF"), ":9: REF_FRAME is given twice");
        assertRefused(OEM + "REF_FRAME = ICRF\n", "REF_FRAME stands among the rows");
        assertRefused(Fixtures.ocm().replace("TRAJ_REF_FRAME", "TRAJ_FRAME"), ":7: 'TRAJ_FRAME' is no keyword");
        assertRefused(OEM.replace("META_STOP", "USABLE_STOP_TIME = soon\nMETA_STOP"), "USABLE_STOP_TIME is 'SOON'");
        assertRefused(Fixtures.ocm().replace("CARTPV", "DELAUNAY"), "TRAJ_TYPE is 'DELAUNAY'");
        assertRefused(Fixtures.ocm().replace("CARTPV", "KEPLERIAN\nORB_AVERAGING = BROUWER"), "'BROUWER'");
        assertRefused(Fixtures.ocm().replace("CARTPV", "CARTPV\nCENTER_NAME = MARS"), "CENTER_NAME is 'MARS'");
        assertRefused(STK.replace("OfDate", "OfEpoch"), "no CoordinateSystemEpoch");
        assertRefused(STK.replace("EphemerisTime", "EphemerisEcfTime"), "but CoordinateSystem is 'TEMEOfDate'");
        assertRefused(STK.replace("Central", "TimeFormat LCLG\nCentral"), "TimeFormat is 'LCLG'");
        assertRefused(Fixtures.spaceX().replace("UTC", "GPS"), "the time system is 'GPS'");
    }

    @Test
    void whatIsAssumedIsSaid() throws IOException {
        read(OEM.replace("= UTC", "= UT1"));
        read(sp3().replace("IGS20", "     "));

        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("UT1, which is taken as UTC");
        assertThat(warnings.get(1)).contains("taken as Earth-fixed");
    }

    /** At midnight on 1 February 2026, sidereal time was 8:44:52. It gains 0.27% from then on. */
    @Test
    void siderealDatesAreRead() throws IOException {
        assertThat(read(OEM.replace("= UTC", "= GMST")).get(0).epoch())
                .isBetween(Instant.parse("2026-02-01T03:14:35Z"), Instant.parse("2026-02-01T03:14:38Z"));
    }

    @Test
    void orekitsReasonsAreKept() {
        assertRefused(OEM.replace("02-01T12:03", "02-30T12:03"), ":16: the time is .*non-existent date 2,?026-0?2-30");
        assertRefused(Fixtures.ocm().replace("CARTPV", "KEPLERIAN"), "the elements make no orbit \\(\\w+");
    }

    @Test
    void aBadObjectStopsOnlyAPlanThatHasIt() throws IOException {
        Path orbits = Files.createDirectory(folder.resolve("orbits"));
        String lunar = OEM.replace("ALPHA 1", "LUNAR").replace("90001", "90002").replace("Earth", "Moon");
        Files.writeString(orbits.resolve("both.oem"), lunar + OEM);
        Files.writeString(orbits.resolve("cut.e"), STK.substring(0, 400));
        Files.writeString(orbits.resolve("gps.sp3"), sp3().replace("26060.000000", "************"));
        String yaml = "duration: 2min\nsatellites: {file: orbits, select: {name: %s}, terminals: {cross: 1}}";
        Path scenario = Files.writeString(folder.resolve("s.yaml"), yaml.formatted("ALPHA 1"));

        assertThat(ScenarioFile.read(scenario, Overrides.NONE, warnings::add)
                        .network()
                        .satellites())
                .isOne();
        Files.writeString(scenario, yaml.formatted("LUNAR"));
        warnings.clear();
        assertThatThrownBy(() -> ScenarioFile.read(scenario, Overrides.NONE, warnings::add))
                .hasMessageContaining("both.oem:7: CENTER_NAME is 'Moon'");
        assertThat(warnings).isEmpty();
    }

    @Test
    void unixCompressIsUnpacked() throws IOException {
        Path packed = Files.write(folder.resolve("a.sp3.Z"), Fixtures.compress(sp3()));

        assertThat(OrbitFile.read(packed, warnings::add).get(0).from(EPOCH).temeAt(99))
                .isEqualTo(read(sp3()).get(0).from(EPOCH).temeAt(99));
        Files.write(packed, new byte[] {0x1F, (byte) 0x9D, (byte) 0x9E, 1, 2, 3});
        assertThatThrownBy(() -> OrbitFile.read(packed, warnings::add))
                .hasMessageContaining("compressed data is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '     3.04           N: GNSS NAV DATA    M: MIXED            RINEX VERSION / TYPE' | RINEX navigation
            '     2.01           GLONASS NAV DATA                        RINEX VERSION / TYPE' | RINEX navigation
            '     3.04           OBSERVATION DATA    G                   RINEX VERSION / TYPE' | observations
            'DAF/SPK \0\0' | SPICE kernel
            KPL/LSK~ | SPICE kernel
            ******** Week 356 almanac for PRN-01 ********~ID: 01 | YUMA almanac
            31 CURRENT.ALM~ 356 61440~~1~63~0~ 1.1E-02 1.2E-02 | SEM almanac
            H1 CPF 2 XYZ 2026 2 1 0 32 1 ball | (CPF)
            CCSDS_OPM_VERS = 2.0~EPOCH = 2026-02-01 | (OPM)
            <opm version="2.0"><segment><EPOCH>2026-02-01</EPOCH></segment></opm> | (OPM)
            CCSDS_AEM_VERS = 1.0 | (AEM)
            CCSDS_CDM_VERS = 1.0 | (CDM)
            stk.v.11.0~BEGIN Attitude~AttitudeTimeQuaternions | STK attitude
            x~$$SOE~2461072.5 | JPL Horizons
            <Earth_Explorer_File></Earth_Explorer_File> | Earth Explorer
            [{"id": "document", "version": "1.0"}] | CZML
            BZh91AY&SY | bzip2
            """)
    void aFormatThatIsNotReadIsNamed(String start, String format) throws IOException {
        Path file = Files.write(folder.resolve("a"), start.replace('~', '\n').getBytes(StandardCharsets.ISO_8859_1));

        assertThatThrownBy(() -> OrbitFile.read(file, warnings::add))
                .hasMessageContainingAll(format, "which Crosslink does not read");
        assertThatThrownBy(() -> ScenarioFile.read(file, Overrides.NONE, warnings::add))
                .hasMessageContaining(format);
    }

    private static Vector circle(double radiusKm, double mu, double seconds) {
        double angle = seconds * Math.sqrt(mu / Math.pow(radiusKm, 3));
        return new Vector(radiusKm * Math.cos(angle), radiusKm * Math.sin(angle), 0);
    }

    private static Vector minus(Vector a, Vector b) {
        return new Vector(a.xKm() - b.xKm(), a.yKm() - b.yKm(), a.zKm() - b.zKm());
    }

    /** An OEM of a path, with its numbers multiplied. */
    private static String path(int step, double lengths, double speeds, DoubleFunction<Vector> path) {
        String head = oem(step, 12);
        StringBuilder text = new StringBuilder(head.substring(0, head.indexOf("META_STOP"))).append("META_STOP\n");
        for (int seconds = 0; seconds < 12 * step; seconds += step) {
            Vector at = path.apply(seconds);
            Vector rate = minus(path.apply(seconds + 0.5), path.apply(seconds - 0.5));
            text.append(String.format(
                    Locale.ROOT,
                    "%s %s %s 0 %s %s 0\n",
                    EPOCH.plusSeconds(seconds),
                    lengths * at.xKm(),
                    lengths * at.yKm(),
                    speeds * rate.xKm(),
                    speeds * rate.yKm()));
        }
        return text.toString();
    }

    private void assertRefused(String text, String pattern) {
        assertThatThrownBy(() -> read(text).get(0).from(EPOCH))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(pattern);
    }

    private List<NamedOrbit> read(String text) throws IOException {
        return OrbitFile.read(Files.writeString(folder.resolve("orbit.txt"), text), warnings::add);
    }
}
