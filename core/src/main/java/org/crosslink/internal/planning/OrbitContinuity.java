package org.crosslink.internal.planning;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.Trajectories;

/** Whether a scenario's satellites are where an earlier result has them. If not, its terminals point at nothing. */
final class OrbitContinuity {
    /** Newer elements of the same orbit move a satellite by some km, and a manoeuvre by tens. */
    private static final double TOLERANCE_KM = 100;

    // No satellite moves over the Earth faster than it would escape, plus the Earth's turn beneath it.
    private static final double ESCAPE_KM_PER_S = 11.2;
    private static final double EARTH_RADIANS_PER_S = 7.3e-5;

    private OrbitContinuity() {}

    /**
     * Compares the satellites of one name, at the two steps nearest to the takeover. It refuses if most have jumped, and
     * warns if some have.
     *
     * @param shiftSeconds the earlier result's time 0, in the scenario's time
     */
    static void check(
            Place place,
            StoredResult earlier,
            double shiftSeconds,
            Scenario scenario,
            double takeoverSeconds,
            Consumer<String> warnings) {
        Trajectories before = earlier.positions();
        Positions after = scenario.positions();
        if (before == null || after == null) {
            return;
        }
        int earlierStep = nearestStep(earlier.timeline(), takeoverSeconds - shiftSeconds);
        double seconds = (double) earlier.timeline().secondsAt(earlierStep) + shiftSeconds;
        int step = nearestStep(scenario.timeline(), seconds);
        double apartSeconds = Math.abs((double) scenario.timeline().secondsAt(step) - seconds);

        Map<String, double[]> wasKmByName = new HashMap<>();
        for (int satellite = 0; satellite < earlier.network().satellites(); satellite++) {
            wasKmByName.put(earlier.network().name(satellite), before.earthFixedKm(satellite, earlierStep));
        }
        Network network = scenario.network();
        double[] km = after.earthFixedKm(step);
        int compared = 0;
        int jumped = 0;
        double farthestKm = 0;
        String farthest = "";
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            double[] was = wasKmByName.get(network.name(satellite));
            int at = 3 * satellite;
            if (was == null || Double.isNaN(was[0]) || Double.isNaN(km[at])) {
                continue;
            }
            compared++;
            double jumpKm = length(km[at] - was[0], km[at + 1] - was[1], km[at + 2] - was[2]);
            double fastestKmPerSecond = ESCAPE_KM_PER_S + EARTH_RADIANS_PER_S * length(was[0], was[1], was[2]);
            if (jumpKm > TOLERANCE_KM + fastestKmPerSecond * apartSeconds) {
                jumped++;
                if (jumpKm > farthestKm) {
                    farthestKm = jumpKm;
                    farthest = network.name(satellite);
                }
            }
        }
        String jumps = String.format(
                Locale.ROOT,
                "%d of %d satellites %s where the new plan takes over, %s by %.0f km",
                jumped,
                compared,
                jumped == 1 ? "jumps" : "jump",
                Place.quote(farthest),
                farthestKm);
        if (2 * jumped > compared) {
            throw place.error(
                    "the scenario's orbits do not continue this plan's: " + jumps,
                    "Keep its scenario and start, and give a longer --duration. A Walker shell, or elements"
                            + " without an epoch, begin anew at any start.");
        }
        if (jumped > 0) {
            warnings.accept(place + ": " + jumps + ", so links may break there. Unless they have manoeuvred, give"
                    + " their orbits an epoch, or keep the plan's scenario and start with a longer --duration.");
        }
    }

    /** The end of the horizon counts as a step. */
    private static int nearestStep(Timeline timeline, double seconds) {
        return (int) Math.max(0, Math.min(timeline.steps(), Math.round(seconds / timeline.stepSeconds())));
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
