package org.crosslink.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.geometry.Plausibility.Fault;
import org.crosslink.internal.geometry.SampledOrbit.Piece;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;

/** Turns one object's samples into a {@link SampledOrbit}. Every method may throw {@link OrbitDataException}. */
public final class SampleCollector {
    /**
     * What a run of samples has in common. It is never joined to another.
     *
     * @param lengths the file's unit, for messages; null if its positions are not Cartesian
     * @param speeds the unit of length in the file's velocities, for messages
     * @param unitAdvice what to do if the samples are no orbit, as a sentence
     */
    public record Segment(ReferenceFrame frame, @Nullable LengthUnit lengths, LengthUnit speeds, String unitAdvice) {}

    private static final double GEOSTATIONARY_KM = 42_164;
    private static final double GEOSTATIONARY_BAND_KM = 200;

    private final List<Piece> pieces = new ArrayList<>();
    private @Nullable AbsoluteDate origin;
    private @Nullable OpenSegment open;
    private @Nullable OrbitDataException unlessALeg;
    private boolean flies;
    private int samples;

    /** Ends the segment before, and starts another. */
    public void start(Segment segment) {
        endSegment();
        open = new OpenSegment(segment);
    }

    /** Has the open segment used only between two dates, of which either may be null. */
    public void limit(@Nullable Epoch from, @Nullable Epoch to) {
        OpenSegment segment = open();
        segment.from = from;
        segment.to = to;
    }

    /**
     * Adds a sample, in the order of time. A time that is given twice marks a manoeuvre. Zeros mark an absent position
     * or velocity.
     *
     * @param state x, y and z in km, then optionally their rates in km/s
     */
    public void add(Epoch epoch, double... state) {
        if (!Arrays.stream(state).allMatch(Double::isFinite)) {
            throw new OrbitDataException("the row gives no finite position", "Check its numbers.");
        }
        double radiusKm = Vector.read(state, 0).lengthKm();
        if (radiusKm == 0) {
            return;
        }
        OpenSegment segment = open();
        if (origin == null) {
            origin = epoch.date;
        }
        double seconds = epoch.date.durationFrom(origin);
        if (!segment.times.isEmpty() && seconds < segment.times.get(segment.times.size() - 1)) {
            throw new OrbitDataException(
                    "the time goes back to " + Utc.instant(epoch.date), "Put the rows in the order of time.");
        }
        boolean mayStandStill = segment.earthFixed && Math.abs(radiusKm - GEOSTATIONARY_KM) < GEOSTATIONARY_BAND_KM;
        boolean hasVelocity =
                state.length > 3 && (mayStandStill || Vector.read(state, 3).lengthKm() > 0);
        segment.times.add(seconds);
        segment.states.add(segment.converter.toTeme(epoch.date, hasVelocity ? state : Arrays.copyOf(state, 3)));
        samples++;
    }

    public boolean isEmpty() {
        return samples == 0;
    }

    /** Checks that the open segment, if there is one, can be an orbit, and splits it into arcs. */
    public void endSegment() {
        OpenSegment segment = open;
        AbsoluteDate zero = origin;
        open = null;
        if (segment == null || zero == null || segment.times.isEmpty()) {
            return;
        }
        Fault fault = new Plausibility(
                        segment.times, segment.states, segment.earthFixed, time -> SampledOrbit.instant(zero, time))
                .judge(segment.about.lengths(), segment.about.speeds());
        if (fault == null) {
            flies = true;
        } else {
            unlessALeg = new OrbitDataException("this is no orbit: " + fault.problem(), segment.about.unitAdvice());
            if (!fault.mayBeALeg()) {
                throw unlessALeg;
            }
        }
        int first = 0;
        for (int i = 1; i <= segment.times.size(); i++) {
            if (i == segment.times.size() || !segment.joins(i, Integer.MAX_VALUE)) {
                addArc(segment, first, i, zero);
                first = i;
            }
        }
    }

    /** The orbit, or null if no two samples can be joined. */
    public @Nullable SampledOrbit build() {
        endSegment();
        if (unlessALeg != null && !flies) {
            throw unlessALeg;
        }
        return origin == null || pieces.isEmpty() ? null : new SampledOrbit(origin, pieces, samples);
    }

    private void addArc(OpenSegment segment, int first, int end, AbsoluteDate zero) {
        for (int i = first + 1; i < end; i++) {
            if (!segment.joins(i, end - first)) {
                return;
            }
        }
        double from = segment.times.get(first);
        double to = segment.times.get(end - 1);
        from = segment.from == null ? from : Math.max(from, segment.from.date.durationFrom(zero));
        to = segment.to == null ? to : Math.min(to, segment.to.date.durationFrom(zero));
        if (from < to) {
            Arc arc = new Arc(
                    segment.times.subList(first, end).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    segment.states.subList(first, end).stream()
                            .flatMapToDouble(Arrays::stream)
                            .toArray());
            pieces.add(new Piece(arc, from, to));
        }
    }

    private OpenSegment open() {
        if (open == null) {
            throw new IllegalStateException("no segment is open");
        }
        return open;
    }

    private static final class OpenSegment {
        final Segment about;
        final boolean earthFixed;
        final Axes.Converter converter;
        final List<Double> times = new ArrayList<>();
        final List<double[]> states = new ArrayList<>();

        @Nullable
        Epoch from;

        @Nullable
        Epoch to;

        OpenSegment(Segment about) {
            this.about = about;
            earthFixed = about.frame().axes() == Axes.EARTH_FIXED;
            converter = new Axes.Converter(about.frame());
        }

        /** Whether a sample can follow the one before in an arc of so many samples. */
        boolean joins(int i, int arcSamples) {
            double elapsed = times.get(i) - times.get(i - 1);
            return elapsed > 0
                    && states.get(i - 1).length == states.get(i).length
                    && Arc.canJoin(states.get(i - 1), states.get(i), elapsed, arcSamples);
        }
    }
}
