package org.crosslink.internal.input.csv;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.InputException;

/**
 * What becomes of a fault in a table's columns about data. An objective that is about data refuses it. Any other can do
 * without those columns, which may well mean something else, so it only warns, and once for each column.
 */
final class Doubts {
    private final boolean refused;
    private final Consumer<String> warnings;
    private final Set<String> reported = new HashSet<>();

    Doubts(boolean refused, Consumer<String> warnings) {
        this.refused = refused;
        this.warnings = warnings;
    }

    boolean areRefused() {
        return refused;
    }

    /** {@code subject} tells this doubt from the table's others. */
    void raise(String subject, InputException fault) {
        if (refused) {
            throw fault;
        }
        if (reported.add(subject)) {
            warnings.accept(fault.getMessage() + " This objective does without it.");
        }
    }
}
