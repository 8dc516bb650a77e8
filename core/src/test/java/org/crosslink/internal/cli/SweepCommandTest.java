package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosslink.internal.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
    @TempDir
    Path dir;

    private Invocation sweep(String... vary) throws IOException {
        return Invocation.inAPipe("sweep", Studies.write(dir, vary), "--out", dir.resolve("out"));
    }

    private List<NamedCsvRecord> results() throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(dir.resolve("out/results.csv"))) {
            return csv.stream().toList();
        }
    }

    @Test
    void eachRunIsWhatPlanGivesWithTheOptionsOfItsMethod() throws IOException {
        Invocation sweep =
                sweep("seed: [7]", "transition: [90s]", "c1: [20]", "effort: [0.01]", "method: [genetic, auto]");

        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(results()).hasSize(2);
        String tables = Files.readString(dir.resolve("out/statistics.txt"));
        for (NamedCsvRecord row : results()) {
            String method = row.getField("method");
            Path own = dir.resolve(method);
            String option = method.equals("auto") ? "--effort=0.01" : "--c1=20";
            Invocation.inAPipe(
                    "plan",
                    dir.resolve("in/s.yaml"),
                    "--seed=7",
                    "--transition=90s",
                    "--method",
                    method,
                    option,
                    "--out",
                    own);
            JsonNode summary =
                    new ObjectMapper().readTree(own.resolve("summary.json").toFile());

            assertThat(dir.resolve("out").resolve(row.getField("folder")).resolve("plan.csv"))
                    .hasSameBinaryContentAs(own.resolve("plan.csv"));
            for (String figure : List.of("score", "ideal_score", "time_at_ideal_connectivity", "contacts", "steps")) {
                assertThat(Double.parseDouble(row.getField(figure)))
                        .isEqualTo(summary.get(figure).asDouble());
            }
            assertThat(row.getField("terminals")).isEqualTo("31");
            assertThat(Double.parseDouble(row.getField("availability")))
                    .isCloseTo(1 - summary.at("/criteria/disconnected").asDouble() / 9, within(1e-9));
        }
        List<String> left = Files.readAllLines(dir.resolve("genetic/statistics.txt"));
        List<String> right = Files.readAllLines(dir.resolve("auto/statistics.txt"));
        for (int line = 1; !left.get(line).isEmpty(); line++) {
            if (!left.get(line).startsWith(" ")) {
                assertThat(tables).contains(left.get(line));
                continue;
            }
            assertThat(tables)
                    .contains(left.get(line).substring(0, 42) + right.get(line).substring(26, 42))
                    .contains(left.get(line).substring(0, 26)
                            + left.get(line).substring(42)
                            + right.get(line).substring(42));
        }
    }

    @Test
    void aFailedRunIsRecordedAndTheRestGoOn() throws IOException {
        Invocation sweep = sweep("method: [genetic]", "c1: [5]", "walker.per_plane: [40]", "duration: [60d, 1min]");

        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(sweep.err()).contains("the run with duration = 60d failed", "1 of 2 runs failed");
        assertThat(results()).extracting(row -> row.getField("status")).containsExactly("failed", "done");
        assertThat(results().get(0).getField("error")).contains("MB");
        assertThat(results().get(0).getField("score")).isEmpty();

        assertThat(sweep("method: [genetic]", "walker.per_plane: [40]", "duration: [60d]")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aDemandGivesItsOwnLatencyAndAvailability() throws IOException {
        Files.writeString(dir.resolve("cities.csv"), "name,lat,lon,population\nLima,-12,-77,9\nOslo,60,11,1\n");

        Invocation sweep = sweep("demand: [cities.csv]", "effort: [0.01]", "weights.hops: [0]");

        assertThat(sweep.status()).as(sweep.err()).isZero();
        NamedCsvRecord row = results().get(0);
        JsonNode summary = new ObjectMapper()
                .readTree(dir.resolve("out/" + row.getField("folder") + "/summary.json")
                        .toFile());
        assertThat(row.getField("phi")).isEqualTo(row.getField("stretch"));
        assertThat(Double.parseDouble(row.getField("latency_ms")))
                .isCloseTo(summary.at("/latency_ms/mean").asDouble(), within(1e-6));
        assertThat(Double.parseDouble(row.getField("availability")))
                .isCloseTo(summary.get("demand_served").asDouble(), within(1e-6));
    }

    @Test
    void anOutageCostsAvailability() throws IOException {
        sweep("method: [rolling]", "outages: {none: [], lost: [{node: S-2-2}]}");

        assertThat(results()).extracting(row -> row.getField("non_dominated")).startsWith("true");
        assertThat(Double.parseDouble(results().get(1).getField("availability")))
                .isLessThan(Double.parseDouble(results().get(0).getField("availability")));
    }

    @Test
    void valuesStayTextAndNumbersStayNumbersInASpreadsheet() throws IOException {
        sweep("method: [rolling]", "links.down.min_elevation_deg: [-5]", "stations: {'=1+1': [Denver]}");

        assertThat(Files.readAllLines(dir.resolve("out/results.csv")).get(1)).startsWith("rolling,-5,'=1+1,done,");
    }

    @Test
    void sparkIsNotInTheMainProgram() throws IOException {
        Invocation sweep =
                Invocation.inAPipe("sweep", Studies.write(dir, "seed: 1"), "--out", dir, "--spark", "local[2]");

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains("does not carry Spark");
    }
}
