package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.output.result.ResultFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationChoiceCommandsTest {
    /** Its stations are on line 6. */
    private static final String SKY = """
            start: 2026-01-01T00:00:00Z
            duration: 10min
            step: 2min
            satellites:
              - {walker: {name: S, planes: 3, per_plane: 3, phasing: 2, altitude_km: 5000, inclination_deg: 55}, terminals: {cross: 2, down: 1}}
            stations:\s""";

    private static final String DENVER = "{name: Denver, lat: 39.74, lon: -104.99, terminals: {down: 2}}";
    private static final String OSLO = "{name: Oslo, lat: 59.9, lon: 10.7, terminals: {down: 1}}";
    private static final String TWO = "{choose: 2, from: sites.csv, terminals: {down: 2}}";

    @TempDir
    Path dir;

    @BeforeEach
    void writeSites() throws IOException {
        Files.writeString(
                dir.resolve("sites.csv"),
                "name,lat,lon\nPerth,-32,116\n\"Lima, O'Higgins\",-12,-77\nAccra,5,0\nSeoul,37,127\n");
    }

    private Path scenario(String stations) throws IOException {
        return Files.writeString(dir.resolve("s.yaml"), SKY + stations + "\n");
    }

    private Invocation plan(Path scenario, String out, Object... more) {
        List<Object> args = new ArrayList<>(List.of("plan", scenario, "--effort=0.002", "--out", dir.resolve(out)));
        args.addAll(List.of(more));
        return done(args.toArray());
    }

    private static Invocation done(Object... args) {
        Invocation run = Invocation.inAPipe(args);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private JsonNode summary(String out) throws IOException {
        return new ObjectMapper()
                .readTree(dir.resolve(out).resolve("summary.json").toFile());
    }

    @Test
    void thePrintedPickGivesTheSamePlanAndOptionsHoldForIt() throws IOException {
        Path outages =
                Files.writeString(dir.resolve("o.yaml"), "[{node: Perth}, {pair: [Accra, S-1-1]}, {node: 'Se*'}]");
        Object[] options = {"--transition=30s", "--outages", outages};
        String printed = plan(scenario("[" + TWO + ", " + DENVER + "]"), "picked", options)
                .out();
        String key = printed.lines()
                .filter(line -> line.contains("to keep this pick"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".*'choose': ", "");
        plan(scenario("[" + TWO.replace("{choose", "{" + key + ", choose") + ", " + DENVER + "]"), "kept", options);

        JsonNode summary = summary("picked");
        assertThat(key).isEqualTo("chosen: ['Lima, O''Higgins', Accra]");
        assertThat(summary.at("/problem/main_station").asText()).isEqualTo("Denver");
        assertThat(summary.at("/problem/stations").asInt()).isEqualTo(3);
        assertThat(summary.at("/problem/transition_s/down").asInt()).isEqualTo(30);
        assertThat(summary.at("/station_choice/candidates").findValuesAsText("chosen"))
                .containsExactly("false", "true", "true", "false");
        assertThat(summary.at("/station_choice/shortlist")).hasSize(6);
        assertThat(dir.resolve("kept/plan.csv")).hasSameTextualContentAs(dir.resolve("picked/plan.csv"));
    }

    @Test
    void commandsThatTakeAPlanTakeItsStations() throws IOException {
        Path scenario = scenario(TWO);
        plan(scenario, "out");
        JsonNode planned = summary("out");
        Path out = dir.resolve("out");
        Path bare = Files.copy(out.resolve("plan.csv"), dir.resolve("bare.csv"));
        String main = planned.at("/station_choice/chosen/0").asText();
        Path outages = Files.writeString(dir.resolve("o.yaml"), "[{node: S-1-1, start: 4min}]");

        assertThat(planned.at("/problem/main_station").asText()).isEqualTo(main);
        for (Invocation run : List.of(
                done("evaluate", scenario, "--plan", out),
                done("evaluate", scenario, "--plan", out.resolve("plan.csv")),
                done("evaluate", scenario, "--plan", bare, "--main", main))) {
            assertThat(run.json().get("score")).isEqualTo(planned.get("score"));
        }
        assertThat(Invocation.inAPipe("evaluate", scenario, "--plan", bare).err())
                .contains("Name it with --main");
        done("rank", scenario, "--plan", out);
        done("replay", scenario, "--plan", out, "--outages", outages, "--out", dir.resolve("replayed"));
        done("replan", scenario, "--plan", out, "--from=4min", "--effort=0.002", "--out", dir.resolve("replanned"));
        for (String later : List.of("replayed", "replanned")) {
            assertThat(summary(later).at("/station_choice/chosen")).isEqualTo(planned.at("/station_choice/chosen"));
        }
        assertThat(new Planner().effort(0.002).plan(Scenario.load(scenario)).score())
                .isEqualTo(planned.get("score").asDouble());
    }

    @Test
    void whatCannotKnowTheStationsIsRefused() throws IOException {
        Path scenario = scenario(TWO);
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nS-1-1,Perth,down,0,60\n");

        for (Invocation run : List.of(
                Invocation.inAPipe("evaluate", scenario, "--plan", plan),
                Invocation.inAPipe("visibility", scenario, "--out", dir.resolve("tables")))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("chosen: [A, B]");
        }
    }

    @Test
    void listsMayNameCandidatesThatAreNotPicked() throws IOException {
        Path scenario = scenario("[" + DENVER + ", {choose: 1, from: sites.csv, chosen: [accra]}]\n"
                + "ground_links: [{from: Denver, to: Perth}, {from: Accra, to: Denver, length_km: 7}]\n"
                + "pinned: [[Seoul, S-1-1]]");

        done("visibility", scenario, "--out", dir.resolve("tables"));

        assertThat(Files.readAllLines(dir.resolve("tables/nodes.csv")))
                .filteredOn(line -> line.contains("ground"))
                .hasSize(2)
                .allMatch(line -> line.matches("(Denver|Accra),ground,0,2.*"));
        assertThat(dir.resolve("tables/visibility.csv")).content().contains("Accra,Denver,7");
    }

    @Test
    void aFixedStationIsNoCandidateButItsPlaceMayBe() throws IOException {
        String fixed =
                "{name: PERTH, lat: -31, lon: 115, terminals: {down: 2}}, {name: Ghana, lat: 5, lon: 0.01, terminals: {down: 1}}";

        String warnings = plan(scenario("[" + fixed + ", " + TWO + "]"), "out").err();

        assertThat(warnings).containsOnlyOnce("leaves out 'Perth'").containsOnlyOnce("'Accra' is at the place of");
        assertThat(summary("out").at("/station_choice/candidates")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{choose: 5, from: sites.csv, terminals: {down: 1}} | has 4 candidates",
                "{choose: 0, from: sites.csv, terminals: {down: 1}} | choose is",
                "{choose: [1, 2], from: sites.csv, terminals: {down: 1}} | compare several in a study",
                "{choose: 1, terminals: {down: 1}} | 'from' is missing",
                "{from: sites.csv, terminals: {down: 1}} | 'choose' is missing",
                "{choose: 1, from: sites.csv} | 'terminals' is missing",
                "{choose: 1, from: sites.csv, terminal: {down: 1}} | 'terminal' is not a key",
                "{choose: 1, from: nowhere.csv} | there is no file",
                "{choose: 1, from: {choose: 1, from: sites.csv}} | another choice",
                "{choose: 1, from: sites.csv, fixed: []} | a key of a study",
                "[{choose: 1, from: sites.csv}, {choose: 1, from: sites.csv}] | a second 'choose'",
                "{choose: 1, from: sites.csv, terminals: {down: 1}, chosen: [Pert]} | 'Perth'",
                "{choose: 2, from: sites.csv, terminals: {down: 1}, chosen: [Perth, Perth]} | under 'chosen' is 1",
            })
    void aMistakeIsNamedWithItsLine(String stations, String message) throws IOException {
        Invocation run = Invocation.inAPipe("plan", scenario(stations), "--out", dir.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("s.yaml:6", message);
    }

    /** The last column has the stations and their down terminals in each run, with any of the sites as X. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "vary: {stations: {choose: [0, 1], from: ../sites.csv}} | Denver 2 Oslo 1; Denver 2 Oslo 1 X 2",
                "stations: {choose: [1, 2], from: ../sites.csv, fixed: []} | X 2; X 2 X 2",
                "stations: [Oslo, {choose: 1, from: ../sites.csv, terminals: {down: 3}}] | Oslo 1 X 3",
                "vary: {stations: [[Oslo], {choose: 1, from: [Oslo]}]} | Oslo 1; Denver 2 Oslo 1",
                "vary: {stations: {few: [Oslo], more: {choose: 1, fixed: [Oslo], from: {file: ../sites.csv}}}, stations.terminals.down: [4]}"
                        + " | Oslo 4; Oslo 4 X 4",
            })
    void aStudyPicksForEachDesign(String lines, String expected) throws IOException {
        scenario("[" + DENVER + ", " + OSLO + "]");
        Path study = Files.writeString(
                Files.createDirectory(dir.resolve("studies")).resolve("study.yaml"),
                "scenario: ../s.yaml\n"
                        + (lines.startsWith("vary")
                                ? lines.replace("vary: {", "vary: {effort: [0.002], ")
                                : lines + "\nvary: {effort: [0.002]}"));

        done("sweep", study, "--out", dir.resolve("out"));

        List<String> rows = Files.readAllLines(dir.resolve("out/results.csv"));
        List<String> found = new ArrayList<>();
        for (String row : rows.subList(1, rows.size())) {
            String folder = "out/" + row.replaceFirst(".*(runs/[^,]*).*", "$1");
            summary(folder)
                    .at("/station_choice/chosen")
                    .forEach(name ->
                            assertThat(row.substring(row.indexOf("runs/"))).contains(name.asText()));
            Network network = ResultFolder.read(dir.resolve(folder)).network();
            found.add(IntStream.range(network.satellites(), network.linkable())
                    .mapToObj(id ->
                            network.name(id).replaceFirst("^(?!Denver|Oslo).*", "X") + " " + network.downTerminals(id))
                    .sorted()
                    .collect(Collectors.joining(" ")));
        }
        assertThat(rows.get(0)).contains("chosen_stations");
        assertThat(String.join("; ", found)).isEqualTo(expected);
    }

    @Test
    void aStudyCountsTheTerminalsOfThePickAndKeepsItsNamesApart() throws IOException {
        scenario("{choose: 2, chosen: ['A|B', Denver], from: [" + OSLO + ", " + DENVER
                + ", {name: 'A|B', lat: 0, lon: 0, terminals: {down: 5}}]}");
        Files.writeString(
                dir.resolve("open.yaml"),
                SKY + "{choose: 1, from: [{name: Blind, lat: 0, lon: 0, terminals: {down: 0}}, " + DENVER + "]}\n");
        Path study = Files.writeString(
                dir.resolve("study.yaml"),
                "scenario: [s.yaml, open.yaml]\nvary: {effort: [0.002]}\nrequire: {terminals: 28}");

        done("sweep", study, "--out", dir.resolve("out"));

        // The satellites have 27.
        List<String> rows = Files.readAllLines(dir.resolve("out/results.csv"));
        assertThat(rows.get(1)).startsWith("s.yaml,0.002,done,false,34,").endsWith("\"\"\"A|B\"\"|Denver\"");
        assertThat(rows.get(2)).startsWith("open.yaml,0.002,done,false,29,").endsWith(",Denver");
    }
}
