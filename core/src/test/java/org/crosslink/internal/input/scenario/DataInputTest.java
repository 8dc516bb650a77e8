package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.crosslink.internal.input.Damage;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.csv.DemandTable;
import org.crosslink.internal.input.csv.NodeTable;
import org.crosslink.internal.input.csv.VisibilityTable;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.SiteLimits;
import org.crosslink.internal.model.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataInputTest {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static final String IMAGERS = """
            start: 2026-01-01
            duration: 10min
            objective: delivery
            satellites:
              - walker: {name: E, planes: 2, per_plane: 6, altitude_km: 1500, inclination_deg: 80}
                terminals: {cross: 1, cross_laser: 1, down: 1}
                data: {rate: 40Mbps, storage: 64GB, stored: 1GB}
              - kepler: {name: Relay, altitude_km: 8000, inclination_deg: 0}
                terminals: {cross: 2, down: 1}
                data: {storage: unlimited}
            stations:
              - {name: A, lat: 0, lon: -100, terminals: {down: 1}}
              - {name: B, lat: 70, lon: 20, terminals: {down: 1}}
              - {name: C, lat: -70, lon: 20, terminals: {down: 1}}
            ground_links: [{from: A, to: B, rate: 2Gbps}, {from: A, to: C}]
            links:
              cross: {rate: {5000km: 1Gbps, 9000km: 100Mbps}}
              cross_laser: {rate: 10Gbps}
              down: {rate_mbps: 600}
              terrestrial: {rate: 5Gbps}
            """;

    private static final String BROADBAND = """
            start: 2026-01-01
            duration: 3min
            objective: throughput
            satellites:
              - walker: {name: S, planes: 4, per_plane: 6, altitude_km: 3000, inclination_deg: 55}
                terminals: {cross: 3, down: 1}
                site_capacity: 20Gbps
            stations: [{name: G, lat: 10, lon: 10, terminals: {down: 2}}]
            sites:
              - {name: Lagos, lat: 6.5, lon: 3.4, max_links: 2, capacity: 3Gbps, rate: [{range_km: 4000, rate: 2Gbps}]}
              - {name: Oslo, lat: 59.9, lon: 10.8}
            demand:
              - {from: Oslo, to: Lagos, rate: 1Gbps}
              - {from: Lagos, to: Oslo, rate_mbps: 500}
              - {from: Oslo, rate: 25MB/s}
            links: {cross: {rate: 10Gbps}}
            """;

    private static final String NODES = """
            name,kind,cross,down,data_mbps,stored_gbit,storage_gbit,site_capacity_mbps,max_links
            S1,satellite,1,1,40,8,512,900,
            S2,satellite,1,1,,,unlimited,,
            G,ground,0,1,,,,,
            P,site,0,0,,,,300,1
            Q,site,0,0,,,,,
            """;

    private static final String SIGHT = """
            time_s,from,to,range_km,rate_mbps,rate_down_mbps
            0,S1,S2,1000,100,
            0,S1,G,800,100,50.5
            0,S1,P,900,70,
            60,S2,G,800,,
            60,S1,S2,1100,200,
            """;

    private static final String DEMAND = "from,to,rate_mbps\nQ,P,10\nP,,2.5\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path dir;

    private static Overrides objective(String name) {
        return Overrides.NONE.withObjective(ObjectiveChoice.parse(name, Place.option("--objective")));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    private Scenario read(String yaml) throws IOException {
        return read(yaml, Overrides.NONE);
    }

    private Scenario read(String yaml, Overrides overrides) throws IOException {
        return ScenarioFile.read(file("s.yaml", yaml), overrides, warnings::add);
    }

    private Scenario tables(String nodes, String sight, Overrides overrides) throws IOException {
        return TableFiles.read(file("n.csv", nodes), file("v.csv", sight), overrides, warnings::add);
    }

    private static double rate(Scenario scenario, int step, String from, String to, String type, double km) {
        Network network = scenario.network();
        int pair = Pair.of(network.id(from), network.id(to));
        return scenario.data().rates().mbps(step, pair, network.types().indexOf(type), km);
    }

    private static Store store(Scenario scenario, String name) {
        return scenario.data().store(scenario.network().id(name));
    }

    @Test
    void aScenarioGivesStoresAndRates() throws IOException {
        Scenario scenario = read(IMAGERS);
        assertThat(scenario.data().goal()).isEqualTo(Data.Goal.DELIVERY);
        assertThat(store(scenario, "E-2-6")).isEqualTo(new Store(40, 8, 512));
        assertThat(store(scenario, "Relay")).isEqualTo(new Store(0, 0, UNLIMITED));
        assertThat(DoubleStream.of(0, 5000, 5000.001, 9000, 9001)
                        .map(km -> rate(scenario, 0, "E-1-1", "Relay", "cross", km)))
                .containsExactly(1000.0, 1000.0, 100.0, 100.0, 0.0);
        assertThat(rate(scenario, 0, "E-1-1", "E-1-2", "cross_laser", 9001)).isEqualTo(10_000);
        assertThat(rate(scenario, 0, "E-1-1", "A", "down", 2000)).isEqualTo(600);
        assertThat(rate(scenario, 0, "A", "B", "", 1)).isEqualTo(2000);
        assertThat(rate(scenario, 0, "A", "C", "", 1)).isEqualTo(5000);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aScenarioGivesRequestsAndSiteLimits() throws IOException {
        Scenario scenario = read(BROADBAND);
        int lagos = scenario.network().id("Lagos");
        int oslo = scenario.network().id("Oslo");
        assertThat(scenario.demand()).isNull();
        assertThat(scenario.data().requests())
                .containsExactly(new Request(lagos, oslo, 1500), new Request(oslo, Network.NONE, 200));
        SiteLimits limits = scenario.data().siteLimits();
        assertThat(List.of(limits.mbps(0), limits.mbps(lagos), limits.mbps(oslo)))
                .containsExactly(20_000.0, 3000.0, UNLIMITED);
        assertThat(limits.linksBySite()).isEqualTo(Map.of(lagos, 2));
        assertThat(rate(scenario, 0, "S-1-1", "Lagos", "", 3500)).isEqualTo(2000);
        assertThat(rate(scenario, 0, "S-1-1", "Oslo", "", 3500)).isEqualTo(UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            imagers | objective: delivery | objective: delivry | s.yaml:3: 'delivry' is not an objective. Did you mean 'delivery'?
            imagers | objective: delivery | objective: throughput | s.yaml:3: the objective is throughput, but there is no demand
            imagers | objective: delivery | objective: traffic | the objective is traffic, but there is no demand
            imagers | rate: 40Mbps, storage: 64GB, stored: 1GB | storage: 64GB | no satellite makes data
            imagers | stored: 1GB | stored: 65GB | s.yaml:7: 520 Gbit are stored, but the storage is 512 Gbit
            imagers | rate: 40Mbps | rate: unlimited | only a limit can be
            imagers | storage: 64GB | storage_gb: 64 | could be bits or bytes
            imagers | rate_mbps | rate_MBps | could be bits or bytes
            imagers | 9000km: | 5000000m: | the rate up to 5000 km is given twice
            imagers | start: 2026-01-01 | weights: {cut_links: 3} | s.yaml:1: there are weights, but the objective delivery has none
            broadband | objective: throughput | objective: latency | the objective latency has no use for one
            broadband | objective: throughput | objective: traffic | s.yaml:15: 'to' is missing
            broadband | rate: 1Gbps | weight: 3 | s.yaml:13: the objective is throughput, but this pair asks for no rate
            broadband | to: Lagos | to: G | Leave 'to' empty
            broadband | to: Lagos | to: Oslo | both ends of this pair are 'Oslo'
            broadband | stations: | '#' | but there is no station
            broadband | max_links: 2 | max_links: 0 | out of range
            """)
    void contradictionsAreRefused(String which, String from, String to, String message) {
        String yaml = (which.equals("imagers") ? IMAGERS : BROADBAND).replace(from, to);
        assertThatThrownBy(() -> read(yaml)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void deliveryNeedsAStation() {
        assertThatThrownBy(() -> read(IMAGERS.substring(0, IMAGERS.indexOf("stations:"))))
                .hasMessageContaining("no station to deliver to");
    }

    @Test
    void anotherObjectiveSetsTheFilesOwnKeysAsideWithAWarning() throws IOException {
        Scenario latency = read(IMAGERS, objective("latency"));
        assertThat(latency.data().goal()).isNull();
        assertThat(rate(latency, 0, "E-1-1", "A", "down", 2000)).isEqualTo(600);
        assertThat(warnings).singleElement().asString().contains("count only with --objective delivery");
        assertThat(read(BROADBAND, objective("latency")).demand()).isNull();
        assertThat(warnings).anyMatch(warning -> warning.contains("the demand is not used"));
    }

    @Test
    void trafficTakesRatesAsWeights() throws IOException {
        Path demand = file("d.csv", "from,to,rate_gbps,distance_km\nP,Q,2,500\n");
        Scenario scenario = tables(NODES, SIGHT, Overrides.NONE.withDemand(demand));
        assertThat(scenario.demand().flows())
                .singleElement()
                .extracting(Flow::weight)
                .isEqualTo(2000.0);
        assertThat(warnings)
                .anyMatch(warning -> warning.contains("d.csv") && warning.contains("--objective throughput"));
    }

    @Test
    void tablesGiveStoresRatesAndRequests() throws IOException {
        Scenario scenario = tables(NODES, SIGHT, objective("throughput").withDemand(file("d.csv", DEMAND)));
        assertThat(scenario.data().stores()).isEqualTo(Map.of(0, new Store(40, 8, 512), 1, new Store(0, 0, UNLIMITED)));
        assertThat(scenario.data().siteLimits()).isEqualTo(new SiteLimits(Map.of(0, 900.0, 3, 300.0), Map.of(3, 1)));
        assertThat(scenario.data().requests())
                .containsExactly(new Request(3, Network.NONE, 2.5), new Request(3, 4, 10));
        assertThat(rate(scenario, 0, "S1", "S2", "cross", 0)).isEqualTo(100);
        assertThat(rate(scenario, 1, "S1", "S2", "cross", 0)).isEqualTo(200);
        assertThat(rate(scenario, 0, "S1", "G", "down", 0)).isEqualTo(50.5);
        assertThat(rate(scenario, 0, "S1", "P", "", 0)).isEqualTo(70);
        assertThat(rate(scenario, 1, "S2", "G", "down", 0)).isEqualTo(UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage_GB | 64 | Rate (Gbit/s) | 0.1
            Storage [Tbit] | 0.512 | rate_kbps | 100000
            STORAGE_GBIT | 512 | RATE_MBPS | 100
            storageGbit | 512 | Data rate in MB/s | 12.5
            storage | 64 GB | rate | 100Mbps
            """)
    void columnsInOtherUnitsAreConverted(String storage, String volume, String rate, String speed) throws IOException {
        Scenario scenario = tables(
                "name,kind,down,data_mbps," + storage + "\nS,sat,1,1," + volume + "\nG,ground,1,,\n",
                "time_s,from,to,range_km," + rate + "\n0,S,G,500," + speed + "\n",
                objective("delivery"));
        assertThat(store(scenario, "S").storageGbit()).isEqualTo(512);
        assertThat(rate(scenario, 0, "S", "G", "down", 500)).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage_gbit | storage_gb | n.csv:1: the column 'storage_gb' could be in bits or bytes. Write storage_Gbit for bits, or storage_GB
            storage_gbit | storage | n.csv:1: the column 'storage' gives no unit
            storage_gbit | storge_gbit | 'storge_gbit' seems to be about data, but is not known
            40,8,512 | 40,800,512 | n.csv:2: 800 Gbit are stored
            40,8,512 | -4,8,512 | n.csv:2: '-4' under 'data_mbps' is negative
            G,ground,0,1,, | G,ground,0,1,5, | only satellites make and keep data
            512,900, | 512,900,2 | is not in the row of a site
            rate_mbps | rate_MBps | v.csv:1: the column 'rate_MBps' could be in bits or bytes
            rate_down_mbps | rate_dwn_mbps | 'rate_dwn_mbps' seems to be about data
            rate_down_mbps | rate_gbps | gives the same as 'rate_mbps'
            0,S1,P,900,70, | 0,S2,S1,1000,70, | v.csv:4: at time '0', 'S1' and 'S2' have another rate here than on line 2
            """)
    void doubtfulColumnsAreRefusedOnlyWhereTheyCount(String from, String to, String message) throws IOException {
        String nodes = NODES.replace(from, to);
        String sight = SIGHT.replace(from, to);
        assertThatThrownBy(() -> tables(nodes, sight, objective("delivery"))).hasMessageContaining(message);
        assertThat(tables(nodes, sight, Overrides.NONE).timeline().steps()).isEqualTo(2);
    }

    @Test
    void aTableWithoutRatesKeepsNone() throws IOException {
        Scenario scenario = tables(NODES, "time_s,from,to,range_km\n0,S1,G,5\n", objective("delivery"));
        assertThat(scenario.data().rates()).isSameAs(LinkRates.UNLIMITED);
    }

    @Test
    void theLowerOfAScenariosAndATablesRateHoldsAlsoUnderOutages() throws IOException {
        file("n.csv", NODES);
        file("v.csv", SIGHT);
        Scenario scenario = read("""
                objective: delivery
                nodes: n.csv
                visibility: v.csv
                links: {cross: {rate: 150Mbps}, down: {rate: 60Mbps}}
                outages: [{node: S2, start: 0s, end: 60s}]
                """);
        assertThat(rate(scenario, 0, "S1", "S2", "cross", 0)).isEqualTo(100);
        assertThat(rate(scenario, 1, "S1", "S2", "cross", 0)).isEqualTo(150);
        assertThat(rate(scenario, 1, "S2", "G", "down", 0)).isEqualTo(60);
        // The outage takes the step's first line away, so the others change their places.
        Sightlines lines = scenario.visibility().at(0);
        assertThat(lines.pair(0)).isEqualTo(Pair.of(0, 2));
        assertThat(scenario.data().rates().mbps(0, lines, 0, 1)).isEqualTo(50.5);
    }

    @Test
    void onlyTheObjectivesAboutDataReachDeepSpace() throws IOException {
        String sight = "time_s,from,to,range_km\n0,S1,G,24000000000.125\n";
        file("n.csv", NODES);
        file("v.csv", sight);
        String yaml = "{objective: delivery, nodes: n.csv, visibility: v.csv, links: {cross: {max_range_km: 9}}}";
        assertThat(read(yaml).visibility().at(0).rangeKm(0)).isEqualTo(24_000_000_000.125);
        assertThatThrownBy(() -> tables(NODES, sight, Overrides.NONE))
                .hasMessageContaining("For deep space, choose --objective delivery or throughput");
        String matrix = ",S1,S2,G\nS1,0,0,3.3e8\nS2,0,0,0\nG,3.3e8,0,0\n";
        String few = NODES.substring(0, NODES.indexOf("P,site"));
        assertThat(tables(few, matrix, objective("delivery")).visibility().at(0).rangeKm(0))
                .isEqualTo(3.3e8);
        assertThatThrownBy(() -> tables(few, matrix, Overrides.NONE)).hasMessageContaining("For deep space");
    }

    @Test
    void writtenTablesGiveTheSameDataBack() throws IOException {
        for (String yaml : List.of(IMAGERS, BROADBAND)) {
            Scenario given = read(yaml);
            Data data = given.data();
            StringWriter nodes = new StringWriter();
            StringWriter sight = new StringWriter();
            StringWriter demand = new StringWriter();
            NodeTable.write(given.network(), data, nodes);
            VisibilityTable.write(given, sight);
            DemandTable.write(data.requests(), given.network(), demand);
            Overrides overrides = objective(data.goal().label())
                    .withDemand(data.requests().isEmpty() ? null : file("d.csv", demand.toString()));
            Scenario back = tables(nodes.toString(), sight.toString(), overrides);
            assertThat(back.data().withRates(data.rates())).isEqualTo(data);
            assertThat(allRates(back)).isEqualTo(allRates(given)).contains(2000.0, 10_000.0);
        }
    }

    private static List<Double> allRates(Scenario scenario) {
        List<Double> rates = new ArrayList<>();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int line = 0; line < lines.size(); line++) {
                int usable = lines.usableTypes(scenario.network(), line);
                for (int type = Network.NONE; type < scenario.network().types().size(); type++) {
                    if (type == Network.NONE ? usable == 0 : (usable >> type & 1) != 0) {
                        rates.add(scenario.data().rates().mbps(step, lines, line, type));
                    }
                }
            }
        }
        return rates;
    }

    private Scenario varied(String yaml, String settings) throws IOException {
        file("s.yaml", yaml);
        Value study = YamlFile.read(file("study.yaml", "scenario: s.yaml\n" + settings), warnings::add);
        List<Setting> all =
                study.entries().stream().map(value -> new Setting(value, null)).toList();
        return Variation.read(all, UnaryOperator.identity(), warnings::add);
    }

    @Test
    void aStudyVariesDataOnlyWhereTheScenarioHasIt() throws IOException {
        Scenario scenario = varied(IMAGERS, "data.rate: 80Mbps\nlinks.down.rate: 1Gbps\nlinks.terrestrial.rate: 7Gbps");
        assertThat(store(scenario, "E-1-1")).isEqualTo(new Store(80, 8, 512));
        assertThat(store(scenario, "Relay")).isEqualTo(new Store(0, 0, UNLIMITED));
        assertThat(rate(scenario, 0, "E-1-1", "A", "down", 2000)).isEqualTo(1000);
        assertThat(rate(scenario, 0, "A", "C", "", 1)).isEqualTo(7000);
        assertThat(varied(IMAGERS, "objective: latency").data().goal()).isNull();
        assertThatThrownBy(() -> varied(IMAGERS, "sites.rate: 1Gbps")).hasMessageContaining("has no 'sites'");
    }

    @Test
    void aStudyVariesTheSitesLimits() throws IOException {
        Scenario scenario = varied(BROADBAND, "sites.max_links: 3\nsite_capacity: 1Gbps");
        assertThat(scenario.data().siteLimits().links(scenario.network().id("Oslo")))
                .isEqualTo(3);
        assertThat(scenario.data().siteLimits().mbps(0)).isEqualTo(1000);
    }

    @Test
    void damagedScenariosGiveAResultOrAnInputError() throws IOException {
        for (String yaml : List.of(IMAGERS, BROADBAND)) {
            Damage.check(yaml, dir.resolve("s.yaml"), file -> ScenarioFile.read(file, Overrides.NONE, warning -> {}));
        }
    }

    @Test
    void damagedTablesGiveAResultOrAnInputError() throws IOException {
        Map<Path, String> texts =
                Map.of(file("n.csv", NODES), NODES, file("v.csv", SIGHT), SIGHT, file("d.csv", DEMAND), DEMAND);
        Place place = Place.of(dir.resolve("objective"));
        Overrides overrides = Overrides.NONE
                .withObjective(ObjectiveChoice.parse("throughput", place))
                .withDemand(dir.resolve("d.csv"));
        for (Map.Entry<Path, String> text : texts.entrySet()) {
            Damage.check(
                    text.getValue(),
                    text.getKey(),
                    file -> allRates(
                            TableFiles.read(dir.resolve("n.csv"), dir.resolve("v.csv"), overrides, warning -> {})));
        }
    }
}
