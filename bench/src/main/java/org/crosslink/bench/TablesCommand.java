package org.crosslink.bench;

import static org.crosslink.bench.Markdown.number;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "tables", description = "Reads lines of sight of one size and of ten times that, in each format.")
final class TablesCommand implements Callable<Integer> {
    private static final int SATELLITES = 40;
    private static final int PAIRS = SATELLITES * (SATELLITES - 1) / 2;

    private enum Format {
        TABLE,
        AER_REPORT,
        MATRICES
    }

    private record Cost(double seconds, double allocatedMb, double keptMb) {}

    @Option(names = "--steps", paramLabel = "N", description = "Steps of the smaller file, each with 780 pairs.")
    private int steps = 150;

    @Override
    public Integer call() throws IOException {
        Path folder = Files.createDirectories(Folders.results("tables"));
        StringBuilder table = new StringBuilder("name,kind,cross\n");
        for (int satellite = 0; satellite < SATELLITES; satellite++) {
            table.append('S').append(satellite).append(",satellite,4\n");
        }
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), table);
        Markdown.paragraph(PAIRS * steps + " ranges against ten times as many; the best of three runs.");
        Markdown.header(
                "Format",
                "CPU (s)",
                "Tenfold (s)",
                "Ratio",
                "Heap kept (MB)",
                "Tenfold (MB)",
                "Ratio",
                "Allocation ratio");
        for (Format format : Format.values()) {
            // The larger goes first, so that both are timed on compiled code.
            Cost large = cost(nodes, format, 10 * steps);
            Cost small = cost(nodes, format, steps);
            Markdown.row(
                    format.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    number(small.seconds(), 3),
                    number(large.seconds(), 3),
                    number(large.seconds() / small.seconds(), 1),
                    number(small.keptMb(), 1),
                    number(large.keptMb(), 1),
                    number(large.keptMb() / small.keptMb(), 1),
                    number(large.allocatedMb() / small.allocatedMb(), 1));
        }
        return 0;
    }

    private static Cost cost(Path nodes, Format format, int count) throws IOException {
        Path file = nodes.resolveSibling("visibility.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            write(format, count, out);
        }
        Cost best = read(nodes, file);
        for (int run = 1; run < 3; run++) {
            Cost cost = read(nodes, file);
            best = cost.seconds() < best.seconds() ? cost : best;
        }
        Files.delete(file);
        return best;
    }

    private static Cost read(Path nodes, Path file) {
        var thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long heap = liveBytes();
        long allocated = thread.getCurrentThreadAllocatedBytes();
        long nanos = thread.getCurrentThreadCpuTime();
        Scenario scenario = SightFiles.read(nodes, file, Overrides.NONE, warning -> {});
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            if (scenario.visibility().at(step).size() != PAIRS) {
                throw new BenchException("step " + step + " of " + file + " was misread.");
            }
        }
        try {
            return new Cost(
                    (thread.getCurrentThreadCpuTime() - nanos) / 1e9,
                    (thread.getCurrentThreadAllocatedBytes() - allocated) / 1e6,
                    (liveBytes() - heap) / 1e6);
        } finally {
            java.lang.ref.Reference.reachabilityFence(scenario);
        }
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void write(Format format, int count, Writer out) throws IOException {
        switch (format) {
            case TABLE -> writeTable(count, out);
            case AER_REPORT -> writeReport(count, out);
            case MATRICES -> writeMatrices(count, out);
        }
    }

    private static void writeTable(int count, Writer out) throws IOException {
        out.write("time_s,from,to,range_km\n");
        for (int step = 0; step < count; step++) {
            for (int a = 0; a < SATELLITES; a++) {
                for (int b = 0; b < a; b++) {
                    out.write(60 * step + ",S" + a + ",S" + b + "," + rangeKm(step, a, b) + "\n");
                }
            }
        }
    }

    private static void writeReport(int count, Writer out) throws IOException {
        for (int a = 0; a < SATELLITES; a++) {
            for (int b = 0; b < a; b++) {
                out.write("S" + a + " to S" + b + "\nTime (EpSec),Azimuth (deg),Elevation (deg),Range (km)\n");
                for (int step = 0; step <= count; step++) {
                    out.write(60 * step + ",90.0,10.0," + rangeKm(step, a, b) + "\n");
                }
            }
        }
    }

    private static void writeMatrices(int count, Writer out) throws IOException {
        for (int step = 0; step < count; step++) {
            for (int a = 0; a < SATELLITES; a++) {
                for (int b = 0; b < SATELLITES; b++) {
                    out.write((a == b ? "0" : rangeKm(step, a, b)) + (b == SATELLITES - 1 ? "\n" : ","));
                }
            }
        }
    }

    private static String rangeKm(int step, int a, int b) {
        return (1000 + a * b + step % 1000) + ".125";
    }
}
