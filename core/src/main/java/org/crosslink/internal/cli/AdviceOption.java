package org.crosslink.internal.cli;

import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --advice}. */
final class AdviceOption {
    @Option(
            names = "--advice",
            paramLabel = "N",
            description = "Try many remedies for the N worst unavoidable outages, or for all. The default is a few"
                    + " remedies for up to two, if that is quick.")
    private @Nullable String outages;

    Review addedTo(Review review, Scenario scenario) {
        return review.advising(outages, Place.option("--advice"), scenario);
    }

    /** For a plan that no search made. */
    Review review(Scenario scenario) {
        return addedTo(Review.brief(1), scenario);
    }
}
