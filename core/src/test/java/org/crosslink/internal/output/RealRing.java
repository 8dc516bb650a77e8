package org.crosslink.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.Evaluation;

/** Plans with real terminals whose angles and times can be worked out on paper. */
public final class RealRing {
    /** The name of terminal 0, which is a formula to a spreadsheet and markup to a page. */
    public static final String SWING = "=</script><b>swing";

    private RealRing() {}

    /**
     * Eight satellites over the equator, so that satellite 0 sees satellite n ahead at an elevation of -22.5 n degrees,
     * and 7 behind at -22.5. It starts above the meridian of the station, whose id is 8.
     */
    public static Scenario scenario(Path dir, String attitude, String... moreKeys) throws IOException {
        Path file = Files.writeString(
                dir.resolve("ring.yaml"),
                """
                start: 2026-01-01T00:00:00Z
                duration: 15min
                step: 60s
                transition: 5s
                satellites:
                  - walker: {name: R, planes: 1, per_plane: 8, phasing: 0, altitude_km: 8000, inclination_deg: 0}
                    attitude: ATTITUDE
                    terminals:
                      cross:
                        - {name: 'SWING', azimuth_deg: [-200, 10], elevation_deg: [-60, 0]}
                        - {name: gimbal, also: down}
                        - {name: aft, cone: {azimuth_deg: 180, elevation_deg: -35, half_angle_deg: 20}}
                      down: 1
                stations:
                  - name: G
                    lat: 30
                    lon: -100.66
                    terminals: {down: 3}
                    horizon: [[0, 5], [90, 40], [150, 5]]
                links:
                  cross: {slew_deg_s: 2, acquisition: 20s}
                  down: {min_elevation_deg: 10, acquisition: 10s, sun_exclusion_deg: 8}
                """.replace("SWING", SWING).replace("ATTITUDE", attitude) + String.join("\n", moreKeys));
        return ScenarioFile.read(file, Overrides.NONE, warning -> {});
    }

    /**
     * The terminals of satellite 0:
     *
     * <pre>
     * swing   | to 1, 0 to 300 s |  5 s and 180 degrees from 305 s, acquires from 400 s | to 7, 420 to 900 s |
     * gimbal  | to 2, 0 to 200 s |  5 s from 285 s, acquires from 290 s | down to G, 300 to 600 s |
     * down 1  | 5 s from 635 s, acquires from 640 s | down to G, 650 to 800 s |
     * </pre>
     */
    public static Evaluation withOrbits(Path dir) throws IOException {
        return Sketch.evaluate(
                scenario(dir, "nadir"),
                new Plan(List.of(
                        new Contact(0, 1, 0, 0, 300, 0, 2),
                        new Contact(0, 7, 0, 420, 900, 0, 1),
                        new Contact(0, 2, 0, 0, 200, 1, 2),
                        new Contact(0, 8, 1, 300, 600, 1, 1),
                        new Contact(0, 8, 1, 650, 800, 3, 1))));
    }

    /** A links to B until 20 s, and to C from 40 s, with a transition of 5 s and an acquisition of 10 s. */
    public static Evaluation fromTables() {
        Scenario scenario = new Sketch()
                .satellites("A B C", "cross=2 down=1")
                .stations("G", "down=1")
                .step("G-A A-B A-C")
                .withTransition(5)
                .withRealTerminals(RealTerminals.NONE.withAcquisition(Transitions.ofSeconds(10)));
        return Sketch.evaluate(
                scenario,
                new Plan(List.of(
                        new Contact(0, 3, 1, 0, 60, 2, 0),
                        new Contact(0, 1, 0, 0, 20, 1, 0),
                        new Contact(0, 2, 0, 40, 60, 1, 1))));
    }
}
