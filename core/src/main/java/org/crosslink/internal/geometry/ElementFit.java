package org.crosslink.internal.geometry;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * SGP4 elements without drag, fitted by least squares to positions from any source.
 *
 * <p>The Gauss-Newton steps are taken in equinoctial elements, which stay well defined for circular and equatorial
 * orbits: the logarithm of the mean motion, the eccentricity vector, the inclination vector and the mean longitude.
 *
 * @param worstKm the largest distance between a given position and the elements'
 */
public record ElementFit(ElementSet elements, double worstKm) {
    private static final int MAX_ROUNDS = 12;
    /** Some metres along an orbit. */
    private static final double NUDGE = 1e-6;
    /** A round that gains less than this is the last. */
    private static final double SETTLED_KM = 0.005;

    /** An Earth-fixed position, some seconds after the epoch. */
    public record Fix(long seconds, Vector earthFixed) {}

    /**
     * Fits elements, or returns null if no orbit that SGP4 can follow lies near the positions.
     *
     * @param fixes the first is at the epoch and the second well within a quarter of an orbit of it
     */
    public static @Nullable ElementFit of(Instant epoch, List<Fix> fixes) {
        Fitter fitter = new Fitter(epoch, fixes);
        try {
            return fitter.fit();
        } catch (OrekitException | MathRuntimeException | IllegalArgumentException noOrbit) {
            return null;
        }
    }

    /** The largest distance between these other positions and the elements'; infinite if the elements give none. */
    public double missKm(List<Fix> fixes) {
        Orbit.Track track = elements.from(elements.epoch());
        double missKm = 0;
        for (Fix fix : fixes) {
            Vector found = track.temeAt((double) fix.seconds());
            Vector given = Spin.at(elements.epoch().plusSeconds(fix.seconds())).toTeme(fix.earthFixed());
            missKm = Math.max(
                    missKm,
                    found == null
                            ? Double.POSITIVE_INFINITY
                            : found.minus(given).lengthKm());
        }
        return missKm;
    }

    private static final class Fitter {
        private final Instant epoch;
        private final List<Fix> fixes;
        private final List<Vector3D> temeKm = new ArrayList<>();

        Fitter(Instant epoch, List<Fix> fixes) {
            this.epoch = epoch;
            this.fixes = fixes;
            for (Fix fix : fixes) {
                Vector teme = Spin.at(epoch.plusSeconds(fix.seconds())).toTeme(fix.earthFixed());
                temeKm.add(new Vector3D(teme.xKm(), teme.yKm(), teme.zKm()));
            }
        }

        @Nullable
        ElementFit fit() {
            RealVector guess = firstGuess();
            ElementFit best = null;
            double leastKm = Double.POSITIVE_INFINITY;
            for (int round = 0; round < MAX_ROUNDS; round++) {
                RealVector misses = missesKm(guess);
                if (misses.isNaN()) {
                    break;
                }
                boolean settled = Math.abs(leastKm - misses.getNorm()) < SETTLED_KM;
                if (misses.getNorm() < leastKm) {
                    leastKm = misses.getNorm();
                    best = new ElementFit(elements(guess), worstKm(misses));
                }
                if (settled) {
                    break;
                }
                RealMatrix slopes = MatrixUtils.createRealMatrix(misses.getDimension(), guess.getDimension());
                for (int element = 0; element < guess.getDimension(); element++) {
                    RealVector nudged = guess.copy();
                    nudged.addToEntry(element, NUDGE);
                    slopes.setColumnVector(
                            element, missesKm(nudged).subtract(misses).mapDivide(NUDGE));
                }
                guess = guess.subtract(new QRDecomposition(slopes).getSolver().solve(misses));
            }
            return best;
        }

        /** The velocity comes from two positions, by Lagrange's f and g of a circular orbit. */
        private RealVector firstGuess() {
            Vector3D position = temeKm.get(0);
            double radiusKm = (position.getNorm() + temeKm.get(1).getNorm()) / 2;
            double rate = Math.sqrt(Earth.MU_KM3_PER_S2 / radiusKm) / radiusKm;
            double angle = rate * fixes.get(1).seconds();
            Vector3D velocity = temeKm.get(1)
                    .subtract(StrictMath.cos(angle), position)
                    .scalarMultiply(rate / StrictMath.sin(angle));
            EquinoctialOrbit orbit = new EquinoctialOrbit(
                    new PVCoordinates(position, velocity),
                    Frame.getRoot(),
                    AbsoluteDate.ARBITRARY_EPOCH,
                    Earth.MU_KM3_PER_S2);
            return new ArrayRealVector(new double[] {
                StrictMath.log(orbit.getKeplerianMeanMotion()),
                orbit.getEquinoctialEx(),
                orbit.getEquinoctialEy(),
                orbit.getHx(),
                orbit.getHy(),
                orbit.getLM()
            });
        }

        private ElementSet elements(RealVector equinoctial) {
            double[] e = equinoctial.toArray();
            double perigeeLongitude = StrictMath.atan2(e[2], e[1]);
            double raan = StrictMath.atan2(e[4], e[3]);
            return new ElementSet(
                    "",
                    0,
                    epoch,
                    StrictMath.exp(e[0]) * 86_400 / (2 * Math.PI),
                    StrictMath.hypot(e[1], e[2]),
                    Math.toDegrees(2 * StrictMath.atan(StrictMath.hypot(e[3], e[4]))),
                    degrees(raan),
                    degrees(perigeeLongitude - raan),
                    degrees(e[5] - perigeeLongitude),
                    0);
        }

        private static double degrees(double radians) {
            return (Math.toDegrees(radians) % 360 + 360) % 360;
        }

        /** The x, y and z by which the elements miss each position; NaN where they give none. */
        private RealVector missesKm(RealVector equinoctial) {
            double[] km = new double[3 * fixes.size()];
            Arrays.fill(km, Double.NaN);
            Orbit.Track track = equinoctial.isNaN()
                    ? seconds -> null
                    : elements(equinoctial).from(epoch);
            for (int i = 0; i < fixes.size(); i++) {
                Vector found = track.temeAt((double) fixes.get(i).seconds());
                if (found != null) {
                    km[3 * i] = found.xKm() - temeKm.get(i).getX();
                    km[3 * i + 1] = found.yKm() - temeKm.get(i).getY();
                    km[3 * i + 2] = found.zKm() - temeKm.get(i).getZ();
                }
            }
            return new ArrayRealVector(km, false);
        }

        private double worstKm(RealVector misses) {
            return IntStream.range(0, fixes.size())
                    .mapToDouble(i -> misses.getSubVector(3 * i, 3).getNorm())
                    .max()
                    .orElse(0);
        }
    }
}
