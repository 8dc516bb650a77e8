package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.output.report.Browser.script;
import static org.crosslink.internal.output.report.Browser.slideTo;
import static org.crosslink.internal.output.report.Browser.text;
import static org.crosslink.internal.output.report.Browser.texts;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.output.RealRing;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Planner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real terminals on the page, in a real browser. */
class RealTerminalsPageTest {
    private static final String PLOT = "document.querySelectorAll('.fields canvas')[arguments[0]].plot";

    @TempDir
    static Path dir;

    private static Evaluation ring;
    private static Path ringPage;

    @BeforeAll
    static void plan() throws IOException {
        ring = RealRing.withOrbits(dir);
        ringPage = Plans.page(ring, dir.resolve("ring.html"));
    }

    @AfterEach
    void consoleIsClean() {
        assertThat(Browser.complaints()).isEmpty();
    }

    private static void find(String name) {
        script(
                "const f = document.getElementById('find-field'); f.value = arguments[0];"
                        + " f.dispatchEvent(new Event('input'))",
                name);
    }

    private static Direction aim(int plot) {
        List<Number> degrees = script("return " + PLOT + ".aim", plot);
        return Direction.toward(degrees.get(0).doubleValue(), degrees.get(1).doubleValue());
    }

    /** Whether most of the pixels round a direction have the colour of what lies outside the field. */
    private static boolean isBarred(int plot, double azimuthDeg, double elevationDeg) {
        return script(
                "const p = " + PLOT + "; const [x, y] = p.axes.projection([arguments[1], arguments[2]]);"
                        + " const copy = new OffscreenCanvas(5, 5).getContext('2d');"
                        + " copy.drawImage(p.canvas, Math.round(2 - x), Math.round(2 - y));"
                        + " const pixels = new Uint32Array(copy.getImageData(0, 0, 5, 5).data.buffer);"
                        + " return pixels.filter((pixel) => pixel === 0xffeae6e3).length > 8",
                plot,
                azimuthDeg,
                elevationDeg);
    }

    /** The Gantt chart's tooltip in a row at a time, while it shows the whole horizon. */
    private static String tooltip(int row, double share) {
        return Browser.plain(script(
                "const g = document.getElementById('gantt'); const box = g.getBoundingClientRect();"
                        + " g.dispatchEvent(new PointerEvent('pointermove', {clientY: box.top + 29 + 19 * arguments[0],"
                        + " clientX: box.left + 210 + arguments[1] * (box.width - 294)})); return g.title",
                row,
                share));
    }

    @InBothBrowsers
    void aTerminalLinksIdlesSlewsAndAcquires() {
        Browser.open(ringPage);
        assertThat(texts(".fields figcaption"))
                .containsExactly(RealRing.SWING + " cross", "gimbal cross + down", "aft cross", "down 1 ");
        List<String> names = ring.scenario().network().nodes().stream()
                .map(node -> node.name())
                .toList();
        Map.of(
                        100, "Linked to " + names.get(1) + " az 0.0°, el −22.5°",
                        302, "Idle az 0.0°, el −22.5°",
                        324, "Slewing 180.0° to " + names.get(7) + " az −36.0°, el −22.5°",
                        410, "Acquiring " + names.get(7) + " az −180.0°, el −22.5°",
                        899, "Linked to " + names.get(7) + " az −180.0°, el −22.5°")
                .forEach((seconds, words) -> {
                    slideTo(seconds);
                    assertThat(text(".doing")).isEqualTo(words);
                });
        assertThat(Browser.<List<String>>script("return " + PLOT + ".legs.map((leg) => leg.kind)", 0))
                .containsExactly("link", "slew", "acquisition", "link");
        slideTo(324);
        assertThat(Browser.drawn("map", "in transition")).containsExactly("0-7");
    }

    @Test
    void aClickOnATrackGoesToItsTime() {
        Browser.open(ringPage);
        find("G");
        Direction then = ring.scenario().realTerminals().pointing().direction(8, 0, 700);
        script(
                "const p = " + PLOT + "; const [x, y] = p.axes.projection([arguments[1], arguments[2]]);"
                        + " const box = p.canvas.getBoundingClientRect();"
                        + " p.canvas.dispatchEvent(new MouseEvent('click', {clientX: box.left + x, clientY: box.top + y}))",
                1,
                then.azimuthDeg(),
                then.elevationDeg());
        assertThat(Browser.<Long>script("return Number(document.getElementById('time').value)"))
                .isBetween(670L, 730L);
        assertThat(texts(".doing :first-child"))
                .containsExactly(
                        "Idle", "Linked to " + ring.scenario().network().name(0), "Idle");
    }

