package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.input.orbits.Fixtures.ALPHA;
import static org.crosslink.internal.input.orbits.Fixtures.EPOCH;
import static org.crosslink.internal.input.orbits.Fixtures.distanceKm;
import static org.crosslink.internal.input.orbits.Fixtures.oem;
import static org.crosslink.internal.input.orbits.Fixtures.oemSegment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoinedEphemerisTest {
    private static final String FIRST = oem(60, 12);

    @TempDir
    Path folder;

    /** The first file ends at 660 s. The second overlaps it, touches it, or starts one sample later. */
    @ParameterizedTest
    @ValueSource(ints = {540, 660, 720})
    void filesInAnyOrderGiveThePathOfOneFile(int secondStart) throws IOException {
        Scenario whole = read("20min", "", oem(60, 24));
        String second = oemFrom(secondStart);

        assertSamePositions(read("20min", "", second, FIRST), whole);
        assertSamePositions(read("20min", "", withoutVelocities(FIRST), withoutVelocities(second)), whole);
    }

    @Test
    void sp3FilesAreJoinedAcrossTheirMissingInterval() throws IOException {
        String first = Fixtures.sp3();
        String second = first.replace("12  0  0.00000000      12", "12 12  0.00000000      12")
                .replace("43200.0", "43920.0");
        for (int i = 0; i < 12; i++) {
            second = second.replace(
                    "12 %2d  0.00000000\nPG01  %d.".formatted(i, 26_000 + 60 * i),
                    "12 %2d  0.00000000\nPG01  %d.".formatted(12 + i, 26_720 + 60 * i));
        }
        double[] km = read("20min", "", first, second).positions().earthFixedKm(23);

        assertThat(distanceKm(new Vector(km[0], km[1], km[2]), new Vector(26_690, 0, 0)))
                .isLessThan(0.001);
    }

    @Test
    void aGapIsNamedIfThePlanCrossesIt() throws IOException {
        assertThat(read("10min", "", FIRST, oemFrom(780)).network().name(0)).isEqualTo(ALPHA.name());
        assertThatThrownBy(() -> read("20min", "", FIRST, oemFrom(780)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("0.txt and ")
                .hasMessageContaining("covers " + EPOCH + " to 2026-02-01T12:11:00Z and 2026-02-01T12:13:00Z to");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 660, 720})
    void twoSatellitesOfOneNameAreRefusedUnlessLeftOut(int secondStart) throws IOException {
        String elsewhere = oemFrom(secondStart).replace("TEME", "ITRF");
        String other = oem(60, 24).replace("ALPHA 1", "BETA").replace("90001", "90002");

        assertThatThrownBy(() -> read("10min", "", FIRST, elsewhere))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch(
                        "1.txt: the ephemeris of 'ALPHA 1' does not continue the one in .*0.txt: the two are \\d+ km apart at "
                                + EPOCH.plusSeconds(secondStart));
        assertThat(read("10min", ", select: {name: BETA}", FIRST, elsewhere, other)
                        .network()
                        .name(0))
                .isEqualTo("BETA");
    }

    private static String oemFrom(int seconds) {
        return FIRST.substring(0, FIRST.indexOf("META_START")) + oemSegment(seconds, 60, 12);
    }

    private static String withoutVelocities(String oem) {
        return oem.replaceAll("( \\S+\\.\\d{9}){3}", " 0 0 0");
    }

    private static void assertSamePositions(Scenario joined, Scenario whole) {
        for (int step = 0; step <= whole.timeline().steps(); step++) {
            assertThat(joined.positions().earthFixedKm(step))
                    .containsExactly(whole.positions().earthFixedKm(step), within(0.002));
        }
    }

    private Scenario read(String duration, String selection, String... files) throws IOException {
        Path orbits = Files.createTempDirectory(folder, "orbits");
        for (int i = 0; i < files.length; i++) {
            Files.writeString(orbits.resolve(i + ".txt"), files[i]);
        }
        String yaml = """
                duration: %s
                step: 30s
                satellites: [{file: %s, terminals: {down: 1}%s}]
                stations: [{name: Quito, lat: 0, lon: -78, terminals: {down: 1}}]
                """.formatted(duration, orbits.getFileName(), selection);
        return ScenarioFile.read(Files.writeString(folder.resolve("s.yaml"), yaml), Overrides.NONE, warning -> {});
    }
}
