package org.crosslink;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.planning.Continuation;
import org.crosslink.internal.planning.GivenPlan;
import org.crosslink.internal.planning.Judgement;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.PlannedStations;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.planning.Replayed;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.planning.RunSettings;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.siting.Course;
import org.jspecify.annotations.Nullable;

/**
 * Plans scenarios, and evaluates, replays and replans existing plans. Each gives the very result that the command of its
 * name gives, with the options of the same names. Messages name those options.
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
     * Whether to put survival right after connectivity, so that no single loss of a satellite or cross link cuts off another
     * satellite. Planning refuses it unless the objective is latency. Any such plan {@link Plan#holds has the verdict}.
     */
    public Planner survive(boolean survive) {
        return option("survive", Boolean.toString(survive));
    }

    /** Makes no shorter contact. By default there is no limit. It is checked when planning starts. */
    public Planner minContact(Duration shortest) {
        return option("min_contact", Scenario.text(shortest));
    }

    /**
     * What each contact that starts after time 0 must earn, as a fall in the score times the seconds that it lasts. The
     * default is 0. It is checked when planning starts.
     */
    public Planner acquisitionCost(double scoreSeconds) {
        return option("acquisition_cost", Double.toString(scoreSeconds));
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
        return search(
                scenario::model,
                (picked, warnings) -> choice.method(picked, Journal.NONE),
                scenario.inputs(),
                scenario::warn,
                cancellation);
    }

    /**
     * Checks a plan against the rules, and scores it if it is legal. An illegal plan is a result, and no exception. Of this
     * planner's settings, only the threads, the advice and the listener count, and it cannot be cancelled.
     *
     * @throws BadInputException if the plan cannot be read, or names a node, type or terminal that the scenario lacks
     */
    public Evaluation evaluate(Scenario scenario, ExistingPlan existing) {
        FilesRead inputs = scenario.inputs().copy();
        List<String> warnings = newWarnings();
        return withoutSearch(run -> {
            var settled = settled(scenario, existing, inputs);
            Review review = advising(Review.brief(1), settled);
            PlanTable table = inputs.watch(() -> Judgement.read(existing.source(), settled, warnings::add));
            return new Evaluation(Judgement.of(settled, table, review, run, warnings::add), existing, inputs, warnings);
        });
    }

    /**
     * Follows a plan through the scenario's outages, which it need not have foreseen, and returns what is left of it. That
     * has the figures {@code run.contacts_cut} and {@code run.score_as_planned}. The settings count as for {@link #evaluate}.
     *
     * @throws BadInputException if there is no outage, or the plan is not legal even without them
     */
    public Plan replay(Scenario withOutages, ExistingPlan existing) {
        FilesRead inputs = withOutages.inputs().copy();
        List<String> warnings = newWarnings();
        return withoutSearch(run -> {
            var settled = settled(withOutages, existing, inputs);
            Replayed.check(settled, Place.option("replay"), "Add some with Scenario.withOutages.");
            Review review = advising(Review.brief(1), settled);
            GivenPlan given = inputs.watch(() -> new GivenPlan(existing.source(), settled, warnings::add));
            Replayed replayed = Replayed.of(settled, given, review, run);
            return new Plan(replayed.flown(), inputs, replayed.provenance(), false, warnings);
        });
    }

    /** As {@link #replan(Scenario, ExistingPlan, Duration)}, from where the existing plan ends. */
    public Plan replan(Scenario scenario, ExistingPlan existing) {
        return replan(scenario, existing, new Cancellation());
    }

    /** Likewise, with a way to cancel it. */
    public Plan replan(Scenario scenario, ExistingPlan existing, Cancellation cancellation) {
        return takeOver(scenario, existing, null, cancellation);
    }

    /** As {@link #replan(Scenario, ExistingPlan, Duration, Cancellation)}, with nobody to cancel it. */
    public Plan replan(Scenario scenario, ExistingPlan existing, Duration from) {
        return replan(scenario, existing, from, new Cancellation());
    }

    /**
     * Plans anew from a time, with the terminals where they point, and returns one legal plan for the whole horizon. Until
     * then it is the existing plan, as the scenario's outages leave it. It is cancelled as {@link #plan} is.
     *
     * @param from from the scenario's start; a time within a step is moved to the start of the next
     * @throws BadInputException as {@link #plan} does, or if the existing plan is not legal until then, even without outages
     */
    public Plan replan(Scenario scenario, ExistingPlan existing, Duration from, Cancellation cancellation) {
        return takeOver(scenario, existing, Scenario.text(from), cancellation);
    }

    private Plan takeOver(Scenario scenario, ExistingPlan existing, @Nullable String from, Cancellation cancellation) {
        FilesRead inputs = scenario.inputs().copy();
        return search(
                () -> settled(scenario, existing, inputs),
                (settled, warnings) -> {
                    GivenPlan given = inputs.watch(() -> new GivenPlan(existing.source(), settled, warnings));
                    return new Continuation(given, from, Place.option("--from"), warnings)
                            .method(choice, settled, Journal.NONE);
                },
                inputs,
                scenario::warn,
                cancellation);
    }

    /** With the existing plan's stations, if it has a choice of them. */
    private static org.crosslink.internal.model.Scenario settled(
            Scenario scenario, ExistingPlan existing, FilesRead inputs) {
        return inputs.watch(() -> PlannedStations.of(scenario.model(), existing.source()));
    }

    private Plan search(
            Supplier<org.crosslink.internal.model.Scenario> problem,
            BiFunction<org.crosslink.internal.model.Scenario, Consumer<String>, Method> maker,
            FilesRead inputs,
            Consumer<String> inputWarnings,
            Cancellation cancellation) {
        List<String> warnings = newWarnings();
        Stop stop = new Stop(timeLimit);
        cancellation.attach(stop);
        try {
            return running(seed, stop, true, run -> {
                var given = problem.get();
                Course.Outcome outcome = new Course(choice, advising(choice.review(), given), null, inputWarnings)
                        .follow(given, picked -> maker.apply(picked, warnings::add), run);
                Stop.Reason ended = stop.reason();
                Json provenance = Provenance.of(outcome.method(), seed, ended);
                return new Plan(outcome.evaluation(), inputs, provenance, ended != Stop.Reason.FINISHED, warnings);
            });
        } finally {
            cancellation.detach(stop);
        }
    }

    private <T> T withoutSearch(Function<Run, T> work) {
        return running(0, Stop.never(), false, work);
    }

    private <T> T running(long runSeed, Stop stop, boolean heedsInterrupt, Function<Run, T> work) {
        Thread caller = Thread.currentThread();
        ProgressRelay relay = new ProgressRelay(listener);
        try (Team team = new Team(threads)) {
            Run run = new Run(runSeed, team, stop, (phase, done, total) -> {
                relay.report(phase, done, total);
                if (heedsInterrupt && caller.isInterrupted()) {
                    stop.interrupt();
                }
            });
            return BadInputException.guard(() -> work.apply(run));
        }
    }

    private Review advising(Review review, org.crosslink.internal.model.Scenario scenario) {
        return review.advising(advice, Place.option("advice"), scenario);
    }

    private static List<String> newWarnings() {
        return Collections.synchronizedList(new ArrayList<>());
    }
}
