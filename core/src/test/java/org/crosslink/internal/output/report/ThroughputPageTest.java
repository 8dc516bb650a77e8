package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.output.report.Browser.drawn;
import static org.crosslink.internal.output.report.Browser.find;
import static org.crosslink.internal.output.report.Browser.lines;
import static org.crosslink.internal.output.report.Browser.slideTo;
import static org.crosslink.internal.output.report.Browser.text;
import static org.crosslink.internal.output.report.Plans.evaluated;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.RealRing;
import org.crosslink.internal.output.result.Summary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/**
 * The page of a plan that carries a demand, in a real browser. Lines are 1 ms long.
 *
 * <pre>
 *   X ---- A --1-- B --1.6-- Y      X asks for 4 Gbit/s to Y. A - B ends at 90 s, of 120.
 *                  |
 *   Z -------------+--2-- G         Z asks for 0.5 Gbit/s to any station.
 * </pre>
 */
class ThroughputPageTest {
    private static final String X = "</script><img/src=x/onerror=alert(1)>";

    @TempDir
    static Path dir;

    private static Scenario small;
    private static Path page;

    @BeforeAll
    static void write() throws IOException {
        String sight = X + "-A A-B B-Y B-Z B-G";
        Scenario bare = new Sketch()
                .satellites("A B", "cross=1 down=1")
                .stations("G", "down=1")
                .sites(X + " Y Z")
                .step(sight)
                .step(sight)
                .withTransition(0);
        small = carrying(
                bare,
                (step, pair, type, rangeKm) -> pair == Pair.of(1, 4)
                        ? 1600
                        : type == Network.NONE ? Double.POSITIVE_INFINITY : 1000.0 * (type + 1),
                List.of(new Request(3, 4, 4000), new Request(5, Network.NONE, 500)));
        page = Plans.page(
                evaluated(small, Sketch.plan(small, "A B cross 0 90", "B G down 0 120")), dir.resolve("small.html"));
    }

    private static Scenario carrying(Scenario scenario, LinkRates rates, List<Request> requests) {
        return scenario.withData(
                Data.NONE.withGoal(Data.Goal.THROUGHPUT).withRates(rates).withRequests(requests));
    }

    @AfterEach
    void nothingIsBrokenAndNoNameIsMarkup() {
        assertThat(Browser.complaints()).isEmpty();
        assertThat(Browser.driver().findElements(By.tagName("img"))).isEmpty();
        assertThat(text("main")).doesNotContain("NaN", "undefined", "Infinity", "null", "main station", "cut link");
    }

    @InBothBrowsers
    void theHeadlineSaysWhatIsCarriedAndWhatHoldsItBack() {
        Browser.open(page);
        assertThat(text("#verdict"))
                .contains(
                        "Availability27.77%of the demand is carried: 1.25 Gbit/s on average, of the 4.5 Gbit/s asked.",
                        "no plan carries more than 1.5 Gbit/s",
                        "of what " + X + " to Y asks. 1 of 2 pairs is served in full.",
                        "Mean latency2.6 ms",
                        "A – B is full for 90 s");
        assertThat(text("#advice")).contains("Beyond any plan3 Gbit/s", "add cross terminals");
    }

    @Test
    void loadsFollowTheCursorAndTheSelection() {
        Browser.open(page);
        assertThat(drawn("diagram", "full")).containsExactly("0-1");
        assertThat(drawn("diagram", "over half")).containsExactly("1-4");
        assertThat(drawn("diagram", "up to half full")).containsExactly("1-2");
        assertThat(drawn("diagram", "no limit")).containsExactlyInAnyOrder("0-3", "1-5");
        assertThat(lines("#loads-now").get(1)).isEqualTo("B – Y|1 Gbit/s|62.5%|–");
        assertThat(lines("#loads").get(0)).startsWith("A – B|1 Gbit/s|").endsWith("|90 s");
        assertThat(text("#charts figcaption")).endsWith("carried 1.5 Gbit/sasked 4.5 Gbit/sbound 1.5 Gbit/s");

        slideTo(100);
        assertThat(drawn("diagram", "full")).isEmpty();
        assertThat(text("#status")).endsWith("1 Gbit/s carried on average in this step");
        assertThat(text("#charts")).contains("full 0.50");
        find("Z");
        assertThat(lines("#loads-now")).containsExactly("B – Z|500 Mbit/s|no limit|–");
    }

