package org.crosslink.internal.input.orbits;

import java.util.function.Consumer;
import org.crosslink.internal.geometry.OrbitDataException;
import org.crosslink.internal.geometry.SampleCollector;
import org.crosslink.internal.geometry.SampledOrbit;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** An object of an ephemeris file while it is read. Its first fault is kept until someone asks for its path. */
final class EphemerisDraft {
    private final String name;
    private final Place file;
    private final SampleCollector samples = new SampleCollector();
    /** Where the open segment starts. A fault of the whole segment is put there. */
    private Place segment;

    private @Nullable InputException fault;
    private @Nullable SampledOrbit path;

    EphemerisDraft(String name, Place file) {
        this.name = name;
        this.file = file;
        segment = file;
    }

    /** Reads something of this object's, unless it already has a fault. */
    void read(Place place, Consumer<SampleCollector> step) {
        if (fault != null) {
            return;
        }
        try {
            step.accept(samples);
        } catch (OrbitDataException e) {
            fault = place.error(e.problem() + owner(), e.remedy());
        } catch (InputException e) {
            fault = e;
        }
    }

    /** Ends the open segment, since another starts at this place. */
    void endSegment(Place next) {
        read(segment, SampleCollector::endSegment);
        segment = next;
    }

    boolean isEmpty() {
        return fault == null && samples.isEmpty();
    }

    EphemerisObject finish(String fullName, int catalogueNumber) {
        read(segment, collected -> path = collected.build());
        if (fault == null && path == null) {
            fault = file.error(
                    "the samples of " + Place.quote(fullName) + " are too few or too far apart to give a path",
                    "Export them at shorter steps, such as 60 s.");
        }
        return new EphemerisObject(
                ElementSets.plain(fullName), catalogueNumber, fault == null ? path : null, fault, file);
    }

    private String owner() {
        return " (object " + Place.quote(name) + ")";
    }
}
