package org.crosslink.internal.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.RandomData;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.RandomThroughput;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.SpinningSky;
import org.crosslink.internal.failure.RandomOutages;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weather;
import org.crosslink.internal.objective.Distribution;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.objective.WeatherFigures;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.objective.latency.Services;
import org.crosslink.internal.objective.throughput.ThroughputEvaluation;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.WeatherReview;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeatherTrialsTest {
    private static final WeatherTrials.Replanner REPLANNER =
            new WeatherReview(MethodChoice.DEFAULT.with("effort", "0.01", Place.option("effort"))).replanner();

    private static final List<String> STATIONS = List.of("G", "H", "I");
    private static final List<Climate> CLIMATES =
            List.of(new Climate(0.7, 600), new Climate(0.5, 1200), new Climate(0.3, 900));

    private static final int STEPS = 30;

    /** A satellite that always sees three stations, which are joined on the ground. */
    private static Scenario overhead(int terminals, double transitionSeconds, int trials, int replans) {
        Sketch sketch = new Sketch().satellites("A", "down=" + terminals).stations("G H I", "down=1");
        for (int step = 0; step < STEPS; step++) {
            sketch.step("A-G A-H:2 A-I:3 G-H G-I");
        }
        Map<String, Map<String, Climate>> climates = new HashMap<>();
        for (int i = 0; i < STATIONS.size(); i++) {
            climates.put(STATIONS.get(i), Map.of("down", CLIMATES.get(i)));
        }
        return sketch.withTransition(transitionSeconds).withWeather(new Weather(climates, 0, trials, 1, replans));
    }

    private static Plan toAll(Scenario scenario) {
        return Sketch.plan(scenario, "A G down 0 1800", "A H down 0 1800", "A I down 0 1800");
    }

    private static WeatherFigures run(WeatherTrials trials) {
        return Objects.requireNonNull(trials.run(REPLANNER, Sketch.run(0)));
    }

    /**
     * The satellite is cut off while no link is up. With a transition of one step, a link is up in a step if that and the one
     * before are clear, and a clear step is followed by another with the chance 1 - (1 - clear) step / (clear spell).
     */
    @ParameterizedTest
    @ValueSource(ints = {0, 60})
    void independentStationsGiveTheClosedForm(int transitionSeconds) {
        Scenario scenario = overhead(3, transitionSeconds, 3000, 0);
        double downAtFirst = 1;
        double downLater = 1;
        for (Climate climate : CLIMATES) {
            downAtFirst *= 1 - climate.clear();
            downLater *= 1 - climate.clear() + (1 - climate.clear()) * transitionSeconds / climate.cloudySpellSeconds();
        }

        Distribution availability = WeatherFigures.distribution(
                run(new WeatherTrials(scenario, toAll(scenario))).trials(), 0);

        assertThat(availability.standardError()).isLessThan(0.004);
        assertThat(availability.mean())
                .isCloseTo(
                        1 - (downAtFirst + (STEPS - 1) * downLater) / STEPS, within(3 * availability.standardError()));
    }

    @Test
    void oneStationGivesTheClosedFormsOfAWholeDayAndOfItsSpread() {
        int trials = 3000;
        Scenario scenario = overhead(1, 0, trials, 0);
        double stays = 1 - 0.3 * 60 / (0.7 * 600);
        double memory = 1 - 60 / (0.7 * 600);
        double variance = 0;
        for (int lag = 1 - STEPS; lag < STEPS; lag++) {
            variance += 0.7 * 0.3 * (STEPS - Math.abs(lag)) * Math.pow(memory, Math.abs(lag)) / STEPS / STEPS;
        }

        WeatherFigures figures = run(new WeatherTrials(scenario, Sketch.plan(scenario, "A G down 0 1800")));

        assertThat((double) figures.trials().stream()
                                .filter(each -> each[0] == 1)
                                .count()
                        / trials)
                .isCloseTo(0.7 * Math.pow(stays, STEPS - 1), within(0.025));
        assertThat(WeatherFigures.distribution(figures.trials(), 0).standardError())
                .isCloseTo(Math.sqrt(variance / trials), within(0.05 * Math.sqrt(variance / trials)));
    }

    @Test
    void eachStationsPartIsTheClosedForm() {
        Scenario scenario = overhead(3, 0, 2000, 0);
        WeatherTrials trials = new WeatherTrials(scenario, toAll(scenario));

        WeatherFigures figures = run(trials);

        // Any one station that is always clear lifts all the outages.
        double lost = 1 - WeatherFigures.distribution(figures.trials(), 0).mean();
        assertThat(trials.gainsIfClear(figures, Sketch.run(0)))
                .containsExactly(new double[] {lost, lost, lost}, within(1e-12));
        for (int i = 0; i < STATIONS.size(); i++) {
            WeatherFigures.Station station = figures.stations().get(i);
            assertThat(station.clearShare()).isCloseTo(CLIMATES.get(i).clear(), within(0.03));
            assertThat(station.lostShare()).isCloseTo(1 - station.clearShare(), within(1e-12));
        }
    }

    @Test
    void withAForecastOneTerminalDoesWhatThreeDoWithout() {
        Scenario one = overhead(1, 0, 8, 6);
        Scenario three = overhead(3, 0, 6, 0);

        WeatherFigures figures = run(new WeatherTrials(one, Sketch.plan(one, "A G down 0 1800")));

        assertThat(figures.replanned())
                .containsExactlyElementsOf(
                        run(new WeatherTrials(three, toAll(three))).trials());
        assertThat(WeatherFigures.distribution(figures.replanned(), 0).mean())
                .isGreaterThan(
                        WeatherFigures.distribution(figures.carriedOn(), 0).mean() + 0.05);
    }

    /** Under these weights, the search would rather have no link at all. */
    @Test
    void replanningIsNeverWorseThanCarryingOn() {
        Scenario plain = overhead(3, 0, 4, 4);
        Scenario scenario =
                plain.withWeights(plain.weights().with("disconnected", 0).with("components", 0));

        WeatherFigures figures = run(new WeatherTrials(scenario, toAll(scenario)));

        assertThat(figures.replanned()).containsExactlyElementsOf(figures.trials());
    }

    @Test
    void threadsChangeNothing() {
        Scenario scenario = overhead(1, 20, 300, 2);
        WeatherTrials trials = new WeatherTrials(
                scenario, Sketch.plan(scenario, "A G down 0 900", "A H down 920 999", "A I down 1020 1800"));
        WeatherFigures alone = run(trials);

        try (Team team = new Team(3)) {
            assertThat(trials.run(REPLANNER, new Run(5, team, Stop.never(), Progress.SILENT)))
                    .usingRecursiveComparison()
                    .isEqualTo(alone);
        }
    }

    @Test
    void anInterruptionGivesNoFiguresAndATimeLimitOnlyEndsTheReplanning() {
        Scenario scenario = overhead(3, 0, 10, 2);
        WeatherTrials trials = new WeatherTrials(scenario, toAll(scenario));
        Stop interrupted = Stop.never();
        interrupted.interrupt();
        Stop late = new Stop(Duration.ofNanos(1));

        WeatherFigures hurried =
                Objects.requireNonNull(trials.run(REPLANNER, new Run(0, new Team(1), late, Progress.SILENT)));

        assertThat(hurried.trials()).hasSize(10);
        assertThat(hurried.replanned()).isEmpty();
        assertThat(trials.run(REPLANNER, new Run(0, new Team(1), interrupted, Progress.SILENT)))
                .isNull();
    }

    @Property(seed = "1", tries = 300)
    void availabilityIsThatOfAWholeReplay(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Scenario clear = RandomScenarios.small(seed);
        clear = random.nextBoolean() ? RandomScenarios.withNonRelays(clear, seed) : clear;
        clear = random.nextBoolean() ? SpinningSky.over(clear, seed) : clear;
        Plan plan = Rules.withTerminals(clear, RandomOutages.plan(clear, random));
        Scenario scenario = random.nextBoolean() ? RandomOutages.add(clear, random) : clear;

        assertAgrees(scenario, Replay.of(scenario, plan), seed, whole -> {
            Services services = whole.latency().services();
            List<Service> all = new ArrayList<>(List.of(services.whole()));
            all.addAll(services.groups());
            return all.stream()
                    .flatMapToDouble(each -> DoubleStream.of(each.availability(), each.longestOutageSeconds()))
                    .toArray();
        });
    }

    @Property(seed = "1", tries = 40)
    void deliveryIsThatOfAWholeReplay(@ForAll long seed) {
        Scenario scenario = RandomData.small(seed);

        assertAgrees(scenario, RandomData.plan(scenario, seed), seed, whole -> {
            Delivered delivered = Delivered.of(whole.scenario(), whole.plan());
            return new double[] {delivered.gbit(), delivered.meanWaitSeconds()};
        });
    }

    @Property(seed = "1", tries = 20)
    void throughputIsThatOfAWholeReplay(@ForAll long seed) {
        Scenario scenario = RandomThroughput.of(seed, 5, 2, 3, 9);

        assertAgrees(scenario, RandomThroughput.legalPlan(scenario, seed), seed, whole ->
                new double[] {((ThroughputEvaluation) whole.figures()).throughputGbps()});
    }

    /** Gives some types of some stations a climate, and holds each trial to a replay and an evaluation of the whole plan. */
    private static void assertAgrees(Scenario clear, Plan plan, long seed, Function<Evaluation, double[]> oracle) {
        SplittableRandom random = new SplittableRandom(~seed);
        Network network = clear.network();
        Map<String, Map<String, Climate>> climates = new HashMap<>();
        for (int station = network.satellites(); station < network.linkable(); station++) {
            Map<String, Climate> byType = new HashMap<>();
            for (String type : List.of("down", "down_a")) {
                if (random.nextInt(4) > 0) {
                    byType.put(type, new Climate(random.nextDouble(0.4, 0.9), random.nextDouble(150, 300)));
                }
            }
            climates.put(network.name(station), byType);
        }
        Scenario scenario = clear.withWeather(new Weather(climates, 0, 4, seed, 0));
        WeatherTrials trials = new WeatherTrials(scenario, plan);

        WeatherFigures figures = run(trials);

        assertThat(figures.clearSky()).containsExactly(oracle.apply(Sketch.evaluate(scenario, plan)), within(1e-9));
        for (int trial = 0; trial < figures.trials().size(); trial++) {
            Scenario cloudy = OutageVisibility.add(scenario, trials.spells(trial));
            assertThat(figures.trials().get(trial))
                    .containsExactly(oracle.apply(Sketch.evaluate(cloudy, Replay.of(cloudy, plan))), within(1e-9));
        }
    }
}
