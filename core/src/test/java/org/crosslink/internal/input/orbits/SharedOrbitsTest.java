package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.input.orbits.Fixtures.distanceKm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("shared")
class SharedOrbitsTest {
    private final Path samples =
            Path.of(System.getenv("CROSSLINK_SHARED"), "samples").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "tle/gps-ops.tle, 33",
        "tle/iridium-33-debris.tle, 108",
        "tle/iridium-NEXT.tle, 80",
        "tle/other-comm.tle, 28",
        "tle/ses.tle, 70",
        "tle/starlink.tle, 10395",
        "hypatia/tles.txt, 17",
        "omm/analyst.json, 589",
        "omm/celestrak_single.kvn, 1",
        "omm/celestrak_single.xml, 1",
        "omm/gps-ops.csv, 31",
        "omm/iridium-NEXT.json, 80",
        "omm/nusat_combined.xml, 19",
        "omm/spacetrack_single.json, 1",
        "oem/ISS.resampled.truncated.txt, 1",
        "oem/LEO_60s.oem, 1",
        "sp3/igs15904.sp3, 32",
        "stk-e/stk_02674_pv.e, 1",
        "stk-e, 2"
    })
    void everySampleGivesPositions(String file, int satellites) throws IOException {
        Scenario scenario = scenario(file, "");

        assertThat(scenario.network().satellites()).isEqualTo(satellites);
        assertThat(scenario.positions().earthFixedKm(10)[0]).isFinite();
    }

    @ParameterizedTest
    @CsvSource({
        "groundstations/ksat.json, 36, Prudhoe Bay",
        "hypatia/ground_stations.txt, 2, Manila",
        "hypatia/ground_stations_top_100.basic.txt, 100, Tokyo"
    })
    void everyListGivesStations(String file, int stations, String first) throws IOException {
        Scenario scenario =
                scenario("hypatia/tles.txt", "stations: {file: '" + samples.resolve(file) + "', terminals: {down: 1}}");

        assertThat(scenario.network().stations()).isEqualTo(stations);
        assertThat(scenario.network().name(scenario.network().mainStation())).isEqualTo(first);
    }

    /** The second epoch of the file is 00:15:00 in GPS time, 15 s ahead of UTC. */
    @Test
    void sp3ComesBackEarthFixed() throws IOException {
        double[] km = scenario("sp3/igs15904.sp3", "start: 2010-07-01T00:14:45Z")
                .positions()
                .earthFixedKm(0);
        String row = Files.readAllLines(samples.resolve("sp3/igs15904.sp3")).stream()
                .filter(line -> line.startsWith("PG01"))
                .toList()
                .get(1);

        assertThat(distanceKm(new Vector(km[0], km[1], km[2]), position(row))).isLessThan(1e-5);
    }

    /** Blocks of results follow the order of the element sets, in which one object comes twice. */
    @Test
    void sgp4MatchesTheVerificationSetToACentimetre() throws IOException {
        // These two are made to end in errors: their perigees are near the Earth's centre, or their period is endless.
        Set<Integer> noOrbit = Set.of(33333, 33334);
        List<String> withoutChecksums = new ArrayList<>();
        for (String line : Files.readAllLines(samples.resolve("sgp4-verification/SGP4-VER.TLE"))) {
            withoutChecksums.add(line.matches("[12] 3333[345].*") ? line.substring(0, 68) : line);
        }
        Iterator<NamedOrbit> sets = OrbitFile.read(
                        Files.write(folder.resolve("all.tle"), withoutChecksums), Assertions::fail)
                .iterator();
        NamedOrbit set = null;
        for (String row : Files.readAllLines(samples.resolve("sgp4-verification/tcppver.out"))) {
            if (row.contains("xx")) {
                set = sets.next();
                assertThat(row).startsWith(set.catalogueNumber() + " ");
                continue;
            }
            Instant epoch = set.epoch();
            Vector found =
                    set.from(epoch).temeAt(60 * Double.parseDouble(row.strip().split(" +", -1)[0]));
            if (noOrbit.contains(set.catalogueNumber())) {
                assertThat(found).isNull();
            } else {
                assertThat(distanceKm(found, position(row)))
                        .as("%d: %s", set.catalogueNumber(), row)
                        .isLessThan(1e-5);
            }
        }
        assertThat(sets).isExhausted();
    }

    private static Vector position(String row) {
        String[] cells = row.strip().split(" +", -1);
        return new Vector(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
    }

    private Scenario scenario(String orbits, String more) throws IOException {
        String yaml = "duration: 10min\nsatellites: {file: '" + samples.resolve(orbits) + "', terminals: {cross: 4}}\n"
                + more;
        return ScenarioFile.read(
                Files.writeString(folder.resolve("scenario.yaml"), yaml), Overrides.NONE, warning -> {});
    }
}
