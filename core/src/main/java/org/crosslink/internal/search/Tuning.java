package org.crosslink.internal.search;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a user can set in the default searches.
 *
 * @param effort the work, as a multiple of the default
 */
public record Tuning(double effort, Wear wear) {
    /** As {@link Method#options}. */
    public Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("effort", effort);
        options.put("acquisition_cost", wear.acquisitionCost());
        options.put("min_contact_s", wear.minContactMillis() / 1000.0);
        return options;
    }
}
