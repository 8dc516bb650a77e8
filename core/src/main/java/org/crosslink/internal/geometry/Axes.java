package org.crosslink.internal.geometry;

import java.util.HashMap;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.time.AbsoluteDate;

/** The axes in which an ephemeris gives its states. All are centred on the Earth. */
public enum Axes {
    /** Any ITRF: they differ by centimetres. */
    EARTH_FIXED,
    TEME,
    /** Also GCRF, which is ICRF at the Earth's centre. */
    ICRF,
    J2000,
    MEAN_OF_DATE,
    TRUE_OF_DATE;

    static final double EARTH_RAD_PER_S = 7.292115855e-5;

    /** Whether the axes move with precession, so that a file may hold them still at a date. */
    public boolean followsTheEquator() {
        return this == TEME || this == MEAN_OF_DATE || this == TRUE_OF_DATE;
    }

    /** Needs no data files. Nothing here leaves the Earth, so ICRF's origin does not matter. */
    static Frames frames() {
        return Lazy.FRAMES;
    }

    private static final class Lazy {
        static final Frames FRAMES = Frames.of(Utc.SCALES, Frame::getRoot);
    }

    /** Turns states into TEME. */
    static final class Converter {
        /** Precession and nutation are slow to compute, and in this time move a low orbit by less than a metre. */
        private static final int SECONDS_PER_ROTATION = 3600;

        private final Axes axes;
        private final @Nullable Epoch frozenAt;
        private final Map<Long, Rotation> rotationByHour = new HashMap<>();

        Converter(ReferenceFrame frame) {
            axes = frame.axes();
            frozenAt = frame.frozenAt();
        }

        /** Takes and gives x, y and z in km, then optionally their rates. */
        double[] toTeme(AbsoluteDate date, double[] state) {
            double[] teme = state.clone();
            if (axes == EARTH_FIXED) {
                if (state.length > 3) {
                    teme[3] -= EARTH_RAD_PER_S * state[1];
                    teme[4] += EARTH_RAD_PER_S * state[0];
                }
                Spin spin = Spin.at(Utc.instant(date));
                for (int x = 0; x < teme.length; x += 3) {
                    spin.toTeme(Vector.read(teme, x)).write(teme, x);
                }
            } else if (axes != TEME || frozenAt != null) {
                long hour = Math.round(date.durationFrom(AbsoluteDate.ARBITRARY_EPOCH) / SECONDS_PER_ROTATION);
                Rotation rotation = rotationByHour.computeIfAbsent(hour, this::rotation);
                for (int x = 0; x < teme.length; x += 3) {
                    Vector3D turned = rotation.applyTo(new Vector3D(state[x], state[x + 1], state[x + 2]));
                    System.arraycopy(turned.toArray(), 0, teme, x, 3);
                }
            }
            return teme;
        }

        private Rotation rotation(long hour) {
            // TEME is defined on the 1996 conventions.
            Frame frame = switch (axes) {
                case ICRF -> frames().getGCRF();
                case J2000 -> frames().getEME2000();
                case MEAN_OF_DATE -> frames().getMOD(false);
                case TRUE_OF_DATE -> frames().getTOD(false);
                case TEME -> frames().getTEME();
                case EARTH_FIXED -> throw new AssertionError(axes);
            };
            if (frozenAt != null) {
                frame = frame.getFrozenFrame(frames().getEME2000(), frozenAt.date, "of epoch");
            }
            AbsoluteDate date = AbsoluteDate.ARBITRARY_EPOCH.shiftedBy((double) hour * SECONDS_PER_ROTATION);
            return frame.getStaticTransformTo(frames().getTEME(), date).getRotation();
        }
    }
}
