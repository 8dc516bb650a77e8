package org.crosslink.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What would stop satgenpy, or let it use a link that cannot be. */
class HypatiaLimitsTest {
    private static final Orbit LOW = Results.kepler(7000, 0, 90, 180);
    private static final Orbit HIGH = Results.kepler(42_164, 0, 90, 180);

    @TempDir
    Path dir;

    private List<String> warnings;

    private void export(StoredResult result, int step, Integer seconds) {
        Duration duration = seconds == null ? null : Duration.ofSeconds(seconds);
        warnings = Results.export(result, ExportFormat.HYPATIA, dir, null, step, duration);
    }

    /** With the ranges that follow from the orbits. Those with an anomaly of 180 start above the station Pole. */
    private static StoredResult flown(int steps, List<Orbit> orbits, Contact... contacts) {
        Scenario scenario = Results.orbiting(60, steps, orbits.toArray(Orbit[]::new));
        StoredResult full = StoredResult.of(scenario, new Plan(List.of(contacts)));
        return with(full, full.network(), 0);
    }

    private static StoredResult with(StoredResult result, Network network, double siteRangeKm) {
        return new StoredResult(
                network,
                result.timeline(),
                result.transitions(),
                result.plan(),
                List.of(),
                result.positions(),
                null,
                siteRangeKm,
                null,
                null);
    }

    private double limitKm(String kind) throws IOException {
        String text = Files.readString(dir.resolve("description.txt"));
        return Double.parseDouble(text.replaceAll("(?s).*max_" + kind + "_length_m=(\\S+).*", "$1")) / 1000;
    }

    private List<String> isls() throws IOException {
        return Files.readAllLines(dir.resolve("isls.txt"));
    }

    @Test
    void onlyLinksThatLastTheDurationAreWritten() throws IOException {
        List<Orbit> orbits = List.of(LOW, Results.kepler(7000, 0, 90, 190), Results.kepler(7000, 0, 90, 200));
        StoredResult result = flown(
                10, orbits, new Contact(0, 1, 0, 0, 259.9), new Contact(0, 2, 0, 0, 260), new Contact(1, 2, 0, 0, 600));
        export(result, 1, null);
        assertThat(isls()).containsExactly("0 2", "1 2");
        assertThat(warnings).anyMatch(warning -> warning.contains("within 200 s are left out: 1 of 3"));
        export(result, 1, 199);
        assertThat(isls()).hasSize(3);
        export(result, 1, 540);
        assertThat(isls()).containsExactly("1 2");
        assertThatThrownBy(() -> export(result, 1, 541)).hasMessageContainingAll("--duration", "at most 540s");
    }

    @Test
    void aLinkLastsThroughAChangeOfTypeButNotThroughAGap() throws IOException {
        export(
                Results.fromTables(
                        new Contact(0, 1, 0, 0, 60),
                        new Contact(0, 1, 1, 60, 180),
                        new Contact(0, 2, 0, 0, 60),
                        new Contact(0, 2, 0, 60.5, 180)),
                0,
                180);
        assertThat(isls()).containsExactly("0 1");
    }

    @Test
    void noLinkOutgrowsTheLimitInTheUsualRunEvenIfThePlanEndsSooner() throws IOException {
        StoredResult result = flown(
                1,
                List.of(Results.kepler(7000, 0, 90, 95), Results.kepler(7000, 0, 60, 95)),
                new Contact(0, 1, 0, 0, 60));
        export(result, 0, null);
        // Planes 30 degrees apart, 5 degrees past their crossing and then 12.35 more: 2 r sin(15) sin(17.35).
        assertThat(limitKm("isl")).isBetween(1081.0, 1110.0);
        assertThat(warnings).anyMatch(warning -> warning.startsWith("the plan ends after 60 s"));
    }

    @Test
    void aHighSatelliteDoesNotSetTheRangeOfALowOne() throws IOException {
        StoredResult result =
                flown(10, List.of(LOW, HIGH), new Contact(0, 3, 1, 0, 240), new Contact(1, 3, 1, 240, 600));
        export(result, 0, null);
        double lowKm = result.positions().distanceKm(0, 3, 4);
        assertThat(limitKm("gsl")).isBetween(lowKm, 1.02 * lowKm);
        assertThat(warnings).singleElement().asString().contains("lost: 1 of the plan's down contacts");
    }

    @Test
    void noGroundLinkReachesBeyondTheHorizonOfTheLowestSatellite() throws IOException {
        // From Quito, 6,381 km from the centre, a satellite at 7,000 km sets at a range of 2,878 km.
        StoredResult onlyHigh = flown(10, List.of(LOW, HIGH), new Contact(1, 3, 1, 0, 600));
        StoredResult untilItSets = flown(10, List.of(LOW), new Contact(0, 2, 1, 0, 420));
        StoredResult withSites = with(flown(10, List.of(LOW, HIGH)), onlyHigh.network(), 40_000);
        for (StoredResult result : List.of(onlyHigh, untilItSets, withSites)) {
            export(result, 0, null);
            assertThat(limitKm("gsl")).isBetween(2780.0, 2850.0);
            assertThat(warnings).singleElement().asString().contains("through the Earth");
        }
    }

    @Test
    void aSatelliteThatIsLostDuringTheRunIsLeftOutWithItsLinks() throws IOException {
        StoredResult result = flown(20, List.of(Results.lostAfterTenMinutes(), LOW), new Contact(0, 1, 0, 0, 660));
        export(result, 7, 180);
        assertThat(isls()).hasSize(1);
        export(result, 7, 200);
        assertThat(isls()).isEmpty();
        assertThat(dir.resolve("tles.txt")).content().startsWith("1 1\n");
        assertThatThrownBy(() -> export(flown(20, List.of(Results.lostAfterTenMinutes())), 7, 200))
                .hasMessageContaining("no satellite has a position");
    }

    @Test
    void elementSetsThatStrayInALongRunAreNamed() {
        Orbit other = Results.kepler(7000, 0, 90, 190);
        Orbit moved = new Orbit() {
            @Override
            public Instant epoch() {
                return null;
            }

            @Override
            public Orbit.Track from(Instant start) {
                return seconds -> (seconds > 9000 ? other : LOW).from(start).temeAt(seconds);
            }
        };
        StoredResult result = flown(180, List.of(moved));
        export(result, 0, 7200);
        assertThat(warnings).noneMatch(warning -> warning.contains("stray"));
        export(result, 0, 10_800);
        assertThat(warnings).anyMatch(warning -> warning.contains("stray"));
    }

    @Test
    void whatHypatiaMakesOfTheGroundIsSaid() {
        StoredResult result = flown(10, List.of(LOW));
        List<Node> nodes = List.of(
                new Node("S", NodeKind.SATELLITE, Map.of("cross", 1)),
                result.network().nodes().get(1),
                result.network().nodes().get(2));
        export(with(result, new Network(nodes, null), 0), 0, null);
        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("no link to one"),
                        warning -> assertThat(warning).contains("no down terminal: 1 of them"));
    }
}
