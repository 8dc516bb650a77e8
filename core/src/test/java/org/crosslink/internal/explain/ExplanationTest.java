package org.crosslink.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.rules.Rules;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The times that an explanation gives, against the rules that check plans. */
class ExplanationTest {
    private static final int TRIES = Integer.getInteger("tries", 100);
    private static final double HORIZON_SECONDS = 1800;
    private static final Pattern UNTIL = Pattern.compile("until (?:([\\d.]+) s|the end)");
    private static final Pattern NEXT = Pattern.compile("Next possible from ([\\d.]+) s");

    /** The rules forgive a little, which a slow line of sight takes some seconds to use up. */
    private static final double LATER_SECONDS = 5;

    @ParameterizedTest
    @ValueSource(strings = {"nadir", "yaw_steering"})
    void aLinkIsPossibleJustWhenAContactWouldBeLegal(String attitude, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("shell.yaml"), """
                start: 2026-03-20T00:00:00Z
                duration: 30min
                satellites:
                  - walker: {name: S, planes: 5, per_plane: 8, phasing: 1, altitude_km: 1200, inclination_deg: 60}
                    attitude: %s
                    terminals:
                      cross:
                        - {name: fore, azimuth_deg: [-70, 70], elevation_deg: [-30, 10]}
                        - {name: rest, azimuth_deg: [50, 290]}
                      down: [{name: dish, cone: {azimuth_deg: 0, elevation_deg: -90, half_angle_deg: 52}}]
                stations:
                  - {name: G, lat: 40, lon: 0, terminals: {down: 1}, horizon: [[0, 5], [90, 40], [120, 5]]}
                  - {name: H, lat: -30, lon: 100, terminals: {down: 1}, max_elevation_deg: 60}
                links:
                  cross: {min_range_km: 900, sun_exclusion_deg: 15, max_tracking_deg_s: 0.2, acquisition: 75s}
                  down: {min_elevation_deg: 10, acquisition: 20s}
                outages: [{node: 'S-1-*', start: 10min, end: 12min}]
                """.formatted(attitude));
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, warning -> {});
        SplittableRandom random = new SplittableRandom(1);
        int possible = 0;
        for (int tried = 0; tried < TRIES; tried++) {
            int step = random.nextInt(30);
            Sightlines lines = scenario.visibility().at(step);
            int pair = lines.pair(random.nextInt(lines.size() - 1));
            int seconds = Math.max(0, Math.min(1799, 60 * step + random.nextInt(-900, 900)));
            possible += isPossible(scenario, Pair.low(pair), Pair.high(pair), seconds) ? 1 : 0;
        }

        assertThat(possible).isBetween(TRIES / 5, 4 * TRIES / 5);
    }

    private static boolean isPossible(Scenario scenario, int a, int b, int seconds) {
        List<String> lines = Explanation.of(scenario, a, b, Duration.ofSeconds(seconds));
        String text = String.join("\n", lines);
        Contact link = new Contact(
                a, b, Integer.numberOfTrailingZeros(scenario.network().sharedTypes(a, b)), 0, 1);
        if (!lines.get(1).endsWith("not possible")) {
            double until = until(lines.get(1));
            assertThat(isLegal(scenario, link, seconds, Math.max(until, seconds + 0.001)))
                    .as(text)
                    .isTrue();
            assertThat(until == HORIZON_SECONDS || text.contains("Ended by: "))
                    .as(text)
                    .isTrue();
            assertThat(isLegal(scenario, link, seconds, until + LATER_SECONDS))
                    .as(text)
                    .isFalse();
            return true;
        }
        assertThat(text).containsAnyOf("broken", "Outage", "take over");
        Matcher next = NEXT.matcher(text);
        boolean hasNext = next.find();
        double from = hasNext ? Double.parseDouble(next.group(1)) : HORIZON_SECONDS;
        if (hasNext) {
            assertThat(isLegal(scenario, link, from, until(lines.get(lines.size() - 1))))
                    .as(text)
                    .isTrue();
        }
        for (double time = seconds; time < from - LATER_SECONDS; time += 60) {
            assertThat(isLegal(scenario, link, time, time + 0.01))
                    .as("%s%nat %s", text, time)
                    .isFalse();
        }
        return false;
    }

    private static double until(String line) {
        Matcher until = UNTIL.matcher(line);
        assertThat(until.find()).as(line).isTrue();
        return until.group(1) == null ? HORIZON_SECONDS : Double.parseDouble(until.group(1));
    }

    private static boolean isLegal(Scenario scenario, Contact link, double fromSeconds, double toSeconds) {
        return Rules.check(scenario, new Plan(List.of(link.during(fromSeconds, toSeconds))))
                .isEmpty();
    }
}
