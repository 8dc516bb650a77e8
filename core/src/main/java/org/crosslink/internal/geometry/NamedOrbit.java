package org.crosslink.internal.geometry;

import java.time.Instant;

/** An object of an orbit file, with all that it can be selected by. */
public interface NamedOrbit extends Orbit {
    /** The catalogue number of an object that has none. */
    int NO_NUMBER = -1;
    /** An OMM has room for nine digits. */
    int MAX_NUMBER = 999_999_999;

    /** As in the file, trimmed; empty if the object has only a number. */
    String name();

    @Override
    Instant epoch();

    int catalogueNumber();

    /** The semi-major axis less the Earth's equatorial radius. */
    double altitudeKm();

    double inclinationDeg();
}
