package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.SampledOrbit;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A satellite of an ephemeris file, which can name that file when a plan asks for dates that it lacks. It has either a
 * path or a fault, which is raised only when the satellite is followed. A faulty one's altitude and inclination are NaN.
 */
public record EphemerisObject(
        String name,
        int catalogueNumber,
        @Nullable SampledOrbit samples,
        @Nullable InputException fault,
        Place file) implements NamedOrbit {
    private static final int SPANS_SHOWN = 3;

    /** The samples; throws the fault if there are none. */
    public SampledOrbit path() {
        if (samples == null) {
            throw Objects.requireNonNull(fault).followedBy(OrbitFile.howToExclude(name));
        }
        return samples;
    }

    public boolean isFaulty() {
        return samples == null;
    }

    public int sampleCount() {
        return samples == null ? 0 : samples.samples();
    }

    @Override
    public Instant epoch() {
        return samples == null ? Instant.EPOCH : samples.epoch();
    }

    @Override
    public Track from(Instant start) {
        return path().from(start);
    }

    @Override
    public Track between(Instant start, Instant end) {
        if (path().covers(start, end)) {
            return from(start);
        }
        List<SampledOrbit.Span> spans = path().spans();
        String covered = spans.stream()
                .limit(SPANS_SHOWN)
                .map(span -> span.from() + " to " + span.to())
                .collect(Collectors.joining(" and ", "", spans.size() > SPANS_SHOWN ? " and more, with gaps" : ""));
        throw file.error(
                "the ephemeris of " + Place.quote(name) + " covers " + covered + ", but the plan runs from " + start
                        + " to " + end,
                "Change the start or the duration, or give a longer ephemeris. " + OrbitFile.howToExclude(name));
    }

    @Override
    public double altitudeKm() {
        return samples == null ? Double.NaN : samples.altitudeKm();
    }

    @Override
    public double inclinationDeg() {
        return samples == null ? Double.NaN : samples.inclinationDeg();
    }
}
