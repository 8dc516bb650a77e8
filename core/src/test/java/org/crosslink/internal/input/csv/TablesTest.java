package org.crosslink.internal.input.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crosslink.internal.input.csv.Samples.NODES;
import static org.crosslink.internal.input.csv.Samples.PLAN;
import static org.crosslink.internal.input.csv.Samples.VISIBILITY;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    private static final String HEADER = "time_s,from,to,range_km\n";

    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    private Scenario read(String nodes, String visibility, Overrides overrides) throws IOException {
        return SightFiles.read(file("n.csv", nodes), file("v.csv", visibility), overrides, warnings::add);
    }

    private PlanTable plan(String text, Scenario scenario) throws IOException {
        return PlanTable.read(file("p.csv", text), scenario.network(), scenario.timeline());
    }

    @Test
    void cleanTablesComeBackAsTheyWere() throws IOException {
        Scenario scenario = read(NODES, VISIBILITY, Overrides.NONE);
        assertThat(scenario.timeline()).isEqualTo(new Timeline(30, 2, null));
        assertThat(scenario.network().name(scenario.network().mainStation())).isEqualTo("Zürich");
        assertThat(scenario.network().id("=Miami")).isEqualTo(2);
        assertThat(scenario.visibility().at(0).types(0)).isEqualTo(0b10);
        assertThat(Samples.written(scenario, plan(PLAN, scenario).plan())).isEqualTo(NODES + VISIBILITY + PLAN);
        assertThat(warnings).isEmpty();
    }

    @Test
    void untidyTablesGiveTheCleanResult() throws IOException {
        Scenario scenario =
                read(NODES.replace("cross_a", "Cross Link-A").replace("ground", "Ground Station"), """
                Lines of sight
                To;From;Range (m);Time (UTC);Types
                s 2;S1;1900000;2026-03-01 00:00:30
                Zürich;=Miami;0;2026-03-01 00:00:30
                Oslo, NO;S2;700500;2026-03-01 00:00:30
                S2;S1;1831925;2026-03-01 00:00;CROSS_B
                S1;S2;1831925,4;2026-03-01 00:00;cross_b
                ZÜRICH;S1;812345;2026-03-01T01:00+01:00
                Zürich;=Miami;0;2026-03-01
                """, Overrides.NONE);
        PlanTable plan = plan(
                "From,To,Type,Start,Stop\nZürich,S1,Down,1 Mar 2026 00:00:00.125,0:00:30\nS1,S2,Cross Link-B,0,1 min",
                scenario);
        assertThat(scenario.timeline().start()).isEqualTo(Instant.parse("2026-03-01T00:00:00Z"));
        assertThat(Samples.written(scenario, plan.plan())).isEqualTo(NODES + VISIBILITY + PLAN);
    }

    @Test
    void stepAndHorizonFollowTheTimesAndTheOptions() throws IOException {
        String rows = HEADER + "120,S1,S2,1\n300,S1,S2,1";
        assertThat(read(NODES, HEADER + "0,S1,S2,1", Overrides.NONE).timeline()).isEqualTo(new Timeline(60, 1, null));
        assertThat(read(NODES, rows, Overrides.NONE).timeline()).isEqualTo(new Timeline(60, 6, null));
        assertThat(warnings).singleElement().asString().contains("4 of 6 steps of 60 s have no row");
        assertThat(read(NODES, rows, new Overrides(null, null, 20, null, null)).timeline())
                .isEqualTo(new Timeline(20, 16, null));
        assertThat(read(NODES, rows, new Overrides(null, Duration.ofSeconds(121), null, null, null))
                        .timeline()
                        .steps())
                .isEqualTo(3);
        assertThatThrownBy(() -> read(NODES, rows, new Overrides(null, null, 40, null, null)))
                .hasMessageContaining("v.csv:3: the time '300' is not on a step of 40 s");
        assertThatThrownBy(() -> read(NODES, rows, new Overrides(null, Duration.ofSeconds(361), null, null, null)))
                .hasMessageContainingAll("--duration: 361 s", "at most 360s");
    }

    @Test
    void theMainStationIsNamedOrAbsent() throws IOException {
        assertThat(read(NODES, VISIBILITY, new Overrides("=Miami", null, null, null, null))
                        .network()
                        .mainStation())
                .isEqualTo(2);
        assertThat(read("name,kind,cross\nS1,satellite,1\nS2,satellite,1", HEADER + "0,S1,S2,0", Overrides.NONE)
                        .network()
                        .mainStation())
                .isEqualTo(Network.NONE);
        assertThatThrownBy(() -> read(NODES, VISIBILITY, new Overrides("S1", null, null, null, null)))
                .hasMessageContaining("--main: 'S1' is a satellite");
    }

    @Test
    void warnsOfATerrestrialLinkThatComesAndGoes() throws IOException {
        Scenario scenario = read(NODES, VISIBILITY + "60,S1,S2,5", Overrides.NONE);
        assertThat(scenario.visibility().at(2).size()).isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("'=Miami' and 'Zürich'", "only 2 of 3 steps");
    }

    @Test
    void writesTypesOnlyWhenTheyRestrict() throws IOException {
        StringWriter out = new StringWriter();
        VisibilityTable.write(
                read(
                        NODES,
                        "time_s,from,to,range_km,types\n0,S1,S2,1,cross_a cross_b\n0,S1,Zürich,2,cross_a",
                        Overrides.NONE),
                out);
        assertThat(out).hasToString(HEADER + "0,S1,S2,1.000\n");
    }

    @Test
    void readsATerminalTableLikeTheReports() throws IOException {
        String table = "Table B.3\nNode\tCross Link-A\tCross Link-B\tUp/Down Links\nSat 11\t3\t0\t1\nDenver\t0\t0\t2\n";
        assertThat(read(table, HEADER + "0,Sat11,Denver,1", Overrides.NONE)
                        .network()
                        .nodes())
                .containsExactly(
                        new Node("Sat 11", NodeKind.SATELLITE, Map.of("cross_a", 3, "cross_b", 0, "down", 1)),
                        new Node("Denver", NodeKind.GROUND, Map.of("cross_a", 0, "cross_b", 0, "down", 2)));
        assertThat(warnings).singleElement().asString().contains("are stations: 'Denver'");
        assertThatThrownBy(() -> read(table + "Sat 12\t0\t0\t1", HEADER, Overrides.NONE))
                .hasMessageContaining("n.csv:5: the kind of 'Sat 12' does not follow");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Downlink rate (Mbps)",
                "downlink_rate_mbps",
                "Downlink [Mbit/s]",
                "Crosslink range",
                "DownlinkDataRate",
                "Downlink EIRP (dBW)",
                "Downtime (%)",
                "Cross section (m2)",
                "Cross slew (s)"
            })
    void aQuantityIsNoTerminalType(String heading) throws IOException {
        Path table = file("n.csv", "name,kind,down," + heading + "\nS1,satellite,1,100\nG,Facility,2,2.5\n");
        assertThat(NodeTable.rows(table, warnings::add))
                .containsExactly(
                        new Node("S1", NodeKind.SATELLITE, Map.of("down", 1)),
                        new Node("G", NodeKind.GROUND, Map.of("down", 2)));
        assertThat(warnings).singleElement().asString().contains("'" + heading + "' names a quantity");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "down_s",
                "Downlink (S)",
                "Downlink (10 Gbps)",
                "cross_10gbps",
                "cross_long_range",
                "down_high_rate",
                "cross_m"
            })
    void aTerminalTypeMayBeNamedAfterOne(String heading) throws IOException {
        Path table = file("n.csv", "name,kind," + heading + "\nS1,satellite,3\n");
        assertThat(NodeTable.rows(table, warnings::add).get(0).terminals().values())
                .containsExactly(3);
        assertThat(warnings).isEmpty();
    }

    @Test
    void unitsMayBeSplitBetweenTheHeadingsAndTheRowUnderThem() throws IOException {
        Scenario scenario = read(NODES, "Time (min),from,to,Distance\n,,,m\n0,S1,S2,1500\n2,S1,S2,1\n", Overrides.NONE);
        assertThat(scenario.timeline().stepSeconds()).isEqualTo(120);
        assertThat(scenario.visibility().at(0).rangeKm(0)).isEqualTo(1.5);
        assertThat(warnings).isEmpty();
    }

    @Test
    void onlyBareNumbersNeedAUnit() throws IOException {
        read(NODES, "time,from,to,range\n0:00:00,S1,S2,5 km\n0:01:00,S1,S2,5 km\n", Overrides.NONE);
        assertThat(warnings).isEmpty();
        read(NODES, "time,from,to,range\n0:00:00,S1,S2,5 km\n60,S1,S2,5\n", Overrides.NONE);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("gives no unit"));
    }

    @Test
    void aRowOfSumsIsNoNode() throws IOException {
        Path table = file("n.csv", "Node,Cross Links,Up/Down Links\nS1,2,1\nS2,3,1\nDenver,0,2\nTotal,5,4\n");
        assertThat(NodeTable.rows(table, warnings::add))
                .extracting(node -> node.name())
                .containsExactly("S1", "S2", "Denver");
    }

    @Test
    void anIllegalContactIsReadWithItsLine() throws IOException {
        PlanTable table =
                plan(PLAN + "\nS1,S1,down,-5,-9\nS1,S2,cross_b,0,60", read(NODES, VISIBILITY, Overrides.NONE));
        assertThat(table.plan().contacts().get(0)).isEqualTo(new Contact(0, 0, 2, -5, -9));
        assertThat(table.plan().contacts()).map(table::lineOf).containsExactly(5L, 2L, 6L, 3L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        S2,satellite      | S1,satellite     | n.csv:3: 'S1' under 'name' is also on line 2
        S2,satellite      | S2,satelite      | Did you mean 'satellite'?
        satellite,2       | satellite,2.5    | n.csv:2: '2.5' under 'cross_a' is not a count
        satellite,2,1,1   | satellite,2,1    | has no 'down'
        kind,cross_a      | kind,corss_a     | Did you mean 'cross_a'?
        kind,cross_a      | knid,cross_a     | Did you mean 'kind'?
        kind,cross_a      | kind,Cross B     | two columns count terminals of type 'cross_b'
        km,types          | km,typse         | Did you mean 'types'?
        30,S1,S2,1900.000 | 0,S2,S1,1900     | a range of 1900.0 km here but 1831.925 km on line 2
        30,S1,S2,1900.000 | 0,S2,S1,1831.925 | other types here than on line 2
        30,S1,S2          | 30,S1,S1         | v.csv:5: 'S1' under 'to' is also the row's other end
        30,S1,S2          | 30.5,S1,S2       | not a whole number of seconds
        30,S1,S2          | -30,S1,S2        | outside any horizon
        30,S1,S2          | 1767225600,S1,S2 | more than 1000000 steps
        1900.000          | -1               | is not a range
        Zürich,812        | Zurich,812       | v.csv:3: there is no node named like 'Zurich'. Did you mean 'Zürich'?
        down,0.125        | dwon,0.125       | p.csv:3: there is no terminal type named like 'dwon'
        down,0.125        | down,2026-01-01  | the input gives no date for time 0
        """)
    void namesTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> plan(
                        PLAN.replace(good, bad),
                        read(NODES.replace(good, bad), VISIBILITY.replace(good, bad), Overrides.NONE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    @Tag("shared")
    void readsADayOfTheMeoCase() {
        Path meo = Path.of(System.getenv("CROSSLINK_SHARED"), "scenarios", "meo");
        Scenario scenario = SightFiles.read(
                meo.resolve("nodes-4.csv"), meo.resolve("visibility.csv.gz"), Overrides.NONE, warnings::add);
        assertThat(scenario.timeline()).isEqualTo(new Timeline(60, 1440, null));
        assertThat(scenario.visibility().at(0).rangeKm(0)).isEqualTo(31831.9);
        assertThat(warnings).isEmpty();
    }
}
