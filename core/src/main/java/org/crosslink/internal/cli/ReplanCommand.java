package org.crosslink.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.scenario.Moments;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.planning.MemoryCheck;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.search.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replan",
        description = "Plans anew from a given time, keeping the past and the terminals where they point.",
        footer = "%nExamples:%n  crosslink replan examples/iridium-like.yaml --duration 2h --plan out \\%n"
                + "      --outages examples/outages/storm.yaml --from 35min --out replanned%n"
                + "  crosslink replan examples/iridium-like.yaml --duration 4h --plan out --out continued")
final class ReplanCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private final Search search;

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = GivenPlan.DESCRIPTION)
    private Path plan = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "When the new plan takes over, as 35min or a date (default: when the existing plan ends).")
    private @Nullable String from;

    ReplanCommand(Console console, List<String> arguments) {
        this.console = console;
        search = new Search(console, arguments);
    }

    @Override
    public Integer call() {
        search.run(scenario -> PlannedStations.of(scenario, plan), this::replanning);
        return Main.DONE;
    }

    private Method replanning(MethodChoice choice, Scenario scenario, Journal journal) {
        // The method counts only the steps that are left, but all are scored.
        MemoryCheck.requireToEvaluate(scenario);
        GivenPlan given = search.read(() -> new GivenPlan(plan, scenario, console::warn));
        Plan planned = given.whole();
        double end = planned.contacts().stream()
                .mapToDouble(Contact::endSeconds)
                .max()
                .orElse(0);
        Timeline timeline = scenario.timeline();
        int step = from == null ? stepAtEnd(end, timeline) : stepAt(from, timeline);
        long seconds = timeline.secondsAt(step);
        given.requireSameOrbitsAt((double) seconds, console::warn);
        if (seconds - end >= timeline.stepSeconds()) {
            console.warn(plan + " ends " + Math.round(seconds - end)
                    + " s before the new plan takes over, and no link is up between.");
        }
        given.requireLegalUntil((double) seconds);
        return choice.replanning(scenario, Replay.of(scenario, planned), step, journal, console::warn);
    }

    /** Rounded down, since the plan has nothing to offer for the rest of a step in which it ends. */
    private int stepAtEnd(double endSeconds, Timeline timeline) {
        if (endSeconds >= timeline.horizonSeconds()) {
            throw Place.of(plan)
                    .error(
                            "this plan already lasts to the end of the horizon, " + timeline.horizonSeconds() + " s",
                            Files.isDirectory(plan)
                                    ? "Give --from, or a longer --duration."
                                    : "Give --from, or a longer --duration, or the plan's result folder if it has an earlier start date.");
        }
        return (int) Math.max(0, endSeconds / timeline.stepSeconds());
    }

    private int stepAt(String time, Timeline timeline) {
        Place place = Place.option("--from");
        Duration moment = Moments.parse("the time", time, place, timeline);
        long step = Moments.stepAtOrAfter(moment, timeline);
        if (moment.isNegative() || step >= timeline.steps()) {
            throw place.error(
                    Place.quote(time) + (moment.isNegative() ? " is before the start" : " leaves no step to plan"),
                    "Use a time from 0s to " + timeline.secondsAt(timeline.steps() - 1) + "s, or a longer --duration.");
        }
        if (!moment.equals(Duration.ofSeconds(timeline.secondsAt((int) step)))) {
            console.warn(
                    "the new plan takes over at the start of the next step, " + timeline.secondsAt((int) step) + " s.");
        }
        return (int) step;
    }
}
