package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.scenario.WeatherSetting;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weather;
import org.crosslink.internal.objective.WeatherFigures;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.WeatherOutput;
import org.crosslink.internal.output.result.WeatherText;
import org.crosslink.internal.planning.GivenPlan;
import org.crosslink.internal.planning.MemoryCheck;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.PlanSource;
import org.crosslink.internal.planning.PlannedStations;
import org.crosslink.internal.planning.WeatherReview;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.weather.WeatherTrials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "weather",
        description = "Tries a plan under its stations' weather, and gives the distribution of what is left.",
        footer = "%nExample:%n  crosslink weather examples/cloudy.yaml --plan out --trials 5000 --out out")
final class WeatherCommand implements Callable<Integer> {
    private static final List<String> FILES = List.of(ResultNames.WEATHER_TRIALS, ResultNames.WEATHER_SUMMARY);

    private final Console console;

    @Option(names = "--plan", required = true, paramLabel = "PATH", description = Search.EXISTING_PLAN)
    private Path plan = Path.of("");

    @Option(
            names = WeatherSetting.CLEAR,
            paramLabel = "SHARE",
            description = "Every station's share of clear time, such as 0.7, in place of the input's climates.")
    private @Nullable String clear;

    @Option(
            names = WeatherSetting.SPELL,
            paramLabel = "TIME",
            description = "With it, the mean length of a cloudy spell, such as 3h.")
    private @Nullable String spell;

    @Option(names = "--trials", paramLabel = "N", description = "How many skies to try (default: the scenario's).")
    private @Nullable Integer trials;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same skies (default: the scenario's).")
    private @Nullable Long seed;

    @Option(
            names = "--replan",
            arity = "0..1",
            fallbackValue = "" + Integer.MIN_VALUE,
            paramLabel = "N",
            description = "Also plan the first N trials anew, knowing their weather (without N: "
                    + Weather.USUAL_REPLANS + "). The method's options apply to this.")
    private @Nullable Integer replans;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a row for each trial to " + ResultNames.WEATHER_TRIALS + ", and the figures to "
                    + ResultNames.WEATHER_SUMMARY + ", in this folder.")
    private @Nullable Path out;

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MethodOptions methods = new MethodOptions();

    @Mixin
    private Threads threads = new Threads();

    WeatherCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        MethodChoice choice = methods.choice();
        if ((clear == null) != (spell == null)) {
            throw Place.option(clear == null ? WeatherSetting.CLEAR : WeatherSetting.SPELL)
                    .error("it is missing", "Give both, as in --clear 0.7 --cloudy-spell 3h.");
        }
        if (out != null) {
            OutputFolder.open(out).close();
        }
        FilesRead inputs = new FilesRead();
        Scenario read = inputs.watch(() -> PlannedStations.of(input.read(console::warn), PlanSource.of(plan)));
        Scenario cloudy =
                clear == null || spell == null ? read : WeatherSetting.apply(read, clear, spell, console::warn);
        Scenario scenario = cloudy.withWeather(overridden(cloudy.weather()));
        MemoryCheck.requireToEvaluate(scenario);
        if (scenario.weather().replans() > 0) {
            // A method that does not suit the input must fail before the trials, not after them.
            choice.method(scenario, Journal.NONE);
        }
        GivenPlan given = inputs.watch(() -> new GivenPlan(PlanSource.of(plan), scenario, console::warn));
        if (out != null) {
            OutputFolder.refuseToReplace(inputs, out, FILES);
        }
        WeatherTrials skies = new WeatherTrials(scenario, Replay.of(scenario, given.withinHorizon()));
        try (Team team = threads.start()) {
            Run run = new Run(0, team, Stop.never(), console.progress());
            WeatherFigures figures = Objects.requireNonNull(skies.run(new WeatherReview(choice).replanner(), run));
            double[] gains = skies.gainsIfClear(figures, run);
            WeatherText text = new WeatherText(scenario.network(), figures);
            text.distributions().forEach(console.out()::println);
            text.stations(gains, WeatherTrials.trialsOfGains(figures)).forEach(console.out()::println);
            if (out != null) {
                write(new WeatherOutput(scenario, figures), out);
            }
        }
        return Main.DONE;
    }

    private Weather overridden(Weather weather) {
        if (!weather.isGiven()) {
            throw Place.option("input")
                    .error(
                            "it has no weather that could cut a link",
                            "Add --clear 0.7 --cloudy-spell 3h, or give the scenario the key weather. Any objective"
                                    + " but traffic can have it.");
        }
        int count = trials == null ? weather.trials() : within("--trials", trials, 1, Weather.MAX_TRIALS);
        int replanned = replans == null
                ? weather.replans()
                : replans == Integer.MIN_VALUE ? Weather.USUAL_REPLANS : within("--replan", replans, 0, count);
        return weather.withTrials(count, seed == null ? weather.seed() : seed, Math.min(count, replanned));
    }

    private static int within(String option, int count, int least, int most) {
        if (count < least || count > most) {
            throw Place.option(option)
                    .error(count + " is out of range", "Use a number of trials from " + least + " to " + most + ".");
        }
        return count;
    }

    private void write(WeatherOutput output, Path dir) {
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write(ResultNames.WEATHER_TRIALS, output::writeTrials);
            folder.write(ResultNames.WEATHER_SUMMARY, output::writeSummary);
            folder.commit();
        }
        console.out().println("Each trial is a row of " + dir.resolve(ResultNames.WEATHER_TRIALS));
    }
}
