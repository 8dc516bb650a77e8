package org.crosslink;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.BaselineCaps;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.planning.RunSettings;
import org.crosslink.internal.planning.ShortPasses;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.siting.Siting;
import org.jspecify.annotations.Nullable;

/**
 * Plans scenarios. It gives the very plan that {@code crosslink plan} gives with the options of the same names.
 *
 * <p>Each setter changes this planner and returns it. Once it is set up, several threads may plan with it at once.
 */
public final class Planner {
    private MethodChoice choice = MethodChoice.DEFAULT;
    private long seed = RunSettings.DEFAULT_SEED;
    private int threads = RunSettings.defaultThreads();
    private @Nullable Duration timeLimit;
    private @Nullable String advice;
    private Consumer<? super Progress> listener = progress -> {};

    /** A planner with the command's defaults. */
    public Planner() {}

    /** Any name that {@code --method} takes; the default is {@code auto}. It is checked when planning starts. */
    public Planner method(String name) {
        return option("method", Objects.requireNonNull(name));
    }

    /** The search's work, as a multiple of the default, from 0.001 to 10,000. It is checked when planning starts. */
    public Planner effort(double multiple) {
        return option("effort", Double.toString(multiple));
    }

    /**
     * Tries many remedies for so many of the worst unavoidable outages, however long that takes; {@link Integer#MAX_VALUE} is all.
     * By default it tries a few for up to two, if that is quick. It never changes the plan, and is checked when planning starts.
     */
    public Planner advice(int outages) {
        advice = Integer.toString(outages);
        return this;
    }

    private Planner option(String key, String text) {
        choice = choice.with(key, text, Place.option(key));
        return this;
    }

    /** The same scenario, options and seed give the same plan, unless the search is cut short. The default is 1. */
    public Planner seed(long seed) {
        this.seed = seed;
        return this;
    }

    /**
     * The threads of each search, counting the caller's; the default is one for each core. It never changes the plan.
     *
     * @throws BadInputException unless it is from 1 to 1,024
     */
    public Planner threads(int count) {
        threads = BadInputException.guard(() -> RunSettings.checkedThreads(count, Place.option("threads")));
        return this;
    }

    /**
     * Makes each search wrap up by this long after its start, with the best plan so far. By default there is no limit.
     *
     * @throws BadInputException unless it is above zero, and at most ten years
     */
    public Planner timeLimit(Duration limit) {
        timeLimit =
                BadInputException.guard(() -> Durations.parsePositive(Scenario.text(limit), Place.option("timeLimit")));
        return this;
    }

    /**
     * Sets who hears of progress, at most once for each percent of a phase. A search calls it from any of its threads,
     * one at a time, and waits for it. An exception from it ends the search, and is thrown by {@link #plan}.
     */
    public Planner onProgress(Consumer<? super Progress> listener) {
        this.listener = Objects.requireNonNull(listener);
        return this;
    }

    /** As {@link #plan(Scenario, Cancellation)}, with nobody to cancel it. */
    public Plan plan(Scenario scenario) {
        return plan(scenario, new Cancellation());
    }

    /**
     * Searches, and returns a legal plan. If it is cancelled, that is the best so far, and {@link Plan#wasCutShort}.
     * Interrupting the calling thread cancels it too, at its next progress, and the thread stays interrupted.
     *
     * @throws BadInputException if an option is wrong or does not suit the scenario, or the heap is too small for it
     */
    public Plan plan(Scenario scenario, Cancellation cancellation) {
        Stop stop = new Stop(timeLimit);
        cancellation.attach(stop);
        try {
            return BadInputException.guard(() -> search(scenario, stop));
        } finally {
            cancellation.detach(stop);
        }
    }

    private Plan search(Scenario scenario, Stop stop) {
        Review review = choice.review().advising(advice, Place.option("advice"), scenario.model());
        Thread caller = Thread.currentThread();
        ProgressRelay relay = new ProgressRelay(listener);
        try (Team team = new Team(threads)) {
            Run whole = new Run(seed, team, stop, (phase, done, total) -> {
                relay.report(phase, done, total);
                if (caller.isInterrupted()) {
                    stop.interrupt();
                }
            });
            var picked = Siting.pick(scenario.model(), choice, whole);
            Method method = choice.method(picked, Journal.NONE);
            ShortPasses.warn(picked, choice.repointing(picked), scenario::warn);
            BaselineCaps.check(method.name(), picked, null, scenario::warn);
            Run run = Siting.rest(scenario.model(), whole);
            Evaluation evaluation = review.of(org.crosslink.internal.search.Planner.plan(picked, method, run), run);
            return new Plan(
                    evaluation,
                    scenario.inputs(),
                    Provenance.of(method, seed, stop.reason()),
                    stop.reason() != Stop.Reason.FINISHED);
        }
    }
}
