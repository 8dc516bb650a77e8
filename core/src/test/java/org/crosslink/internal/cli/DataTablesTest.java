package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.cli.Invocation.inAPipe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataTablesTest {
    @TempDir
    Path dir;

    /** The one pass is over after a few minutes, so the tables end long before the horizon. */
    @Test
    void tablesAreEvaluatedAsTheirScenarioIs() throws IOException {
        Path scenario = Files.writeString(dir.resolve("s.yaml"), """
                start: 2026-01-01
                duration: 30min
                objective: delivery
                satellites:
                  - kepler: {name: E, altitude_km: 600, inclination_deg: 0}
                    terminals: {down: 1}
                    data: {rate: 40Mbps, stored: 64GB, storage: unlimited}
                stations: [{name: G, lat: 0, lon: -100, terminals: {down: 1}}]
                links: {down: {rate: {800km: 600Mbps, 3000km: 100Mbps}, transition: 20s}}
                """);
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nE,G,down,0,240\n");
        Path tables = dir.resolve("tables");
        assertThat(inAPipe("visibility", scenario, "--out", tables).out())
                .contains("--objective delivery", "--step 60s --duration 1800s", "--transition down=20s");
        JsonNode direct = inAPipe("evaluate", scenario, "--plan", plan).json();
        JsonNode listed = inAPipe(
                        "evaluate",
                        "--nodes",
                        tables.resolve("nodes.csv"),
                        "--visibility",
                        tables.resolve("visibility.csv"),
                        "--objective",
                        "delivery",
                        "--duration",
                        "1800s",
                        "--plan",
                        plan)
                .json();
        // Two steps within 800 km, and two beyond.
        assertThat(direct.get("delivered_gbit").asDouble()).isCloseTo(120 * 0.6 + 120 * 0.1, within(1e-6));
        for (String key : List.of("offered_gbit", "delivered_gbit", "mean_wait_s")) {
            assertThat(listed.get(key)).isEqualTo(direct.get(key));
        }
    }

    @Test
    void aGapThatRoundsToNothingIsNotShown() throws IOException {
        Path nodes = Files.writeString(
                dir.resolve("nodes.csv"),
                "name,kind,down,stored_gbit,storage_gbit\nA,satellite,1,100,100\nB,satellite,1,100,100\nG,station,1,,\n");
        Path lines = Files.writeString(
                dir.resolve("lines.csv"),
                "time_s,from,to,range_km,rate_mbps\n0,A,G,900,100\n0,B,G,900,100\n60,A,G,900,100\n60,B,G,900,100\n");
        Path out = dir.resolve("out");

        String summary = inAPipe(
                        "plan", "--nodes", nodes, "--visibility", lines, "--objective", "delivery", "--out", out)
                .out();

        assertThat(summary)
                .contains("12.0 Gbit of 200.0 Gbit", "no plan delivers more")
                .doesNotContain("within");
    }
}
