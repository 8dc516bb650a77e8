package org.crosslink.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A Walker shell and its gateways, made up for the benchmarks. */
record OwnShell(int planes, int perPlane, int phasing, int altitudeKm, int inclinationDeg, List<String> gateways) {
    static final List<OwnShell> ALL = List.of(
            new OwnShell(
                    15,
                    20,
                    4,
                    1200,
                    60,
                    List.of(
                            "Seattle, lat: 47.6, lon: -122.3",
                            "Dublin, lat: 53.3, lon: -6.3",
                            "Dubai, lat: 25.2, lon: 55.3",
                            "Sapporo, lat: 43.1, lon: 141.4",
                            "Perth, lat: -32.0, lon: 115.9",
                            "Montevideo, lat: -34.9, lon: -56.2")),
            new OwnShell(
                    28,
                    25,
                    9,
                    900,
                    48,
                    List.of(
                            "Dallas, lat: 32.8, lon: -96.8",
                            "Lisbon, lat: 38.7, lon: -9.1",
                            "Athens, lat: 38.0, lon: 23.7",
                            "Chennai, lat: 13.1, lon: 80.3",
                            "Taipei, lat: 25.0, lon: 121.6",
                            "Brisbane, lat: -27.5, lon: 153.0",
                            "Johannesburg, lat: -26.2, lon: 28.0",
                            "Lima, lat: -12.0, lon: -77.0")),
            new OwnShell(
                    50,
                    30,
                    13,
                    650,
                    42,
                    List.of(
                            "Atlanta, lat: 33.7, lon: -84.4",
                            "San Diego, lat: 32.7, lon: -117.2",
                            "Honolulu, lat: 21.3, lon: -157.9",
                            "Bogota, lat: 4.7, lon: -74.1",
                            "Santiago, lat: -33.4, lon: -70.7",
                            "Casablanca, lat: 33.6, lon: -7.6",
                            "Nairobi, lat: -1.3, lon: 36.8",
                            "Muscat, lat: 23.6, lon: 58.4",
                            "Bangkok, lat: 13.8, lon: 100.5",
                            "Sydney, lat: -33.9, lon: 151.2")),
            new OwnShell(
                    60,
                    50,
                    23,
                    500,
                    70,
                    List.of(
                            "Frankfurt, lat: 50.1, lon: 8.7",
                            "Tromso, lat: 69.6, lon: 19.0",
                            "Anchorage, lat: 61.2, lon: -149.9",
                            "Toronto, lat: 43.7, lon: -79.4",
                            "Phoenix, lat: 33.4, lon: -112.1",
                            "Recife, lat: -8.1, lon: -34.9",
                            "Punta Arenas, lat: -53.2, lon: -70.9",
                            "Cape Town, lat: -33.9, lon: 18.4",
                            "Almaty, lat: 43.2, lon: 76.9",
                            "Singapore, lat: 1.4, lon: 103.8",
                            "Seoul, lat: 37.6, lon: 127.0",
                            "Auckland, lat: -36.8, lon: 174.8")));

    private static final String SCENARIO = """
            start: 2026-01-01T00:00:00Z
            duration: 1h
            step: 60s
            transition: 30s
            satellites:
              - walker: {name: S, planes: %s, per_plane: %s, phasing: %s, altitude_km: %s, inclination_deg: %s}
                terminals: {cross: %s, down: 1}
            stations:
            %s
            ground_links: zero
            links:
              cross: {max_range_km: 5000, grazing_altitude_km: 80}
              down: {min_elevation_deg: 20}
            """;

    int satellites() {
        return planes * perPlane;
    }

    Path scenario(int crossTerminals) throws IOException {
        String stations = gateways.stream()
                .map(gateway -> "  - {name: " + gateway + ", terminals: {down: 4}}")
                .collect(Collectors.joining("\n"));
        return Folders.scenario(
                "own-" + satellites() + "x" + crossTerminals,
                SCENARIO.formatted(planes, perPlane, phasing, altitudeKm, inclinationDeg, crossTerminals, stations));
    }
}
