package org.crosslink.internal.geometry;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How one satellite moves. */
public interface Orbit {
    /** The date for which the orbit is given, or null if it is given for the start of whatever is planned. */
    @Nullable
    Instant epoch();

    /** Follows the satellite from a date. */
    Track from(Instant start);

    /** Follows the satellite through a plan. An orbit that is known only for other dates refuses. */
    default Track between(Instant start, Instant end) {
        return from(start);
    }

    /** A satellite's path. Used by one thread at a time; an answer never depends on earlier questions. */
    @FunctionalInterface
    interface Track {
        /** The position in TEME some time after the start, or null if the orbit gives no believable one. */
        @Nullable
        Vector temeAt(double seconds);
    }
}
