package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.Continuation;
import org.crosslink.internal.planning.GivenPlan;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.PlanSource;
import org.crosslink.internal.planning.PlannedStations;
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

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = Search.EXISTING_PLAN)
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
        search.run(scenario -> PlannedStations.of(scenario, PlanSource.of(plan)), this::replanning);
        return Main.DONE;
    }

    private Method replanning(MethodChoice choice, Scenario scenario, Journal journal) {
        GivenPlan given = search.read(() -> new GivenPlan(PlanSource.of(plan), scenario, console::warn));
        return new Continuation(given, from, Place.option("--from"), console::warn).method(choice, scenario, journal);
    }
}