    @Test
    void pairsAreListedInAllAndBySite() {
        Browser.open(page);
        assertThat(lines("#pairs")).hasSize(2).first().asString().startsWith(X + " to Y|4 Gbit/s|750 Mbit/s|18.");
        assertThat(text("#pairs")).contains("Pairs served in full: 1; in part: 1; not at all: 0.");
        find("Z");
        assertThat(lines("#pairs")).containsExactly("Z to any station|500 Mbit/s|500 Mbit/s|100%");
    }

    @Test
    void opensWithNothingCarried() throws IOException {
        Browser.open(Plans.page(evaluated(small, new Plan(List.of())), dir.resolve("none.html")));
        assertThat(text("#verdict"))
                .contains(
                        "Availability0%of the demand is carried: 0 Gbit/s on average",
                        "Nothing is carried.", "Full linksNone");
        assertThat(text("#loads")).contains("No link carries anything.");
    }

    @InBothBrowsers
    void worksWithOrbitsAndRealTerminalsAndFitsAPhone() throws IOException {
        Plan plan = RealRing.withOrbits(dir).plan();
        Files.writeString(dir.resolve("towns.csv"), "name,lat,lon,population\nX,0,-100,5\nY,0,-50,5\n");
        Files.writeString(dir.resolve("demand.csv"), "from,to,rate_mbps\nX,Y,3000\n");
        Scenario read = RealRing.scenario(
                dir, "nadir", "objective: throughput", "sites: [{file: towns.csv}]", "demand: demand.csv");
        Scenario scenario = read.withData(read.data().withRates((step, pair, type, rangeKm) -> 100));
        Path file = Plans.page(evaluated(scenario, plan), dir.resolve("ring.html"));
        assertThat(Browser.layoutFaults(page)).isEmpty();
        assertThat(Browser.layoutFaults(file)).isEmpty();
        assertThat(drawn("globe", "full")).isNotEmpty().isEqualTo(drawn("map", "full"));
        assertThat(Browser.driver().findElements(By.cssSelector(".fields canvas")))
                .isNotEmpty();
    }

    @Test
    void loadsAndPairsAreThinnedOutToFitAndSaySo() throws IOException {
        int sites = 120;
        List<String> names = IntStream.range(0, sites).mapToObj(id -> "T" + id).toList();
        Sketch sketch = new Sketch().satellites("A", "cross=1").sites(String.join(" ", names));
        Collections.nCopies(100, names.stream().map(name -> name + "-A").collect(Collectors.joining(" ")))
                .forEach(sketch::step);
        List<Request> requests = new ArrayList<>();
        for (int from = 1; from <= sites; from++) {
            for (int to = from + 1; to <= Math.min(sites, from + 60); to++) {
                requests.add(new Request(from, to, 1));
            }
        }
        Evaluation evaluation = evaluated(
                carrying(sketch.withTransition(0), (step, pair, type, rangeKm) -> 1000, requests), new Plan(List.of()));
        Path file = dir.resolve("thin.html");
        try (OutputStream out = Files.newOutputStream(file)) {
            ReportPage.write(evaluation, Summary.of(evaluation)::writeTo, 680_000, out);
        }
        // The summary lists up to 5,000 pairs, which is nothing beside the real limit, and is never thinned.
        StringWriter summary = new StringWriter();
        Summary.of(evaluation).writeTo(summary);
        assertThat(Files.size(file)).isLessThan(680_000 + summary.getBuffer().length());

        Browser.open(file);
        assertThat(text("#thinning")).contains("fullest links of each step", "least served of 5,370 pairs");
    }
}
