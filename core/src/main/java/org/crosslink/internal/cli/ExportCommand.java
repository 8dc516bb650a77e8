package org.crosslink.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.output.export.ExportFormat;
import org.crosslink.internal.output.export.ExportRequest;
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
            description =
                    "For hypatia, matrix and links: the step that holds this time, such as 30min (default: the first"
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
        ExportRequest request = new ExportRequest(format, rate, at, duration, start);
        FilesRead inputs = new FilesRead();
        StoredResult result = inputs.watch(() -> ResultFolder.read(dir, console::warn));
        request.write(result, inputs, destination(format), console::warn).forEach(console.out()::println);
        return Main.DONE;
    }

    /** A path forgets its final slash, which says that it is a folder even if there is none yet. */
    private Path destination(ExportFormat format) {
        String typed = Objects.requireNonNull(command)
                .findOption("--out")
                .originalStringValues()
                .get(0);
        boolean folder =
                typed.endsWith("/") || typed.endsWith(out.getFileSystem().getSeparator());
        return folder ? out.resolve(format.nameInFolder()) : format.destination(out);
    }
}
