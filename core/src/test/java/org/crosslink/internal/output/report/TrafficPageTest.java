package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.output.report.Browser.drawn;
import static org.crosslink.internal.output.report.Browser.slideTo;
import static org.crosslink.internal.output.report.Browser.text;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.RandomTraffic;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Flow;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.traffic.TrafficFigures;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.kernel.Repointing;
import org.crosslink.internal.search.kernel.Tuning;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** The page of a plan for a demand, in a real browser. */
class TrafficPageTest {
    @TempDir
    Path dir;

    @AfterEach
    void consoleIsClean() {
        assertThat(Browser.complaints()).isEmpty();
    }

    private void open(Scenario scenario, Plan plan) {
        Run run = Sketch.run(1);
        ResultFolder.write(dir, Planner.evaluate(scenario, plan, Ideals.bounds(scenario, run), run), new Json());
        Browser.open(dir.resolve("report.html"));
    }

    private static void choose(String end, int site) {
        Browser.driver()
                .findElement(By.cssSelector("#site-" + end + " option[value='" + site + "']"))
                .click();
    }

    @Test
    void aSiteNeitherUsesNorRoutesThroughASatelliteThatDoesNotRelay() {
        Scenario scenario = new Sketch()
                .satellites("A B", "cross=2")
                .nonRelays("L", "cross=2")
                .sites("X Y")
                .step("X-A A-B:5 B-Y A-L L-B X-L L-Y")
                .withTransition(0)
                .withDemand(new Demand(List.of(new Flow(3, 4, 1, 500))));
        open(scenario, Sketch.plan(scenario, "A B cross 0 60", "A L cross 0 60", "L B cross 0 60"));

        assertThat(text("#site-route")).endsWith("3 hops: X → A → B → Y");
    }

    /** The way through the site Z would be the shortest from X to Y, but a site relays nothing. */
    @InBothBrowsers
    void showsTheRouteBetweenAnyTwoSitesAndTheBusiestLinks() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2")
                .sites("X Y Z")
                .step("X-A A-B:2 B-C:2 C-Y Z-A Z-C:2")
                .step("X-A A-B:2 B-C:2 C-Y")
                .withTransition(0)
                .withDemand(new Demand(List.of(new Flow(3, 4, 3, 1500), new Flow(3, 5, 1, 500))));
        open(scenario, Sketch.plan(scenario, "A B cross 0 120", "B C cross 0 90"));

        assertThat(text("#site-route")).isEqualTo("6.0 ms, 1,799 km, 4 hops: X → A → B → C → Y");
        assertThat(drawn("diagram", "route")).containsExactly("0-3", "0-1", "1-2", "2-4");
        assertThat(drawn("diagram", "busiest")).containsExactly("0-1", "1-2");
        assertThat(text("#busiest-now")).contains("A – B75.0%");
        assertThat(text("[data-summary=demand_served]")).isEqualTo("68.75%");
        assertThat(text("#verdict")).contains("Availability68.75%", "Peak latency6.0 ms", "Longest outage60 s");
        choose("from", 5);
        assertThat(text("#site-route")).isEqualTo("3.0 ms, 899 km, 2 hops: Z → C → Y");
        slideTo(100);
        assertThat(text("#site-route")).isEqualTo("No route from Z to Y: Z sees no satellite.");
        choose("from", 3);
        assertThat(text("#site-route")).isEqualTo("No route from X to Y: no links join their satellites.");
        assertThat(drawn("diagram", "busiest")).containsExactly("0-1");
        assertThat(Browser.layoutFaults(dir.resolve("report.html"))).isEmpty();
    }

    @Test
    void theRouteOnTheMapIsTheOneThatIsScored() {
        Scenario all = ScenarioFile.read(
                Path.of("../examples/traffic.yaml"),
                new Overrides(null, Duration.ofMinutes(1), null, null, null),
                warning -> {});
        Plan plan = RandomTraffic.planned(all, new Tuning(0.1, Repointing.FREE), Sketch.run(1))
                .plan();
        Flow flow = new Flow(all.network().id("Lima"), all.network().id("Cairo"), 1, 1);
        TrafficFigures scored = RandomTraffic.evaluate(all.withDemand(new Demand(List.of(flow))), plan)
                .steps()
                .get(0)
                .figures();
        open(all, plan);

        Browser.find("Lima");
        Browser.find("Cairo");

        assertThat(text("#site-route"))
                .startsWith(String.format(Locale.ROOT, "%.1f ms", scored.latencyMs()))
                .contains("hops: Lima → ")
                .endsWith("Cairo");
        assertThat(drawn("map", "route")).hasSize((int) scored.hops());
        assertThat(drawn("globe", "busiest")).isNotEmpty();
    }
}
