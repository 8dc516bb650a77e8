package org.crosslink.internal.geometry;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.geometry.Encounter.A;
import static org.crosslink.internal.geometry.Encounter.B;
import static org.crosslink.internal.geometry.Encounter.CROSS;
import static org.crosslink.internal.geometry.Encounter.DOWN;
import static org.crosslink.internal.geometry.Encounter.G;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.ViewLimits.Point;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.attitudes.AttitudeProvider;
import org.orekit.attitudes.BodyCenterPointing;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.attitudes.LofOffset;
import org.orekit.attitudes.YawSteering;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.data.CompositeDataContext;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.frames.TopocentricFrame;
import org.orekit.geometry.fov.CircularFieldOfView;
import org.orekit.geometry.fov.DoubleDihedraFieldOfView;
import org.orekit.geometry.fov.FieldOfView;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.events.VisibilityTrigger;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.ElevationMask;
import org.orekit.utils.TrackingCoordinates;

/** Orekit propagates the same elements, and works out the Sun, the attitudes, the stations' frames and the fields. */
class OpticsAgainstOrekitTest {
    /** Orekit's formula keeps the perihelion of 2000, which puts its Sun 0.003 degrees farther off each year. */
    private static final Instant START = Instant.parse("2000-05-01T00:00:00Z");

    private static final Frame TEME = Axes.frames().getTEME();
    private static final OneAxisEllipsoid EARTH = new OneAxisEllipsoid(
            Constants.WGS84_EARTH_EQUATORIAL_RADIUS,
            Constants.WGS84_EARTH_FLATTENING,
            Axes.frames().getGTOD(false));

    @SuppressWarnings("NullAway") // The Sun needs only the time scales and the frames.
    private static final AnalyticalSolarPositionProvider SUN =
            new AnalyticalSolarPositionProvider(new CompositeDataContext(Utc.SCALES, Axes.frames(), null, null, null));

    private static final KeplerOrbit LOW = new KeplerOrbit(7200, 0.08, 53, 40, 70, 10, Motion.TWO_BODY, null);
    private static final KeplerOrbit HIGH = new KeplerOrbit(26_600, 0.72, 63.4, 200, 270, 340, Motion.TWO_BODY, null);
    private static final Location MADRID = new Location(40.4, -3.7, 0.7);

    /** They fall anywhere in their slices, and the first lies before time 0. */
    private static final double[] TIMES =
            new SplittableRandom(1).doubles(40, 0, 7200).toArray();

    static {
        TIMES[0] = -45;
    }

    @ParameterizedTest
    @ValueSource(strings = {"1999-08-15", "1999-11-03", "2000-01-01", "2000-03-20", "2000-06-21"})
    void theSunIsOrekits(String day) {
        Instant start = Instant.parse(day + "T00:00:00Z");
        Vector sun = Sun.direction(start, 40_000);

        assertThat(toDegrees(Vector3D.angle(
                        new Vector3D(sun.xKm(), sun.yKm(), sun.zKm()),
                        SUN.getPosition(Utc.date(start).shiftedBy(40_000.0), TEME))))
                .isLessThan(0.012);
    }

    @ParameterizedTest
    @CsvSource({"2026-03-20T14:46:00Z, 0, 0", "2026-06-21T08:24:00Z, 90, 23.436", "2026-09-23T00:05:00Z, 180, 0"})
    void theSunKeepsTheSeasonsOfLaterYears(Instant time, double rightAscensionDeg, double declinationDeg) {
        Vector3D known = new Vector3D(toRadians(rightAscensionDeg), toRadians(declinationDeg));

        assertThat(angleDeg(Sun.direction(time, 0).direction(), known)).isLessThan(0.01);
    }

