package org.crosslink.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;

/** Walker shells over three gateways, and plans made as the command makes them. */
final class Shells {
    private Shells() {}

    /** The text may go on with more groups of satellites, and then with other keys. */
    static Scenario of(int planes, int perPlane, int altitudeKm, int terminals, int minutes, String more) {
        return read("""
                start: 2026-03-01T00:00:00Z
                duration: %dmin
                transition: 30s
                stations:
                  - {name: A, lat: 35, lon: -95, terminals: {down: 3}}
                  - {name: B, lat: 45, lon: 15, terminals: {down: 3}}
                  - {name: C, lat: -28, lon: 135, terminals: {down: 3}}
                ground_links: zero
                links:
                  cross: {max_range_km: 7000}
                  down: {min_elevation_deg: 10}
                satellites:
                  - walker: {name: S, planes: %d, per_plane: %d, phasing: 1, altitude_km: %d, inclination_deg: 56}
                    terminals: {cross: %d, down: 1}
                %s
                """.formatted(minutes, planes, perPlane, altitudeKm, terminals, more));
    }

    /** 48 to 130 satellites with three or four cross terminals, for 8 to 15 minutes. */
    static Scenario random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return of(
                random.nextInt(6, 11),
                random.nextInt(8, 14),
                random.nextInt(1100, 2000),
                random.nextInt(3, 5),
                random.nextInt(8, 16),
                "");
    }

    /** 12 to 30 satellites for 8 to 15 steps, with every limit of real terminals, each so tight that it often binds. */
    static Scenario withRealTerminals(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int stepSeconds = anyOf(random, 7, 45, 60, 60, 60, 600);
        String terminals = anyOf(random, "{cross: 3, down: 1}", """
                {cross: [{name: fore, azimuth_deg: [-80, 80], elevation_deg: [-45, 0]}, {name: right, azimuth_deg: [30, 210]},
                    {name: left, azimuth_deg: [-210, -30]}], down: 1}""", """
                {cross: [{name: fore, cone: {azimuth_deg: 0, elevation_deg: -30, half_angle_deg: 60}},
                    {name: aft, cone: {azimuth_deg: 180, elevation_deg: -30, half_angle_deg: 60}},
                    {name: any, azimuth_deg: [-180, 180], also: down}]}""");
        return read("""
                start: 2026-%02d-01T00:00:00Z
                duration: %ds
                step: %ds
                transition: %ds
                stations:
                  - {name: A, lat: 35, lon: -95, terminals: {down: 2}, horizon: [[0, 5], [90, 40], [200, 15]]}
                  - {name: B, lat: 45, lon: 15, terminals: {down: [{name: east, azimuth_deg: [-20, 200]}, {name: high, elevation_deg: [30, 90]}]}}
                links:
                  cross: {max_range_km: 14000, min_range_km: %d, sun_exclusion_deg: %d, max_tracking_deg_s: %s, slew_deg_s: %s, acquisition: %ds}
                  down: {min_elevation_deg: 5, sun_exclusion_deg: 20, slew_deg_s: %s, acquisition: %ds}
                satellites:
                  - walker: {name: S, planes: %d, per_plane: %d, phasing: 1, altitude_km: %d, inclination_deg: 56}
                    attitude: %s
                    terminals: %s
                """.formatted(
                        random.nextInt(1, 13),
                        stepSeconds * random.nextInt(8, 16),
                        stepSeconds,
                        anyOf(random, 0, 0, 10),
                        anyOf(random, 100, 4000),
                        anyOf(random, 5, 30),
                        anyOf(random, "0.05", "1"),
                        anyOf(random, "0.001", "0.3", "2", "10"),
                        anyOf(random, 0, 20, 100),
                        anyOf(random, "0.5", "5"),
                        anyOf(random, 0, 15),
                        random.nextInt(3, 6),
                        random.nextInt(4, 7),
                        random.nextInt(2500, 4500),
                        anyOf(random, "nadir", "yaw_steering"),
                        terminals.replace('\n', ' ')));
    }

    @SafeVarargs
    static <T> T anyOf(SplittableRandom random, T... options) {
        return options[random.nextInt(options.length)];
    }

    static Scenario read(String yaml) {
        try {
            Path file = Files.writeString(Files.createTempFile("shell", ".yaml"), yaml);
            try {
                return ScenarioFile.read(file, Overrides.NONE, warning -> {});
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each option is a key and its value, as in {@code "method grid"}. */
    static MethodChoice choice(String... options) {
        MethodChoice choice = MethodChoice.DEFAULT;
        for (String option : options) {
            String key = option.substring(0, option.indexOf(' '));
            choice = choice.with(key, option.substring(key.length() + 1), Place.option(key));
        }
        return choice;
    }

    static Evaluation plan(Scenario scenario, String... options) {
        return Planner.plan(scenario, choice(options).method(scenario, Journal.NONE), Sketch.run(1));
    }
}
