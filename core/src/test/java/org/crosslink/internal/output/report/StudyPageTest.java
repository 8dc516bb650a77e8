package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.study.Comparison;
import org.crosslink.internal.study.Studies;
import org.crosslink.internal.study.ThreadRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPageTest {
    private static final String NAME = "</script><img src=x>";

    @Test
    void itAgreesWithTheTableAndComparesTheChosenRunsAnew(@TempDir Path dir) throws IOException {
        Path out = dir.resolve("out");
        Path study = Studies.write(
                dir,
                "method: [rolling]",
                "stations: {'" + NAME + "': [Denver], same: [Denver]}",
                "terminals.down_unused: [0, 2]");
        Studies.check(study, out).run(new ThreadRunner(1));
        Browser.driver();
        Browser.complaints();
        Browser.open(out.resolve("study.html"));

        assertThat(Files.readAllLines(out.resolve("results.csv")).stream()
                        .skip(1)
                        .map(row -> row.contains(",true,")))
                .containsExactly(true, false, true, false);
        assertThat(best("tr")).containsExactly("1", "3");
        assertThat(best("svg:first-child circle")).containsExactly("1", "3");
        assertThat(Browser.text("tbody td:nth-child(2)")).isEqualTo(NAME);
        assertThat(Browser.text("thead")).contains("Acquisitions an hour, cross");
        String link = Browser.script("return document.querySelector('tbody a').href");
        assertThat(Path.of(URI.create(link))).exists();

        Browser.script(
                "const s = document.querySelectorAll('select')[1]; s.value = 1; s.dispatchEvent(new Event('change'))");
        assertThat(best("tr")).containsExactly("2", "4");
        assertThat(Browser.complaints()).isEmpty();
    }

    /** A faster down link costs nothing, so it dominates, but only among the runs of its own objective. */
    @Test
    void eachObjectiveHasItsOwnFiguresAndComparison(@TempDir Path dir) throws IOException {
        Path out = dir.resolve("out");
        Path study = Studies.writeForData(
                dir,
                "objective: [delivery, throughput, latency]",
                "links.down.rate: [10Mbps, 40Mbps]",
                "effort: [0.05]");
        Comparison comparison = Studies.check(study, out).run(new ThreadRunner(1));
        Browser.driver();
        Browser.complaints();
        Browser.open(out.resolve("study.html"));

        assertThat(comparison.lines())
                .contains(
                        "Runs          6 done",
                        "Not dominated 1, in terminals against delivered volume and wait",
                        "Not dominated 2, in terminals against latency and availability");
        List<String> table = Files.readAllLines(out.resolve("results.csv"));
        List<String> header = List.of(table.get(0).split(",", -1));
        assertThat(header).startsWith("objective", "links.down.rate", "effort", "status", "delivered_gbit");
        for (String column : List.of("mean_wait_s", "throughput_gbps", "availability")) {
            assertThat(table.stream().skip(1).filter(row -> !row.split(",", -1)[header.indexOf(column)].isEmpty()))
                    .as(column)
                    .hasSize(2);
        }
        List<String> unbeaten = IntStream.range(1, table.size())
                .filter(run -> table.get(run).contains(",true,"))
                .mapToObj(Integer::toString)
                .toList();
        assertThat(best("tr")).isEqualTo(unbeaten).contains("2", "4", "5", "6").doesNotContain("1");
        assertThat(Browser.text("thead"))
                .contains("Delivered (Gbit)", "Mean wait (s)")
                .doesNotContain("Availability");
        assertThat(Browser.text("main"))
                .contains("Throughput, not dominated", "Throughput (Gbit/s)", "Availability (%)");
        assertThat(Browser.complaints()).isEmpty();
    }

    private static List<String> best(String selector) {
        return Browser.script(
                "return [...document.querySelectorAll(arguments[0])].map((e) => e.dataset.run)", selector + ".best");
    }
}
