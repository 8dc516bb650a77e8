package org.crosslink.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cheapest",
        description = "Times sweep --cheapest beside planning every design, and checks its answer and proofs.")
final class CheapestCommand implements Callable<Integer> {
    @Option(names = "--study", paramLabel = "FILE", description = "A study with requirements and prices.")
    private Path study = Folders.example("studies/cheapest");

    private record Swept(List<NamedCsvRecord> rows, double seconds) {
        long count(String status) {
            return rows.stream()
                    .filter(row -> row.getField("status").equals(status))
                    .count();
        }

        boolean meets(int row) {
            return rows.get(row).getField("meets").equals("true");
        }

        OptionalDouble leastPrice() {
            return IntStream.range(0, rows.size())
                    .filter(this::meets)
                    .mapToDouble(row -> Double.parseDouble(rows.get(row).getField("price")))
                    .min();
        }
    }

    @Override
    public Integer call() throws IOException {
        Launcher launcher = new Launcher("1g");
        launcher.run(List.of("--version"));
        Swept cheapest = sweep(launcher, List.of("--cheapest"));
        Swept all = sweep(launcher, List.of());
        if (!cheapest.leastPrice().equals(all.leastPrice())) {
            throw new BenchException(
                    "--cheapest gives " + cheapest.leastPrice() + ", and planning all " + all.leastPrice() + ".");
        }
        for (int row = 0; row < all.rows().size(); row++) {
            if (all.meets(row) && cheapest.rows().get(row).getField("status").equals("impossible")) {
                throw new BenchException("design " + (row + 1) + " was proved impossible, but meets the requirements.");
            }
        }
        Markdown.header(
                "Sweep", "Designs", "Planned", "Proved impossible", "Least price", "Time (s)", "Share of the time");
        row("Every design", all, all);
        row("`--cheapest`", cheapest, all);
        return 0;
    }

    /** Into a new folder, since a sweep keeps what it finds in an old one. */
    private Swept sweep(Launcher launcher, List<String> options) throws IOException {
        Path out = Files.createTempDirectory(Files.createDirectories(Folders.results("cheapest")), "");
        List<String> command = new ArrayList<>(List.of("sweep", study.toString(), "--out", out.toString()));
        command.addAll(options);
        long start = System.nanoTime();
        launcher.run(command);
        double seconds = (System.nanoTime() - start) / 1e9;
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(out.resolve("results.csv"))) {
            return new Swept(csv.stream().toList(), seconds);
        }
    }

    private static void row(String name, Swept swept, Swept all) {
        Markdown.row(
                name,
                Integer.toString(swept.rows().size()),
                Long.toString(swept.count("done")),
                Long.toString(swept.count("impossible")),
                swept.leastPrice().isPresent()
                        ? Markdown.number(swept.leastPrice().getAsDouble(), 0)
                        : "-",
                Markdown.number(swept.seconds(), 1),
                Markdown.percent(swept.seconds() / all.seconds(), 1));
    }
}
