package org.crosslink.internal.input.sight;

import java.util.List;

/** The two ends of a pair. Each has the names that its node may go by, best first: a sensor's parent, then its own. */
public record Ends(List<String> from, List<String> to) {
    public static Ends of(String from, String to) {
        return new Ends(List.of(from), List.of(to));
    }
}
