package org.crosslink.internal.geometry;

import java.time.Instant;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.propagation.analytical.tle.SGP4;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/**
 * An element set, moved by Orekit's SGP4.
 *
 * <p>SGP4 does not know that an object has decayed: its drag polynomial takes the orbit through the Earth, and later
 * out again to any distance. So a position counts only if it lies between the ground and twice the epoch's apogee, and
 * if the way from the epoch to the start did too. It ends, too, with the day on which the catalogue says that it fell.
 */
final class Sgp4Track implements Orbit.Track {
    /** The time underground is a large share of the time that it took to get there, so a few samples find it. */
    private static final int DECAY_SAMPLES = 16;
    /** No orbit whose osculating perigee is higher than this touches the ground in that revolution. */
    private static final double CLEAR_PERIGEE_KM = Earth.RADIUS_KM + 100;

    private static final int SAMPLES_PER_REVOLUTION = 1000;
    /** SGP4 yields TEME whatever frame it is handed, and Orekit's own TEME would load nutation tables. */
    private static final Frame UNUSED_FRAME = Frame.getRoot();

    private final TLE tle;
    private final AbsoluteDate start;
    private final double farthestKm;
    private final double decaySeconds;
    private final boolean lostBeforeStart;
    private @Nullable TLEPropagator reusable;
    private boolean deepSpace;

    Sgp4Track(ElementSet elements, Instant start) {
        this.tle = tle(elements);
        this.start = Utc.date(start);
        farthestKm = 2 * elements.semiMajorAxisKm() * (1 + elements.eccentricity());
        Instant decay = elements.decayedBy();
        decaySeconds =
                decay == null ? Double.POSITIVE_INFINITY : Utc.date(decay).durationFrom(this.start);
        double ageSeconds = this.start.durationFrom(tle.getDate());
        // With a perigee this deep, SGP4 gives positions above the ground that mean nothing.
        boolean lost = elements.semiMajorAxisKm() * (1 - elements.eccentricity()) < Earth.RADIUS_KM / 2;
        for (int sample = 1; sample <= DECAY_SAMPLES && !lost; sample++) {
            lost = propagate(-ageSeconds * sample / DECAY_SAMPLES) == null;
        }
        double periodSeconds = 2 * Math.PI / elements.radiansPerSecond();
        lostBeforeStart = lost || (ageSeconds > 0 && hasJustLanded(Math.min(ageSeconds, periodSeconds)));
    }

    /** At first an orbit is underground for only moments of each revolution, which a few samples would miss. */
    private boolean hasJustLanded(double withinSeconds) {
        if (propagate(0) == null) {
            return true;
        }
        PVCoordinates state = propagator().getPVCoordinates(start);
        Vector3D momentum = state.getMomentum();
        double mu = 1e9 * Earth.MU_KM3_PER_S2;
        double eccentricity = state.getVelocity()
                .crossProduct(momentum)
                .scalarMultiply(1 / mu)
                .distance(state.getPosition().normalize());
        return momentum.getNormSq() / mu / (1 + eccentricity) < 1000 * CLEAR_PERIGEE_KM
                && IntStream.rangeClosed(1, SAMPLES_PER_REVOLUTION)
                        .anyMatch(sample -> propagate(-withinSeconds * sample / SAMPLES_PER_REVOLUTION) == null);
    }

    @Override
    public @Nullable Vector temeAt(double seconds) {
        return lostBeforeStart || seconds >= decaySeconds ? null : propagate(seconds);
    }

    private @Nullable Vector propagate(double seconds) {
        try {
            Vector3D metres =
                    propagator().getPVCoordinates(start.shiftedBy(seconds)).getPosition();
            Vector position = new Vector(metres.getX() / 1000, metres.getY() / 1000, metres.getZ() / 1000);
            double radiusKm = position.lengthKm();
            return radiusKm > Earth.RADIUS_KM && radiusKm < farthestKm ? position : null;
        } catch (OrekitException | MathRuntimeException | IllegalArgumentException outsideTheModel) {
            return null;
        }
    }

    private TLEPropagator propagator() {
        if (reusable != null) {
            return reusable;
        }
        FrameAlignedProvider attitude = new FrameAlignedProvider(UNUSED_FRAME);
        if (!deepSpace && TLEPropagator.selectExtrapolator(tle, UNUSED_FRAME, attitude) instanceof SGP4) {
            reusable = new NearEarth(tle, attitude, UNUSED_FRAME);
            return reusable;
        }
        deepSpace = true;
        // The deep-space model integrates on from its last answer, so only a new one always answers alike.
        return new DeepSpace(tle, attitude, UNUSED_FRAME);
    }

    /** The launch, the counters and the mean motion's derivatives play no part in SGP4. */
    private static TLE tle(ElementSet elements) {
        return new TLE(
                elements.catalogueNumber(),
                'U',
                0,
                0,
                "",
                TLE.DEFAULT,
                0,
                Utc.date(elements.epoch()),
                elements.radiansPerSecond(),
                0,
                0,
                elements.eccentricity(),
                Math.toRadians(elements.inclinationDeg()),
                Math.toRadians(elements.argPerigeeDeg()),
                Math.toRadians(elements.raanDeg()),
                Math.toRadians(elements.meanAnomalyDeg()),
                0,
                elements.bStar(),
                Utc.SCALE);
    }
}
