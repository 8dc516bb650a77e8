package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.SampledOrbit;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** A satellite of an ephemeris file, which can name that file when a plan asks for dates that it lacks. */
public record EphemerisObject(String name, int catalogueNumber, SampledOrbit path, Place file) implements NamedOrbit {
    private static final int SPANS_SHOWN = 3;

    static EphemerisObject of(String name, int catalogueNumber, @Nullable SampledOrbit path, Place file) {
        if (path == null) {
            throw file.error(
                    "the samples of " + Place.quote(name) + " are too few or too far apart to give a path",
                    "Export them at shorter steps, such as 60 s.");
        }
        return new EphemerisObject(ElementSets.plain(name), catalogueNumber, path, file);
    }

    @Override
    public Instant epoch() {
        return path.epoch();
    }

    @Override
    public Track from(Instant start) {
        return path.from(start);
    }

    @Override
    public Track between(Instant start, Instant end) {
        if (path.covers(start, end)) {
            return from(start);
        }
        List<SampledOrbit.Span> spans = path.spans();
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
        return path.altitudeKm();
    }

    @Override
    public double inclinationDeg() {
        return path.inclinationDeg();
    }
}
