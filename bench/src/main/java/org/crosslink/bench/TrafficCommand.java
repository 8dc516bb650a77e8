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
    @Option(names = "--minutes", paramLabel = "N", description = "The horizon of the Walker shell.")
    private int minutes = 100;

    @Option(names = "--refereed-minutes", paramLabel = "N", description = "How much of it the referee checks.")
    private int refereedMinutes = 2;

    @Mixin
    private Launcher launcher = new Launcher();

    @Override
    public Integer call() throws IOException {
        if (refereedMinutes < 2 || refereedMinutes > minutes) {
            throw new BenchException("--refereed-minutes must be from 2 to --minutes.");
        }
        oneInstant();
        overTime();
        return 0;
    }

    private void oneInstant() throws IOException {
        Path motifs = Scenarios.motifs();
        Path scratch = Files.createDirectories(Folders.results("traffic-inputs"));
        Path nodes = motifs.resolve("nodes.csv");
        Path visibility = motifs.resolve("visibility.csv.gz");
        Path listed = motifs.resolve("demand.csv");
        Path others = OtherPairs.write(motifs.resolve("cities.csv"), listed, scratch.resolve("other-pairs.csv"));
        Launcher.Result ours = launcher.plan("traffic-instant", Launcher.DEFAULT_METHOD, Scenarios.motifsInstant());
        Markdown.header("One instant, refereed", "Motif's phi", "Crosslink's phi", "Lower by", "Bound", "Served");
        for (Path demand : List.of(listed, others)) {
            double motif = refereed(nodes, visibility, demand, motifs.resolve("motif-plan.csv"))
                    .get("phi")
                    .asDouble();
            JsonNode summary = refereed(nodes, visibility, demand, ours.plan());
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

    private void overTime() throws IOException {
        Path scenario = Scenarios.trafficShell();
        List<Double> phis = new ArrayList<>();
        Markdown.header(
                minutes + " minutes",
                "Phi",
                "Stretch",
                "Hops",
                "Bound",
                "Served",
                "Acquisitions",
                "Time (s)",
                "Times faster than it passes");
        for (String method : List.of(Launcher.DEFAULT_METHOD, "grid")) {
            Launcher.Result result = launcher.plan(
                    "traffic-shell", method, List.of(scenario.toString(), "--duration=" + minutes + "min"));
            Refereed.check(launcher, scenario, result, refereedMinutes);
            JsonNode summary = result.summary();
            phis.add(summary.get("phi").asDouble());
            Markdown.row(
                    method.equals("grid") ? "+Grid" : "Crosslink",
                    figure(summary, "phi"),
                    figure(summary, "stretch"),
                    figure(summary, "hops"),
                    figure(summary, "lower_bound"),
                    served(summary),
                    number(
                            summary.requiredAt("/acquisitions_per_terminal_hour/cross")
                                    .asDouble(),
                            2),
                    number(result.seconds(), 1),
                    number(60 * minutes / result.seconds(), 0));
        }
        Markdown.paragraph("Crosslink's phi is " + number(phis.get(0) / phis.get(1), 3)
                + " of +Grid's. The referee finds the first " + refereedMinutes
                + " minutes of both plans legal, and agrees with their figures.");
    }

    /** The summary that {@code evaluate} gives a plan, once the referee has agreed with it. */
    private JsonNode refereed(Path nodes, Path visibility, Path demand, Path plan) throws IOException {
        String option = "--demand=" + demand;
        JsonNode summary =
                launcher.evaluate(List.of("--nodes=" + nodes, "--visibility=" + visibility, "--plan=" + plan, option));
        Referee.confirm(summary, nodes, visibility, plan, option);
        return summary;
    }

    private static String figure(JsonNode summary, String key) {
        return number(summary.get(key).asDouble(), 4);
    }

    private static String served(JsonNode summary) {
        return percent(summary.get("demand_served").asDouble(), 3);
    }
}
