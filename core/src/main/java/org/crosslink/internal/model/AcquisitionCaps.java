package org.crosslink.internal.model;

import java.util.Map;

/**
 * The most acquisitions that a plan may make, as a mean over a type's terminals and the horizon's hours. An acquisition
 * is one end of a contact that starts after time 0. A type has its own cap, else its family's, else none.
 *
 * @param perHourByName caps for types, or for the families {@code cross} and {@code down}
 */
public record AcquisitionCaps(Map<String, Double> perHourByName) {
    public static final AcquisitionCaps NONE = of(Map.of());

    public AcquisitionCaps {
        perHourByName = Map.copyOf(perHourByName);
        if (!perHourByName.values().stream().allMatch(cap -> cap >= 0)) {
            throw new IllegalArgumentException("a cap on acquisitions must be 0 or more");
        }
    }

    public static AcquisitionCaps of(Map<String, Double> perHourByName) {
        return new AcquisitionCaps(perHourByName);
    }

    /** Infinite for a type without a cap. */
    public double perTerminalHour(String type) {
        return Family.lookUp(perHourByName, type, Double.POSITIVE_INFINITY);
    }

    /** Whether nothing is capped. */
    public boolean isEmpty() {
        return perHourByName.values().stream().allMatch(cap -> cap.isInfinite());
    }
}
