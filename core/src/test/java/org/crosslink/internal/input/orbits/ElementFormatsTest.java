package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.input.orbits.Fixtures.ALPHA;
import static org.crosslink.internal.input.orbits.Fixtures.distanceKm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.Orbit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ElementFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void anyOrbitComesBackWithinAMetre(ElementWriter format) throws IOException {
        Random random = new Random(14);
        ElementSet[] written = IntStream.range(0, 60).mapToObj(i -> any(random)).toArray(ElementSet[]::new);
        List<NamedOrbit> found = read(format.write(written));

        assertThat(found).hasSameSizeAs(written);
        for (int i = 0; i < written.length; i++) {
            Instant date = written[i].epoch().plusSeconds(random.nextInt(400_000) - 200_000L);
            assertThat(found.get(i).catalogueNumber()).isEqualTo(written[i].catalogueNumber());
            assertThat(found.get(i).name()).isEqualTo(format == ElementWriter.TLE ? "" : written[i].name());
            assertThat(distanceKm(
                            found.get(i).from(date).temeAt(0),
                            written[i].from(date).temeAt(0)))
                    .as("%s", written[i])
                    .isLessThan(0.001);
        }
    }

    /** From low to geostationary, of any year that a TLE can have, and to the digits that it holds. */
    private static ElementSet any(Random random) {
        double revolutionsPerDay = (100_000_000 + random.nextInt(1_430_000_000)) / 1e8;
        double altitudeKm = ElementSet.altitudeKm(revolutionsPerDay);
        double mostEccentric = (altitudeKm - 400) / (altitudeKm + 6378);
        return new ElementSet(
                "SAT " + random.nextInt(1000),
                random.nextInt(340_000),
                Instant.parse("1958-01-01T00:00:00Z")
                        .plusSeconds(86_400L * random.nextInt(36_000))
                        .plusNanos(864_000L * random.nextInt(100_000_000)),
                revolutionsPerDay,
                random.nextInt((int) (1e7 * mostEccentric)) / 1e7,
                random.nextInt(1_700_000) / 1e4,
                random.nextInt(3_600_000) / 1e4,
                random.nextInt(3_600_000) / 1e4,
                random.nextInt(3_600_000) / 1e4,
                (random.nextInt(199_999) - 99_999) / 1e9);
    }

    @Test
    void aTleNeedsNoneOfItsCounters() throws IOException {
        List<String> lines = Fixtures.TLE.lines().toList();
        String first = lines.get(1).substring(0, 61);
        String second = lines.get(2).substring(0, 63);

        assertThat(read("ALPHA 1\n" + first + "\n" + second)).containsExactly(ALPHA);
        assertThat(read("ALPHA 1\n" + first.replace("U 26001A  ", "? no idea!").replace(" .00000100", "**********")
                        + "\n" + second))
                .containsExactly(ALPHA);
        assertThat(read(("ALPHA 1\n" + first + "\n" + second).replace("90001", "     ")))
                .singleElement()
                .isInstanceOfSatisfying(
                        ElementSet.class,
                        set -> assertThat(set.catalogueNumber()).isEqualTo(NamedOrbit.NO_NUMBER));
        assertThat(read(first.replace("-12345-4", "87000-10") + "\n" + second))
                .singleElement()
                .isInstanceOfSatisfying(
                        ElementSet.class, set -> assertThat(set.bStar()).isEqualTo(0.87e-10));
        assertThat(read(first + "\n" + lines.get(2).replace("  53.", " 53.").substring(0, 66)))
                .singleElement()
                .isInstanceOf(FaultySet.class);
    }

    @Test
    void anOmmNeedsOnlyItsElements() throws IOException {
        String bare = Fixtures.KVN.replace("CCSDS_OMM_VERS = 2.0\n", "");

        assertThat(read(bare + bare)).containsExactly(ALPHA, ALPHA);
        assertThat(read(Fixtures.KVN + "NORAD_CAT_ID = 90001\nDECAY_DATE = never"))
                .containsExactly(ALPHA);
        assertThat(read(Fixtures.JSON.replace("\"MEAN_MOTION\"", "\"tags\": {\"a\": [{}]}, \"MEAN_MOTION\"")))
                .containsExactly(ALPHA);
        assertThat(read(Fixtures.CSV.replace("90001", "90001.0"))).containsExactly(ALPHA);
        assertThat(read(Fixtures.XML.replace("90001", "UNKNOWN").replace("ALPHA 1", "x".repeat(300))))
                .singleElement()
                .isInstanceOf(ElementSet.class);
    }

    @Test
    void anAngleInRadiansIsNotTakenForDegrees() throws IOException {
        assertThat(read(Fixtures.KVN.replace("= 53", "= 0.925 [rad]")))
                .singleElement()
                .isInstanceOfSatisfying(
                        FaultySet.class, set -> assertThat(set.fault()).contains("[rad]", "deg"));
    }

    @Test
    void anObjectEndsWithTheDayOfItsDecay() throws IOException {
        for (String text : List.of(
                Fixtures.JSON.replace("null", "\"2026-02-02\""),
                Fixtures.KVN + "USER_DEFINED_DECAY_DATE = 2026-02-02",
                Fixtures.CSV.replace("BSTAR\n", "BSTAR,DECAY_DATE\n").strip() + ",2026-02-02",
                Fixtures.XML.replace(
                        "</BSTAR>", "</BSTAR><USER_DEFINED parameter='DECAY_DATE'>2026-02-02</USER_DEFINED>"))) {
            Orbit.Track track = read(text).get(0).from(Instant.parse("2026-02-03T00:00:00Z"));

            assertThat(track.temeAt(-1)).isNotNull();
            assertThat(track.temeAt(0)).isNull();
        }
    }

    private List<NamedOrbit> read(String text) throws IOException {
        return OrbitFile.read(Files.writeString(folder.resolve("sets.txt"), text), Assertions::fail);
    }
}
