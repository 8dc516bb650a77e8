package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.PropagationType;
import org.orekit.propagation.analytical.BrouwerLyddanePropagator;
import org.orekit.utils.Constants;

class KeplerOrbitTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final double DAY_SECONDS = 86_400;

    @ParameterizedTest
    @CsvSource({"7000, 0, 53", "26560, 0.72, 63.4", "9000, 0.2, 140"})
    void twoBodyMotionMatchesOrekit(double axisKm, double eccentricity, double inclinationDeg) {
        KeplerOrbit orbit = new KeplerOrbit(axisKm, eccentricity, inclinationDeg, 40, 270, 10, Motion.TWO_BODY, null);
        Vector3D expected = inOrekit(orbit).shiftedBy(DAY_SECONDS).getPosition();

        assertThat(metres(orbit.from(START).temeAt(DAY_SECONDS)).distance(expected))
                .isLessThan(0.01);
    }

    /** Brouwer's theory adds the short-period and second-order terms, which are small beside a day's drift. */
    @ParameterizedTest
    @CsvSource({"6928, 0.001, 53", "7158, 0.001, 86.4", "9000, 0.2, 30", "7500, 0.05, 140"})
    void j2DriftMatchesBrouwersTheory(double axisKm, double eccentricity, double inclinationDeg) {
        KeplerOrbit orbit = new KeplerOrbit(axisKm, eccentricity, inclinationDeg, 40, 270, 10, Motion.J2, null);
        Vector3D expected = new BrouwerLyddanePropagator(
                        inOrekit(orbit),
                        new FrameAlignedProvider(Frame.getRoot()),
                        1000,
                        Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
                        Constants.WGS84_EARTH_MU,
                        Constants.EGM96_EARTH_C20,
                        0,
                        0,
                        0,
                        PropagationType.MEAN,
                        0)
                .propagate(Utc.date(START).shiftedBy(DAY_SECONDS))
                .getPosition();

        assertThat(metres(orbit.from(START).temeAt(DAY_SECONDS)).distance(expected))
                .isLessThan(12_000);
        assertThat(inOrekit(orbit).shiftedBy(DAY_SECONDS).getPosition().distance(expected))
                .as("without J2")
                .isGreaterThan(200_000);
    }

    /** At 800 km, an inclination of 98.6 degrees turns the plane once a year. */
    @Test
    void aSunSynchronousPlaneFollowsTheSun() {
        Orbit.Track track = new KeplerOrbit(7178.137, 0, 98.6, 0, 0, 0, Motion.J2, null).from(START);
        Vector3D pole =
                metres(track.temeAt(10 * DAY_SECONDS)).crossProduct(metres(track.temeAt(10 * DAY_SECONDS + 60)));

        assertThat(Math.toDegrees(Math.atan2(pole.getX(), -pole.getY()))).isCloseTo(10 * 360 / 365.2422, within(0.02));
    }

    @Test
    void elementsAreMovedFromTheirEpochToTheStart() {
        Orbit dated = new KeplerOrbit(8000, 0.1, 50, 1, 2, 3, Motion.J2, START.minusSeconds(500));
        Orbit undated = new KeplerOrbit(8000, 0.1, 50, 1, 2, 3, Motion.J2, null);

        assertThat(dated.from(START).temeAt(100)).isEqualTo(undated.from(START).temeAt(600));
    }

    /** In 24/6/2, slots are 90 degrees apart and each plane leads the one before by 30. */
    @ParameterizedTest
    @CsvSource({"DELTA, 0, 0, 5, 0", "DELTA, 1, 0, 65, 30", "DELTA, 5, 2, 305, 330", "STAR, 5, 1, 155, 240"})
    void walkerPatterns(WalkerShell.Pattern pattern, int plane, int slot, double raanDeg, double anomalyDeg) {
        KeplerOrbit orbit = new WalkerShell(pattern, 6, 4, 2, 1000, 55, 5, Motion.J2, null).orbit(plane, slot);

        assertThat(orbit.raanDeg()).isCloseTo(raanDeg, within(1e-9));
        assertThat(orbit.meanAnomalyDeg()).isCloseTo(anomalyDeg, within(1e-9));
    }

    private static KeplerianOrbit inOrekit(KeplerOrbit orbit) {
        return new KeplerianOrbit(
                1000 * orbit.semiMajorAxisKm(),
                orbit.eccentricity(),
                Math.toRadians(orbit.inclinationDeg()),
                Math.toRadians(orbit.argPerigeeDeg()),
                Math.toRadians(orbit.raanDeg()),
                Math.toRadians(orbit.meanAnomalyDeg()),
                PositionAngleType.MEAN,
                Frame.getRoot(),
                Utc.date(START),
                Constants.WGS84_EARTH_MU);
    }

    private static Vector3D metres(Vector km) {
        return new Vector3D(1000 * km.xKm(), 1000 * km.yKm(), 1000 * km.zKm());
    }
}
