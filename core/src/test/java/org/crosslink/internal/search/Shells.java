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
