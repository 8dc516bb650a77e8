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

@Command(name = "threads", description = "Times a plan on one thread and on more, and checks that it is the same plan.")
final class ThreadsCommand implements Callable<Integer> {
    @Option(names = "--scenario", paramLabel = "FILE", description = "A scenario file.")
    private Path scenario = Folders.example("report/meo-2");

    @Option(names = "--method", paramLabel = "NAME", description = "A method, or 'default'.")
    private String method = Launcher.DEFAULT_METHOD;

    @Option(names = "--threads", paramLabel = "N", description = "The threads to compare with one.")
    private int threads = 2;

    @Option(names = "--repeats", paramLabel = "N", description = "Runs of each, taking turns; the median counts.")
    private int repeats = 3;

    @Mixin
    private Launcher launcher = new Launcher();

    @Override
    public Integer call() throws IOException {
        if (threads < 2 || repeats < 1) {
            throw new BenchException("--threads must be at least 2, and --repeats at least 1.");
        }
        List<Launcher.Result> alone = new ArrayList<>();
        List<Launcher.Result> together = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            Launcher.Result one = plan(1);
            Launcher.Result many = plan(threads);
            if (Files.mismatch(one.plan(), many.plan()) >= 0) {
                throw new BenchException(one.plan() + " and " + many.plan() + " differ.");
            }
            alone.add(one);
            together.add(many);
        }
        Markdown.header("Scenario", "Method", "1 thread (s)", threads + " threads (s)", "Speed-up");
        Markdown.row(
                String.valueOf(scenario.getFileName()),
                method,
                number(Launcher.medianSeconds(alone), 2),
                number(Launcher.medianSeconds(together), 2),
                number(Launcher.medianSeconds(alone) / Launcher.medianSeconds(together), 2));
        return 0;
    }

    private Launcher.Result plan(int count) throws IOException {
        return launcher.plan("threads-" + count, method, List.of(scenario.toString(), "--threads=" + count));
    }
}