    @ParameterizedTest
    @EnumSource
    void aSatelliteSeesAnotherWhereOrekitsAttitudeHasIt(Attitude attitude) {
        Optics optics = encounter(attitude, MADRID).optics(FieldOfRegard.ANYWHERE);
        // Each Sun is good to 0.01 degrees, and the yaw magnifies that.
        double toleranceDeg = attitude == Attitude.NADIR ? 1e-4 : 0.03;
        for (double seconds : TIMES) {
            assertThat(angleDeg(optics.direction(A, B, seconds), inBody(LOW, HIGH, attitude, seconds)))
                    .isLessThan(toleranceDeg);
            assertThat(angleDeg(optics.direction(B, A, seconds), inBody(HIGH, LOW, attitude, seconds)))
                    .isLessThan(toleranceDeg);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSunsAngleAndTheRateAreOrekits(Attitude attitude) {
        Optics optics = encounter(attitude, MADRID)
                .optics(new LinkLimits(1e6, 0, 0, 0, 5, 1), FieldOfRegard.ANYWHERE, Skyline.OPEN);
        for (double seconds : TIMES) {
            List<Measure> measures = optics.measures(A, B, CROSS, seconds);
            Vector3D line = position(HIGH, seconds).subtract(position(LOW, seconds));
            double sunDeg = toDegrees(Vector3D.angle(line, SUN.getPosition(date(seconds), TEME)));
            double rate = toDegrees(Vector3D.angle(
                    inBody(LOW, HIGH, attitude, seconds - 0.5), inBody(LOW, HIGH, attitude, seconds + 0.5)));

            assertThat(of(measures, Limit.MAX_RANGE, Network.NONE).value())
                    .isCloseTo(line.getNorm() / 1000, within(1e-3));
            assertThat(of(measures, Limit.SUN, A).value()).isCloseTo(sunDeg, within(0.012));
            assertThat(of(measures, Limit.SUN, B).value()).isCloseTo(180 - sunDeg, within(0.012));
            assertThat(of(measures, Limit.TRACKING, A).value()).isCloseTo(rate, within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"40.4, -3.7, 0.7", "-52.9, -70.9, 0", "0, 180, 4", "90, 25, 0", "-90, -100, 2.8"})
    void aStationHasOrekitsAnglesAndMask(double latitudeDeg, double longitudeDeg, double altitudeKm) {
        double[][] mask = {{0, 12}, {80, 25}, {140, 25}, {200, 3}, {310, 40}};
        Skyline skyline = new Skyline(
                -90,
                90,
                Arrays.stream(mask).map(point -> new Point(point[0], point[1])).toList());
        ElevationMask theirs = new ElevationMask(Arrays.stream(mask)
                .map(point -> new double[] {toRadians(point[0]), toRadians(point[1])})
                .toArray(double[][]::new));
        Optics optics = encounter(Attitude.NADIR, new Location(latitudeDeg, longitudeDeg, altitudeKm))
                .optics(Encounter.FREE, FieldOfRegard.ANYWHERE, skyline);
        TopocentricFrame station = new TopocentricFrame(
                EARTH, new GeodeticPoint(toRadians(latitudeDeg), toRadians(longitudeDeg), 1000 * altitudeKm), "G");
        for (double seconds : TIMES) {
            TrackingCoordinates seen = station.getTrackingCoordinates(position(LOW, seconds), TEME, date(seconds));
            Direction direction = optics.direction(G, A, seconds);

            assertThat(direction.elevationDeg()).isCloseTo(toDegrees(seen.getElevation()), within(1e-3));
            assertThat(Math.IEEEremainder(direction.azimuthDeg() - toDegrees(seen.getAzimuth()), 360))
                    .isCloseTo(0, within(1e-3));
            assertThat(of(optics.measures(A, G, DOWN, seconds), Limit.HORIZON, G)
                            .bound())
                    .isCloseTo(toDegrees(theirs.getElevation(seen.getAzimuth())), within(1e-3));
        }
    }

    @Test
    void aConeIsACircularFieldOfView() {
        // Azimuth 60 and elevation 30: forward, to the right, and away from the Earth.
        Vector3D axis = new Vector3D(Math.sqrt(3) / 4, 0.75, -0.5);

        assertAlike(
                new FieldOfRegard(null, null, new FieldOfRegard.Cone(60, 30, 110)),
                new CircularFieldOfView(axis, toRadians(110), 0));
    }

    /** A second half-angle of 90 degrees leaves a wedge about the Z axis. */
    @ParameterizedTest
    @CsvSource({"-40, 100", "100, 260", "-250, -110"})
    void aRangeOfAzimuthsIsADihedron(double fromDeg, double toDeg) {
        double middle = toRadians(fromDeg + toDeg) / 2;
        Vector3D centre = new Vector3D(middle, 0);

        assertAlike(
                new FieldOfRegard(new FieldOfRegard.Span(fromDeg, toDeg), null, null),
                new DoubleDihedraFieldOfView(
                        centre,
                        Vector3D.PLUS_K,
                        toRadians(toDeg - fromDeg) / 2,
                        Vector3D.PLUS_K.crossProduct(centre),
                        Math.PI / 2 - 1e-6,
                        0));
    }

    private static void assertAlike(FieldOfRegard field, FieldOfView view) {
        Optics optics = encounter(Attitude.NADIR, MADRID).optics(field);
        int inside = 0;
        for (double seconds : TIMES) {
            boolean isInside = view.offsetFromBoundary(
                            inBody(LOW, HIGH, Attitude.NADIR, seconds),
                            0,
                            VisibilityTrigger.VISIBLE_ONLY_WHEN_FULLY_IN_FOV)
                    < 0;
            inside += isInside ? 1 : 0;

            assertThat(optics.following(A, B, CROSS, seconds, seconds + 0.01)).isEqualTo(isInside ? 1 : 0);
            assertThat(optics.measures(A, B, CROSS, seconds))
                    .singleElement()
                    .matches(measure -> measure.margin() > 0 == isInside);
        }
        assertThat(inside).isStrictlyBetween(0, TIMES.length);
    }

    private static Encounter encounter(Attitude attitude, Location station) {
        return new Encounter(new Timeline(60, 120, START), LOW, HIGH, station, attitude, A, B, 0, 7200);
    }

    private static Vector3D inBody(KeplerOrbit own, KeplerOrbit far, Attitude attitude, double seconds) {
        AttitudeProvider provider = attitude == Attitude.NADIR
                ? new LofOffset(TEME, LOFType.LVLH_CCSDS)
                : new YawSteering(TEME, new BodyCenterPointing(TEME, EARTH), SUN, Vector3D.PLUS_I);
        return provider.getAttitude(propagator(own), date(seconds), TEME)
                .getRotation()
                .applyTo(position(far, seconds).subtract(position(own, seconds)));
    }

    private static Vector3D position(KeplerOrbit orbit, double seconds) {
        return propagator(orbit).getPosition(date(seconds), TEME);
    }

    private static KeplerianPropagator propagator(KeplerOrbit orbit) {
        return new KeplerianPropagator(
                new KeplerianOrbit(
                        1000 * orbit.semiMajorAxisKm(),
                        orbit.eccentricity(),
                        toRadians(orbit.inclinationDeg()),
                        toRadians(orbit.argPerigeeDeg()),
                        toRadians(orbit.raanDeg()),
                        toRadians(orbit.meanAnomalyDeg()),
                        PositionAngleType.MEAN,
                        TEME,
                        date(0),
                        Constants.WGS84_EARTH_MU),
                new FrameAlignedProvider(TEME));
    }

    private static AbsoluteDate date(double seconds) {
        return Utc.date(START).shiftedBy(seconds);
    }

    private static double angleDeg(Direction ours, Vector3D theirs) {
        return toDegrees(Vector3D.angle(new Vector3D(ours.x(), ours.y(), ours.z()), theirs));
    }

    private static Measure of(List<Measure> measures, Limit limit, int node) {
        return measures.stream()
                .filter(measure -> measure.limit() == limit && measure.node() == node)
                .findFirst()
                .orElseThrow();
    }
}
