package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import org.crosslink.bench.EveryChoice.Outcome;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.places.PlaceFile;
import org.crosslink.internal.input.scenario.ScenarioInMemory;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.RunSettings;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.siting.Siting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "siting",
        description = "Picks of stations beside plans for every choice and a greedy one, and their times.")
final class SitingCommand implements Callable<Integer> {
    private static final String IRIDIUM = """
            start: 2026-04-27T12:00:00Z
            transition: 60s
            satellites: [{file: 'SHARED/samples/tle/iridium-NEXT.tle', select: {min_altitude_km: 770}, terminals: {cross: 4, down: 1}}]
            links: {cross: {max_range_km: 4500, grazing_altitude_km: 80}, down: {min_elevation_deg: 8}}
            """;
    private static final String IMAGING = """
            start: 2026-06-01T00:00:00Z
            objective: delivery
            satellites:
              - walker: {name: E, pattern: star, planes: 4, per_plane: 12, phasing: 1, altitude_km: 525, inclination_deg: 97.5}
                terminals: {down: 1}
                data: {rate: 40Mbps, storage: 64GB}
            links: {down: {min_elevation_deg: 10, rate: 600Mbps, transition: 30s, acquisition: 15s}}
            """;
    private static final String SPARSE = """
            start: 2026-06-01T00:00:00Z
            transition: 60s
            satellites:
              - walker: {name: S, planes: 4, per_plane: 5, phasing: 1, altitude_km: 2000, inclination_deg: 60}
                terminals: {cross: CROSS, down: 1}
            links: {cross: {rate: 1Gbps}, down: {min_elevation_deg: 10, rate: 1Gbps}}
            """;
    private static final String SITES = """
            sites:
              - {name: Lagos, lat: 6.5, lon: 3.4}
              - {name: Lima, lat: -12, lon: -77}
              - {name: Delhi, lat: 28.6, lon: 77.2}
              - {name: Perth, lat: -32, lon: 115.9}
            """;
    private static final String TO_GROUND = """
            objective: throughput
            demand: [{from: Lagos, rate: 2Gbps}, {from: Lima, rate: 1Gbps}, {from: Delhi, rate: 2Gbps}, {from: Perth, rate: 1Gbps}]
            """;
    private static final String BETWEEN_SITES =
            "demand: [{from: Lagos, to: Lima}, {from: Delhi, to: Lima}, {from: Perth, to: Lagos}]\n";
    private static final String TEMPE = "{name: Tempe, lat: 33.34, lon: -111.9, terminals: {down: %d}}, ";

    /**
     * A scenario without its stations, and how to choose them.
     *
     * @param of how many of KSAT's sites are drawn as candidates; 0 takes all
     */
    private record Input(
            String name, String yaml, String duration, boolean withTempe, int terminals, int choose, int of) {
        String text(long seed) {
            Path sites = Folders.shared().resolve("samples/groundstations/ksat.json");
            List<String> names = new ArrayList<>(PlaceFile.read(sites, List.of(), warning -> {}).stream()
                    .map(NamedPlace::name)
                    .toList());
            Collections.shuffle(names, new Random(seed));
            return yaml.replace("SHARED", Folders.shared().toString())
                    + "duration: " + duration + "\nstations: [" + (withTempe ? TEMPE.formatted(terminals) : "")
                    + "{choose: " + choose + ", from: '" + sites + "', terminals: {down: " + terminals + "}"
                    + (of == 0 ? "" : ", select: {name: " + names.subList(0, of) + "}") + "}]\n";
        }
    }

    private static final List<Input> SMALL = List.of(
            new Input("iridium", IRIDIUM, "30min", false, 2, 2, 8),
            new Input("one antenna", IRIDIUM, "30min", true, 1, 2, 9),
            new Input("sparse", SPARSE.replace("CROSS", "3"), "2h", true, 2, 3, 9),
            new Input("imaging", IMAGING, "6h", false, 1, 3, 9),
            new Input("throughput", SPARSE.replace("CROSS", "3") + SITES + TO_GROUND, "20min", false, 2, 2, 9),
            new Input("traffic", SPARSE.replace("CROSS", "2") + SITES + BETWEEN_SITES, "1h", false, 2, 2, 9));

    private static final List<Input> WHOLE = List.of(
            new Input("iridium day", IRIDIUM, "24h", false, 2, 3, 0),
            new Input("imaging", IMAGING, "12h", false, 1, 3, 0));

    @Mixin
    private NameFilter filter = new NameFilter();

    @Option(names = "--seeds", split = ",", paramLabel = "N", description = "Each draws a list, and seeds its plans.")
    private List<Long> seeds = List.of(1L, 2L, 3L);

    @Option(names = "--effort", paramLabel = "X", description = "Of the pick, and of the plan for every choice.")
    private String effort = "0.05";

    @Option(names = "--timed", description = "In place of that, time the choice of three of all KSAT's sites.")
    private boolean isTimed;

    @Override
    public Integer call() throws IOException {
        if (isTimed) {
            time();
        } else {
            compare();
        }
        return 0;
    }

    private void time() throws IOException {
        Markdown.header("Case", "Chosen", "Sets estimated", "Score", "Time (s)");
        for (Input input : filter.chosen(WHOLE, Input::name)) {
            String name = "siting-" + input.name().replace(' ', '-');
            Launcher.Result result = new Launcher("1g")
                    .plan(
                            name,
                            Launcher.DEFAULT_METHOD,
                            List.of(Folders.scenario(name, input.text(0)).toString()));
            JsonNode choice = result.summary().path("station_choice");
            Markdown.row(
                    input.name(),
                    choice.path("chosen").toString(),
                    choice.path("sets_screened").asText(),
                    number(result.summary().path("score").asDouble(), 1),
                    number(result.seconds(), 1));
        }
    }

    private void compare() {
        MethodChoice method = MethodChoice.DEFAULT.with("effort", effort, Place.option("--effort"));
        Markdown.header("Case and seed", "Choices", "Pick", "Greedy", "Median", "Pick's latency", "Greedy's latency");
        try (Team team = new Team(RunSettings.defaultThreads())) {
            for (Input input : filter.chosen(SMALL, Input::name)) {
                for (long seed : seeds) {
                    Scenario open = ScenarioInMemory.ofText(input.text(seed), warning -> {});
                    Run run = new Run(seed, team, Stop.never(), Progress.SILENT);
                    EveryChoice every = new EveryChoice(open, method, run);
                    List<Outcome> all = every.bestFirst();
                    Outcome best = all.get(0);
                    Outcome pick = every.of(Objects.requireNonNull(
                                    Siting.pick(open, method, run).stationPick())
                            .chosen());
                    Outcome greedy = every.greedy();
                    Markdown.row(
                            input.name() + " " + seed,
                            Integer.toString(all.size()),
                            percent(pick.behind(best), 2),
                            percent(greedy.behind(best), 2),
                            percent(all.get(all.size() / 2).behind(best), 2),
                            latency(pick, best),
                            latency(greedy, best));
                }
            }
        }
    }

    private static String latency(Outcome one, Outcome best) {
        return Double.isNaN(best.latencyMs()) ? "-" : percent(one.latencyMs() / best.latencyMs() - 1, 2);
    }
}
