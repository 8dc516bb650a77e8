package org.crosslink.internal.explain;

import java.util.function.DoublePredicate;

/** Finds when something changes. Times are told in tenths of a second, rounded toward the side on which a link holds. */
final class Instants {
    /** An instant is tested as an interval of this length. */
    static final double MOMENT_SECONDS = 1e-3;

    private static final double EXACT_SECONDS = 1e-4;

    private Instants() {}

    /** The last time that passes a test, which the first of two times passes and the second does not. */
    static double last(double fromSeconds, double toSeconds, DoublePredicate test) {
        double passed = fromSeconds;
        double failed = toSeconds;
        while (failed - passed > EXACT_SECONDS) {
            double middle = (passed + failed) / 2;
            if (test.test(middle)) {
                passed = middle;
            } else {
                failed = middle;
            }
        }
        return passed;
    }

    static double down(double seconds) {
        return Math.floor(10 * (seconds + EXACT_SECONDS)) / 10;
    }

    static double up(double seconds) {
        return Math.ceil(10 * (seconds - EXACT_SECONDS)) / 10;
    }
}
