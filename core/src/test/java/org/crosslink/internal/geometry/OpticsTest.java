package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.geometry.Encounter.A;
import static org.crosslink.internal.geometry.Encounter.B;
import static org.crosslink.internal.geometry.Encounter.CROSS;
import static org.crosslink.internal.geometry.Encounter.FREE;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.FieldOfRegard.Span;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.ViewLimits.Point;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A follows B by 20 degrees round the equator, in 100 minutes, when the Sun is in their plane and on the x axis. */
class OpticsTest {
    private static final Instant EQUINOX = Instant.parse("2026-03-20T14:46:00Z");
    private static final double RADIUS_KM = 7136.6355;
    private static final int A_B = Pair.of(A, B);
    private static final FieldOfRegard AHEAD = new FieldOfRegard(new Span(-10, 10), null, null);

    /** The line points at the Sun when A is 100 degrees short of it: at 330 s. */
    private static final double START_DEG = -119.8;

    @Test
    void theNeighbourAheadIsBelowTheXAxis() {
        Optics optics = ring(60, Attitude.NADIR).optics(FieldOfRegard.ANYWHERE);

        assertThat(optics.direction(A, B, 77).azimuthDeg()).isCloseTo(0, within(1e-9));
        assertThat(optics.direction(A, B, 77).elevationDeg()).isCloseTo(-10, within(1e-5));
        assertThat(Math.abs(optics.direction(B, A, 77).azimuthDeg())).isCloseTo(180, within(1e-9));
    }

    /** The line turns by 0.06 degrees a second, so a cone of 0.6 degrees blinds it from 320 to 340 s. */
    @Test
    void aSunCrossingBetweenTheEndsOfAStepCounts() {
        Optics optics = ring(60, Attitude.NADIR)
                .optics(new LinkLimits(5000, 0, 0, 0, 0.6, Double.POSITIVE_INFINITY), AHEAD, Skyline.OPEN);
        Visibility atEnds = new OrbitVisibility(optics, List.of(), List.of());

        assertThat(optics.isClear(A, B, CROSS, 300, 319.5)).isTrue();
        assertThat(optics.isClear(B, A, CROSS, 300, 320.5)).isFalse();
        assertThat(optics.isClear(A, B, CROSS, 339.5, 360)).isFalse();
        assertThat(optics.isClear(B, A, CROSS, 340.5, 360)).isTrue();
        assertThat(unlisted(atEnds)).isEmpty();
        // Half a turn later it is B that looks into the Sun.
        assertThat(unlisted(atEnds.atEveryInstant())).containsExactly(5, 55);
    }

