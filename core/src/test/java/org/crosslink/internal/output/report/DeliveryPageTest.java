package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.crosslink.internal.output.report.Browser.find;
import static org.crosslink.internal.output.report.Browser.lines;
import static org.crosslink.internal.output.report.Browser.script;
import static org.crosslink.internal.output.report.Browser.slideTo;
import static org.crosslink.internal.output.report.Browser.text;
import static org.crosslink.internal.output.report.Plans.evaluated;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.RealRing;
import org.crosslink.internal.output.result.Summary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/**
 * The page of a plan that delivers stored data, in a real browser. Links carry 2 Gbit/s.
 *
 * <pre>
 *                          0 s        60 s       120 s      180 s      240 s
 *   A, 1 Gbit/s, 60 Gbit   | fills    | loses    | to G     | fills    |
 *   B, 0.5 Gbit/s, 200     | fills                          | to H     |
 * </pre>
 */
class DeliveryPageTest {
    private static final String A = "</script><img/src=x/onerror=alert(1)>";
    private static final String H = "<img/src=y>";

    @TempDir
    static Path dir;

    private static Scenario two;
    private static Path page;

    @BeforeAll
    static void write() throws IOException {
        String sight = A + "-G B-" + H;
        Sketch sketch = new Sketch().satellites(A + " B", "down=1").stations("G " + H, "down=1");
        two = delivering(
                sketch.step(sight).step(sight).step(sight).step(sight).withTransition(0),
                Map.of(0, new Store(1000, 0, 60), 1, new Store(500, 0, 200)));
        Plan plan = Sketch.plan(two, A + " G down 120 180", "B " + H + " down 180 240");
        page = Plans.page(evaluated(two, plan), dir.resolve("two.html"));
    }

    private static Scenario delivering(Scenario scenario, Map<Integer, Store> stores) {
        return scenario.withData(Data.NONE
                .withGoal(Data.Goal.DELIVERY)
                .withRates((step, pair, type, rangeKm) -> 2000)
                .withStores(stores));
    }

    private static List<Object> drawn(String view, String layer) {
        return script(
                "return document.querySelector(`.${arguments[0]} canvas`).view.drawn.get(arguments[1])", view, layer);
    }

    /** Whether a chart has the shade of a loss at a share of its width, just below its top. */
    private static boolean isShaded(String chart, double share) {
        return script("""
                const canvas = document.querySelector(`#${arguments[0]} canvas`);
                const over = document.querySelector(`#${arguments[0]} .u-over`);
                const copy = new OffscreenCanvas(1, 1).getContext('2d');
                copy.drawImage(canvas, -Math.round(over.offsetLeft + arguments[1] * over.clientWidth), -over.offsetTop - 3);
                const [red, , blue] = copy.getImageData(0, 0, 1, 1).data;
                return red > blue + 50;
                """, chart, share);
    }

    @AfterEach
    void nothingIsBrokenAndNoNameIsMarkup() {
        assertThat(Browser.complaints()).isEmpty();
        assertThat(Browser.driver().findElements(By.tagName("img"))).isEmpty();
        assertThat(text("main"))
                .doesNotContain("NaN", "undefined", "Infinity", "null", "Fully connected", "main station", "cut link");
    }

    @InBothBrowsers
    void theHeadlineSaysWhatIsDeliveredLostAndWaitedFor() {
        Browser.open(page);
        assertThat(text("#verdict"))
                .contains(
                        "Delivered66.7%240 Gbit of the 360 Gbit from 2 satellites.",
                        "Lost to full storage16.7%60 Gbit, on 1 satellite. 60 Gbit is still on board",
                        "Least served50.0%of the data of " + A,
                        "The longest gap between contacts is 3 min, for B.");
        assertThat(text("#advice")).contains(A + " makes 120 Gbit in its gap of 2 min, and can keep 60 Gbit.");
    }

    @Test
    void storageFollowsTheCursorAndTheSelection() {
        Browser.open(page);
        slideTo(90);
        assertThat(text("#totals figcaption")).endsWith("made 135 Gbitdelivered 0 Gbitlost 30 Gbit");
        assertThat(text("#fleet-storage .keys")).isEqualTo("on board 105 Gbitcapacity 260 Gbitlost so far 30 Gbit");
        assertThat(text("#storage .keys")).isEqualTo("on board 60 Gbitcapacity 60 Gbitlost so far 30 Gbit");
        assertThat(List.of(isShaded("storage", 0.2), isShaded("storage", 0.3), isShaded("storage", 0.55)))
                .containsExactly(false, true, false);
        assertThat(text("#status")).endsWith("105 Gbit on board, 1 satellite losing data");
        assertThat(drawn("diagram", "losing data")).containsExactly(0L);
        assertThat(drawn("diagram", "storage")).containsExactly(List.of(1L), List.of(), List.of(), List.of(0L));

        find("B");
        slideTo(210);
        assertThat(text("#holding")).isEqualTo("B holds 45 Gbit of 200 Gbit (22.5%). It is linked to " + H + ".");
        assertThat(text("#storage .keys")).isEqualTo("on board 45 Gbitcapacity 200 Gbitlost so far 0 Gbit");
        assertThat(List.of(isShaded("storage", 0.3), isShaded("fleet-storage", 0.3)))
                .containsExactly(false, true);
        assertThat(drawn("diagram", "losing data")).isEmpty();
        assertThat(Browser.drawn("diagram", "route")).isEmpty();
        assertThat(text("#taken-down .keys")).contains("G 120 Gbit", H + " 60 Gbit");
        find("G");
        assertThat(text("#holding")).isEqualTo("G has taken down 120 Gbit of its 120 Gbit. It has no link.");
    }

