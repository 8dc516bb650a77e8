package org.crosslink.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosslink.internal.bound.ProblemSize;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.junit.jupiter.api.Test;

/** Fixed patterns, and the calm plans that start from them, on terminals whose neighbours change sides. */
class RealPatternsTest {
    private static final int SATELLITES = 16 * 12;
    private static final int MINUTES = 60;

    private static final Scenario THREE_LASERS = Shells.read("""
            start: 2026-01-01T00:00:00Z
            duration: %dmin
            stations:
              - {name: A, lat: 35, lon: -95, terminals: {down: 3}}
              - {name: B, lat: 45, lon: 15, terminals: {down: 3}}
              - {name: C, lat: -28, lon: 135, terminals: {down: 3}}
            ground_links: zero
            links:
              cross: {max_range_km: 7000, slew_deg_s: 4, acquisition: 20s}
              down: {min_elevation_deg: 10}
            satellites:
              - walker: {name: S, planes: 16, per_plane: 12, phasing: 1, altitude_km: 1300, inclination_deg: 56}
                terminals:
                  cross:
                    - {name: fore, azimuth_deg: [-90, 90]}
                    - {name: right, azimuth_deg: [30, 210]}
                    - {name: left, azimuth_deg: [-210, -30]}
                  down: 1
            """.formatted(MINUTES));

    private static List<Contact> crossLinksAt(Evaluation plan, double seconds) {
        return plan.plan().contacts().stream()
                .filter(contact -> contact.to() < SATELLITES
                        && contact.startSeconds() <= seconds
                        && seconds < contact.endSeconds())
                .toList();
    }

    @Test
    void theBestPatternKeepsThreeTerminalsBusyAfterEverySatelliteHasChangedSides() {
        Evaluation motif = Shells.plan(THREE_LASERS, "method motif");
        Evaluation grid = Shells.plan(THREE_LASERS, "method grid");

        assertThat(crossLinksAt(motif, 60 * MINUTES - 30)).hasSizeGreaterThan((int) (0.85 * 1.5 * SATELLITES));
        assertThat(motif.figures().score()).isLessThan(grid.figures().score());
    }

    @Test
    void aCappedPlanKeepsMostOfItsPatternAndBeatsIt() {
        Evaluation motif = Shells.plan(THREE_LASERS, "method motif");
        Scenario capped = THREE_LASERS.withCaps(AcquisitionCaps.of(Map.of("cross", 2.5)));
        Evaluation calm = Shells.plan(capped, "method rolling");

        Set<Integer> pattern =
                motif.plan().contacts().stream().map(Contact::pair).collect(Collectors.toSet());
        assertThat(crossLinksAt(calm, 45 * 60).stream()
                        .filter(contact -> pattern.contains(contact.pair()))
                        .count())
                .isGreaterThan((long) (0.7 * 1.5 * SATELLITES));
        assertThat(calm.figures().shortfall()).isZero();
        assertThat(calm.figures().score()).isLessThan(motif.figures().score());
    }

    @Test
    void aFixedLinkGivesUpATerminalThatAStationNeeds() {
        Scenario shared = Shells.read("""
                start: 2026-01-01T00:00:00Z
                duration: 40min
                stations:
                  - {name: A, lat: 35, lon: -95, terminals: {down: 2}}
                links:
                  cross: {max_range_km: 9000, acquisition: 10s}
                  down: {min_elevation_deg: 5, acquisition: 10s}
                satellites:
                  - walker: {name: S, planes: 8, per_plane: 10, phasing: 1, altitude_km: 1800, inclination_deg: 56}
                    terminals: {cross: [{name: a}, {name: b}, {name: c}, {name: d, also: down}]}
                """);

        assertThat(Shells.plan(shared, "method grid").figures().shortfall()).isZero();
        assertThat(Shells.plan(shared, "method motif").figures().shortfall()).isZero();
    }

    @Test
    void slowTurnsCutNobodyOffWithoutACap() {
        assertThat(Shells.plan(THREE_LASERS, "method rolling").figures().shortfall())
                .isZero();
    }

    @Test
    void annealingCountsEveryTwoTerminalsThatCouldServeAPair() {
        Scenario counted = Shells.of(6, 8, 1500, 4, 5, "");
        Scenario real = Shells.of(6, 8, 1500, 4, 5, "acquisition: 10s");

        assertThat(ProblemSize.terminalChoices(counted)).isEqualTo(1);
        // Sixteen ways for a cross link, and three for a down link.
        assertThat(ProblemSize.terminalChoices(real)).isBetween(14.0, 16.0);
    }
}
