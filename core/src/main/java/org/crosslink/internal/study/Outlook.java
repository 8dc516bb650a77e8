package org.crosslink.internal.study;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.crosslink.internal.input.scenario.Requirement;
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
        return new Outlook(opening(missed) + reason, 0);
    }

    private static String opening(Requirement missed) {
        return "no plan has " + missed + ": ";
    }

    /** Tells the proofs that are about a requirement: those of {@link #impossible}, and of a budget that is exceeded. */
    static Predicate<String> proofsAgainst(Requirement requirement) {
        String opening = opening(requirement);
        String figure = requirement.figure() + " is ";
        String limit = requirement.words();
        return proof -> proof.startsWith(opening) || (proof.startsWith(figure) && proof.endsWith(limit));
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
