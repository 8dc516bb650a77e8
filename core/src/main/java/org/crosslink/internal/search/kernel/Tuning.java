package org.crosslink.internal.search.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What can be set in the default searches.
 *
 * @param effort the work, as a multiple of the default
 */
public record Tuning(double effort, Repointing repointing, Audit audit) {
    public Tuning(double effort, Repointing repointing) {
        this(effort, repointing, Audit.NONE);
    }

    /** The options that repeat it, in a fixed order. */
    public Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("effort", effort);
        options.put("acquisition_cost", repointing.acquisitionCost());
        Map<String, Double> byType = new TreeMap<>();
        repointing.minContactMillisByType().forEach((type, millis) -> byType.put(type, millis / 1000.0));
        options.put("min_contact_s", byType.isEmpty() ? (Object) (repointing.minContactMillis() / 1000.0) : byType);
        return options;
    }
}
