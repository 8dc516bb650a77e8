package org.crosslink.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.CheckpointFile;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Sweep;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every text format but the orbits', through {@link Damage}. With {@code -Ddamage.plans=true}, what is read is planned too. */
class DamagedTextTest {
    private static final boolean PLANS = Boolean.getBoolean("damage.plans");

    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry(
                    "nodes.csv",
                    "name,kind,cross,down,relay\nA,satellite,2,1,yes\nB,satellite,2,1,no\nG,ground,0,2,\n"),
            Map.entry("sight.csv", "time_s,from,to,range_km\n0,A,B,900.5\n0,A,G,600\n60,A,B,910\n60,B,G,700\n"),
            Map.entry("dated.csv", """
                    time (UTC);from;to;range (m);type
                    2026-07-01 00:00:00;A;B;900500,5;cross
                    2026-07-01 00:01:00;A;G;600000;down
                    """),
            Map.entry("matrix.txt", "0 900 600\n900 0 0\n600 0 0\n\n0 910 0\n910 0 700\n0 700 0\n"),
            Map.entry("aer.csv", """
                    "G to A"
                    "Time (UTCG)","Azimuth (deg)","Elevation (deg)","Range (km)"
                    1 Jul 2026 00:00:00.000,10.000,5.000,1595.000
                    1 Jul 2026 00:01:30.000,20.000,9.000,1000.000
                    1 Jul 2026 00:02:30.500,30.000,9.000,1200.000
                    """),
            Map.entry("access.txt", """
                    Facility-G-To-Satellite-A:  Access Summary Report

                    G-To-A
                    ------
                        Access       Start Time (UTCG)           Stop Time (UTCG)    Duration (sec)
                        ------    -----------------------    -----------------------    -------
                             1    1 Jul 2026 00:00:30.500    1 Jul 2026 00:03:10.000    159.500
                    """),
            Map.entry("gmat.txt", """
                    Target: A

                    Observer: G
                    Start Time (UTC)            Stop Time (UTC)               Duration (s)
                    01 Jul 2026 00:00:30.500    01 Jul 2026 00:03:10.000      159.5

                    Number of events : 1
                    """),
            Map.entry("plan.csv", "from,to,type,start_s,end_s\nA,B,cross,0,120\nA,G,down,0.5,60\n"),
            Map.entry("tables.yaml", """
                    nodes: nodes.csv
                    visibility: sight.csv
                    step: 60s
                    duration: 2min
                    transition: {cross: 20s, down: 1.5}
                    weights: {max_latency_ms: 200, cut_links: 3}
                    pinned: [[A, B]]
                    outages: [{node: 'B*', type: down, start: 1min, end: 90}, {pair: [A, G], start: 30s}]
                    """),
            Map.entry("orbits.yaml", """
                    start: 2026-01-01T00:00:00Z
                    duration: 2min
                    step: 60
                    satellites:
                      - walker: {name: S, planes: 2, per_plane: 3, phasing: 1, altitude_km: 8000, inclination_deg: 55, raan_deg: 10}
                        terminals:
                          cross:
                            - {name: fore, cone: {azimuth_deg: 0, elevation_deg: -16, half_angle_deg: 75}}
                            - {name: aft, azimuth_deg: [100, 260], elevation_deg: [-90, 10]}
                          down: 1
                    stations:
                      - {name: G, lat: 39.74, lon: -104.99, horizon: mask.aem, terminals: {down: 2}}
                      - {file: places.csv, terminals: {down: 1}}
                    links:
                      cross: {max_range_km: 26000, grazing_altitude_km: 80, slew_deg_s: 2, sun_exclusion_deg: 5, max_tracking_deg_s: 1,
                        max_acquisitions_per_hour: 40}
                      down: {min_elevation_deg: 10}
                    acquisition: 5s
                    """),
            Map.entry(
                    "mask.aem",
                    "stk.v.11.0\nBEGIN AzElMask\nNumberOfPoints 3\nBEGIN AzElMaskData\n0 5\n180 12.5\n360 5\nEND AzElMaskData\nEND AzElMask\n"),
            Map.entry("places.csv", "name,lat,lon,height_m\nOslo,59°54'N,10.75,20\nLima,-12.05,77.03W,150\n"),
            Map.entry("places.kml", """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <kml xmlns="http://www.opengis.net/kml/2.2"><Document><Folder>
                    <Placemark id="a"><name>Oslo</name><Point><coordinates>10.75,59.9,20</coordinates></Point></Placemark>
                    <Placemark><name>Lima</name><Point><coordinates> -77.03,-12.05 </coordinates></Point></Placemark>
                    </Folder></Document></kml>
                    """),
            Map.entry("typed.yaml", """
                    start: 13 Jan 2026 00:00:00.000
                    duration: PT2M
                    satellites:
                      - walker: 55:6/2/1 at 8000 km
                        terminals: {cross: 2, down: 1}
                      - walker: {name: Dawn, pattern: 2/1/0, altitude_km: 300 nmi, ltan: '06:00', epoch: 2026-01-01}
                        terminals: {cross: 1}
                    stations:
                      - {name: G, Latitude: 39d44m21s, lon: 104.99W, altitude_ft: 5280, terminals: {down: 2}}
                      - {file: places.kml, terminals: {down: 1}}
                    """),
            Map.entry("intervals.csv", """
                    Source,Target,IntervalNumber,StartTime,EndTime
                    A,G,1,01-Jul-2026 00:00:00,01-Jul-2026 00:03:00
                    B,G,1,01-Jul-2026 00:01:00,01-Jul-2026 00:02:30
                    """),
            Map.entry("traffic.yaml", """
                    start: 2026-01-01
                    duration: 1min
                    satellites:
                      - walker: {name: S, planes: 2, per_plane: 3, altitude_km: 8000, inclination_deg: 55}
                        terminals: {cross: 2}
                    sites:
                      - {name: P, lat: 10, lon: 20, population: 2, min_elevation_deg: 5}
                      - {name: Q, lat: -20, lon: 60, population: 0.5}
                    demand: demand.csv
                    weights: {stretch: 1, hops: 2}
                    """),
            Map.entry("demand.csv", "from,to,weight\nP,Q,2.5\nQ,P,1\n"),
            Map.entry("study.yaml", """
                    scenario: tables.yaml
                    vary:
                      terminals.cross: [1, 2]
                      transition: [{cross: 2min, down: 10s}]
                      min_contact: [30s]
                      effort: [0.5]
                      acquisition_cost: [10]
                      seed: [7]
                      weights: {usual: {max_latency_ms: 20}}
                    """));

    @TempDir
    Path dir;

    @BeforeEach
    void writeFiles() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(dir.resolve(file.getKey()), file.getValue());
        }
    }

    private void damage(String name, Consumer<Path> reader) throws IOException {
        Damage.check(Files.readAllBytes(dir.resolve(name)), dir.resolve(name), reader);
    }

    private Scenario read(String name) {
        return ScenarioFile.read(dir.resolve(name), Overrides.NONE, warning -> {});
    }

    private void use(String name) {
        Scenario scenario = read(name);
        if (scenario.network().nodes().size() < 100) {
            scenario.visibility().at(0);
            if (PLANS) {
                plan(scenario.withFirstSteps(Math.min(3, scenario.timeline().steps())));
            }
        }
    }

    private static Evaluation plan(Scenario scenario) {
        MethodChoice quick = MethodChoice.DEFAULT.with("effort", "0.001", Place.option("--effort"));
        Run run = new Run(1, new Team(1), Stop.never(), Progress.SILENT);
        return Planner.plan(scenario, quick.method(scenario, Journal.NONE), run);
    }

    @ParameterizedTest
    @CsvSource({
        "tables.yaml, tables.yaml",
        "tables.yaml, nodes.csv",
        "orbits.yaml, orbits.yaml",
        "orbits.yaml, mask.aem",
        "orbits.yaml, places.csv",
        "typed.yaml, typed.yaml",
        "typed.yaml, places.kml",
        "traffic.yaml, traffic.yaml",
        "traffic.yaml, demand.csv"
    })
    void aScenarioAndItsFiles(String scenario, String name) throws IOException {
        damage(name, file -> use(scenario));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sight.csv", "dated.csv", "matrix.txt", "aer.csv", "access.txt", "gmat.txt", "intervals.csv"})
    void linesOfSight(String name) throws IOException {
        Files.writeString(dir.resolve("s.yaml"), "{nodes: nodes.csv, visibility: {file: " + name + ", range_km: 800}}");
        damage(name, file -> use("s.yaml"));
    }

    @Test
    void aPlan() throws IOException {
        Scenario scenario = read("tables.yaml");
        damage(
                "plan.csv",
                file -> Rules.judge(
                        scenario,
                        PlanTable.read(file, scenario.network(), scenario.timeline())
                                .plan()));
    }

    @Test
    void aStudy() throws IOException {
        damage(
                "study.yaml",
                file -> new Sweep(Study.read(file, warning -> {}), dir.resolve("out"), Progress.SILENT, warning -> {})
                        .left());
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.json", "summary.json", "plan.csv"})
    void storedResults(String name) throws IOException {
        ResultFolder.write(dir, plan(read("orbits.yaml")), new Json());
        damage(name, file -> {
            StoredResult result = ResultFolder.read(dir);
            result.longestRangeKm(0);
            result.timeWithRoute();
        });
    }

    @Test
    void aCheckpoint() throws IOException {
        CheckpointFile saved = new CheckpointFile(dir, Duration.ZERO, warning -> {});
        saved.append(new byte[] {1, 2, 3});
        saved.append(new byte[] {4});
        damage("checkpoint.bin", file -> new CheckpointFile(dir, Duration.ZERO, warning -> {}).open(0, entry -> {}));
    }
}
