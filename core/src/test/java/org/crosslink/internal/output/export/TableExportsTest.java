package org.crosslink.internal.output.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableExportsTest {
    private static final StoredResult RESULT = Results.fromTables(
            new Contact(0, 1, 0, 0, 60.1), new Contact(0, 1, 0, 90.1, 180), new Contact(0, 3, 2, 60, 120));

    @TempDir
    Path dir;

    private List<String> lines() throws IOException {
        return Files.readAllLines(dir.resolve("t.csv"));
    }

    @Test
    void pointingGivesEachTerminalItsTurnsInUtc() throws IOException {
        Results.export(RESULT.withStart(Results.START), ExportFormat.POINTING, dir.resolve("t.csv"), null, null);
        assertEquals(
                List.of(
                        "node,type,terminal,peer,peer_terminal,turn_utc,start_utc,end_utc,turn_s,start_s,end_s",
                        "'=S1,cross_a,1,S2,1,2026-03-19T23:59:30Z,2026-03-20T00:00:00Z,2026-03-20T00:01:00.100Z,-30,0,60.1",
                        "'=S1,cross_a,1,S2,1,2026-03-20T00:01:00.100Z,2026-03-20T00:01:30.100Z,2026-03-20T00:03:00Z,60.1,90.1,180",
                        "'=S1,down,1,G1,1,2026-03-20T00:01:00Z,2026-03-20T00:01:00Z,2026-03-20T00:02:00Z,60,60,120"),
                lines().subList(0, 4));
        assertEquals(7, lines().size());
    }

    @Test
    void pointingWithoutADateSaysSo() throws IOException {
        List<String> warnings = Results.export(RESULT, ExportFormat.POINTING, dir.resolve("t.csv"), null, null);
        assertTrue(warnings.get(0).contains("--start"));
        assertEquals("G1,down,1,'=S1,1,,,,60,60,120", lines().get(6));
    }

    @Test
    void aMatrixHasTheRangesOfTheLinksThatAreUp() throws IOException {
        Results.export(RESULT, ExportFormat.MATRIX, dir.resolve("t.csv"), null, 1);
        assertEquals("""
                time_s,node,'=S1,S2,"S3
                a contact +0 +9 7 8 1",G1,G2
                60,'=S1,0,1001.500,0,800.000,0
                60,S2,1001.500,0,0,0,0
                60,"S3
                a contact +0 +9 7 8 1",0,0,0,0,0
                60,G1,800.000,0,0,0,0.001
                60,G2,0,0,0,0.001,0
                """, Files.readString(dir.resolve("t.csv")));
        Results.export(RESULT, ExportFormat.MATRIX, dir.resolve("t.csv"), null, null);
        assertEquals(
                List.of("0,'=S1,0,1000.500,0,0,0", "60,'=S1,0,1001.500,0,800.000,0", "120,'=S1,0,1002.500,0,0,0"),
                lines().stream().filter(line -> line.contains("0,'=S1")).toList());
    }

    @Test
    void aContactThatNoMatrixShowsIsCounted() {
        StoredResult result = Results.fromTables(
                new Contact(0, 1, 0, 0.5, 60), new Contact(0, 2, 0, 59, 60.5), new Contact(1, 2, 0, 120, 121));
        List<String> warnings = Results.export(result, ExportFormat.MATRIX, dir.resolve("t.csv"), null, null);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("in no matrix: 1 of them"));
    }

    @Test
    void aTableThatASpreadsheetWouldCutSaysSo() {
        List<String> warnings = new ArrayList<>();
        Spreadsheets.warnIfCut(1_048_575, 16_384, warnings::add);
        assertEquals(List.of(), warnings);
        Spreadsheets.warnIfCut(1, 16_385, warnings::add);
        MatrixTable.warn(RESULT, 209_716, warnings::add);
        assertEquals(2, warnings.size());
        assertTrue(warnings.get(1).startsWith("the table has 1048581 rows and 7 columns"));
    }

    @Test
    void matricesThatWouldFillADiskAreRefused() {
        Network network = new Network(
                IntStream.range(0, 1584)
                        .mapToObj(i -> new Node("S" + i, NodeKind.SATELLITE, Map.of()))
                        .toList(),
                null);
        MatrixTable.checkSize(network, 100);
        assertTrue(assertThrows(InputException.class, () -> MatrixTable.checkSize(network, 1440))
                .getMessage()
                .contains("--at"));
    }
}
