package org.crosslink.internal.geometry;

import java.time.Instant;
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

/**
 * An element set, moved by Orekit's SGP4.
 *
 * <p>SGP4 does not know that an object has decayed: its drag polynomial takes the orbit through the Earth, and later
 * out again to any distance. So a position counts only if it lies between the ground and twice the epoch's apogee, and
 * if the way from the epoch to the start did too.
 */
final class Sgp4Track implements Orbit.Track {
    /** The time underground is a large share of the time that it took to get there, so a few samples find it. */
    private static final int DECAY_SAMPLES = 16;
    /** SGP4 yields TEME whatever frame it is handed, and Orekit's own TEME would load nutation tables. */
    private static final Frame UNUSED_FRAME = Frame.getRoot();

    private final TLE tle;
    private final AbsoluteDate start;
    private final double farthestKm;
    private final boolean lostBeforeStart;
    private @Nullable TLEPropagator reusable;
    private boolean deepSpace;

    Sgp4Track(ElementSet elements, Instant start) {
        this.tle = tle(elements);
        this.start = Utc.date(start);
        farthestKm = 2 * elements.semiMajorAxisKm() * (1 + elements.eccentricity());
        double ageSeconds = this.start.durationFrom(tle.getDate());
        // With a perigee this deep, SGP4 gives positions above the ground that mean nothing.
        boolean lost = elements.semiMajorAxisKm() * (1 - elements.eccentricity()) < Earth.RADIUS_KM / 2;
        for (int sample = 1; sample <= DECAY_SAMPLES && !lost; sample++) {
            lost = propagate(-ageSeconds * sample / DECAY_SAMPLES) == null;
        }
        lostBeforeStart = lost;
    }

    @Override
    public @Nullable Vector temeAt(double seconds) {
        return lostBeforeStart ? null : propagate(seconds);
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
        if (!deepSpace && TLEPropagator.selectExtrapolator(tle, UNUSED_FRAME, attitude) instanceof SGP4 nearEarth) {
            reusable = nearEarth;
            return nearEarth;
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
