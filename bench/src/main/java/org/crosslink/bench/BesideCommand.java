package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "beside", description = "Times and scores the same uncapped runs by this build and another, in turns.")
final class BesideCommand implements Callable<Integer> {
    private record Row(String name, String heap, List<String> arguments) {}

    @Option(names = "--other", required = true, paramLabel = "FILE", description = "The other build's launcher.")
    private Path other = Path.of("");

    @Option(names = "--repeats", paramLabel = "N", description = "Runs of each; the median time counts.")
    private int repeats = 1;

    @Mixin
    private RunFilter filter = new RunFilter();

    @Override
    public Integer call() throws IOException {
        if (repeats < 1) {
            throw new BenchException("--repeats must be at least 1.");
        }
        if (!Files.isRegularFile(other) || !Files.isExecutable(other)) {
            throw new BenchException(other + " is not a program. Name the other build's bin/crosslink.");
        }
        List<Row> rows = filter.chosen(rows(), Row::name);
        Markdown.header("Run", "Heap", "Time (s)", "Other's", "÷ other's", "Gap", "Other's", "÷ other's");
        for (Row row : rows) {
            compare(row);
        }
        Markdown.paragraph("A gap is a score, or phi, less the higher of the two builds' bounds.");
        return 0;
    }

    private List<Row> rows() throws IOException {
        return List.of(
                overTime("shell", "1g", Scenarios.shell(), 100),
                overTime("two cross links", "1g", Scenarios.shellWithTwoCrossLinks(), 100),
                overTime("+Grid", "1g", Scenarios.shell(), 100, "--method=grid"),
                overTime("catalogue", "4g", Scenarios.catalogue(), 20),
                new Row("motifs instant", "256m", Scenarios.motifsInstant()),
                overTime("traffic", "256m", Scenarios.trafficShell(), 15),
                report(new Case("large-leo", 3)),
                report(new Case("meo", 2)));
    }

    private Row overTime(String name, String heap, Path scenario, int usualMinutes, String... options) {
        int minutes = filter.minutes(usualMinutes);
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(scenario.toString(), "--duration=" + minutes + "min"));
        return new Row(name + ", " + minutes + " min", heap, arguments);
    }

    private Row report(Case of) {
        return new Row(
                of.name() + " at 60 s",
                "256m",
                List.of(
                        "--nodes=" + of.sharedNodes(),
                        "--visibility=" + of.sharedVisibility(),
                        "--transition=60",
                        "--duration=" + filter.minutes(1440) + "min"));
    }

    private void compare(Row row) throws IOException {
        Launcher own = new Launcher(row.heap());
        Launcher others = new Launcher(other.toAbsolutePath(), row.heap());
        List<Launcher.Result> ours = new ArrayList<>();
        List<Launcher.Result> theirs = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            ours.add(own.plan("beside-own-" + row.name(), Launcher.DEFAULT_METHOD, row.arguments()));
            theirs.add(others.plan("beside-other-" + row.name(), Launcher.DEFAULT_METHOD, row.arguments()));
        }
        double bound = Math.max(figure(ours, "lower_bound"), figure(theirs, "lower_bound"));
        double gap = figure(ours, "score") - bound;
        double otherGap = figure(theirs, "score") - bound;
        double seconds = Launcher.medianSeconds(ours);
        double otherSeconds = Launcher.medianSeconds(theirs);
        Markdown.row(
                row.name(),
                row.heap(),
                number(seconds, 1),
                number(otherSeconds, 1),
                number(seconds / otherSeconds, 2),
                number(gap, 4),
                number(otherGap, 4),
                otherGap > 0 ? number(gap / otherGap, 3) : "-");
    }

    /** Repeats give the same plan. */
    private static double figure(List<Launcher.Result> runs, String key) {
        return runs.get(0).summary().required(key).asDouble();
    }
}
