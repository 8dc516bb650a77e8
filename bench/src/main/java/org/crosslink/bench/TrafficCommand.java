package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;
import static org.crosslink.bench.Markdown.percent;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "traffic", description = "Plans for traffic between cities, beside the best motif and +Grid.")
final class TrafficCommand implements Callable<Integer> {
    private static final String TRANSITION_SECONDS = "30";
    private static final String SHELL = """
            start: 2026-01-01T00:00:00Z
            step: 60s
            transition: 30s
            satellites:
              - walker: {name: S, planes: 24, per_plane: 66, phasing: 1, altitude_km: 550, inclination_deg: 53}
                terminals: {cross: 4}
            sites: {file: cities.csv, min_elevation_deg: 25}
            demand: demand.csv
            links:
              cross: {max_range_km: 5016, grazing_altitude_km: 80}
            """;

    @Option(names = "--minutes", paramLabel = "N", description = "The horizon of the Walker shell.")
    private int minutes = 100;

    @Option(names = "--refereed-minutes", paramLabel = "N", description = "How much of it the referee checks.")
    private int refereedMinutes = 2;

    @Mixin
    private Launcher launcher = new Launcher();

    @Override
    public Integer call() throws IOException {
        if (refereedMinutes < 2 || refereedMinutes > minutes) {
            throw new Failure("--refereed-minutes must be from 2 to --minutes.");
        }
        Path motifs = Folders.shared().resolve("scenarios/motifs-starlink");
        Path scratch = Files.createDirectories(Folders.results("traffic-inputs"));
        oneInstant(motifs, scratch);
        overTime(motifs, scratch);
        return 0;
    }

    private void oneInstant(Path motifs, Path scratch) throws IOException {
        Path nodes = motifs.resolve("nodes.csv");
        Path visibility = motifs.resolve("visibility.csv.gz");
        Path listed = motifs.resolve("demand.csv");
        Path others = OtherPairs.write(motifs.resolve("cities.csv"), listed, scratch.resolve("other-pairs.csv"));
        Launcher.Result ours = launcher.plan(
                "traffic-instant",
                Launcher.DEFAULT_METHOD,
                List.of("--nodes=" + nodes, "--visibility=" + visibility, "--demand=" + listed));
        Markdown.header("One instant, refereed", "Motif's phi", "Crosslink's phi", "Lower by", "Bound", "Served");
        for (Path demand : List.of(listed, others)) {
            double motif = refereed(nodes, visibility, demand, motifs.resolve("motif-plan.csv"), "0")
                    .get("phi")
                    .asDouble();
            JsonNode summary = refereed(nodes, visibility, demand, ours.plan(), "0");
            Markdown.row(
                    demand.equals(listed) ? "The pairs planned for" : "Other pairs",
                    number(motif, 4),
                    figure(summary, "phi"),
                    percent(1 - summary.get("phi").asDouble() / motif, 1),
                    figure(summary, "lower_bound"),
                    served(summary));
        }
        Markdown.paragraph("Planned in " + number(ours.seconds(), 1) + " s.");
    }

    private void overTime(Path motifs, Path scratch) throws IOException {
        for (String name : List.of("cities.csv", "demand.csv")) {
            Files.write(scratch.resolve(name), Files.readAllBytes(motifs.resolve(name)));
        }
        String scenario =
                Files.writeString(scratch.resolve("shell.yaml"), SHELL).toString();
        Path tables = scratch.resolve("tables");
        launcher.run(List.of("visibility", scenario, "--duration=" + refereedMinutes + "min", "--out=" + tables));
        List<Double> phis = new ArrayList<>();
        Markdown.header(
                minutes + " minutes",
                "Phi",
                "Stretch",
                "Hops",
                "Bound",
                "Served",
                "Re-pointings",
                "Time (s)",
                "Times faster than it passes");
        for (String method : List.of(Launcher.DEFAULT_METHOD, "grid")) {
            Launcher.Result result =
                    launcher.plan("traffic-shell", method, List.of(scenario, "--duration=" + minutes + "min"));
            refereed(
                    tables.resolve("nodes.csv"),
                    tables.resolve("visibility.csv"),
                    tables.resolve("demand.csv"),
                    Refereed.opening(result, refereedMinutes),
                    TRANSITION_SECONDS);
            JsonNode summary = result.summary();
            phis.add(summary.get("phi").asDouble());
            Markdown.row(
                    method.equals("grid") ? "+Grid" : "Crosslink",
                    figure(summary, "phi"),
                    figure(summary, "stretch"),
                    figure(summary, "hops"),
                    figure(summary, "lower_bound"),
                    served(summary),
                    summary.get("repointings").asText(),
                    number(result.seconds(), 1),
                    number(60 * minutes / result.seconds(), 0));
        }
        Markdown.paragraph("Crosslink's phi is " + number(phis.get(0) / phis.get(1), 3)
                + " of +Grid's. The referee finds the first " + refereedMinutes
                + " minutes of both plans legal, and agrees with their figures.");
    }

    /** The summary that {@code evaluate} gives a plan, once the referee has agreed with it. */
    private JsonNode refereed(Path nodes, Path visibility, Path demand, Path plan, String transitionSeconds)
            throws IOException {
        String[] options = {"--demand=" + demand, "--transition=" + transitionSeconds};
        JsonNode summary = launcher.evaluate(
                List.of("--nodes=" + nodes, "--visibility=" + visibility, "--plan=" + plan, options[0], options[1]));
        Referee.confirm(summary, nodes, visibility, plan, options);
        return summary;
    }

    private static String figure(JsonNode summary, String key) {
        return number(summary.get(key).asDouble(), 4);
    }

    private static String served(JsonNode summary) {
        return percent(summary.get("demand_served").asDouble(), 3);
    }
}
