package org.crosslink.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crosslink.internal.run.Progress;

/** A small scenario, and studies of it. */
public final class Studies {
    public static final String SCENARIO = """
            start: 2026-01-01T00:00:00Z
            duration: 3min
            transition: 20s
            satellites:
              - walker: {name: S, planes: 3, per_plane: 3, phasing: 2, altitude_km: 4000, inclination_deg: 55}
                terminals: &usual {cross: 2, down: 1}
                terminals_for: {S-1-1: {cross: 1, down: 2}}
            stations:
              - {name: Denver, lat: 39.74, lon: -104.99, terminals: {down: 2}}
              - {file: more.csv, terminals: {down: 2}}
            links:
              cross: {max_range_km: 20000, transition: 40s}
            """;

    private Studies() {}

    /** Writes the scenario in a folder of its own, and a study with these lines under "vary", from its line 3. */
    public static Path write(Path dir, String... vary) throws IOException {
        Path inputs = Files.createDirectories(dir.resolve("in"));
        Files.writeString(inputs.resolve("s.yaml"), SCENARIO);
        Files.writeString(inputs.resolve("more.csv"), "name,lat,lon\nPerth,-31.95,115.86\n");
        return Files.writeString(
                dir.resolve("study.yaml"), "scenario: in/s.yaml\nvary:\n  " + String.join("\n  ", vary));
    }

    /** Likewise, for a scenario that has all that delivery and throughput need. */
    public static Path writeForData(Path dir, String... vary) throws IOException {
        Path study = write(dir, vary);
        Files.writeString(dir.resolve("in/demand.csv"), "from,to,rate_mbps\nLima,,900\n");
        Files.writeString(
                dir.resolve("in/s.yaml"),
                SCENARIO.replace("    terminals_for", "    data: {rate: 50Mbps, storage: 1GB}\n    terminals_for")
                        + """
                  down: {rate: 10Mbps}
                objective: throughput
                sites: [{name: Lima, lat: -12, lon: -77}]
                demand: demand.csv
                """);
        return study;
    }

    public static Sweep check(Path study, Path out) {
        return new Sweep(Study.read(study, warning -> {}), out, Progress.SILENT, warning -> {});
    }
}
