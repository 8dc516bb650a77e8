package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Satellites A and B, placed by hand, and a station G at 45 degrees north on the Greenwich meridian. */
class OrbitVisibilityTest {
    private static final Timeline TIMELINE = new Timeline(60, 40, Instant.parse("2026-01-01T00:00:00Z"));
    private static final Map<String, Integer> TERMINALS = Map.of("cross_a", 1, "cross_b", 1, "down", 1);
    private static final Network NETWORK = new Network(
            List.of(
                    new Node("A", NodeKind.SATELLITE, TERMINALS),
                    new Node("B", NodeKind.SATELLITE, TERMINALS),
                    new Node("G", NodeKind.GROUND, Map.of("down", 1))),
            null);
    private static final int A_B = Pair.of(0, 1);
    private static final int A_G = Pair.of(0, 2);
    private static final List<LinkLimits> LIMITS =
            List.of(new LinkLimits(5000, 80, 0), new LinkLimits(3000, 0, 0), new LinkLimits(2000, 0, 10));

    private final List<String> warnings = new ArrayList<>();

    /** A and B lie either side of the x axis, so their line comes nearest to the centre at x. */
    @ParameterizedTest
    @CsvSource({
        "6459, 2000, true,  true",
        "6458, 2000, false, true",
        "6378, 2000, false, false",
        "7000, 2999, true,  true",
        "7000, 3001, true,  false",
        "7000, 5001, false, false",
        "7000, 0,    true,  true"
    })
    void eachCrossTypeHasItsLimits(double xKm, double rangeKm, boolean typeA, boolean typeB) {
        Sightlines lines = visibility(step -> new Vector(xKm, rangeKm / 2, 0), step -> new Vector(xKm, -rangeKm / 2, 0))
                .at(0);

        assertThat(lines.sees(A_B, 0)).isEqualTo(typeA);
        assertThat(lines.sees(A_B, 1)).isEqualTo(typeB);
        if (typeA && typeB) {
            assertThat(lines.types(lines.indexOf(A_B))).isEqualTo(Sightlines.ALL_TYPES);
        }
    }

    @Test
    void theEarthBehindAPairDoesNotBlockIt() {
        Sightlines lines = visibility(step -> new Vector(7000, 0, 0), step -> new Vector(9000.12345, 0, 0))
                .at(0);

        assertThat(lines.rangeKm(lines.indexOf(A_B))).isEqualTo(2000.123);
    }

    /** At 45 degrees the geocentric horizon is tilted by 0.19 degrees, which would fail these. */
    @ParameterizedTest
    @CsvSource({"10.05, 1000, true", "9.95, 1000, false", "169.95, 1000, true", "170.05, 1000, false", "90, 2001, false"
    })
    void elevationIsGeodetic(double aboveNorthDeg, double rangeKm, boolean visible) {
        double angle = Math.toRadians(135 - aboveNorthDeg);
        Vector satellite = new Vector(4517.591 + rangeKm * Math.cos(angle), 0, 4487.348 + rangeKm * Math.sin(angle));

        assertThat(visibility(step -> satellite, step -> satellite).at(0).sees(A_G, 2))
                .isEqualTo(visible);
    }

    @Test
    void aPairMustBeUsableAtBothEndsOfTheStep() {
        double[] rangesKm = {6000, 4000, 2000, 6000};
        Visibility visibility = visibility(step -> new Vector(8000, 0, 0), step -> new Vector(8000, rangesKm[step], 0));
        Sightlines middle = visibility.at(1);

        assertThat(visibility.at(0).indexOf(A_B)).isNegative();
        assertThat(middle.rangeKm(middle.indexOf(A_B))).isEqualTo(4000);
        assertThat(middle.types(middle.indexOf(A_B))).as("cross_a alone").isEqualTo(1);
        assertThat(visibility.at(2).indexOf(A_B)).isNegative();
    }

    @Test
    void aLostSatelliteStaysLostWhicheverStepIsAskedFirst() {
        Visibility visibility =
                visibility(step -> new Vector(8000, 0, 0), step -> step == 20 ? null : new Vector(8000, 1 + step, 0));

        assertThat(visibility.at(39).size()).isZero();
        IntStream.range(0, 40).parallel().forEach(step -> {
            Sightlines lines = visibility.at(step);
            assertThat(lines.size()).isEqualTo(step < 19 ? 1 : 0);
            if (step < 19) {
                assertThat(lines.rangeKm(0)).isEqualTo(1.0 + step);
            }
        });
        assertThat(warnings).singleElement().asString().contains("'B'", "2026-01-01T00:20:00Z");
    }

    @Test
    void stepsInOrderArePropagatedOnce() {
        List<Integer> asked = new ArrayList<>();
        Visibility visibility = visibility(step -> new Vector(8000, 0, 0), step -> {
            asked.add(step);
            return new Vector(9000, 0, 0);
        });
        IntStream.range(0, 40).forEach(visibility::at);

        assertThat(asked).isEqualTo(IntStream.rangeClosed(0, 40).boxed().toList());
    }

    /** Keeps only three steps, so that old ones must be propagated again. */
    private Visibility visibility(IntFunction<Vector> a, IntFunction<Vector> b) {
        List<Orbit> orbits = List.of(new EarthFixed(a), new EarthFixed(b));
        Ephemeris ephemeris =
                new Ephemeris(NETWORK, TIMELINE, orbits, List.of(new Location(45, 0, 0)), warnings::add, 3);
        return new OrbitVisibility(NETWORK, ephemeris, LIMITS, List.of(), List.of());
    }

    private record EarthFixed(IntFunction<Vector> positionAtStep) implements Orbit {
        @Override
        public Instant epoch() {
            return null;
        }

        @Override
        public Track from(Instant start) {
            return seconds -> {
                Vector fixed = positionAtStep.apply((int) seconds / 60);
                double angle = Earth.rotationRad(start.plusSeconds((long) seconds));
                return fixed == null
                        ? null
                        : new Vector(
                                fixed.xKm() * Math.cos(angle) - fixed.yKm() * Math.sin(angle),
                                fixed.xKm() * Math.sin(angle) + fixed.yKm() * Math.cos(angle),
                                fixed.zKm());
            };
        }
    }
}
