package org.crosslink.internal.output.export;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A plan's times as dates. */
final class Times {
    private Times() {}

    /** ISO 8601 in UTC, with a fraction only where there is one. */
    static String utc(Instant start, double seconds) {
        return start.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS).toString();
    }
}
