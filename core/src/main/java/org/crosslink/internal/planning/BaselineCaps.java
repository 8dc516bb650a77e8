package org.crosslink.internal.planning;

import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Tells that the two baselines keep no cap on acquisitions. A cap that was asked of this very run is refused. One in a
 * scenario or study only gives a warning, so that the same file can set a baseline beside the methods that keep it.
 */
public final class BaselineCaps {
    private static final List<String> BASELINES = List.of("grid", "genetic");

    private BaselineCaps() {}

    /** {@code option} is the one that set a cap for this run, or null if none did. */
    public static void check(String method, Scenario scenario, @Nullable Place option, Consumer<String> warnings) {
        if (scenario.caps().isEmpty() || !BASELINES.contains(method)) {
            return;
        }
        String reason = "the " + method + " method is a baseline, and keeps no cap on acquisitions";
        if (option != null) {
            throw option.error(reason, "Leave the option out, or take another method.");
        }
        warnings.accept(reason + ", so its plan may exceed the cap that is set.");
    }
}
