package org.crosslink.internal.search.kernel;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What can be set in the default searches.
 *
 * @param effort the work, as a multiple of the default
 * @param survive whether surviving the loss of any satellite or cross link comes right after connectivity
 */
public record Tuning(double effort, Repointing repointing, boolean survive, Audit audit) {
    public static final String SURVIVE = "survive";

    public Tuning(double effort, Repointing repointing, Audit audit) {
        this(effort, repointing, false, audit);
    }

    public Tuning(double effort, Repointing repointing) {
        this(effort, repointing, Audit.NONE);
    }

    public Tuning surviving(boolean survives) {
        return new Tuning(effort, repointing, survives, audit);
    }

    /** The options that repeat it, in a fixed order. */
    public Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("effort", effort);
        options.put("acquisition_cost", repointing.acquisitionCost());
        Map<String, Double> byType = new TreeMap<>();
        repointing.minContactMillisByType().forEach((type, millis) -> byType.put(type, millis / 1000.0));
        options.put("min_contact_s", byType.isEmpty() ? (Object) (repointing.minContactMillis() / 1000.0) : byType);
        if (survive) {
            // Other runs keep the options, and so the checkpoints, that they had before there was this one.
            options.put(SURVIVE, true);
        }
        return options;
    }
}
