package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.output.report.Browser.lines;
import static org.crosslink.internal.output.report.Browser.text;
import static org.crosslink.internal.output.report.Browser.texts;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.study.Comparison;
import org.crosslink.internal.study.Studies;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Sweep;
import org.crosslink.internal.study.ThreadRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPageTest {
    private static final String NAME = "</script><img src=x>";
    private static final String OSLO = "{name: Oslo, lat: 59.9, lon: 10.7, terminals: {down: 2}}";
    private static final String PRICES = "prices: {satellite: 100, station: 5, terminals: {cross: 10}}";

    @AfterEach
    void consoleIsClean() {
        assertThat(Browser.complaints()).isEmpty();
    }

    /** Sweeps a study with these further lines, for its two cheapest designs or for all. Its page must fit, and stays open. */
    private static Path swept(Path study, boolean onlyCheapest, String... lines) throws IOException {
        Files.writeString(study, "\n" + String.join("\n", lines), StandardOpenOption.APPEND);
        Path out = study.resolveSibling("out");
        Sweep.OnlyCheapest only = onlyCheapest ? new Sweep.OnlyCheapest(2, 1) : null;
        new Sweep(Study.read(study, warning -> {}), out, only, Progress.SILENT, warning -> {}).run(new ThreadRunner(1));
        assertThat(Browser.layoutFaults(out.resolve("study.html"))).isEmpty();
        return out;
    }

    /** The rows of results.csv, by column. Each has its {@code number} too. No cell before the reason has a comma. */
    private static List<Map<String, String>> results(Path out) throws IOException {
        List<String> table = Files.readAllLines(out.resolve("results.csv"));
        String[] header = table.get(0).split(",", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : table.subList(1, table.size())) {
            Map<String, String> row = new HashMap<>(Map.of("number", Integer.toString(rows.size() + 1)));
            String[] cells = line.split(",", header.length);
            IntStream.range(0, header.length).forEach(column -> row.put(header[column], cells[column]));
            rows.add(row);
        }
        return rows;
    }

    private static int price(Map<String, String> row) {
        return Integer.parseInt(row.get("price"));
    }

    /** The short range leaves satellites without a route, as the ideal proves. Too few contacts show only in a plan. */
    @InBothBrowsers
    void itLeadsWithTheAnswerAndSaysWhyTheCheaperFell(@TempDir Path dir) throws IOException {
        Path study = Studies.write(
                dir,
                "effort: [0.05]",
                "links.cross.max_range_km: [100, 30000]",
                "terminals.cross: [2, 3, 4]",
                "stations: {one: [Denver], '" + NAME + "': [Denver, " + OSLO + "]}");
        List<Map<String, String>> rows =
                results(swept(study, true, "require: {availability: 99.9%, contacts: {at_least: 12}}", PRICES));
        List<Map<String, String>> meeting = rows.stream()
                .filter(row -> row.get("meets").equals("true"))
                .sorted(Comparator.comparingInt(StudyPageTest::price))
                .toList();
        Map<String, String> answer = meeting.get(0);
        List<Map<String, String>> fallen =
                rows.stream().filter(row -> price(row) < price(answer)).toList();
        long proved = fallen.stream()
                .filter(row -> row.get("status").equals("impossible"))
                .count();
        assertThat(proved).isBetween(1L, fallen.size() - 1L);

        assertThat(text("#answer h2"))
                .isEqualTo(String.format(
                        Locale.ROOT, "The cheapest design that meets the requirements costs %,d", price(answer)));
        assertThat(texts(".design h3")).containsExactly("Cheapest", "Runner-up", "Nearest miss: does not meet them");
        assertThat(runs(".design"))
                .startsWith(answer.get("number"), meeting.get(1).get("number"));
        assertThat(text(".design.missed")).contains("✗");
        assertThat(meeting.stream().map(row -> row.get("number"))).containsAll(runs(".best"));
        assertThat(lines("#tally"))
                .containsExactly(
                        "Availability: at least 99.9%|" + proved + "|0",
                        "Contacts: at least 12|0|" + (fallen.size() - proved));
        assertThat(lines("#fallen .sorted"))
                .anyMatch(row -> row.contains("|Proved impossible|Availability cannot be at least 99.9%: even with"))
                .anyMatch(row -> row.matches(".*\\|Tried, not met\\|Contacts: \\d+, and must be at least 12\\."));
        assertThat(texts("figure:nth-child(2) text")).contains("Cheapest", "Runner-up", "Nearest miss", "at least 12");
        List<String> belowTheLine = Browser.script("""
                const chart = document.querySelector('figure:nth-child(2)');
                const line = chart.querySelector('line.limit').y1.baseVal.value;
                return [...chart.querySelectorAll('circle')].filter((c) => c.cy.baseVal.value > line + 0.5)
                    .map((c) => c.dataset.run);
                """);
        assertThat(belowTheLine)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(runs("figure:nth-child(2) circle.missed"));
        assertThat(text("#stations [data-role=fixed]")).isEqualTo("Fixed: Denver");
        assertThat(text("#stations [data-role=" + (answer.get("stations").equals("one") ? "passed" : "chosen") + "]"))
                .endsWith(": Oslo");
        assertThat(texts("img")).isEmpty();
    }

    @Test
    void aRequirementIsNamedInWordsThatKeepOffTheOthersLine(@TempDir Path dir) throws IOException {
        Path study = Studies.write(
                dir,
                "effort: [0.05]",
                "terminals.cross: [1, 4]",
                "weather: [{clear: 0.9, cloudy_spell: 1h, trials: 20}]");

        swept(study, false, "require: {weather.groups.S.availability.mean: 10%, latency_ms: 10}");

        assertThat(text("#answer")).contains("Availability of S in weather, mean: at least 10%");
        List<String> struckThrough = Browser.script("""
                return [...document.querySelectorAll('text.limit')].filter((words) => {
                  const box = words.getBBox();
                  return [...words.ownerSVGElement.querySelectorAll('line.limit')].some(({ x1, x2 }) =>
                      x1.baseVal.value === x2.baseVal.value && box.x < x1.baseVal.value && x1.baseVal.value < box.x + box.width);
                }).map((words) => words.textContent);
                """);
        assertThat(texts("text.limit")).contains("at least 10%", "at most 10 ms");
        assertThat(struckThrough).isEmpty();
    }

    @Test
    void whereNothingMeetsThemNoRunIsCalledBest(@TempDir Path dir) throws IOException {
        Path study = Studies.write(dir, "effort: [0.05]", "terminals.cross: [1, 3]");
        swept(study, false, "require: {availability: 1, latency_p95_ms: 1, survival.survives: true}");

        assertThat(text("#answer h2")).isEqualTo("No design meets the requirements");
        assertThat(texts(".design h3")).containsExactly("Nearest miss: does not meet them");
        assertThat(runs(".design")).containsExactly("2");
        assertThat(runs(".best")).isEmpty();
        assertThat(text("main")).doesNotContainIgnoringCase("not dominated").doesNotContain("NaN", "undefined");
    }

    /** Every design is over the budget, so none is even read. */
    @Test
    void tensOfThousandsOfUnplannedDesignsMakeASmallPage(@TempDir Path dir) throws IOException {
        List<Integer> values = IntStream.rangeClosed(1, 150).boxed().toList();
        Path study = Studies.write(dir, "seed: " + values, "effort: " + values);
        Path out = swept(study, true, "require: {price: 10}", PRICES);

        assertThat(Files.size(out.resolve("study.html"))).isLessThan(1_500_000);
        assertThat(text("#answer")).contains("No design meets", "22,500 proved impossible", "must be at most 10");
        assertThat(lines("#tally")).containsExactly("Price: at most 10|22,500|0");
        assertThat(lines("#fallen .sorted")).hasSize(10);
        assertThat(text("#fallen")).contains("lists 2,000 of 22,500 designs");
    }

    @Test
    void bothPagesMapTheChosenTheFixedAndThePassedOver(@TempDir Path dir) throws IOException {
        Path study = Studies.write(dir, "effort: [0.02]");
        Files.writeString(
                dir.resolve("in/s.yaml"), Studies.SCENARIO.replace("file: more.csv", "choose: 1, from: more.csv"));
        Files.writeString(dir.resolve("in/more.csv"), "name,lat,lon\nPerth,-32,116\nOslo,60,11\nQuito,0,-90\n");
        Path out = swept(study, false, "require: {availability: 0.5}");
        Map<String, String> run = results(out).get(0);
        List<String> others = new ArrayList<>(List.of("Perth", "Oslo", "Quito"));
        assertThat(others.remove(run.get("chosen_stations"))).isTrue();

        for (Path page : List.of(out.resolve("study.html"), out.resolve(run.get("folder") + "/report.html"))) {
            assertThat(Browser.layoutFaults(page)).isEmpty();
            assertThat(text("[data-role=chosen]")).isEqualTo("Chosen: " + run.get("chosen_stations"));
            assertThat(text("[data-role=fixed]")).isEqualTo("Fixed: Denver");
            assertThat(texts("svg .passed")).containsExactlyInAnyOrderElementsOf(others);
            List<Number> denver = Browser.script("""
                    const { e, f } = document.querySelector('svg .fixed').transform.baseVal[0].matrix;
                    const { width, height } = document.querySelector('svg.stations').viewBox.baseVal;
                    return [90 - 180 * f / height, 360 * e / width - 180];
                    """);
            assertThat(denver.get(0).doubleValue()).isCloseTo(39.74, within(0.5));
            assertThat(denver.get(1).doubleValue()).isCloseTo(-104.99, within(0.5));
        }
        assertThat(lines("#shortlist").get(0))
                .startsWith(run.get("chosen_stations") + "|")
                .containsPattern("\\d\\hms");
    }

    @InBothBrowsers
    void itAgreesWithTheTableAndComparesTheChosenRunsAnew(@TempDir Path dir) throws IOException {
        Path out = dir.resolve("out");
        Path study = Studies.write(
                dir,
                "method: [rolling]",
                "stations: {'" + NAME + "': [Denver], same: [Denver]}",
                "terminals.down_unused: [0, 2]");
        Studies.check(study, out).run(new ThreadRunner(1));
        assertThat(Browser.layoutFaults(out.resolve("study.html"))).isEmpty();

        assertThat(Files.readAllLines(out.resolve("results.csv")).stream()
                        .skip(1)
                        .map(row -> row.contains(",true,")))
                .containsExactly(true, false, true, false);
        assertThat(best("tr")).containsExactly("1", "3");
        assertThat(best("figure:first-child circle")).containsExactly("1", "3");
        assertThat(text(".runs tbody td:nth-child(3)")).isEqualTo(NAME);
        assertThat(text("thead")).contains("Mean acquisitions an hour, cross");
        assertThat(text("#answer")).contains("Highest availability", "sets no requirements");
        String link = Browser.script("return document.querySelector('tbody a').href");
        assertThat(Path.of(URI.create(link))).exists();

        Browser.choose("[aria-label='terminals.down_unused']", "2");
        assertThat(best("tr")).containsExactly("2", "4");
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
        assertThat(Browser.layoutFaults(out.resolve("study.html"))).isEmpty();

        assertThat(comparison.lines())
                .contains(
                        "Runs          6 done",
                        "Best trades   1 that no other run beats on terminals, delivered volume and wait together",
                        "Best trades   2 that no other run beats on terminals, latency and availability together");
        List<String> table = Files.readAllLines(out.resolve("results.csv"));
        List<String> header = List.of(table.get(0).split(",", -1));
        assertThat(header).startsWith("objective", "links.down.rate", "effort", "status", "delivered_gbit");
        for (String column : List.of("mean_wait_s", "throughput_gbps", "steps_proved_optimal")) {
            assertThat(table.stream().skip(1).filter(row -> !row.split(",", -1)[header.indexOf(column)].isEmpty()))
                    .as(column)
                    .hasSize(2);
        }
        List<String> unbeaten = IntStream.range(1, table.size())
                .filter(run -> table.get(run).contains(",true,"))
                .mapToObj(Integer::toString)
                .toList();
        assertThat(best("tr")).isEqualTo(unbeaten).contains("2", "4", "5", "6").doesNotContain("1");
        assertThat(text("thead")).contains("Delivered", "Mean wait").doesNotContain("Availability");
        assertThat(text("main")).contains("Throughput. Not dominated", "Mean throughput (Gbit/s)", "Availability (%)");
    }

    private static List<String> best(String selector) {
        return runs(selector + ".best");
    }

    private static List<String> runs(String selector) {
        return Browser.script(
                "return [...document.querySelectorAll(arguments[0])].map((e) => e.dataset.run)", selector);
    }
}
