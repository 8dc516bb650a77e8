package org.crosslink.internal.input.orbits;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.geometry.OrbitDataException;
import org.crosslink.internal.geometry.SampledOrbit;
import org.crosslink.internal.input.text.Place;

/**
 * A satellite whose ephemeris is spread over several files, such as one for each day. They are joined only when it is
 * followed, so that a satellite which is not selected cannot stop a plan.
 */
public final class JoinedEphemeris implements NamedOrbit {
    /** By their first dates. */
    private final List<EphemerisObject> parts;

    private JoinedEphemeris(List<EphemerisObject> parts) {
        this.parts = parts.stream()
                .sorted(Comparator.comparing(EphemerisObject::epoch))
                .toList();
    }

    /** The path through one satellite's ephemerides, of which there is at least one. */
    public static NamedOrbit of(List<EphemerisObject> parts) {
        return parts.size() == 1 ? parts.get(0) : new JoinedEphemeris(parts);
    }

    private EphemerisObject whole() {
        SampledOrbit path = first().path();
        for (int i = 1; i < parts.size(); i++) {
            try {
                path = path.followedBy(parts.get(i).path());
            } catch (OrbitDataException e) {
                throw parts.get(i)
                        .file()
                        .error(
                                "the ephemeris of " + Place.quote(name()) + " does not continue the one in "
                                        + parts.get(i - 1).file() + ": " + e.problem(),
                                e.remedy());
            }
        }
        Place files = new Place(
                first().file()
                        + (parts.size() == 2 ? " and " : " to ")
                        + parts.get(parts.size() - 1).file(),
                0);
        return new EphemerisObject(name(), catalogueNumber(), path, null, files);
    }

    /** The part with the earliest date. */
    private EphemerisObject first() {
        return parts.get(0);
    }

    @Override
    public Track from(Instant start) {
        return whole().from(start);
    }

    @Override
    public Track between(Instant start, Instant end) {
        return whole().between(start, end);
    }

    @Override
    public String name() {
        return first().name();
    }

    @Override
    public int catalogueNumber() {
        return first().catalogueNumber();
    }

    @Override
    public Instant epoch() {
        return first().epoch();
    }

    @Override
    public double altitudeKm() {
        return first().altitudeKm();
    }

    @Override
    public double inclinationDeg() {
        return first().inclinationDeg();
    }
}
