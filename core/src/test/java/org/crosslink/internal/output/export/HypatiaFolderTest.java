package org.crosslink.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orekit.propagation.analytical.tle.TLE;

class HypatiaFolderTest {
    @TempDir
    Path dir;

    private List<String> export(Scenario scenario, int step, Contact... contacts) {
        return Results.export(
                StoredResult.of(scenario, new Plan(List.of(contacts))), ExportFormat.HYPATIA, dir, null, step);
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(dir.resolve(name));
    }

    private static ElementSet parse(String first, String second) {
        assertTrue(TLE.isFormatOK(first, second));
        double day = Double.parseDouble(first.substring(20, 32));
        Instant epoch = Instant.parse("20" + first.substring(18, 20) + "-01-01T00:00:00Z")
                .plusNanos(Math.round((day - 1) * 86_400e9));
        double[] n = Pattern.compile(" +")
                .splitAsStream(second.substring(0, 63))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new ElementSet("", (int) n[1], epoch, n[7], n[4] / 1e7, n[2], n[3], n[5], n[6], 0);
    }

    /** Reads the element sets back, checksums and all, and returns how far they stray from the scenario's orbits. */
    private double worstMissKm(Scenario scenario, int step, int endStep) throws IOException {
        List<String> lines = lines("tles.txt");
        List<ElementSet> sets = new ArrayList<>();
        for (int at = 1; at < lines.size(); at += 3) {
            sets.add(parse(lines.get(at + 1), lines.get(at + 2)));
        }
        Timeline timeline = scenario.timeline();
        for (ElementSet set : sets) {
            Instant epoch = Results.START.plusSeconds(timeline.secondsAt(step));
            assertTrue(Duration.between(epoch, set.epoch()).abs().toMillis() < 1);
        }
        Positions fitted = Results.orbiting(timeline.stepSeconds(), timeline.steps(), sets.toArray(Orbit[]::new))
                .positions();
        double worstKm = 0;
        for (int at = step; at <= endStep; at++) {
            double[] expected = scenario.positions().earthFixedKm(at);
            double[] found = fitted.earthFixedKm(at);
            for (int i = 0; i < expected.length; i++) {
                worstKm = Math.max(worstKm, Math.abs(expected[i] - found[i]));
            }
        }
        return worstKm;
    }

    @Test
    void catalogueSetsOfDifferentEpochsGetOneEpoch() throws IOException {
        Scenario scenario = Results.orbiting(
                60,
                200,
                new ElementSet("", 1, Results.START.minusSeconds(200_000), 14.34, 0.0002, 86.4, 10, 80, 280, 1e-5),
                new ElementSet("", 2, Results.START.plusSeconds(5000), 15.05, 0.0001, 53, 200, 90, 10, 1e-4));
        export(scenario, 31);
        assertTrue(worstMissKm(scenario, 31, 121) < 0.1);
    }

    @Test
    void designedOrbitsOfEveryShapeAreFittedAtAnyStep() throws IOException {
        Orbit[] orbits = {
            Results.kepler(6928, 0, 53, 0),
            Results.kepler(7000, 0, 0, 10),
            Results.kepler(7100, 0.001, 98, 20),
            Results.kepler(7100, 0, 150, 20),
            Results.kepler(14_440, 0, 0, 30),
            Results.kepler(26_560, 0.72, 63.4, 355),
            Results.kepler(42_164, 0, 0, 50)
        };
        for (int[] times : new int[][] {{60, 120, 0}, {60, 120, 119}, {60, 1, 0}, {1, 30, 7}, {600, 20, 3}}) {
            Scenario scenario = Results.orbiting(times[0], times[1], orbits);
            assertThat(export(scenario, times[2])).noneMatch(warning -> warning.contains("element set"));
            double missKm = worstMissKm(scenario, times[2], times[2] + 1);
            assertTrue(missKm < 10, Arrays.toString(times) + " misses by " + missKm);
        }
    }

    @Test
    void aLostSatelliteIsLeftOutAndTheIdsCloseUp() throws IOException {
        Scenario scenario = Results.orbiting(
                60, 30, Results.lostAfterTenMinutes(), Results.kepler(7000, 0, 53, 0), Results.kepler(7000, 0, 53, 60));
        List<String> warnings = export(
                scenario,
                10,
                new Contact(0, 1, 0, 0, 600),
                new Contact(1, 2, 0, 600, 900),
                new Contact(1, 3, 1, 0, 900));
        assertTrue(warnings.get(0).contains("left out: 1"));
        assertEquals(List.of("0 1"), lines("isls.txt"));
        assertEquals(List.of("1 2", "<b>S_1</b>#& 0"), lines("tles.txt").subList(0, 2));
        assertEquals(List.of("0,1,1.0", "1,1,1.0", "2,1,1.0", "3,1,1.0"), lines("gsl_interfaces_info.txt"));
        assertEquals("2,\"'@Quito, EC\",ground", lines("node_numbers.csv").get(3));
        assertTrue(
                lines("ground_stations.txt").get(0).startsWith("0,_Quito__EC,-0.200000,-78.500000,2850.000,1272156."));
        assertTrue(lines("ground_stations.txt").get(1).startsWith("1,Pole,90.000000,0.000000,0.000,"));
        // Two satellites 60 degrees apart on a circle are one radius apart.
        assertEquals(
                7_070_000,
                Double.parseDouble(lines("description.txt").get(1).replace("max_isl_length_m=", "")),
                10_000);
    }

    @Test
    void tablesGiveTheLinksAndSayWhatIsMissing() throws IOException {
        StoredResult result = Results.fromTables(
                new Contact(0, 2, 0, 0, 180), new Contact(0, 1, 0, 60, 180), new Contact(1, 2, 1, 60.5, 180));
        List<String> warnings = Results.export(result, ExportFormat.HYPATIA, dir, null, 1);
        assertEquals("0 1\n0 2\n", Files.readString(dir.resolve("isls.txt")));
        assertFalse(Files.exists(dir.resolve("tles.txt")));
        assertTrue(warnings.get(0).contains("tles.txt and ground_stations.txt are not written"));
    }

    @Test
    @Tag("shared")
    void theFilesHaveTheShapeOfHypatiasOwn() throws IOException {
        Scenario scenario = Results.orbiting(60, 10, Results.kepler(7000, 0, 53, 0), Results.kepler(7000, 0, 53, 20));
        export(scenario, 0, new Contact(0, 1, 0, 0, 600));
        Map<String, String> shapes = Map.of(
                "isls.txt",
                "(\\d+ \\d+\n)+",
                "ground_stations.txt",
                "(\\d+,[^,\n]+(,-?\\d+\\.\\d+){6}\n)+",
                "tles.txt",
                "\\d+ \\d+\n(\\S+ \\d+\n1 \\d{5}U .{8} \\d{5}\\.\\d{8}  \\.0{8}  0{5}-0  0{5}\\+0 0 {4}\\d\\d\n"
                        + "2 \\d{5}( [ \\d]{3}\\.\\d{4}){2} \\d{7}( [ \\d]{3}\\.\\d{4}){2} [ \\d]\\d\\.\\d{8} {4}\\d\\d\n)+");
        for (Path folder : List.of(Path.of(System.getenv("CROSSLINK_SHARED"), "samples", "hypatia"), dir)) {
            for (Map.Entry<String, String> shape : shapes.entrySet()) {
                Path file = folder.resolve(shape.getKey());
                assertTrue((Files.readString(file).strip() + "\n").matches(shape.getValue()), file.toString());
            }
        }
    }
}
