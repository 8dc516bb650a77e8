package org.crosslink.internal.output.result;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the summary's {@code run} says of how a plan was made, as far as that explains its figures.
 *
 * @param method null if no search made the plan
 * @param keepsPast whether it begins with part of an earlier plan
 */
record Origin(@Nullable String method, boolean keepsPast, boolean hasMinContact, boolean seeksSurvival) {
    static Origin of(Json run) {
        return new Origin(
                run.get("method") instanceof String name ? name : null,
                run.number("replanned_from_step") > 0,
                anyPositive(run.get("min_contact_s")),
                run.get("survive") != null);
    }

    /** The option is one number, or one for each type. */
    private static boolean anyPositive(@Nullable Object value) {
        return value instanceof Map<?, ?> byType
                ? byType.values().stream().anyMatch(Origin::anyPositive)
                : value instanceof Number number && number.doubleValue() > 0;
    }
}
