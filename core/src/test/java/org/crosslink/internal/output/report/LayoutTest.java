package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.output.report.Browser.layoutFaults;
import static org.crosslink.internal.output.report.Browser.script;
import static org.crosslink.internal.output.report.Browser.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** The result page on a phone and on a laptop, with inputs that strain its layout. */
class LayoutTest {
    @TempDir
    static Path dir;

    private static Path relays;

    /** Most satellites are low. The Molniya starts at its perigee, and climbs above the geostationary relay. */
    @BeforeAll
    static void plan() throws IOException {
        Path scenario = Files.writeString(dir.resolve("relays.yaml"), """
                start: 2026-01-01T00:00:00Z
                duration: 6h
                step: 20min
                satellites:
                  - walker: {name: Low, planes: 2, per_plane: 3, phasing: 1, altitude_km: 600, inclination_deg: 98}
                    terminals: {cross: 1}
                  - walker: {name: High, planes: 1, per_plane: 2, phasing: 0, altitude_km: 35786, inclination_deg: 0}
                    terminals: {cross: 2, down: 1}
                  - kepler: {name: Molniya, semi_major_axis_km: 26560, eccentricity: 0.72, inclination_deg: 63.4,
                             raan_deg: 100, arg_perigee_deg: 270, mean_anomaly_deg: 0}
                    terminals: {cross: 2, down: 1}
                stations:
                  - {name: Weilheim, lat: 47.9, lon: 11.1, terminals: {down: 2}}
                  - {name: Guam, lat: 13.6, lon: 144.9, terminals: {down: 2}}
                """);
        relays = Plans.page(
                Plans.searched(ScenarioFile.read(scenario, Overrides.NONE, warning -> {})), dir.resolve("relays.html"));
    }

    @AfterEach
    void consoleIsClean() {
        assertThat(Browser.complaints()).isEmpty();
    }

    @InBothBrowsers
    void highRelaysStayOnTheGlobeAndThePageFits() {
        assertThat(layoutFaults(relays)).isEmpty();
        Browser.onAPhone(() -> {
            Browser.open(relays);
            Browser.slideTo(21_000);
            assertThat(layoutFaults()).isEmpty();
            Browser.driver().findElement(By.id("play")).click();
            assertThat(layoutFaults()).isEmpty();
        });
        assertThat(text("#network")).contains("draws high orbits lower");
    }

    @InBothBrowsers
    void soDoLongNamesAndTheLatenciesOfDeepSpace() throws IOException {
        String far = "A_RELAY_WITH_A_NAME_THAT_HAS_NO_SPACE_AND_IS_WIDER_THAN_A_PHONE";
        Scenario scenario = new Sketch()
                .satellites(far + " B", "cross=1 down=1")
                .stations("G", "down=1")
                .step("G-B B-" + far + ":1234567")
                .withTransition(0);
        Path page = Plans.page(
                Plans.evaluated(scenario, Sketch.plan(scenario, "G B down 0 60", "B " + far + " cross 10 60")),
                dir.resolve("far.html"));

        assertThat(layoutFaults(page)).isEmpty();
    }

    /** The check must be able to fail, in each browser: each style spoils the page in one way. */
    @InBothBrowsers
    void theCheckFindsEachKindOfFault() {
        Map<String, String> faultByStyle = Map.of(
                "table { min-width: 500px }", "too wide: html",
                "#play { width: 28px; white-space: nowrap }", "clipped: button",
                ".card .value { font-size: 60px; white-space: normal }", "broken: ",
                ".zoom { margin-top: -60px }", "over view globe");
        Browser.onAPhone(() -> {
            Browser.open(relays);
            script("window.spoiler = document.head.appendChild(document.createElement('style'))");
            faultByStyle.forEach((style, fault) -> {
                script("window.spoiler.textContent = arguments[0]", style);
                assertThat(layoutFaults()).as(style).anyMatch(found -> found.startsWith(fault));
            });
            script("document.querySelector('.globe canvas').view.zoom = 9; dispatchEvent(new Event('resize'))");
            assertThat(layoutFaults()).contains("a node is off view globe");
        });
        script("setTimeout(() => { throw new Error('on purpose') })");
        Browser.driver().executeAsyncScript("setTimeout(arguments[0], 200)");
        assertThat(Browser.complaints()).singleElement().asString().contains("on purpose");
    }
}
