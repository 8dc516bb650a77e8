package org.crosslink.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.RealRing;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports from the folder of a plan with real terminals. */
class RealPointingTest {
    @TempDir
    Path dir;

    private StoredResult stored(Evaluation evaluation) {
        ResultFolder.write(dir.resolve("out"), evaluation, new Json());
        return ResultFolder.read(dir.resolve("out"));
    }

    private List<String> pointing(Evaluation evaluation) throws IOException {
        Results.export(stored(evaluation), ExportFormat.POINTING, dir.resolve("p.csv"), "1Gbps", null);
        return Files.readAllLines(dir.resolve("p.csv"));
    }

    private static String cells(List<String> lines, int row, String... columns) {
        List<String> header = List.of(lines.get(0).split(",", -1));
        String[] cells = lines.get(row).split(",", -1);
        return String.join(
                " ",
                Arrays.stream(columns).map(name -> cells[header.indexOf(name)]).toList());
    }

    private static double number(List<String> lines, int row, String column) {
        return Double.parseDouble(cells(lines, row, column));
    }

    @Test
    void aSlewHasItsAngleItsTimesAndAzimuthsWithinTheTerminalsRange() throws IOException {
        List<String> lines = pointing(RealRing.withOrbits(dir));
        assertThat(cells(lines, 1, "terminal_name", "peer_terminal_name", "turn_s", "acquire_s", "slew_deg"))
                .isEqualTo("'" + RealRing.SWING + " aft -25 -20 ");
        assertThat(cells(lines, 1, "end_azimuth_deg", "end_elevation_deg")).isEqualTo("0.000 -22.500");
        assertThat(cells(lines, 2, "acquire_utc", "acquire_s", "start_s", "slew_deg"))
                .isEqualTo("2026-01-01T00:06:40Z 400 420 180.000");
        assertThat(number(lines, 2, "turn_s")).isCloseTo(305, within(0.0011));
        assertThat(cells(lines, 2, "acquire_azimuth_deg", "start_azimuth_deg", "end_azimuth_deg"))
                .isEqualTo("-180.000 -180.000 -180.000");
    }

    @Test
    void aTerminalThatServesTwoTypesKeepsItsRowsTogether() throws IOException {
        List<String> lines = pointing(RealRing.withOrbits(dir));
        String[] columns = {"type", "terminal", "terminal_name", "peer_terminal", "turn_s"};
        assertThat(cells(lines, 3, columns)).isEqualTo("cross 2 gimbal 3 -25");
        assertThat(cells(lines, 4, columns)).isEqualTo("down 2 gimbal 2 285");
        assertThat(cells(lines, 5, columns)).isEqualTo("down 1 1 2 635");
        // The station is north of an orbit that runs east, so to the satellite's left; the satellite moves on eastward.
        assertThat(number(lines, 4, "acquire_azimuth_deg")).isBetween(-105.0, -90.0);
        int atStation = lines.size() - 2;
        assertThat(cells(lines, atStation, "node", "start_s")).isEqualTo("G 300");
        assertThat(List.of("end", "start", "acquire").stream()
                        .map(moment -> number(lines, atStation, moment + "_azimuth_deg")))
                .isSorted()
                .doesNotHaveDuplicates()
                .allSatisfy(azimuthDeg -> assertThat(azimuthDeg).isBetween(155.0, 180.0));
    }

    @Test
    void aStationsAzimuthIsThatOfACompass() throws IOException {
        // The satellite behind is in the south-west.
        Plan plan = new Plan(List.of(new Contact(7, 8, 1, 0, 60, 3, 0)));
        List<String> lines = pointing(Sketch.evaluate(RealRing.scenario(dir, "nadir"), plan));
        assertThat(number(lines, 2, "start_azimuth_deg")).isCloseTo(243.4, within(0.2));
    }

    @Test
    void withTablesAloneTheAnglesAreEmpty() throws IOException {
        assertThat(pointing(RealRing.fromTables()))
                .startsWith(
                        "node,type,terminal,peer,peer_terminal,turn_utc,start_utc,end_utc,turn_s,start_s,end_s,"
                                + "terminal_name,peer_terminal_name,acquire_utc,acquire_s,slew_deg,"
                                + "acquire_azimuth_deg,acquire_elevation_deg,start_azimuth_deg,start_elevation_deg,"
                                + "end_azimuth_deg,end_elevation_deg",
                        "A,cross,2,B,1,,,,-15,0,20,2,1,,-10,,,,,,,",
                        "A,cross,2,C,2,,,,25,40,60,2,2,,30,,,,,,,");
    }

    @Test
    void theOtherExportsTakeSuchAFolder() throws IOException {
        StoredResult result = stored(RealRing.withOrbits(dir));
        for (ExportFormat format : ExportFormat.values()) {
            Results.export(result, format, dir.resolve(format.label()), "8kbps", null);
        }
        assertThat(dir.resolve("ion")).content().contains("a contact +420 +900 1 8 1000");
        assertThat(dir.resolve("hdtn")).content().contains("\"startTime\": 650");
        assertThat(dir.resolve("czml")).content().contains("2026-01-01T00:07:00Z/2026-01-01T00:15:00Z");
        assertThat(dir.resolve("hypatia/isls.txt")).hasContent("0 1\n0 2");
        assertThat(Files.readAllLines(dir.resolve("matrix"))).hasSize(1 + 15 * 9);
    }
}
