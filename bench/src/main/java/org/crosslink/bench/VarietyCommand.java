package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "variety",
        description = "Plans Walker shells of 10 to 100 satellites by each method, and has the referee check.")
final class VarietyCommand implements Callable<Integer> {
    private static final int MINUTES = 120;

    private record Design(
            int planes, int perPlane, int altitudeKm, int crossLinks, int rangeKm, int transitionSeconds) {
        String name() {
            return planes * perPlane + " at " + altitudeKm + " km, " + crossLinks + " cross links, " + transitionSeconds
                    + " s";
        }

        String yaml() {
            return String.format(
                    Locale.ROOT, """
                    start: 2026-01-01T00:00:00Z
                    duration: %dmin
                    transition: %ds
                    satellites:
                      - walker: {name: S, planes: %d, per_plane: %d, phasing: 1, altitude_km: %d, inclination_deg: 62}
                        terminals: {cross: %d, down: 1}
                    stations:
                      - {name: West, lat: 45, lon: -95, terminals: {down: 2}}
                      - {name: North, lat: 60, lon: 20, terminals: {down: 2}}
                      - {name: South, lat: -35, lon: 140, terminals: {down: 2}}
                    links:
                      cross: {max_range_km: %d}
                      down: {min_elevation_deg: 10}
                    """, MINUTES, transitionSeconds, planes, perPlane, altitudeKm, crossLinks, rangeKm);
        }
    }

    private static final List<Design> DESIGNS = List.of(
            new Design(2, 5, 9000, 2, 40_000, 45),
            new Design(5, 4, 5000, 3, 20_000, 90),
            new Design(6, 6, 1500, 2, 7000, 30),
            new Design(7, 8, 1100, 4, 5500, 60),
            new Design(9, 9, 2500, 3, 13_000, 20),
            new Design(10, 10, 900, 4, 4000, 120));

    @Option(names = "--method", paramLabel = "NAME", split = ",", description = "The methods to compare.")
    private List<String> methods = List.of(Launcher.DEFAULT_METHOD, "rolling", "genetic");

    @Mixin
    private Launcher launcher = new Launcher();

    @Override
    public Integer call() throws IOException {
        // The referee is needed last, so its absence is found first.
        Folders.shared();
        Markdown.header("Satellites", "Method", "Score above ideal", "Ideal connectivity", "Contacts", "Time (s)");
        for (Design design : DESIGNS) {
            String name = "variety-" + design.planes() * design.perPlane();
            Path scenario = Folders.scenario(name, design.yaml());
            for (String method : methods) {
                Launcher.Result result = launcher.plan(name, method, List.of(scenario.toString()));
                if (method.equals(methods.get(0))) {
                    Refereed.check(launcher, scenario, result, MINUTES);
                }
                JsonNode summary = result.summary();
                Markdown.row(
                        design.name(),
                        method,
                        number(
                                summary.required("score").asDouble()
                                        - summary.required("ideal_score").asDouble(),
                                1),
                        percent(summary.required("time_at_ideal_connectivity").asDouble(), 1),
                        summary.required("contacts").asText(),
                        number(result.seconds(), 1));
            }
        }
        return 0;
    }
}
