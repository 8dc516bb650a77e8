package org.crosslink.internal.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column NAME = Column.needed(Quantity.TEXT, "name");
    private static final Column RANGE = Column.needed(Quantity.LENGTH, "range");

    @TempDir
    Path dir;

    /** A slash stands for a line end, and ` for a quotation mark. */
    private List<Double> ranges(String text) throws IOException {
        Path file =
                Files.writeString(dir.resolve("t.csv"), text.replace('/', '\n').replace('`', '"'));
        List<Double> ranges = new ArrayList<>();
        try (Table table = Table.open(file, List.of(NAME, RANGE), warning -> {})) {
            while (table.next()) {
                ranges.add(table.number(table.field(RANGE)));
            }
        }
        return ranges;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,range_km/a,1.234/b,5678.5",
                "name;range_km/a;1,234/b;5678,5",
                "name;range_km/a;1.234/b;5678.5",
                "name;range_km/a;1,234/b;5.678,5",
                "name\trange_km/a\t1,234/b\t5 678,5",
                "name,range_km/a,`1,234`/b,`5678,5`",
                "name,range_km/a,1234e-3/b,`5,678.5`",
                "sep=:/name:range_km/a:1.234/b:5678.5",
                "Ranges, 5` dish//Name/ NAME , Range (KM) ,note,/,,/ `a,c` , 1.234 /# checked/b,+5678.5,x,,//",
                ",name,Range [m]/,a,1234/,name,Range [m]/,b,5678500",
                "name,`Range/(m)`/a,1234/b,5678500",
                "name,range/,m/a,1234/b,5678500",
                "name,rangeKm/a,1234 m/b,5678.5km"
            })
    void everyFormGivesTheCleanResult(String text) throws IOException {
        assertThat(ranges(text)).containsExactly(1.234, 5678.5);
    }

    @Test
    void laterRowsTellAThousandsSeparator() throws IOException {
        assertThat(ranges("name;range_km/a;1.234/b;0,5")).containsExactly(1234.0, 0.5);
        assertThat(ranges("name,range_km/a,`1,234`/b,0.125")).containsExactly(1234.0, 0.125);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        name;range_km/a;1.234           | :2: '1.234' under 'range_km' may have a decimal mark or a thousands
        name,range_km/a,`1,234`         | may have a decimal mark or a thousands
        name,range_km/a,1.234/b,`0,5`   | :3: '0,5' under 'range_km' is in a table with both
        name,range_km/a,12,5            | :2: the cell '5' is beyond
        title//name,range_km//a,NaN     | :5: 'NaN' under 'range_km' is not a number
        name,range_km/a,1e999           | is not a number
        name,range_km/a,1f              | is not a number
        name,range_km/a,1 2             | is not a number
        name,range_km/,m/a,1            | 'm' under 'range_km' is not a number
        name,range_km/a                 | has no 'range_km'
        name,rnage_km/a,1               | :1: the column 'rnage_km' is not known. Did you mean 'range_km'?
        name,range_au/a,1               | convert its values to km
        name,range_km,Range (km)/a,1,2  | could be the column range_km
        a,1/b,2                         | :1: there is no column 'name'
        name,range_km/a,1/`b,2/c,3      | :3: the row has a quotation mark out of place
        //                              | it is empty
        """)
    void namesTheCause(String text, String message) {
        assertThatThrownBy(() -> ranges(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-31T13:00:05Z",
                "2026-01-31 13:00:05",
                "2026/1/31 13:00:05.000 UTC",
                "2026-01-31T18:45:05+05:45",
                "31 Jan 2026 13:00:05.000",
                "31.01.2026 13:00:05",
                "1/31/2026 1:00:05 PM",
                "31/1/2026 13:00:05"
            })
    void readsDates(String cell) {
        assertThat(Dates.parse(cell, Place.option("t"))).isEqualTo(Instant.parse("2026-01-31T13:00:05Z"));
    }

    @ParameterizedTest
    @CsvSource({"1/2/2026 0:00,either the day or the month", "2026-02-30,no such date", "31.01.26,four-digit year"})
    void refusesUnclearDates(String cell, String message) {
        assertThatThrownBy(() -> Dates.parse(cell, Place.option("t"))).hasMessageContaining(message);
    }

    @Property(seed = "1")
    void theFastPathRoundsAsJavaDoes(@ForAll long seed) {
        Random random = new Random(seed);
        String cell = random.nextInt(100_000_000) + "." + random.nextInt(1_000_000_000) / (1 + random.nextInt(1000));
        assertThat(Numbers.parse(cell, '.')).isEqualTo(Double.parseDouble(cell));
    }

    @Test
    void writesNumbersPlainly() throws IOException {
        StringWriter out = new StringWriter();
        new TableWriter(out, List.of("a"))
                .number(60.0)
                .number(1e-7)
                .number(0.9996, 3)
                .number(-2.05, 3)
                .number(-1e-9, 3)
                .number(1e20, 1)
                .endRow();
        assertThat(out).hasToString("a\n60,0.0000001,1.000,-2.050,0.000,100000000000000000000.0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+a", "-1", "@a", "'=a", "''-a", "'s-Hertogenbosch", "a,\"b\"", "a;b", "#1", "東京"})
    void textStaysTextAndComesBack(String name) throws IOException {
        StringWriter out = new StringWriter();
        new TableWriter(out, List.of("name", "range_km")).text(name).number(1).endRow();
        assertThat(out.toString()).doesNotContainPattern("\n\"?[-=+@]");
        try (Table table = Table.open(
                Files.writeString(dir.resolve("t.csv"), out.toString()), List.of(NAME, RANGE), warning -> {})) {
            assertThat(table.next()).isTrue();
            assertThat(table.text(table.field(NAME))).isEqualTo(name);
        }
    }
}
