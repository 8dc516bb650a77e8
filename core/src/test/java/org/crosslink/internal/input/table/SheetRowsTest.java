package org.crosslink.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetRowsTest {
    private static final Column NAME = Column.needed(Quantity.TEXT, "name");
    private static final Column TIME = Column.needed(Quantity.TIME, "time");
    private static final String NOTES = "<row r='1'>" + text("A1", "Notes") + "</row>";
    private static final String DATA = "<row r='1'>" + text("A1", "Passes") + "</row>"
            + "<row r='3'>" + text("B3", "Name") + text("C3", "Time (s)") + "</row>"
            + "<row r='4'><c r='B4'><v>25544</v></c><c r='C4'><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>"
            + "<row r='6'>" + text("B6", "b") + "<c r='C6' s='1'><v>46023.000694444447</v></c></row>"
            + "<row r='7'>" + text("B7", "c") + "<c r='C7' s='2'><v>1.5</v></c></row>";
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path dir;

    private static String text(String address, String text) {
        return "<c r='" + address + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static Path workbook(Path file, String first, String second) throws IOException {
        return workbook(file, first, second, "");
    }

    private static Path workbook(Path file, String first, String second, String doctype) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + OFFICE + "'><sheets><sheet name='One' sheetId='1' r:id='a'/>"
                        + "<sheet name='Two' sheetId='2' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/>"
                        + "<Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd hh:mm'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='46'/></cellXfs></styleSheet>",
                "xl/worksheets/a.xml",
                doctype + "<worksheet><sheetData>" + first + "</sheetData></worksheet>",
                "xl/worksheets/b.xml",
                "<worksheet><sheetData>" + second + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static List<String> read(Path file) {
        List<String> rows = new ArrayList<>();
        try (Table table = Table.open(file, List.of(NAME, TIME), warning -> {})) {
            while (table.next()) {
                Instant date = table.date(table.field(TIME));
                rows.add(table.line() + " " + table.text(table.field(NAME)) + " "
                        + (date != null ? date : table.seconds(table.field(TIME))));
            }
        }
        return rows;
    }

    @Test
    void readsTheSheetThatHasTheHeader() throws IOException {
        assertThat(read(workbook(dir.resolve("t.xlsx"), NOTES, DATA)))
                .containsExactly("4 25544 0.3", "6 b 2026-01-01T00:01:00Z", "7 c 129600.0");
    }

    @Test
    void readsNoExternalEntity() throws IOException {
        Path other = Files.writeString(dir.resolve("other.txt"), "leaked");
        String doctype = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
        Path file = workbook(dir.resolve("t.xlsx"), DATA.replace("<t>b</t>", "<t>&e;</t>"), NOTES, doctype);
        assertThatThrownBy(() -> read(file)).hasMessageContaining("not a readable xlsx workbook");
    }

    @Test
    void aLineCursorReadsEverySheet() throws IOException {
        List<String> lines = new ArrayList<>();
        try (LineCursor line = LineCursor.open(workbook(dir.resolve("t.xlsx"), NOTES, DATA), warning -> {})) {
            while (line.next()) {
                lines.add(line.bareText());
            }
        }
        assertThat(lines).startsWith("Notes", "Passes", "Name\tTime (s)", "25544\t0.3");
    }

    @Test
    void refusesToChooseBetweenTwoSheets() {
        assertThatThrownBy(() -> read(workbook(dir.resolve("t.xlsx"), DATA, DATA)))
                .hasMessageContaining("both sheets 'One' and 'Two'");
    }

    @Test
    void refusesANumberLongerThanAnyCell() {
        String sheet = DATA.replace("25544", "1".repeat(40_000));
        assertThatThrownBy(() -> read(workbook(dir.resolve("t.xlsx"), NOTES, sheet)))
                .hasMessageContaining("not a readable xlsx");
    }

    @Test
    void aDamagedSheetGivesRowsOrAnInputError() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 300; i++) {
            StringBuilder sheet = new StringBuilder(DATA);
            sheet.setCharAt(random.nextInt(sheet.length()), "<>'09-Ee".charAt(random.nextInt(8)));
            try {
                assertThat(read(workbook(dir.resolve("t.xlsx"), NOTES, sheet.toString())))
                        .hasSizeLessThanOrEqualTo(3);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("t.xlsx");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }
}
