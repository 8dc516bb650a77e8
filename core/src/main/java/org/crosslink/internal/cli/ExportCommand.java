package org.crosslink.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.crosslink.internal.input.scenario.Moments;
import org.crosslink.internal.input.table.Dates;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.export.Export;
import org.crosslink.internal.output.export.ExportFormat;
import org.crosslink.internal.output.export.Rates;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes a plan in the form that another tool takes.",
        footer = {
            "%nFormats:",
            "  ion        contact plan for ION's ionadmin, with its node numbers in PATH.nodes.csv",
            "  hdtn       contact plan for HDTN's router, with its node numbers in PATH.nodes.csv",
            "  czml       moving satellites and their links, for Cesium; needs a plan made from orbits",
            "  hypatia    a folder of Hypatia's input files, for the links that last through a simulation",
            "  matrix     an adjacency matrix of ranges for each step, as CSV",
            "  links      each link with its range, step by step, as CSV",
            "  pointing   each terminal's schedule in UTC, as CSV",
            "%nExamples:",
            "  crosslink export out --format ion --rate cross=1Gbps,down=100Mbps --out plan.ionrc",
            "  crosslink export out --format hypatia --at 30min --duration 200s --out hypatia"
        })
final class ExportCommand implements Callable<Integer> {
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(ExportFormat.values()).map(ExportFormat::label).iterator();
        }
    }

    private final Console console;

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder that 'crosslink plan' wrote.")
    private Path dir = Path.of("");

    @Option(
            names = "--format",
            required = true,
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description = "ion, hdtn, czml, hypatia, matrix, links or pointing.")
    private String formatName = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "The file to write, or a folder to write into.")
    private Path out = Path.of("");

    @Option(
            names = "--rate",
            paramLabel = "RATE",
            description = "For ion and hdtn: the data rate, or by type as in"
                    + " cross=1Gbps,down=100Mbps,terrestrial=10Gbps (default: the scenario's, else 1Mbps).")
    private @Nullable String rate;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "For hypatia, matrix and links: the step that holds this time, such as 30min (default: the first"
                    + " step for hypatia, and all steps for the others).")
    private @Nullable String at;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "For hypatia: how long you will simulate. Only the cross links that last so long are written"
                    + " (default: 200s).")
    private @Nullable String duration;

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description =
                    "For pointing and ion: the date of time 0 if the input gave none, as in 2026-04-27T12:00:00Z.")
    private @Nullable String start;

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ExportFormat format = ExportFormat.parse(formatName, Place.option("--format"));
        requireUse("--rate", rate, format, ExportFormat.ION, ExportFormat.HDTN);
        requireUse("--at", at, format, ExportFormat.HYPATIA, ExportFormat.MATRIX, ExportFormat.LINKS);
        requireUse("--duration", duration, format, ExportFormat.HYPATIA);
        requireUse("--start", start, format, ExportFormat.POINTING, ExportFormat.ION);
        FilesRead inputs = new FilesRead();
        StoredResult result = inputs.watch(() -> ResultFolder.read(dir, console::warn));
        if (start != null) {
            result = dated(result, start);
        }
        Integer step = at == null ? null : step(at, result.timeline());
        Duration simulated = duration == null ? null : Durations.parsePositive(duration, Place.option("--duration"));
        Export export = new Export(result, inputs, Rates.parse(rate, result.network()), step, simulated, console::warn);
        export.write(format, destination(format)).forEach(console.out()::println);
        return Main.DONE;
    }

    /** A path forgets its final slash, which says that it is a folder even if there is none yet. */
    private Path destination(ExportFormat format) {
        String typed = Objects.requireNonNull(command)
                .findOption("--out")
                .originalStringValues()
                .get(0);
        boolean folder =
                typed.endsWith("/") || typed.endsWith(out.getFileSystem().getSeparator()) || Files.isDirectory(out);
        return folder ? out.resolve(format.nameInFolder()) : out;
    }

    private static void requireUse(String option, @Nullable String value, ExportFormat format, ExportFormat... users) {
        if (value != null && !Arrays.asList(users).contains(format)) {
            throw Place.option(option)
                    .error(
                            "it has no effect on " + format.label(),
                            "Leave it out; it is for "
                                    + Arrays.stream(users)
                                            .map(ExportFormat::label)
                                            .collect(Collectors.joining(" and ")) + ".");
        }
    }

    private static int step(String text, Timeline timeline) {
        Place place = Place.option("--at");
        long step = Moments.stepHolding(Moments.parse("the time", text, place, timeline), timeline);
        if (step < 0 || step >= timeline.steps()) {
            throw place.error(
                    Place.quote(text) + " is not within the plan",
                    "Use a time before its end at " + timeline.horizonSeconds() + "s.");
        }
        return (int) step;
    }

    private static StoredResult dated(StoredResult result, String text) {
        Place place = Place.option("--start");
        Instant date = Dates.require("the start", text, place);
        Instant planned = result.timeline().start();
        if (planned != null && !planned.equals(date)) {
            throw place.error("the plan already starts at " + planned, "Leave the option out, or plan the other date.");
        }
        return result.withStart(date);
    }
}
