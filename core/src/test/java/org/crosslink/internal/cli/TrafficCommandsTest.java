package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.cli.Invocation.inAPipe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficCommandsTest {
    private static final String EXAMPLE = "../examples/traffic.yaml";
    private static final String SHELL = """
            start: 2026-01-01T00:00:00Z
            duration: 1min
            satellites:
              - walker: {name: S, planes: 3, per_plane: 4, phasing: 1, altitude_km: 8000, inclination_deg: 55}
                terminals: {cross: 3}
            """;
    private static final String SITES = """
            sites:
              - {name: A, lat: 0, lon: 0, population: 2}
              - {name: B, lat: 0, lon: 90, population: 3}
              - {name: C, lat: 90, lon: 0, population: 5, min_elevation_deg: 89}
            """;

    @TempDir
    Path dir;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    /** X reaches Y in 3 hops and 4,000 km. */
    private Invocation evaluate(Path demand, String... more) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(
                "evaluate",
                "--nodes="
                        + file(
                                "n.csv",
                                "name,kind,cross\nA,satellite,1\nB,satellite,1\nX,site,0\nY,site,0\nZ,site,0\n"),
                "--visibility=" + file("v.csv", "time_s,from,to,range_km\n0,X,A,500\n0,A,B,3000\n0,B,Y,500\n"),
                "--plan=" + file("p.csv", "from,to,type,start_s,end_s\nA,B,cross,0,60\n"),
                "--demand=" + demand));
        arguments.addAll(List.of(more));
        return inAPipe(arguments.toArray());
    }

    @Test
    void weighsStretchAgainstHopsOverTheDemandServed() throws IOException {
        Path demand = file("d.csv", "from,to,weight,distance_km\nX,Y,3,3200\nX,Z,1,1000\nY,Z,0,1\n");

        JsonNode summary = evaluate(demand, "--weights=stretch=4,hops=0.5").json();

        assertThat(summary.get("phi").asDouble()).isEqualTo(4 * 1.25 + 0.5 * 3);
        assertThat(summary.get("score")).isEqualTo(summary.get("phi"));
        assertThat(summary.get("demand_served").asDouble()).isEqualTo(0.75);
        assertThat(summary.at("/problem/pairs").asInt()).isEqualTo(2);
        assertThat(summary.at("/busiest_links/0/demand_share").asDouble()).isEqualTo(0.75);
    }

    @Test
    void readsADemandAsASpreadsheetSavesIt() throws IOException {
        String text = "Peak hour\r\n\r\nSource;Destination;Traffic;Distance (m)\r\n x ;y;1,5;3200000\r\n;;;\r\n";
        Path demand = Files.writeString(dir.resolve("d.csv"), text, StandardCharsets.UTF_16);

        assertThat(evaluate(demand).json().get("phi").asDouble()).isEqualTo(4.25);
    }

    @Test
    void warnsOfWeightsUnderAnUnknownHeading() throws IOException {
        assertThat(evaluate(file("d.csv", "from,to,Gbps,distance_km\nX,Y,4,100\n"))
                        .err())
                .contains("all pairs weigh the same", "'Gbps'");
    }

    @Test
    void aDemandThatIsNeverServedHasNoPhi() throws IOException {
        JsonNode summary = evaluate(
                        file("d.csv", "from,to,distance_km\nX,Z,100\n"), "--report=" + dir.resolve("r.html"))
                .json();

        assertThat(summary.get("phi").isNull()).isTrue();
        assertThat(summary.get("demand_served").asDouble()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            X,Q,1,100  | there is no node named like 'Q'
            X,A,1,100  | 'A' is a satellite, not a site
            X,X,1,100  | both ends of this pair are 'X'
            X,Y,-1,100 | '-1' under 'weight' is negative
            X,Y,1,0    | the distance between 'X' and 'Y' is 0.0 km
            X,Y,1,     | gives no positions
            X,Y,0,100  | no pair with a weight above 0
            """)
    void refusesABadRow(String row, String message) throws IOException {
        Invocation run = evaluate(file("d.csv", "from,to,weight,distance_km\n" + row + "\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("d.csv", message);
    }

    private List<String> demandOf(String yaml, String... options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("visibility", file("s.yaml", yaml), "--out", dir.resolve("t")));
        arguments.addAll(List.of(options));
        assertThat(inAPipe(arguments.toArray()).err()).isEmpty();
        return Files.readAllLines(dir.resolve("t/demand.csv")).stream()
                .skip(1)
                .map(row -> row.replaceAll("\\.\\d+$", ""))
                .toList();
    }

    @Test
    void pairsCitiesByTheProductOfTheirPopulations() throws IOException {
        List<String> pairs = List.of("A,B,6,10018", "A,C,10,10018", "B,C,15,10018");
        Path cities = file("c.csv", "City,Latitude,Longitude,Population\nC,90,0,5\nA,0,0,2\nB,0,90,3\n");

        assertThat(demandOf(SHELL + "demand: c.csv\n")).isEqualTo(pairs);
        assertThat(demandOf(SHELL, "--demand=" + cities)).isEqualTo(pairs);
        assertThat(demandOf(SHELL + SITES + "demand: population\n")).isEqualTo(pairs);
        assertThat(dir.resolve("t/visibility.csv"))
                .content()
                .contains(",A,", ",B,")
                .doesNotContain(",C,");
    }

    @Test
    void worksOutTheDistancesThatAreNotGiven() throws IOException {
        String listed = SHELL + SITES + "demand: [{from: A, to: B}, {from: C, to: A, weight: 4, distance_km: 7}]\n";

        assertThat(demandOf(listed)).containsExactly("A,B,1,10018", "C,A,4,7");
        assertThat(demandOf(listed, "--demand=" + file("d.csv", "from,to,weight\nB,C,2\n")))
                .containsExactly("B,C,2,10018");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            weights: {hops: 2}         | 'hops' weighs traffic, but there is no demand
            demand: [{from: A, to: B}] | 'A' is not a site, and the input has none
            demand: population         | the number of places with a population is 0
            demand: c.csv              | 'B' has no population
            """)
    void refusesABadScenario(String line, String message) throws IOException {
        file("c.csv", "name,lat,lon,population\nA,0,0,1\nB,1,1,\n");

        Invocation run = inAPipe("plan", file("s.yaml", SHELL + line), "--out", dir.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void tablesGiveTheScenariosFiguresAndExportsHaveTheSites() throws IOException {
        Path out = dir.resolve("out");
        assertThat(inAPipe("plan", EXAMPLE, "--duration=3min", "--out", out).out())
                .contains("100.0% served, of 153 pairs", "Re-pointings");
        inAPipe("visibility", EXAMPLE, "--duration=3min", "--out", dir);
        JsonNode planned =
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());

        JsonNode evaluated = inAPipe(
                        "evaluate",
                        "--nodes",
                        dir.resolve("nodes.csv"),
                        "--visibility",
                        dir.resolve("visibility.csv"),
                        "--demand",
                        dir.resolve("demand.csv"),
                        "--plan",
                        out.resolve("plan.csv"),
                        "--transition=30s")
                .json();

        assertThat(planned.at("/run/method").asText()).isEqualTo("traffic");
        for (String key : List.of("phi", "lower_bound", "latency_ms", "repointings", "busiest_links")) {
            assertThat(evaluated.get(key)).isEqualTo(planned.get(key));
        }
        assertThat(Files.readAllLines(out.resolve("steps.csv")))
                .hasSize(4)
                .first()
                .asString()
                .startsWith("time_s,phi,");
        inAPipe("export", out, "--format=czml", "--out", dir.resolve("plan.czml"));
        inAPipe("export", out, "--format=hypatia", "--out", dir.resolve("hypatia"));
        assertThat(dir.resolve("plan.czml")).content().contains("Nairobi");
        assertThat(Files.readAllLines(dir.resolve("hypatia/ground_stations.txt")))
                .hasSize(18);
        // From 1,200 km, a satellite 15 degrees up is about 2,800 km away.
        assertThat(dir.resolve("hypatia/description.txt"))
                .content()
                .containsPattern("max_gsl_length_m=2[789]\\d{5}\\.0");
    }

    @Test
    void theGridIsScoredByTheSameFigures() throws IOException {
        Path four = file("s.yaml", Files.readString(Path.of(EXAMPLE)).replace("cross: 3", "cross: 4"));
        Files.copy(Path.of("../examples/cities.csv"), dir.resolve("cities.csv"));
        inAPipe("plan", four, "--duration=2min", "--method=grid", "--out", dir.resolve("grid"));

        JsonNode grid =
                new ObjectMapper().readTree(dir.resolve("grid/summary.json").toFile());

        assertThat(grid.get("demand_served").asDouble()).isEqualTo(1);
        assertThat(grid.get("contacts").asInt()).isEqualTo(480);
        assertThat(grid.get("phi").asDouble())
                .isGreaterThan(1.2 * grid.get("lower_bound").asDouble());
    }

    @Test
    @Tag("shared")
    void theMotifHasItsPublishedPhi() throws IOException {
        Path motifs = Path.of(System.getenv("CROSSLINK_SHARED"), "scenarios", "motifs-starlink");

        JsonNode summary = inAPipe(
                        "evaluate",
                        "--nodes",
                        motifs.resolve("nodes.csv"),
                        "--visibility",
                        motifs.resolve("visibility.csv.gz"),
                        "--demand",
                        motifs.resolve("demand.csv"),
                        "--plan",
                        motifs.resolve("motif-plan.csv"))
                .json();

        assertThat(summary.get("phi").asDouble()).isCloseTo(6.3174, within(0.00005));
        assertThat(summary.get("demand_served").asDouble()).isEqualTo(1);
    }
}
