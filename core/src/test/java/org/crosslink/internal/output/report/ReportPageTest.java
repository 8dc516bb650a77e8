package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.output.report.Browser.drawn;
import static org.crosslink.internal.output.report.Browser.rows;
import static org.crosslink.internal.output.report.Browser.script;
import static org.crosslink.internal.output.report.Browser.slideTo;
import static org.crosslink.internal.output.report.Browser.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.Summary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
class ReportPageTest {
    @TempDir
    static Path dir;

    private static Evaluation orbits;
    private static Path orbitsPage;
    private static Path chainPage;

    @BeforeAll
    static void plan() throws IOException {
        Path scenario = Files.writeString(dir.resolve("scenario.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 90min
                step: 60s
                transition: 45s
                satellites:
                  - walker: {name: M, planes: 3, per_plane: 4, phasing: 1, altitude_km: 8000, inclination_deg: 55}
                    terminals: {cross: 2, down: 1}
                stations:
                  - {name: Kiruna, lat: 67.86, lon: 20.23, terminals: {down: 1}}
                  - {name: Hobart, lat: -42.88, lon: 147.33, terminals: {down: 1}}
                """);
        orbits = Plans.searched(ScenarioFile.read(scenario, Overrides.NONE, warning -> {}));
        Json run = new Json().put("seed", 7).put("command", List.of("plan", "my scenario.yaml", "--out", "out"));
        ResultFolder.write(dir.resolve("out"), orbits, run);
        orbitsPage = dir.resolve("out/report.html");
        chainPage = Plans.page(Plans.chain(), dir.resolve("chain.html"));
    }

    @AfterEach
    void consoleIsCleanAndNothingWasFetched() {
        assertThat(Browser.complaints()).isEmpty();
        assertThat(Browser.<List<Object>>script("return performance.getEntriesByType('resource')"))
                .isEmpty();
    }

    @InBothBrowsers
    void sliderDrawsTheLinksOfPlanCsv() {
        Network network = orbits.scenario().network();
        Plan plan = PlanTable.read(
                        dir.resolve("out/plan.csv"), network, orbits.scenario().timeline())
                .plan();
        long change = (long) plan.contacts().get(plan.contacts().size() - 1).startSeconds();
        assertThat(change).isPositive();
        Browser.open(orbitsPage);
        for (long seconds : new long[] {change, change - 1, 0, 1234, 5399}) {
            String before = picture("map");
            slideTo(seconds);
            assertThat(picture("map").equals(before)).isFalse();
            for (String view : List.of("globe", "map")) {
                assertThat(drawn(view, "cross"))
                        .containsExactlyInAnyOrderElementsOf(Plans.upAt(plan, 0, (double) seconds));
                assertThat(drawn(view, "down"))
                        .containsExactlyInAnyOrderElementsOf(Plans.upAt(plan, 1, (double) seconds));
            }
        }
    }

    @Test
    void troubleStandsOut() {
        Browser.open(chainPage);
        slideTo(89);
        assertThat(colourBetween(0, 3)).isEqualTo("green");
        slideTo(95);
        assertThat(text("#status"))
                .isEqualTo("At 0:01:35: 2 links up, 1 in transition, 3 cut links, 3 satellites cut off");
        assertThat(drawn("diagram", "in transition")).containsExactly("0-4");
        assertThat(drawn("diagram", "cut link")).containsExactlyInAnyOrder("0-1", "1-2", "3-4");
        assertThat(colourBetween(0, 3)).isEqualTo("none");
        assertThat(colourBetween(2, 2)).isEqualTo("red");
    }

    @Test
    void aRouteAvoidsASatelliteThatDoesNotRelayAndAnExceededCapIsSaid() throws IOException {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2 down=1")
                .nonRelays("L", "cross=2 down=1")
                .stations("G", "down=2")
                .step("G-A A-B:2 G-L L-B")
                .withTransition(0)
                .withCaps(AcquisitionCaps.of(Map.of("cross", 1.25)));
        Plan plan = Sketch.plan(scenario, "G A down 0 60", "G L down 0 60", "A B cross 10 60", "L B cross 0 60");
        Browser.open(Plans.page(Sketch.evaluate(scenario, plan), dir.resolve("leaf.html")));

        click("diagram", 1);
        assertThat(text("#route")).isEqualTo("B has no route to the main station.");
        slideTo(30);
        assertThat(text("#route")).endsWith("B → A → G");
        assertThat(text("#verdict"))
                .contains(
                        "Mean acquisitions20.00an hour for each cross terminal (cap 1.25), 0.00 for down.",
                        "Acquisitions of cross are 18.8 an hour above their cap of 1.25.");
    }

    @InBothBrowsers
    void clickShowsTheRouteWithNamesAsTyped() {
        Browser.open(chainPage);
        click("diagram", 2);
        assertThat(text("#route")).isEqualTo("3.0 ms, 899 km, 3 hops: C → B → " + Plans.MARKUP + " → G");
        slideTo(100);
        assertThat(text("#route"))
                .isEqualTo("4.0 ms, 1,199 km, 4 hops: C → B → " + Plans.MARKUP + " → H → G (terrestrial)");
        assertThat(drawn("diagram", "route")).containsExactly("1-2", "0-1", "0-4", "3-4");
        slideTo(180);
        assertThat(text("#route")).isEqualTo("C has no route to the main station.");
        assertThat(text("#cut-offs")).contains(Plans.MARKUP);
        assertThat(Browser.driver().findElements(By.tagName("img"))).isEmpty();
    }

    @Test
    void routesAndCutsOnTheMapAreTheScorers() {
        Scenario scenario = orbits.scenario();
        Browser.open(orbitsPage);
        for (int seconds : new int[] {0, 2000, 4330}) {
            Sightlines lines = scenario.visibility().at(seconds / 60);
            Topology topology = Topology.of(scenario.network());
            new StepLinks(scenario.network(), lines).reset(topology);
            orbits.plan().contacts().stream()
                    .filter(each -> each.startSeconds() <= seconds && seconds < each.endSeconds())
                    .forEach(each -> topology.link(
                            each.from(), each.to(), Topology.millimetres(lines.rangeKm(lines.indexOf(each.pair())))));
            Criteria criteria = topology.measure();
            slideTo(seconds);
            assertThat(drawn("map", "cut link")).hasSize((int) criteria.cutLinks());
            click("map", 5);
            assertThat(topology.hasRoute(5)).isTrue();
            assertThat(number(text("#route"))).isCloseTo(topology.distanceMm(5) / 299_792_458.0, within(0.051));
        }
    }

    @InBothBrowsers
    void figuresAreThoseOfSummaryJson() throws IOException {
        JsonNode summary =
                new ObjectMapper().readTree(dir.resolve("out/summary.json").toFile());
        Browser.open(orbitsPage);
        Map<String, String> shown = script("return Object.fromEntries([...document.querySelectorAll('[data-summary]')]"
                + ".map((figure) => [figure.dataset.summary, figure.textContent]))");
        assertThat(shown)
                .containsKeys(
                        "availability",
                        "latency_p95_ms",
                        "latency_peak_ms",
                        "score",
                        "lower_bound",
                        "time_at_ideal_connectivity",
                        "latency_ms.mean");
        // An outage is given in whichever unit suits it.
        shown.keySet().removeIf(key -> key.endsWith("longest_outage_s"));
        shown.forEach((key, figure) -> assertThat(number(figure))
                .as(key)
                .isCloseTo(
                        summary.at("/" + key.replace('.', '/')).asDouble() * (figure.endsWith("%") ? 100 : 1),
                        within(0.051)));
        List<String> row = rows("#statistics").get(4);
        assertThat(row.get(0)).isEqualTo("Average difference (ms)");
        assertThat(number(row.get(2)))
                .isCloseTo(
                        summary.at("/statistics/time_weighted/max_latency/average_difference_ms")
                                .asDouble(),
                        within(0.0051));
        assertThat(text("#command")).isEqualTo("crosslink plan 'my scenario.yaml' --out out");
        assertThat(text("#inputs")).contains("seed7", "main_stationKiruna");
    }

    @Test
    void worksOutOutagesAndTheTerminalsUse() {
        Browser.open(chainPage);
        assertThat(text("#verdict"))
                .contains("Availability87.50%", "Longest outage60 s", "The busiest terminal re-points 1 time.");
        assertThat(text("#connection")).contains("2 cut-offs", "cut off for 29.2% of the time");
        assertThat(rows("#cut-offs"))
                .containsExactly(
                        List.of("0:03:00", "60 s", "no line of sight", "C"),
                        List.of("0:01:30", "10 s", "transition or choice of links", Plans.MARKUP + ", B, C"));
        assertThat(rows("#full"))
                .contains(
                        List.of("H", "1 down", "62.5%", "62.5%"),
                        List.of(Plans.MARKUP, "1 down", "100%", "100%"),
                        List.of("B", "2 cross", "87.5%", "75.0%"));
    }

    @Test
    void keysMoveByTenStepsAndWorkAfterACheckbox() {
        Browser.open(orbitsPage);
        inSight("input[type=checkbox]").click();
        actions()
                .sendKeys(Keys.ARROW_RIGHT)
                .keyDown(Keys.SHIFT)
                .sendKeys(Keys.ARROW_RIGHT)
                .keyUp(Keys.SHIFT)
                .perform();
        assertThat(text("#clock")).isEqualTo("0:11:00");
    }

    @InBothBrowsers
    void keysAndChartsMoveOneCursor() {
        Browser.open(chainPage);
        actions()
                .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT, ".")
                .perform();
        assertThat(text("#clock")).isEqualTo("0:01:01");
        assertThat(text("#charts figcaption")).contains("cut off 0.50", "ideal cut off 0");

        WebElement plot = inSight(".u-over");
        actions().moveToElement(plot, plot.getSize().width * 3 / 8, 0).click().perform();
        assertThat(text("#clock")).isEqualTo("0:03:30");
        assertThat(text("#status")).endsWith("1 satellite cut off");

        actions().sendKeys(" ").perform();
        Browser.driver()
                .executeAsyncScript("const done = arguments[0];"
                        + "(function wait() { play.textContent === 'Play' ? done() : setTimeout(wait, 20) })()");
        assertThat(text("#clock")).isEqualTo("0:03:59");
    }

    @InBothBrowsers
    void draggingTurnsTheGlobeAndZoomsEveryChart() {
        Browser.open(orbitsPage);
        String before = picture("globe");
        actions().dragAndDropBy(inSight(".globe canvas"), 60, 0).perform();
        assertThat(picture("globe").equals(before)).isFalse();

        actions().dragAndDropBy(inSight(".u-over"), 100, 0).perform();
        assertThat(text("#clock")).isEqualTo("0:00:00");
        actions().click(inSight("figure:last-of-type .u-over")).perform();
        assertThat(text("#clock")).matches("0:4[6-9]:..");
    }

    @Test
    void ganttChartIsFilteredAndZoomed() {
        Browser.open(chainPage);
        assertThat(text("#gantt-rows")).isEqualTo("Rows 1–8 of 8");
        WebElement gantt = inSight("#gantt");
        Browser.driver().findElement(By.id("filter")).sendKeys("h");
        assertThat(text("#gantt-rows")).isEqualTo("Rows 1–1 of 1");
        actions().moveToElement(gantt, 100, -11).perform();
        assertThat(gantt.getDomAttribute("title")).isEqualTo(Plans.MARKUP + ", up from 0:01:40 to 0:04:00");
        inSight("[aria-label='Zoom in on the time']").click();
        actions().moveToElement(gantt, 100, -11).perform();
        assertThat(gantt.getDomAttribute("title")).isEqualTo("Idle");
    }

    /** Routes take 2 ms on average for 90 s, 3 ms for 80 s and 2.5 ms for 60 s. For 10 s there is none. */
    @Test
    void latencyLeavesOutTheTimeWithoutARoute() {
        Browser.open(chainPage);
        assertThat(text("[data-summary='latency_ms.mean']")).startsWith("2.5");
        assertThat(text("#verdict")).contains("over the 95.8% of the time");
        slideTo(95);
        assertThat(text("main")).contains("mean 2.4 ms");
    }

    @Test
    void opensWithoutStations() throws IOException {
        Browser.open(Plans.page(Plans.searched(RandomScenarios.of(1, 3, 0, 1)), dir.resolve("alone.html")));
        assertThat(text("#causes")).contains("no station");
        assertThat(text("#verdict")).contains("Mean latencyNo route");
        assertThat(text("main")).contains("mean no route");
        assertThat(text("main")).doesNotContain("NaN", "undefined", "Infinity");
    }

    @Test
    void tenThousandSatellitesFitAndSayWhatWasThinned() throws IOException {
        Evaluation evaluation = Plans.grid(105, 99, 450, true);
        assertThat(evaluation.plan().contacts()).hasSizeGreaterThan(1_000_000);
        Path page = Plans.page(evaluation, dir.resolve("large.html"));
        assertThat(Files.size(page)).isLessThan(25_000_000);

        Browser.open(page);
        assertThat(text("#thinning")).contains("every 15 min").doesNotContain("cover the first");
        slideTo(85_950);
        assertThat(drawn("map", "cross")).isEqualTo(Plans.upAt(evaluation.plan(), 0, 85_950));
        double[] km = evaluation.scenario().positions().earthFixedKm(85_950 / 450);
        Number lon = script(
                "const { x, width } = document.querySelector('.map canvas').view;" + "return 360 * x[0] / width - 180");
        assertThat(lon.doubleValue()).isCloseTo(Math.toDegrees(Math.atan2(km[1], km[0])), within(0.05));
    }

    @Test
    void planThatDoesNotFitIsShownForAsLongAsItDoes() throws IOException {
        Evaluation evaluation = Plans.grid(10, 12, 300, false);
        Path page = dir.resolve("cut.html");
        try (OutputStream out = Files.newOutputStream(page)) {
            ReportPage.write(evaluation, Summary.of(evaluation)::writeTo, 500_000, out);
        }
        assertThat(Files.size(page)).isBetween(450_000L, 500_000L);

        Browser.open(page);
        assertThat(text("#thinning")).containsPattern("cover the first [0-9.]+ h of 24 h");
        slideTo(3000);
        assertThat(drawn("diagram", "cross")).isEqualTo(Plans.upAt(evaluation.plan(), 0, 3000));
        slideTo(86_000);
        assertThat(text("#status")).isEmpty();
    }

    private static Actions actions() {
        return new Actions(Browser.driver(), Duration.ZERO);
    }

    private static WebElement inSight(String selector) {
        return script(
                "const e = document.querySelector(arguments[0]); e.scrollIntoView({block: 'center'}); return e",
                selector);
    }

    private static void click(String view, int node) {
        WebElement canvas = inSight("." + view + " canvas");
        List<Number> offset = script(
                "const [{ view }, node] = arguments; return [view.x[node] - view.width / 2, view.y[node] - view.height / 2]",
                canvas,
                node);
        actions()
                .moveToElement(canvas, offset.get(0).intValue(), offset.get(1).intValue())
                .click()
                .perform();
    }

    private static String picture(String view) {
        return script("return document.querySelector(`.${arguments[0]} canvas`).toDataURL()", view);
    }

    /** The strongest primary of the diagram's pixel a third of the way from one node to another. */
    private static String colourBetween(int a, int b) {
        return script("""
                const [a, b] = arguments;
                const canvas = document.querySelector('.diagram canvas');
                const at = (places) => (2 * places[a] + places[b]) / 3;
                const copy = new OffscreenCanvas(1, 1).getContext('2d');
                copy.drawImage(canvas, -Math.floor(at(canvas.view.x)), -Math.floor(at(canvas.view.y)));
                const [red, green, blue, alpha] = copy.getImageData(0, 0, 1, 1).data;
                return alpha === 0 ? 'none' : red > green ? 'red' : green > blue ? 'green' : 'blue';
                """, a, b);
    }

    private static double number(String text) {
        return Double.parseDouble(Pattern.compile("[0-9.]+")
                .matcher(text.replace(",", ""))
                .results()
                .findFirst()
                .orElseThrow()
                .group());
    }
}