    @Test
    void directionsAreThoseOfTheGeometryInEveryFrame() throws IOException {
        for (String attitude : List.of("nadir", "yaw_steering")) {
            Scenario scenario = RealRing.scenario(dir, attitude);
            Plan plan = new Plan(List.of(new Contact(0, 8, 1, 0, 900, 1, 0)));
            Browser.open(Plans.page(Sketch.evaluate(scenario, plan), dir.resolve(attitude + ".html")));
            for (int seconds : new int[] {0, 333, 899}) {
                slideTo(seconds);
                for (int node : new int[] {0, 8}) {
                    find(scenario.network().name(node));
                    Direction exact = scenario.realTerminals().pointing().direction(node, 8 - node, seconds);
                    assertThat(aim(node == 0 ? 1 : 0).angleDeg(exact)).isLessThan(0.05);
                }
            }
        }
    }

    @Test
    void whatLiesOutsideAFieldIsShaded() {
        Browser.open(ringPage);
        assertThat(List.of(isBarred(0, -100, -40), isBarred(0, -190, -10), isBarred(2, 175, -20)))
                .containsOnly(false);
        assertThat(List.of(isBarred(0, 19, -40), isBarred(0, -100, 4), isBarred(2, 160, -16)))
                .containsOnly(true);
        find("G");
        assertThat(texts(".fields figcaption b")).containsExactly("down 1", "down 2", "down 3");
        assertThat(List.of(isBarred(0, 80, 45), isBarred(0, 255, 17))).containsOnly(false);
        assertThat(List.of(isBarred(0, 80, 24), isBarred(0, 255, 7))).containsOnly(true);
    }

    @Test
    void theScheduleTellsSlewsFromAcquisitions() throws IOException {
        Browser.open(ringPage);
        find(ring.scenario().network().name(0));
        assertThat(tooltip(0, 310 / 900.0))
                .endsWith("up from 0:07:00 to 0:15:00, after a slew of 180.0° in 95 s and an acquisition of 20 s");
        assertThat(tooltip(0, 302.5 / 900)).isEqualTo("Idle");
        assertThat(tooltip(1, 0.5)).startsWith("G, up from 0:05:00");
        assertThat(tooltip(0, -0.1)).endsWith(", " + RealRing.SWING);

        Browser.open(Plans.page(RealRing.fromTables(), dir.resolve("tables.html")));
        assertThat(text("#slews")).isEqualTo("1 slew. The terminals together spend 10 s slewing and 20 s acquiring.");
        assertThat(tooltip(2, 0.5)).endsWith("after a slew of 5 s and an acquisition of 10 s");
        assertThat(texts("#fields")).isEmpty();
    }

    @Test
    void withADemandASiteLeavesThePlotsAsTheyAre() throws IOException {
        Files.writeString(dir.resolve("towns.csv"), "name,lat,lon,population\nX,0,-100,5\nY,0,-50,5\n");
        Scenario scenario = RealRing.scenario(dir, "nadir", "sites: [{file: towns.csv}]", "demand: population");
        Run run = Sketch.run(1);
        Evaluation traffic = Planner.evaluate(scenario, ring.plan(), Ideals.bounds(scenario, run), run);
        Browser.open(Plans.page(traffic, dir.resolve("traffic.html")));
        assertThat(text("#slews")).startsWith("3 slews");
        find("G");
        find("X");
        assertThat(text("#field-node")).isEqualTo("G, with tracks from 0:00:00 to 0:15:00");
    }

    /** The gimbal of satellite 0 is held for 200 s by a cross link, and for 315 s by a down link. */
    @Test
    void aSharedTerminalIsInUseForTheTypeOfItsLink() {
        Browser.open(ringPage);
        script("document.querySelectorAll('#full .note button').forEach((more) => more.click())");
        String name = ring.scenario().network().name(0);
        assertThat(Browser.rows("#full"))
                .contains(
                        List.of(name, "3 cross, 1 shared", "40.6%", "0%"),
                        List.of(name, "2 down, 1 shared", "26.7%", "0%"));
    }

    @Test
    void everyCauseHasARemedy() throws IOException {
        StringWriter summary = new StringWriter();
        Summary.of(ring).writeTo(summary);
        String lost = summary.toString().replaceFirst("(?s)(\"lost_satellite_seconds\": \\{).*?}", "$1LOST}");
        List<String> entries = List.of(Cause.values()).stream()
                .map(cause -> "\"" + Summary.label(cause) + "\": 60")
                .toList();
        try (OutputStream out = Files.newOutputStream(dir.resolve("causes.html"))) {
            ReportPage.write(ring, json -> json.write(lost.replace("LOST", String.join(",", entries))), out);
        }
        Browser.open(dir.resolve("causes.html"));
        assertThat(texts("#causes > table td:last-child"))
                .hasSize(Cause.values().length)
                .doesNotHaveDuplicates();
    }

    @InBothBrowsers
    void itFitsAPhone() {
        assertThat(Browser.layoutFaults(ringPage)).isEmpty();
        Browser.onAPhone(() -> {
            Browser.open(ringPage);
            assertThat(isBarred(0, 19, -40)).isTrue();
            assertThat(Browser.<Long>script("return document.querySelector('#fields .tools').offsetHeight"))
                    .as("the tools keep to one row")
                    .isLessThan(40);
        });
    }
}
