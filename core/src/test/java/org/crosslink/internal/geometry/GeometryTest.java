package org.crosslink.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.utils.Constants;
import org.orekit.utils.IERSConventions;

/** The Earth's rotation and shape, against Orekit's full models. */
class GeometryTest {
    @ParameterizedTest
    @ValueSource(strings = {"1992-08-20T12:14:00Z", "2026-04-27T12:00:00.5Z", "2040-12-31T23:59:59Z"})
    void oneRotationTakesTemeToTheEarth(Instant time) {
        Frames frames = Frames.of(Utc.SCALES, Frame::getRoot);
        Vector3D expectedKm = frames.getTEME()
                .getStaticTransformTo(frames.getGTOD(IERSConventions.IERS_1996, true), Utc.date(time))
                .transformVector(new Vector3D(7000, 0, 0));
        double angle = Earth.rotationRad(time);

        assertThat(new Vector3D(7000 * Math.cos(angle), -7000 * Math.sin(angle), 0).distance(expectedKm))
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "90, 0, 0", "39.74, -104.99, 1.6", "-52.9, 289.1, -0.1"})
    void stationsStandOnWgs84(double latitudeDeg, double longitudeDeg, double altitudeKm) {
        GeodeticPoint point =
                new GeodeticPoint(Math.toRadians(latitudeDeg), Math.toRadians(longitudeDeg), 1000 * altitudeKm);
        Vector3D expected = new OneAxisEllipsoid(
                        Constants.WGS84_EARTH_EQUATORIAL_RADIUS, Constants.WGS84_EARTH_FLATTENING, Frame.getRoot())
                .transform(point);
        Vector km = new Location(latitudeDeg, longitudeDeg, altitudeKm).earthFixed();

        assertThat(new Vector3D(1000 * km.xKm(), 1000 * km.yKm(), 1000 * km.zKm()).distance(expected))
                .isLessThan(1e-6);
    }

    /** The equator is 40,075.017 km long. */
    @ParameterizedTest
    @CsvSource({"0, 0, 90, 0, 10018.754", "0, 179.5, 0, -179.5, 111.319", "30, 10, -30, 190, 20037.508", "5,5,5,5,0"})
    void greatCircles(double latitude, double longitude, double otherLatitude, double otherLongitude, double km) {
        assertThat(new Location(latitude, longitude, 0).greatCircleKm(new Location(otherLatitude, otherLongitude, 3)))
                .isCloseTo(km, within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1958-03-17T12:15:41.250Z", "1969-12-31T18:00:00.000Z", "2026-04-27T23:59:59.999Z"})
    void datesKeepTheirClockTime(String text) {
        assertThat(Utc.date(Instant.parse(text)).toString(Utc.SCALE) + "Z").isEqualTo(text);
    }

    @Test
    void utcIs37SecondsBehindTaiSince2017() {
        assertThat(Utc.SCALE
                        .offsetFromTAI(Utc.date(Instant.parse("2017-01-02T00:00:00Z")))
                        .toDouble())
                .isEqualTo(-37);
    }
}
