package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheapestTest {
    private static final String ASKED = """
            require: {availability: 99%, latency_p95_ms: 110}
            prices: {satellite: 10, station: 5, terminals: {cross: 1}}
            """;

    @TempDir
    Path dir;

    private Path study(String asked) throws IOException {
        Path study = Studies.write(
                dir, "effort: [0.01]", "walker.per_plane: [1, 2, 4, 5]", "terminals.cross: [0, 1, 2, 4]\n");
        return Files.writeString(study, asked, StandardOpenOption.APPEND);
    }

    private Invocation sweep(Path study, String out, String... options) {
        return Invocation.inAPipe(
                Stream.concat(Stream.of("sweep", study, "--out", dir.resolve(out)), Stream.of(options))
                        .toArray());
    }

    private List<NamedCsvRecord> results(String out) throws IOException {
        try (CsvReader<NamedCsvRecord> csv =
                CsvReader.builder().ofNamedCsvRecord(dir.resolve(out).resolve("results.csv"))) {
            return csv.stream().toList();
        }
    }

    private static double price(NamedCsvRecord row) {
        return Double.parseDouble(row.getField("price"));
    }

    private static List<Double> meetingPrices(List<NamedCsvRecord> rows) {
        return rows.stream()
                .filter(row -> row.getField("meets").equals("true"))
                .map(CheapestTest::price)
                .sorted()
                .toList();
    }

    @Test
    void itGivesThePriceOfPlanningAllAndSaysWhyEachCheaperDesignFell() throws IOException {
        Path study = study(ASKED);
        Invocation all = sweep(study, "all");
        Invocation cheapest = sweep(study, "some", "--cheapest");

        assertThat(cheapest.status()).as(cheapest.err()).isZero();
        assertThat(cheapest.out().lines().findFirst())
                .isEqualTo(all.out().lines().findFirst());
        List<Double> prices = meetingPrices(results("all"));
        assertThat(meetingPrices(results("some"))).containsExactly(prices.get(0));
        assertThat(results("some"))
                .filteredOn(row -> price(row) < prices.get(0))
                .allSatisfy(row -> {
                    assertThat(row.getField("meets")).isEqualTo("false");
                    assertThat(row.getField("reason")).containsAnyOf("availability", "latency_p95_ms");
                });
        assertThat(results("some")).map(row -> row.getField("status")).contains("impossible", "done", "skipped");
        assertThat(results("all"))
                .filteredOn(row -> row.getField("meets").equals("false"))
                .allSatisfy(row -> assertThat(row.getField("non_dominated")).isEqualTo("false"));
        // Three satellites with four cross terminals each, and two stations.
        assertThat(price(results("all").get(3))).isEqualTo(3 * 10 + 12 + 2 * 5);

        sweep(study, "some", "--runner-up");
        assertThat(meetingPrices(results("some"))).startsWith(prices.get(0), prices.get(1));
    }

    @Test
    void itGoesOnFromAnyPointToTheSameTableOnAnyNumberOfThreads() throws IOException {
        Path study = study(ASKED);
        sweep(study, "one", "--cheapest", "--threads=1");
        sweep(study, "three", "--cheapest", "--threads=3");
        Path table = dir.resolve("three/results.csv");
        assertThat(dir.resolve("one/results.csv")).hasSameBinaryContentAs(table);

        Path proofs = dir.resolve("one/proofs.json");
        Files.writeString(proofs, Files.readString(proofs).replace("no plan has", "as before, no plan has"));
        assertThat(sweep(study, "one", "--cheapest").out()).contains("Kept");
        assertThat(Files.readString(dir.resolve("one/results.csv"))).contains("as before");

        Files.writeString(proofs, "{\"outlooks\": {\"a");
        assertThat(sweep(study, "one", "--cheapest").err()).contains("proofs.json is damaged");
        assertThat(dir.resolve("one/results.csv")).hasSameBinaryContentAs(table);
    }

    @Test
    void changedRequirementsKeepTheRunsButNotTheProofs() throws IOException {
        sweep(study(ASKED), "out", "--cheapest");
        Invocation eased = sweep(study(ASKED.replace("99%, latency_p95_ms: 110", "0")), "out", "--cheapest");

        assertThat(eased.out()).startsWith("Cheapest      Price 40:").contains("Kept");
    }

    @Test
    void moreDesignsThanCouldBePlannedAreRuledOut() throws IOException {
        String seeds = IntStream.range(0, 101).mapToObj(Integer::toString).collect(Collectors.joining(", ", "[", "]"));
        Path study = Studies.write(
                dir,
                "terminals.down: [0]",
                "terminals.cross: [1]",
                "seed: " + seeds,
                "transition: " + seeds.replaceAll("(\\d+)", "$1s") + "\n");
        Files.writeString(study, ASKED, StandardOpenOption.APPEND);

        assertThat(sweep(study, "out").err()).contains("10201 runs", "--cheapest");
        Invocation cheapest = sweep(study, "out", "--cheapest");

        assertThat(cheapest.status()).as(cheapest.err()).isZero();
        assertThat(cheapest.out()).contains("No design meets availability at least 0.99", "10201 proved impossible");
    }

    @Test
    void groupsValuesAndThePriceItselfCanBePricedAndRequired() throws IOException {
        Path study = study("""
                require: {groups: {S: {availability: '>= 0.2', longest_outage_s: 5min}}, price: 20, contacts: {at_least: 1}}
                prices: {satellite: 100, groups: {S: 0.1}, terminals: 0.5, values: {terminals.cross: {'0': 1000}}}
                """);

        Invocation cheapest = sweep(study, "out", "--cheapest");

        // Three satellites with a cross terminal each, and eight down terminals in all.
        assertThat(results("out").get(1).getField("price")).as(cheapest.err()).isEqualTo("5.8");
        assertThat(results("out").get(0).getField("price")).isEqualTo("1004.3");
        assertThat(cheapest.out()).contains("groups.S.availability", "groups.S.longest_outage_s", "(at most 300)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            require: {availabilty: 0.9}               | study.yaml:6 | availability
            require: {availability: 99.9}             | study.yaml:6 | 99.9%
            require: {latency_p96_ms: 50}             | study.yaml:6 | latency_p95_ms
            require: {S.availability: 0.5}            | study.yaml:6 | groups.S.availability
            require: {groups.T.availability: 0.5}     | study.yaml:6 | groups.S.availability
            require: {delivered_gbit: 5}              | study.yaml:6 | objective
            require: {steps: 5}                       | study.yaml:6 | at_least
            require: {weather.availability.p5: 0.5}   | study.yaml:6 | some weather
            prices: {terminals: {cros: 1}}            | study.yaml:6 | 'cross'
            prices: {groups: {T: 1}}                  | study.yaml:6 | 'S'
            prices: {satellite: -1}                   | study.yaml:6 | price of satellite
            prices: {values: {effort: {'2': 1}}}      | study.yaml:6 | 0.01
            """)
    void aMistakeIsFoundBeforeAnyRun(String asked, String place, String remedy) throws IOException {
        Invocation sweep = sweep(study(asked), "out");

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains(place, remedy);
        assertThat(dir.resolve("out/runs")).doesNotExist();
    }

    /** Wide sees three satellites, of which two are 74 ms away. Narrow sees only the one overhead, at 67 ms. */
    @Test
    void stationsArePickedToMeetTheRequirements() throws IOException {
        Files.writeString(dir.resolve("s.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 2min
                ground_links: zero
                satellites:
                  - walker: {name: S, planes: 1, per_plane: 8, altitude_km: 20000, inclination_deg: 90}
                    terminals: {down: 1}
                stations:
                  - {name: Main, lat: 0, lon: 0, terminals: {down: 0}}
                  - choose: 1
                    terminals: {down: 6}
                    from: [{name: Narrow, lat: -90, lon: 0, min_elevation_deg: 60}, {name: Wide, lat: 90, lon: 0}]
                """);
        String study = "scenario: s.yaml\nprices: {station: 1}\nrequire: {availability: 0.1, latency_peak_ms: LIMIT}";

        Invocation easy = sweep(Files.writeString(dir.resolve("study.yaml"), study.replace("LIMIT", "80")), "out");
        Invocation hard = sweep(Files.writeString(dir.resolve("study.yaml"), study.replace("LIMIT", "70")), "out");

        assertThat(easy.out()).as(easy.err()).contains("Price 2", "picks Wide");
        assertThat(hard.out()).startsWith("Cheapest").contains("picks Narrow");
    }

    @ParameterizedTest
    @CsvSource({"'', done", "'acquisition: 0s', impossible"})
    void candidatesThatDoNotBoundEveryPickProveNothing(String realThroughout, String status) throws IOException {
        Files.writeString(dir.resolve("s.yaml"), realThroughout + """

                start: 2026-01-01T00:00:00Z
                duration: 2min
                satellites: [{walker: {name: S, planes: 1, per_plane: 4, altitude_km: 20000, inclination_deg: 90}, terminals: {down: 1}}]
                stations:
                  choose: 2
                  terminals: {down: 1}
                  from: [{name: A, lat: 90, lon: 0, horizon: [[0, 5]]}, {name: B, lat: 80, lon: 0}, {name: C, lat: 70, lon: 0}]
                """);
        Path study = Files.writeString(dir.resolve("study.yaml"), "scenario: s.yaml\n" + ASKED);

        Invocation sweep = sweep(study, "out", "--cheapest");

        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(results("out").get(0).getField("status")).isEqualTo(status);
    }

    @Test
    void itNeedsBothRequirementsAndPrices() throws IOException {
        assertThat(sweep(study("prices: {satellite: 1}"), "out", "--cheapest").err())
                .contains("needs requirements");
        assertThat(sweep(study("require: {availability: 1}"), "out", "--cheapest")
                        .err())
                .contains("needs prices");
    }

    @Test
    void aLatencyWithNoAvailabilityGetsAWarning() throws IOException {
        assertThat(sweep(study("require: {latency_p95_ms: 0.5s}\nprices: {satellite: 1}"), "out", "--cheapest")
                        .err())
                .contains("Require an availability too");
    }
}