    @Test
    void eachNodeHasItsShare() {
        Browser.open(page);
        assertThat(lines("#stations"))
                .containsExactlyInAnyOrder("G|120 Gbit|50.0%|1|60 s", H + "|120 Gbit|50.0%|1|60 s");
        assertThat(lines("#satellites"))
                .containsExactly(
                        A + "|50.0%|240 Gbit|60 Gbit|60 Gbit (100%)|75 s|1|2 min",
                        "B|100%|120 Gbit|0 Gbit|90 Gbit (45.0%)|90 s|1|3 min");
        Browser.sortBy("#satellites", "Longest gap");
        assertThat(lines("#satellites").get(0)).startsWith("B|");
    }

    /** L makes 60 Gbit, of which it keeps 20 and delivers none. */
    @Test
    void soHasEachGroup() throws IOException {
        Scenario scenario = delivering(
                new Sketch()
                        .satellites("A", "down=1")
                        .nonRelays("L", "down=1")
                        .stations("G", "down=1")
                        .step("A-G")
                        .withTransition(0),
                Map.of(0, new Store(500, 0, 20), 1, new Store(1000, 0, 20)));
        Path file = Plans.page(evaluated(scenario, Sketch.plan(scenario, "A G down 0 60")), dir.resolve("groups.html"));

        assertThat(Browser.layoutFaults(file)).isEmpty();
        assertThat(lines("#groups"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("non-relays|1|60 Gbit|0%|40 Gbit|30 s|"),
                        row -> assertThat(row).startsWith("relays|1|30 Gbit|100%|0 Gbit|0 s|"));
    }

    /** B's data waits from 180 s down to nothing, evenly. */
    @Test
    void theHistogramHoldsAllThatIsDelivered() throws IOException {
        Browser.open(Plans.page(evaluated(two, Sketch.plan(two, "B " + H + " down 180 240")), dir.resolve("b.html")));
        List<List<Number>> data = script("return document.getElementById('histogram').plot.data");
        assertThat(data.get(0)).hasSize(37).startsWith(0L, 5L).endsWith(180L);
        assertThat(data.get(1).subList(0, 36))
                .allSatisfy(share -> assertThat(share.doubleValue()).isCloseTo(100 / 36.0, within(1e-6)));
        assertThat(lines("#waits")).contains("Median|90 s|", "Longest|3 min|4 min");
    }

    @Test
    void opensWithNothingDeliveredAndWithNothingToDeliver() throws IOException {
        Plan none = new Plan(List.of());
        Browser.open(Plans.page(evaluated(two, none), dir.resolve("none.html")));
        assertThat(text("#verdict")).contains("Delivered0%0 Gbit of the 360 Gbit", "Nothing is delivered.");
        assertThat(text("#waits")).contains("all data waits until the end");
        nothingIsBrokenAndNoNameIsMarkup();

        Scenario alone = new Sketch().satellites("A B", "cross=1").step("A-B").withTransition(0);
        Browser.open(Plans.page(
                evaluated(delivering(alone, Map.of(0, new Store(0.002, 0, Double.POSITIVE_INFINITY))), none),
                dir.resolve("alone.html")));
        assertThat(text("#advice")).contains("120 kbit");
        assertThat(text("#stations")).contains("no station");
        nothingIsBrokenAndNoNameIsMarkup();

        Browser.open(Plans.page(evaluated(delivering(two, Map.of()), none), dir.resolve("empty.html")));
        assertThat(text("#verdict")).contains("there is nothing to deliver");
    }

    @InBothBrowsers
    void worksWithOrbitsAndRealTerminalsAndFitsAPhone() throws IOException {
        Evaluation ring = RealRing.withOrbits(dir);
        Scenario scenario = delivering(ring.scenario(), Map.of(0, new Store(1000, 0, 100)));
        Path file = Plans.page(evaluated(scenario, ring.plan()), dir.resolve("ring.html"));
        assertThat(Browser.layoutFaults(page)).isEmpty();
        assertThat(Browser.layoutFaults(file)).isEmpty();
        slideTo(200);
        assertThat(drawn("globe", "losing data")).containsExactly(0L);
        assertThat(Browser.driver().findElements(By.cssSelector(".fields canvas")))
                .isNotEmpty();
    }

    @Test
    void storageIsThinnedOutToFitAndSaysSo() throws IOException {
        int satellites = 200;
        List<String> ids =
                IntStream.range(0, satellites).mapToObj(id -> "S" + id).toList();
        Sketch sketch = new Sketch().satellites(String.join(" ", ids), "down=1").stations("G", "down=" + satellites);
        Collections.nCopies(100, ids.stream().map(id -> id + "-G").collect(Collectors.joining(" ")))
                .forEach(sketch::step);
        Map<Integer, Store> stores = new HashMap<>();
        List<String> contacts = new ArrayList<>();
        for (int id = 0; id < satellites; id++) {
            stores.put(id, new Store(1000, 0, 50));
            for (int start = 60; start < 6000; start += 120) {
                contacts.add(ids.get(id) + " G down " + start + " " + (start + 60));
            }
        }
        Scenario scenario = delivering(sketch.withTransition(0), stores);
        Evaluation evaluation = evaluated(scenario, Sketch.plan(scenario, contacts.toArray(String[]::new)));
        Path file = dir.resolve("thin.html");
        try (OutputStream out = Files.newOutputStream(file)) {
            ReportPage.write(evaluation, Summary.of(evaluation)::writeTo, 750_000, out);
        }
        assertThat(Files.size(file)).isLessThan(750_000);

        Browser.open(file);
        assertThat(text("#thinning")).contains("joined by straight lines");
        slideTo(3060);
        assertThat(text("#fleet-storage .keys")).startsWith("on board 10,000 Gbit");
    }
}
