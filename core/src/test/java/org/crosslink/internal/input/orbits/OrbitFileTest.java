package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.input.orbits.Fixtures.ALPHA;
import static org.crosslink.internal.input.orbits.Fixtures.CSV;
import static org.crosslink.internal.input.orbits.Fixtures.EPOCH;
import static org.crosslink.internal.input.orbits.Fixtures.JSON;
import static org.crosslink.internal.input.orbits.Fixtures.KVN;
import static org.crosslink.internal.input.orbits.Fixtures.TLE;
import static org.crosslink.internal.input.orbits.Fixtures.XML;
import static org.crosslink.internal.input.orbits.Fixtures.distanceKm;
import static org.crosslink.internal.input.orbits.Fixtures.oem;
import static org.crosslink.internal.input.orbits.Fixtures.oemSegment;
import static org.crosslink.internal.input.orbits.Fixtures.stk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OrbitFileTest {
    private static final Vector CENTRE = new Vector(0, 0, 0);

    @TempDir
    Path folder;

    static List<String> omms() {
        return List.of(KVN, JSON, JSON.replaceAll("\"([-.\\d][.\\d]*)\"", "$1"), CSV, XML);
    }

    @ParameterizedTest
    @MethodSource("omms")
    void everySyntaxOfOmmGivesTheSameElements(String text) throws IOException {
        assertThat(read(text)).containsExactly(ALPHA);
        assertThat(read(text.replace("02-01T12:00:00.000000", "032T12:00:00Z"))).containsExactly(ALPHA);
        assertThat(read(text.replace("90001", "799500001")).get(0).catalogueNumber())
                .isEqualTo(799_500_001);
        assertRefused(text.replace("SGP4", "DSST"), "MEAN_ELEMENT_THEORY of 'ALPHA 1' is 'DSST'");
        assertRefused(text.replace("120.5", "720.5"), "RA_OF_ASC_NODE of 'ALPHA 1' is '720.5'");
        assertRefused(text.replace("BSTAR", "DRAG"), "(?i)bstar");
    }

    @Test
    void ommsAsPeopleKeepThem() throws IOException {
        assertThat(read(KVN + KVN)).containsExactly(ALPHA, ALPHA);
        assertThat(read(CSV.replace(',', ';')
                        .replace('.', ',')
                        .replace("2026-02-01T12:00:00,000000", "01.02.2026 12:00")))
                .containsExactly(ALPHA);
    }

    @Test
    void aHeadingOverSetsWithoutNamesIsNoName() throws IOException {
        assertThat(read("Bulletin 7\n" + TLE.replace("ALPHA 1\n", "").repeat(3)))
                .containsOnly(ALPHA.unnamed());
    }

    @Test
    void elementsOfAnotherTheoryAreRefused() {
        assertRefused(TLE.replace(" 0  9997", " 4  9991"), "SGP4-XP");
        assertRefused(KVN.replace("EPHEMERIS_TYPE = 0", "EPHEMERIS_TYPE = 4"), "SGP4-XP");
    }

    static List<String> ephemerides() {
        return List.of(
                oem(60, 12),
                oem(60, 6) + oemSegment(300, 120, 4),
                oem(60, 12).replaceAll("( \\S+\\.\\d{9}){3}", " 0 0 0"),
                Fixtures.oemXml(),
                stk("EphemerisTimePosVel", false, 60),
                stk("EphemerisTimePos", true, 60));
    }

    @ParameterizedTest
    @MethodSource("ephemerides")
    void anEphemerisFollowsThePathThatItSamples(String text) throws IOException {
        NamedOrbit orbit = read(text).get(0);

        assertThat(orbit.name()).isEqualTo("ALPHA 1");
        assertThat(orbit.epoch()).isEqualTo(EPOCH);
        assertThat(worstMissKm(orbit, 660)).isLessThan(0.002);
        assertThat(orbit.inclinationDeg()).isCloseTo(53, within(0.05));
        assertThat(orbit.altitudeKm()).isCloseTo(ALPHA.altitudeKm(), within(10.0));
        assertThatThrownBy(() -> orbit.between(EPOCH, EPOCH.plusSeconds(720)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'ALPHA 1' covers 2026-02-01T12:00:00Z to 2026-02-01T12:11:00Z");
    }

    @Test
    void statesAnHourApartAreJoinedButPositionsAreNot() throws IOException {
        assertThat(worstMissKm(read(oem(3600, 4)).get(0), 10_800)).isLessThan(0.5);
        assertRefused(stk("EphemerisTimePos", true, 3600), "too far apart");
    }

    @Test
    void gapsAndUnusableTimesAreNotCovered() throws IOException {
        NamedOrbit broken = read(oem(60, 4) + oemSegment(300, 60, 4)).get(0);
        NamedOrbit clipped = read(oem(60, 12)
                        .replace("STOP_TIME", "USEABLE_START_TIME = 2026-02-01T12:02:00\nSTOP_TIME"))
                .get(0);

        assertThatThrownBy(() -> broken.between(EPOCH, EPOCH.plusSeconds(420)))
                .hasMessageContaining("12:03:00Z and 2026-02-01T12:05:00Z");
        assertThat(clipped.epoch()).isEqualTo(EPOCH.plusSeconds(120));
    }

    @Test
    void oemsMayBeJoinedAndKeepTheirNames() throws IOException {
        String first = oem(60, 3).replace("ALPHA 1", "Sat_a  1") + "COMMENT спутник\n";

        assertThat(read(first + oem(60, 3))).extracting(NamedOrbit::name).containsExactly("Sat_a  1", "ALPHA 1");
        assertThat(read(Fixtures.oemXml().replace("ALPHA 1", "Sat_a")).get(0).name())
                .isEqualTo("Sat_a");
    }

    @Test
    void aManoeuvreIsNotSmoothed() throws IOException {
        String rows =
                "0 42000 0 0\n10 42010 0 0\n20 42020 0 0\n20 42020 0 0\n30 42010 0 0\n40 42000 0 0\nEND Ephemeris";
        NamedOrbit orbit = read(stk("EphemerisTimePos", true, 60).replaceFirst("(?s)(?<=TimePos\n).*", rows))
                .get(0);

        assertThat(orbit.from(EPOCH).temeAt(19).xKm()).isCloseTo(42_019, within(1e-6));
        assertThat(orbit.from(EPOCH).temeAt(21).xKm()).isCloseTo(42_019, within(1e-6));
    }

    /** One position in each frame, from Vallado and others, "Revisiting Spacetrack Report #3". UT1 was 0.44 s behind. */
    @ParameterizedTest
    @CsvSource({
        "ICRF,       ICRF,     5102.508958 6123.011401 6378.136928, 0.003",
        "J2000,      EME2000,  5102.5096 6123.01152 6378.1363, 0.003",
        "MeanOfDate, MOD,      5094.0290167 6127.8709363 6380.2478885, 0.003",
        "TrueOfDate, TOD,      5094.5147804 6127.3664612 6380.3445328, 0.003",
        "Fixed,      ITRF2000, -1033.479383 7901.2952754 6380.3565958, 0.3"
    })
    void framesAreObeyed(String inStk, String inOem, String km, double toleranceKm) throws IOException {
        String stk = "stk.v.11.0\nScenarioEpoch 6 Apr 2004 07:51:28.386009\nDistanceUnit Kilometers\nCoordinateSystem "
                + inStk + "\nEphemerisTimePos\n0 " + km + "\n1 " + km + "\nEND Ephemeris";
        String oem = oem(60, 2)
                .replace("TEME", inOem)
                .replace("2026-02-01T12:00:00Z", "2004-04-06T07:51:28.386009")
                .replace("2026-02-01T12:01:00Z", "2004-04-06T07:51:29")
                .replaceAll("( \\S+\\.\\d+){6}", " " + km + " 1 1 1");
        for (String text : List.of(stk, oem)) {
            NamedOrbit orbit = read(text).get(0);
            assertThat(distanceKm(
                            orbit.from(orbit.epoch()).temeAt(0), new Vector(5094.1801621, 6127.6446595, 6380.3445327)))
                    .isLessThan(toleranceKm);
        }
    }

    @Test
    void geodeticRows() throws IOException {
        NamedOrbit orbit =
                read("stk.v.9.0\nScenarioEpoch 1 Feb 2026 12:00:00\nEphemerisLLATimePos\n0 90 0 1e6\n9 90 0 1e6\nEND Ephemeris")
                        .get(0);

        assertThat(orbit.from(EPOCH).temeAt(4).zKm()).isCloseTo(7356.752, within(0.001));
    }

    @Test
    void sp3IsInGpsTime() throws IOException {
        List<NamedOrbit> orbits = read(Fixtures.sp3());

        assertThat(orbits).extracting(NamedOrbit::name).containsExactly("G01");
        assertThat(orbits.get(0).epoch()).isEqualTo(EPOCH.minusSeconds(18));
        assertThat(distanceKm(orbits.get(0).from(EPOCH).temeAt(0), CENTRE)).isCloseTo(26_018, within(1e-4));
    }

    @Test
    void whatCannotBeObeyedIsRefused() {
        assertRefused(oem(60, 3).replace("Earth", "Moon"), "(?i)CENTER_NAME is 'Moon'");
        assertRefused(oem(60, 3).replace("TEME", "RTN"), "REF_FRAME is 'RTN'");
        assertRefused(oem(60, 3).replace("12:01:00Z", "12:01:00Z x"), ":14: the row .* has 8 values, not 7");
        String stk = stk("EphemerisTimePos", true, 60);
        assertRefused(stk.replace("TEMEOfDate", "B1950"), ":6: CoordinateSystem is 'B1950'");
        assertRefused(stk.replace("\n120 ", "\n20 "), ":11: the time goes back");
        assertRefused(stk.replace("END Ephemeris", ""), "ends before END");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, windows-1251, Спутник",
        "Shift_JIS,    Shift_JIS,    みちびき",
        "ISO-8859-2,   ISO-8859-2,   Światowid",
        "ISO-8859-1,   UTF-8,        Türksat",
        "UTF-16,       UTF-8,        Sat",
        "ISO-8859-1,   UTF-16,       Türksat"
    })
    void xmlIsReadAsItDeclaresUnlessItWasSavedOtherwise(String declared, String saved, String name) throws IOException {
        String omm = "<?xml version='1.0' encoding='UTF-8'?>" + XML;
        for (String xml : List.of(omm, Fixtures.oemXml())) {
            String text = xml.replace("UTF-8", declared).replace("ALPHA 1", name);
            Path file = Files.writeString(folder.resolve("a.xml"), text, Charset.forName(saved));
            assertThat(OrbitFile.read(file, Assertions::fail))
                    .extracting(NamedOrbit::name)
                    .containsExactly(name);
        }
        assertRefused(omm.replace("UTF-8", "Runes"), "declares the encoding 'Runes'");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whatCanBeReadOnlyOnceIsRefused() {
        assertThatThrownBy(() -> OrbitFile.read(Path.of("/dev/null"), Assertions::fail))
                .hasMessageContaining("a pipe or a device");
    }

    @Test
    void xmlReadsNoEntities() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "ALPHA 1");
        String doctype = "<!DOCTYPE x [<!ENTITY name SYSTEM '" + other.toUri() + "'>]>";

        assertRefused(doctype + XML.replace("ALPHA 1", "&name;"), "has a DOCTYPE");
        assertRefused(Fixtures.oemXml().replace("?>", "?>" + doctype).replace("ALPHA 1", "&name;"), "has a DOCTYPE");
    }

    @Test
    void limits() throws IOException {
        assertRefused(TLE + "x".repeat(10_001), ":4: the line has more than 10000 characters");
        assertRefused("[{\"a\":" + "[".repeat(60), "nested more than 50");
        assertRefused("<a>".repeat(60), "nested more than 50");
        assertRefused("<a><!--" + "x".repeat(200_000), "more than 100000 characters");
        Path packed = folder.resolve("long.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write((oem(60, 3) + "\n".repeat(400_000)).getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> OrbitFile.read(packed, Assertions::fail))
                .hasMessageContaining("more than 400000 lines");
    }

    private static double worstMissKm(NamedOrbit orbit, int seconds) {
        double worstKm = 0;
        for (int time = 0; time <= seconds; time += 11) {
            Vector found = orbit.between(EPOCH, EPOCH.plusSeconds(seconds)).temeAt(time);
            worstKm = Math.max(worstKm, distanceKm(found, ALPHA.from(EPOCH).temeAt(time)));
        }
        return worstKm;
    }

    private void assertRefused(String text, String pattern) {
        assertThatThrownBy(() -> read(text).forEach(orbit -> orbit.from(EPOCH)))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(pattern);
    }

    /** The extension is the same for all formats. */
    private List<NamedOrbit> read(String text) throws IOException {
        return OrbitFile.read(Files.writeString(folder.resolve("ALPHA 1.e"), text), Assertions::fail);
    }
}
