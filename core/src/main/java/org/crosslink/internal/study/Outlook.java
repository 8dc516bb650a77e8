package org.crosslink.internal.study;

import org.crosslink.internal.input.scenario.Requirement;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a design before it is planned.
 *
 * @param proof why no plan of it can meet the requirements; null if one may
 * @param strain how near its bounds come to that. Among designs of one price, the least strained is planned first
 */
record Outlook(@Nullable String proof, double strain) {
    static final Outlook OPEN = open(0);

    static Outlook open(double strain) {
        return new Outlook(null, strain);
    }

    static Outlook impossible(Requirement missed, String reason) {
        return new Outlook("no plan has " + missed + ": " + reason, 0);
    }

    /** With what a dearer test adds, unless this is settled. */
    Outlook then(Supplier<Outlook> further) {
        if (proof != null) {
            return this;
        }
        Outlook other = further.get();
        return new Outlook(other.proof, strain + other.strain);
    }
}
