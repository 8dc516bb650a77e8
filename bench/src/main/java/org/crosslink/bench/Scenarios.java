package org.crosslink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;

/** The large scenarios that several benchmarks plan. Most are the shared shell's, with other satellites. */
final class Scenarios {
    private static final String WALKER = "(?m)^  - walker:.*$";
    private static final String TRAFFIC_SHELL = """
            start: 2026-01-01T00:00:00Z
            step: 60s
            transition: 30s
            satellites:
              - walker: {name: S, planes: 24, per_plane: 66, phasing: 1, altitude_km: 550, inclination_deg: 53}
                terminals: {cross: 4}
            sites: {file: cities.csv, min_elevation_deg: 25}
            demand: demand.csv
            links:
              cross: {max_range_km: 5016, grazing_altitude_km: 80}
            """;

    private Scenarios() {}

    /** 1,584 satellites and 20 gateways, for 100 minutes. */
    static Path shell() {
        return Folders.shared().resolve("scenarios/starlink-shell/scenario.yaml");
    }

    static Path smallerShell() throws IOException {
        String walker =
                "  - walker: {name: S, planes: 30, per_plane: 22, phasing: 1, altitude_km: 550, inclination_deg: 53}";
        return Folders.scenario("shell-660", Files.readString(shell()).replaceFirst(WALKER, walker));
    }

    static Path shellWithTwoCrossLinks() throws IOException {
        return Folders.scenario("shell-thin", Files.readString(shell()).replaceFirst("cross: 4", "cross: 2"));
    }

    /** 10,395 real objects. */
    static Path catalogue() throws IOException {
        Path elements = Folders.shared().resolve("samples/tle/starlink.tle").toAbsolutePath();
        return Folders.scenario(
                "catalogue",
                Files.readString(shell())
                        .replaceFirst("(?m)^start:.*\\R", "")
                        .replaceFirst(WALKER, Matcher.quoteReplacement("  - file: '" + elements + "'")));
    }

    /** The folder of the published instant: its tables, cities, demand and best motif. */
    static Path motifs() {
        return Folders.shared().resolve("scenarios/motifs-starlink");
    }

    /** The options that give {@code plan} that instant. */
    static List<String> motifsInstant() {
        return List.of(
                "--nodes=" + motifs().resolve("nodes.csv"),
                "--visibility=" + motifs().resolve("visibility.csv.gz"),
                "--demand=" + motifs().resolve("demand.csv"));
    }

    /** That instant's demand under a moving shell. It has no duration of its own. */
    static Path trafficShell() throws IOException {
        Path scenario = Folders.scenario("traffic-shell", TRAFFIC_SHELL);
        for (String name : List.of("cities.csv", "demand.csv")) {
            Files.write(scenario.resolveSibling(name), Files.readAllBytes(motifs().resolve(name)));
        }
        return scenario;
    }
}