    private static int[] unlisted(Visibility visibility) {
        return IntStream.range(0, 60)
                .filter(step -> !visibility.at(step).sees(A_B, CROSS))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0, 90, 1", "-90, 0, 1", "0, 300, 1", "180, 360, 1", "0.001, 90, 0", "0.001, 359.999, 0"})
    void aNeighbourOnTheEdgeOfAFieldIsInIt(double fromDeg, double toDeg, long terminals) {
        Optics optics = ring(60, Attitude.NADIR).optics(new FieldOfRegard(new Span(fromDeg, toDeg), null, null));

        assertThat(optics.following(A, B, CROSS, 0, 600)).isEqualTo(terminals);
    }

    /** A passes under the Sun at 1,997 s, and B is then astern. */
    @ParameterizedTest
    @ValueSource(ints = {1, 60, 3600})
    void aYawFlipBreaksALinkUnlessTheFieldGoesAllRound(int stepSeconds) {
        Encounter ring = ring(stepSeconds, Attitude.YAW_STEERING);
        Optics ahead = ring.optics(AHEAD);
        FieldOfRegard allRound = new FieldOfRegard(null, new Span(-11, -9), null);
        Optics slow = ring.optics(new LinkLimits(5000, 0, 0, 0, 0, 1), allRound, Skyline.OPEN);

        assertThat(ahead.following(A, B, CROSS, 1000, 1990)).isEqualTo(1);
        assertThat(ahead.following(A, B, CROSS, 1000, 2000)).isZero();
        assertThat(ahead.glimpsing(A, B, CROSS, 1990, 2040)).isEqualTo(1);
        assertThat(ahead.glimpsing(A, B, CROSS, 2010, 2040)).isZero();
        assertThat(ring.optics(allRound).following(A, B, CROSS, 1000, 3000)).isEqualTo(1);
        assertThat(slow.following(A, B, CROSS, 1000, 1990)).isEqualTo(1);
        assertThat(slow.following(A, B, CROSS, 1980, 2040)).isZero();
    }

    @Test
    void aSatelliteThatDecaysIsThereUntilItsLastWholeStepEnds() {
        Orbit decaying = new Orbit() {
            @Override
            public @Nullable Instant epoch() {
                return null;
            }

            @Override
            public Track from(Instant start) {
                Track track = circle(START_DEG + 20).from(start);
                return seconds -> seconds < 150 ? track.temeAt(seconds) : null;
            }
        };
        Optics optics = with(decaying, 60, Attitude.NADIR).optics(FREE, AHEAD, Skyline.OPEN);

        assertThat(optics.isClear(A, B, CROSS, 0, 120)).isTrue();
        assertThat(optics.direction(A, B, 120).elevationDeg()).isCloseTo(-10, within(1e-5));
        assertThat(optics.measures(A, B, CROSS, 120).get(0).margin()).isCloseTo(10, within(1e-5));
        assertThat(optics.isClear(A, B, CROSS, 0, 121)).isFalse();
        assertThat(optics.following(A, B, CROSS, 120, 121)).isZero();
        assertThat(optics.direction(A, B, 121).azimuthDeg()).isNaN();
        assertThat(optics.measures(A, B, CROSS, 121).get(0).margin()).isNaN();
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 100, 3600})
    void anEphemerisServesFromItsFirstSampleToItsLast(int stepSeconds) {
        SampleCollector samples = new SampleCollector();
        samples.start(new SampleCollector.Segment(ReferenceFrame.of(Axes.TEME), null, LengthUnit.KILOMETRES, ""));
        Orbit.Track track = circle(START_DEG + 20).from(EQUINOX);
        for (int seconds = 0; seconds <= 3600; seconds += 60) {
            Vector km = Objects.requireNonNull(track.temeAt(seconds));
            samples.add(Epoch.of(EQUINOX.plusSeconds(seconds), TimeSystem.UTC), km.xKm(), km.yKm(), km.zKm());
        }
        Optics optics = with(Objects.requireNonNull(samples.build()), stepSeconds, Attitude.NADIR)
                .optics(new LinkLimits(5000, 0, 0, 0, 0, 0.001), AHEAD, Skyline.OPEN);

        assertThat(optics.isClear(A, B, CROSS, 0, 3600)).isTrue();
        assertThat(optics.following(B, A, CROSS, 0, 3600)).isEqualTo(1);
        for (double seconds : new double[] {0, 3600}) {
            assertThat(optics.direction(B, A, seconds).elevationDeg()).isCloseTo(-10, within(1e-4));
            assertThat(optics.measures(A, B, CROSS, seconds)).allMatch(measure -> measure.margin() > 0);
        }
        assertThat(optics.isClear(A, B, CROSS, -20, 0)).isFalse();
        assertThat(optics.isClear(A, B, CROSS, 3600, 3620)).isFalse();
    }

    @Test
    void anOrbitIsFollowedBeforeAndAfterTheHorizon() {
        Optics optics = ring(60, Attitude.NADIR)
                .optics(new LinkLimits(5000, 0, 0, 0, 0.6, Double.POSITIVE_INFINITY), AHEAD, Skyline.OPEN);

        assertThat(optics.isClear(A, B, CROSS, -2600, 0)).isTrue();
        assertThat(optics.isClear(A, B, CROSS, -2700, 0)).isFalse();
        assertThat(optics.isClear(A, B, CROSS, 3700, 6300)).isTrue();
        assertThat(optics.isClear(A, B, CROSS, 3700, 6400)).isFalse();
        assertThat(optics.from(600).isClear(A, B, CROSS, -280, -260)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0, 5", "45, 10", "89.999, 15", "90, 40", "100, 40", "235, 22.5", "-125, 22.5", "720, 5"})
    void aHorizonIsLinearRoundTheCircleAndMayHaveWalls(double azimuthDeg, double elevationDeg) {
        Skyline skyline = new Skyline(
                -90, 90, List.of(new Point(110, 40), new Point(90, 15), new Point(90, 40), new Point(-360, 5)));

        assertThat(skyline.horizonDeg(azimuthDeg)).isCloseTo(elevationDeg, within(1e-3));
    }

    private static Encounter ring(int stepSeconds, Attitude attitude) {
        return with(circle(START_DEG + 20), stepSeconds, attitude);
    }

    private static Encounter with(Orbit b, int stepSeconds, Attitude attitude) {
        Timeline hour = new Timeline(stepSeconds, 3600 / stepSeconds, EQUINOX);
        return new Encounter(hour, circle(START_DEG), b, new Location(0, 0, 0), attitude, A, B, 0, 3600);
    }

    private static Orbit circle(double anomalyDeg) {
        return new KeplerOrbit(RADIUS_KM, 0, 0, 0, 0, anomalyDeg, Motion.TWO_BODY, null);
    }
}
