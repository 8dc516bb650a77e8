package org.crosslink.internal.input;

import org.crosslink.internal.model.Sightlines;

/** The longest line of sight that a file may give, which depends on the objective. */
public enum RangeLimit {
    /**
     * For latency and traffic. They sum routes in whole millimetres, and their weights would rather lose a satellite
     * than count minutes of light time.
     */
    NEAR_EARTH(Sightlines.MAX_RANGE_KM),

    /** For delivery and throughput, which leave light time out. */
    DEEP_SPACE(Sightlines.FARTHEST_KM);

    private final double km;

    RangeLimit(double km) {
        this.km = km;
    }

    public static RangeLimit of(boolean forData) {
        return forData ? DEEP_SPACE : NEAR_EARTH;
    }

    public boolean admits(double rangeKm) {
        return rangeKm >= 0 && rangeKm <= km;
    }

    public long km() {
        return (long) km;
    }

    /** Goes on from a value that is not admitted. */
    public String problem() {
        return "is not a range from 0 to " + km() + " km";
    }

    /** The usual remedy, and for a range in deep space, why this objective cannot have it. */
    public String remedy(double rangeKm, String usual) {
        return DEEP_SPACE.admits(rangeKm) && !admits(rangeKm)
                ? usual + " For deep space, choose --objective delivery or throughput: latency and traffic cannot weigh"
                        + " minutes of light time."
                : usual;
    }
}
