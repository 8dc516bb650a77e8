package org.crosslink.internal.input.text;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** For an input that may be read more than once, as it is for each pick of its stations. */
public final class Warnings {
    private Warnings() {}

    /** Passes each warning on the first time that it comes. */
    public static Consumer<String> once(Consumer<String> warnings) {
        Set<String> given = ConcurrentHashMap.newKeySet();
        return warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
    }
}
