package org.crosslink.internal.siting;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.BaselineCaps;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.planning.ShortPasses;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;
import org.jspecify.annotations.Nullable;

/**
 * The way from a scenario to the plan that a user gets: it picks any stations, searches, and reviews the plan.
 *
 * @param capOption the option that set a cap for this very run, if one did
 */
public record Course(
        MethodChoice choice, Review review, @Nullable Place capOption, Consumer<String> warnings) {
    /** A search that was stopped may have planned only the first steps. */
    public record Outcome(Method method, Evaluation evaluation) {}

    /** {@code maker} makes the method, once the stations are known. */
    public Outcome follow(Scenario given, Function<Scenario, Method> maker, Run whole) {
        return follow(given, maker, whole, null);
    }

    /** Likewise, with a judge of the stations as in {@link Siting#pick(Scenario, MethodChoice, Run, Comparator)}. */
    public Outcome follow(
            Scenario given, Function<Scenario, Method> maker, Run whole, @Nullable Comparator<Evaluation> judge) {
        Scenario scenario = Siting.pick(given, choice, whole, judge);
        Method method = maker.apply(scenario);
        ShortPasses.warn(scenario, choice.repointing(scenario), warnings);
        BaselineCaps.check(method.name(), scenario, capOption, warnings);
        Run run = Siting.rest(given, whole);
        return new Outcome(method, review.of(Planner.plan(scenario, method, run), run));
    }
}
