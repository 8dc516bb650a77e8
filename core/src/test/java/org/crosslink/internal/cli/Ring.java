package org.crosslink.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A scenario whose angles are known: 18 satellites that circle the equator in 100 minutes, at the equinox. S-1-2 is 20
 * degrees ahead of S-1-1, and so 2,478.5 km away and 10 degrees below its X axis. Their line turns by 0.06 degrees a second,
 * and points at the Sun at 330 s. At time 0 the station G is under S-1-1, and sees no other.
 */
final class Ring {
    private String terminals = "cross: 2";
    private String cross = "";
    private String down = "";
    private String station = "";
    private String more = "";

    /** With one down terminal, unless these have some. */
    Ring terminals(String byType) {
        terminals = byType;
        return this;
    }

    Ring cross(String limits) {
        cross = limits;
        return this;
    }

    Ring down(String limits) {
        down = limits;
        return this;
    }

    Ring station(String keys) {
        station = keys;
        return this;
    }

    /** Lines at the end of the file, which ends with its links. */
    Ring more(String lines) {
        more = lines;
        return this;
    }

    Path in(Path folder) throws IOException {
        return Files.writeString(folder.resolve("ring.yaml"), """
                start: 2026-03-20T14:46:00Z
                duration: 1h
                step: 60s
                satellites:
                  - walker: {name: S, planes: 1, per_plane: 18, phasing: 0, altitude_km: 758.4985, inclination_deg: 0,
                      raan_deg: 240.2, motion: two_body}
                    terminals: {%s}
                stations:
                  - {name: G, lat: 0, lon: -159.4, terminals: {down: 1}, %s}
                  - {name: Far Side, lat: 80, lon: 20, terminals: {down: 1}}
                links:
                  cross: {max_range_km: 3000, %s}
                  down: {min_elevation_deg: 40, %s}
                %s
                """.formatted(
                        terminals.contains("down") ? terminals : terminals + ", down: 1", station, cross, down, more));
    }
}
