package org.crosslink.internal.input.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import org.crosslink.internal.input.text.Place;

/**
 * A limit on one figure of a plan.
 *
 * @param figure a column of results.csv, or a path in summary.json with dots between its keys
 * @param isFloor whether the figure must be at least the limit, and not at most
 * @param limit in the figure's own unit; 1 is true and 0 is false
 */
public record Requirement(String figure, boolean isFloor, double limit, Place place) {
    public static final String GROUPS = "groups.";

    /** The last digits of a mean over time are noise. */
    private static final double TOLERANCE = 1e-9;

    /** A figure that has no value, such as the latency where nothing has a route, meets no limit. */
    public boolean holds(double value) {
        return margin(value) >= -TOLERANCE;
    }

    /** What a value has to spare, as a share of it or the limit, whichever is larger. It is negative for a miss. */
    public double margin(double value) {
        if (Double.isNaN(value)) {
            return Double.NEGATIVE_INFINITY;
        }
        double spare = isFloor ? value - limit : limit - value;
        return Math.abs(spare) <= TOLERANCE ? 0 : spare / Math.max(Math.abs(value), Math.abs(limit));
    }

    /** Whether the figure is true or false. */
    public boolean isTruth() {
        return isTruth(figure);
    }

    static boolean isTruth(String figure) {
        return figure.matches("(.*\\.)?(legal|ideal_is_lower_bound|[a-z_]*survives[a-z_]*)");
    }

    /** As in "at least 0.999". */
    public String words() {
        return isTruth() ? shown(limit) : (isFloor ? "at least " : "at most ") + shown(limit);
    }

    /** As in "latency_p95_ms is 71.2, and must be at most 60". */
    public String missedBy(double value) {
        return figure + (Double.isNaN(value) ? " has no value" : " is " + shown(value)) + ", and must be " + words();
    }

    /** With five digits, or as many more as tell it from the limit. */
    public String shown(double value) {
        if (isTruth()) {
            return Boolean.toString(value != 0);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int digits = value == limit ? 15 : Math.max(5, exact.precision() - exact.scale());
        while (digits < 15 && exact.round(new MathContext(digits)).doubleValue() == limit) {
            digits++;
        }
        return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return figure + " " + words();
    }
}
