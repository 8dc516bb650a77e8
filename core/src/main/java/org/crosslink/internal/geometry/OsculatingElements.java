package org.crosslink.internal.geometry;

import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Keplerian elements that stand for one state. */
public final class OsculatingElements {
    private OsculatingElements() {}

    /**
     * The position in km and the velocity in km/s, in the elements' own axes.
     *
     * @param elements the semi-major axis in km, the eccentricity, and in degrees the inclination, the node's right
     *     ascension, the argument of perigee and the anomaly
     * @throws OrbitDataException if they describe no conic
     */
    public static double[] state(double[] elements, boolean meanAnomaly) {
        // Orekit's formulas hold in any unit of length.
        PVCoordinates state = OrbitDataException.unlessOrekitRefuses(
                "the elements make no orbit",
                "Check their order and units.",
                () -> new KeplerianOrbit(
                                elements[0],
                                elements[1],
                                Math.toRadians(elements[2]),
                                Math.toRadians(elements[4]),
                                Math.toRadians(elements[3]),
                                Math.toRadians(elements[5]),
                                meanAnomaly ? PositionAngleType.MEAN : PositionAngleType.TRUE,
                                Frame.getRoot(),
                                AbsoluteDate.ARBITRARY_EPOCH,
                                Earth.MU_KM3_PER_S2)
                        .getPVCoordinates());
        double[] km = new double[6];
        System.arraycopy(state.getPosition().toArray(), 0, km, 0, 3);
        System.arraycopy(state.getVelocity().toArray(), 0, km, 3, 3);
        return km;
    }
}
