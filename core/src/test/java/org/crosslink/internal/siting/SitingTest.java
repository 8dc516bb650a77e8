package org.crosslink.internal.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.input.scenario.ScenarioInMemory;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationPick;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitingTest {
    private static final MethodChoice QUICK = MethodChoice.DEFAULT.with("effort", "0.002", Place.option("effort"));

    private static final String SITES = "sites: [{name: Lima, lat: -12, lon: -77}, {name: Lagos, lat: 6, lon: 3}]\n";

    private static Run run(int threads, Stop stop) {
        return new Run(1, new Team(threads), stop, Progress.SILENT);
    }

    private static Run run() {
        return run(1, Stop.never());
    }

    /** Candidates C0, C1 and so on at seeded places, of which two are chosen. */
    private static Scenario open(long seed, int candidates, int stationTerminals, String satellite, String more) {
        Random random = new Random(seed);
        String from = IntStream.range(0, candidates)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "{name: C%d, lat: %d, lon: %d}",
                        i,
                        random.nextInt(140) - 70,
                        random.nextInt(360) - 180))
                .collect(Collectors.joining(", "));
        return ScenarioInMemory.ofText("""
                start: 2026-01-01T00:00:00Z
                duration: 30min
                step: 5min
                satellites:
                  - {walker: {name: S, planes: 3, per_plane: 3, phasing: 1, altitude_km: 4000, inclination_deg: 55}, %s}
                links: {cross: {max_range_km: 12000}, down: {min_elevation_deg: 5, rate: 100Mbps}}
                stations: {choose: 2, terminals: {down: %d}, from: [%s]}
                """.formatted(satellite, stationTerminals, from) + more, warning -> {});
    }

    private static Scenario mesh(long seed, int candidates, String more) {
        return open(seed, candidates, 2, "terminals: {cross: 3, down: 1}", more);
    }

    private static Evaluation plan(Scenario scenario) {
        return Planner.plan(scenario, QUICK.method(scenario, Journal.NONE), run());
    }

    private static StationPick pick(Scenario picked) {
        return Objects.requireNonNull(picked.stationPick());
    }

    private static List<List<String>> pairs(int candidates, boolean inBothOrders) {
        List<List<String>> pairs = new ArrayList<>();
        for (int a = 0; a < candidates; a++) {
            for (int b = inBothOrders ? 0 : a; b < candidates; b++) {
                if (a != b) {
                    pairs.add(List.of("C" + a, "C" + b));
                }
            }
        }
        return pairs;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ground_links: none\n",
                "ground_links: [{from: C0, to: C1}, {from: C2, to: C1, length_km: 5}]\n",
                "outages: [{node: C1, start: 10min, end: 20min}]\n"
            })
    void withAmpleTerminalsTheEstimateOfLatencyIsTheIdealWithTheBetterMainStation(String more) {
        // It leaves out S5 and S6, and S2 is exact only while the main station's part is the only one with a station.
        String weights = "weights: {components: 0, cut_links: 0, cut_satellites: 0}\n";
        Scenario open = open(more.length(), 4, 9, "terminals: {cross: 1, down: 1}", weights + more);
        Screen screen = new LatencyScreen(open, Options.of(open), run());

        for (List<String> pair : pairs(4, false)) {
            double best = Math.min(
                    ideal(open.withStations(pair)), ideal(open.withStations(List.of(pair.get(1), pair.get(0)))));
            int[] ids = pair.stream().mapToInt(open.network()::id).toArray();

            assertThat(screen.estimate(ids).cost()).as("%s", pair).isCloseTo(best, within(1e-5 * best));
        }
    }

    private static double ideal(Scenario scenario) {
        return new Evaluation(scenario, new Plan(List.of()), Ideals.bounds(scenario, run()))
                .latency()
                .idealScore();
    }

    @ParameterizedTest
    @CsvSource({"0, 0GB", "0, 100GB", "3, 0GB", "3, 100GB"})
    void theEstimateOfDeliveryIsNearWhatAPlanDelivers(int crossTerminals, String storage) {
        String satellite =
                "terminals: {cross: " + crossTerminals + ", down: 1}, data: {rate: 30Mbps, storage: " + storage + "}";
        Scenario open = open(5, 3, 1, satellite, "objective: delivery\n");
        double offeredGbit = 9 * 0.03 * 1800;
        double estimated = offeredGbit
                - new DeliveryScreen(open, Options.of(open), run())
                        .estimate(new int[] {
                            open.network().id("C0"), open.network().id("C1")
                        })
                        .cost();

        double planned =
                offeredGbit - plan(open.withStations(List.of("C0", "C1"))).score();

        assertThat(planned).isGreaterThan(50);
        assertThat(estimated).isCloseTo(planned, within(0.1 * planned));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "latency |",
                "throughput | demand: [{from: Lima, rate: 1Gbps}]",
                "traffic | demand: [{from: Lima, to: Lagos}]"
            })
    void thePickIsWithinAHundredthOfTheBestOfAllChoices(String objective, String demand) {
        Scenario open = mesh(3, 6, "objective: " + objective + "\n" + (demand == null ? "" : SITES + demand));
        Evaluation best = pairs(6, demand == null).stream()
                .map(pair -> plan(open.withStations(pair)))
                .min(Comparator.comparingDouble(SitingTest::unserved).thenComparingDouble(Evaluation::score))
                .orElseThrow();

        Evaluation picked = plan(Siting.pick(open, QUICK, run()));

        assertThat(picked.scenario().network().stations()).isEqualTo(2);
        assertThat(unserved(picked)).isCloseTo(unserved(best), within(1e-9));
        assertThat(picked.score()).isLessThanOrEqualTo(1.01 * best.score());
    }

    private static double unserved(Evaluation plan) {
        return plan.scenario().demand() == null ? 0 : 1 - plan.traffic().mean().served();
    }

    @Test
    void thePickIsTheSameOnAnyNumberOfThreads() {
        Scenario open = mesh(4, 5, "");
        Run three = run(3, Stop.never());
        try (Team unused = three.team()) {
            assertThat(pick(Siting.pick(open, QUICK, three))).isEqualTo(pick(Siting.pick(open, QUICK, run())));
        }
    }

    @Test
    void aJudgeComesBeforeTheObjective() {
        Scenario open = mesh(4, 4, "");
        List<String> usual = pick(Siting.pick(open, QUICK, run())).chosen();
        Comparator<Evaluation> shunning =
                Comparator.comparing(plan -> plan.scenario().network().id(usual.get(0)) != Network.NONE);

        assertThat(pick(Siting.pick(open, QUICK, run(), shunning)).chosen())
                .hasSize(2)
                .doesNotContain(usual.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "objective: delivery\n", SITES + "demand: [{from: Lima, to: Lagos}]\n"})
    void aRunThatIsStoppedAtOnceStillGetsItsStations(String more) {
        Scenario open = open(4, 5, 2, "terminals: {cross: 3, down: 1}, data: {rate: 1Mbps}", more);
        Stop interrupted = Stop.never();
        interrupted.interrupt();

        for (Stop stop : List.of(interrupted, new Stop(Duration.ofNanos(1)))) {
            StationPick pick = pick(Siting.pick(open, QUICK, run(1, stop)));

            assertThat(pick.chosen()).hasSize(2);
            assertThat(pick.shortlist()).isEmpty();
            assertThat(stop.reason()).isEqualTo(stop == interrupted ? Stop.Reason.INTERRUPTED : Stop.Reason.TIME_LIMIT);
        }
    }

    @Test
    void aCandidateThatIsNamedAsTheMainStationIsInEverySet() {
        Scenario picked = Siting.pick(mesh(4, 4, "main: C3\n"), QUICK, run());

        assertThat(picked.network().name(picked.network().mainStation())).isEqualTo("C3");
        assertThat(pick(picked).shortlist())
                .hasSize(3)
                .allMatch(set -> set.stations().contains("C3"));
    }

    /** Facility location, with too many sets to estimate them all. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void greedAndSwapsFindTheSetThatEnumerationFinds(long seed) {
        Random random = new Random(seed);
        double[][] costs = IntStream.range(0, 40)
                .mapToObj(customer -> random.doubles(20).toArray())
                .toArray(double[][]::new);
        Options options = new Options(List.of(), IntStream.range(0, 20).boxed().toList(), 4, false);
        SetSearch all = new SetSearch(serving(costs, 1), options, run());
        SetSearch some = new SetSearch(serving(costs, Screen.WORK / 2000), options, run());

        assertThat(some.best(12).get(0)).isEqualTo(all.best(1).get(0));
        assertThat(all.screened()).isEqualTo(4845);
        assertThat(some.screened()).isLessThan(2000);
    }

    private static Screen serving(double[][] costs, double work) {
        return new Screen() {
            @Override
            public Estimate estimate(int[] stations) {
                double sum = 0;
                for (double[] row : costs) {
                    sum += IntStream.of(stations)
                            .mapToDouble(each -> row[each])
                            .min()
                            .orElseThrow();
                }
                return new Estimate(sum, Network.NONE);
            }

            @Override
            public double work() {
                return work;
            }
        };
    }

    @Test
    void aCandidatesSkylineMayRuleOutCrossLinksThatAPlanWithoutItHas() {
        // Each of the two sees the other at the start and the end of a step, and loses it in between.
        Scenario open = ScenarioInMemory.ofText("""
                start: 2026-01-01T00:00:00Z
                duration: 50min
                step: 50min
                satellites:
                  - kepler:
                      - {name: A, altitude_km: 760, inclination_deg: 0}
                      - {name: B, altitude_km: 760, inclination_deg: 90, mean_anomaly_deg: 2}
                    terminals: {cross: 1, down: 1}
                stations:
                  choose: 1
                  terminals: {down: 1}
                  from: [{name: Flat, lat: 0, lon: 0}, {name: Hilly, lat: 9, lon: 9, horizon: [[0, 20], [180, 5]]}]
                """ + SITES + "demand: [{from: Lima, to: Lagos}]\n", warning -> {});
        assertThat(plan(open.withStations(List.of())).plan().contacts()).hasSize(1);

        assertThat(pick(Siting.pick(open, QUICK, run())).chosen()).hasSize(1);
    }
}
