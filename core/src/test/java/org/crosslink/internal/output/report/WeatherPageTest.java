package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weather;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeatherPageTest {
    /** Of two satellites, one has a station that is never clear, and the other one that is for half of the time. */
    @Test
    void showsTheDistributionAndEachStation(@TempDir Path dir) throws IOException {
        Map<String, Map<String, Climate>> climates =
                Map.of("<b>G", Map.of("down", new Climate(0.5, 600)), "H", Map.of("down", new Climate(0, 0)));
        Scenario scenario = new Sketch()
                .satellites("A", "down=1")
                .nonRelays("B", "down=1")
                .stations("<b>G H", "down=1")
                .step("<b>G-A H-B <b>G-H")
                .step("<b>G-A H-B <b>G-H")
                .withTransition(0)
                .withWeather(new Weather(climates, 0, 200, 1, 1));
        Evaluation plan = Plans.evaluated(scenario, Sketch.plan(scenario, "A <b>G down 0 120", "B H down 0 120"));
        Path page = Plans.page(Review.brief(1).of(plan, Sketch.run(1)), dir.resolve("report.html"));
        Browser.complaints();
        Browser.open(page);

        assertThat(Browser.lines("#weather-figures")).hasSize(7).contains("Clear sky|100%|0 s", "Worst trial|0%|2 min");
        assertThat(Browser.text("#verdict #clear-sky"))
                .startsWith("These figures are for a clear sky. Availability in weather: ")
                .endsWith("and at least 0% in 95% of the trials.");
        assertThat(Browser.lines("#weather-groups")).hasSize(2).contains("non-relays|0%|0%|0%");
        assertThat(Browser.lines("#weather-stations"))
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("H|0%|2 min|100%"),
                        row -> assertThat(row).startsWith("<b>G|"));
        List<Number> edges = Browser.script("return document.querySelector('#weather-histogram').plot.data[0]");
        assertThat(edges).map(Number::doubleValue).hasSize(21).startsWith(0.0).endsWith(50.0);
        assertThat(Browser.layoutFaults(page)).isEmpty();
        assertThat(Browser.complaints()).isEmpty();
    }
}
