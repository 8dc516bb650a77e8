package org.crosslink.internal.orbit;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Timeline;

/**
 * The nodes' Earth-fixed positions, propagated as they are asked for.
 *
 * <p>Whether a satellite is still there depends on all earlier steps. So new steps are propagated in order, under one
 * lock, whichever is asked for first; that work is linear in the satellites, while the search for lines of sight, which
 * is quadratic, needs no lock. A bounded ring keeps recent steps, which for most scenarios is all of them.
 */
public final class Ephemeris implements Positions {
    private static final int RING_BYTES = 32 << 20;

    private final Network network;
    private final Timeline timeline;
    private final Instant start;
    private final List<Orbit.Track> tracks;
    private final List<Location> stations;
    private final Consumer<String> warnings;
    /** Holds the stations, and NaN for every satellite. */
    private final double[] groundKm;

    private final int[] lostAtStep;
    private final double[][] ring;
    private final int[] stepInRing;
    private int stepsReached;

    /**
     * Prepares the orbits; no step is propagated yet.
     *
     * @param timeline must have a start date
     * @param orbits of the satellites, in the order of their ids
     * @param stations likewise
     * @param warnings told once of each satellite that drops out, by the thread that first reaches that step
     */
    public Ephemeris(
            Network network,
            Timeline timeline,
            List<Orbit> orbits,
            List<Location> stations,
            Consumer<String> warnings) {
        this(network, timeline, orbits, stations, warnings, RING_BYTES / (3 * Double.BYTES * network.relays()));
    }

    Ephemeris(
            Network network,
            Timeline timeline,
            List<Orbit> orbits,
            List<Location> stations,
            Consumer<String> warnings,
            int stepsKept) {
        this.network = network;
        this.timeline = timeline;
        this.stations = List.copyOf(stations);
        this.warnings = warnings;
        start = Objects.requireNonNull(timeline.start());
        tracks = orbits.stream().map(orbit -> orbit.from(start)).toList();
        groundKm = new double[3 * network.nodes().size()];
        Arrays.fill(groundKm, Double.NaN);
        for (int i = 0; i < stations.size(); i++) {
            Vector position = stations.get(i).earthFixed();
            int at = 3 * (network.satellites() + i);
            groundKm[at] = position.xKm();
            groundKm[at + 1] = position.yKm();
            groundKm[at + 2] = position.zKm();
        }
        lostAtStep = new int[tracks.size()];
        Arrays.fill(lostAtStep, Integer.MAX_VALUE);
        ring = new double[Math.min(stepsKept, timeline.steps() + 1)][];
        stepInRing = new int[ring.length];
    }

    @Override
    public synchronized double[] earthFixedKm(int step) {
        Objects.checkIndex(step, timeline.steps() + 1);
        while (stepsReached <= step) {
            propagate(stepsReached++);
        }
        if (stepInRing[step % ring.length] != step) {
            propagate(step);
        }
        return ring[step % ring.length].clone();
    }

    List<Location> stations() {
        return stations;
    }

    private void propagate(int step) {
        long seconds = timeline.secondsAt(step);
        double rotation = Earth.rotationRad(start.plusSeconds(seconds));
        double cos = StrictMath.cos(rotation);
        double sin = StrictMath.sin(rotation);
        double[] km = groundKm.clone();
        for (int satellite = 0; satellite < tracks.size(); satellite++) {
            if (step >= lostAtStep[satellite]) {
                continue;
            }
            Vector teme = tracks.get(satellite).temeAt((double) seconds);
            if (teme == null) {
                lostAtStep[satellite] = step;
                warnings.accept("satellite '" + network.name(satellite) + "' has no links from "
                        + start.plusSeconds(seconds) + " (" + seconds + " s) on: by then it has decayed, or its"
                        + " orbit cannot be propagated. Use newer elements, or leave it out.");
                continue;
            }
            km[3 * satellite] = cos * teme.xKm() + sin * teme.yKm();
            km[3 * satellite + 1] = cos * teme.yKm() - sin * teme.xKm();
            km[3 * satellite + 2] = teme.zKm();
        }
        ring[step % ring.length] = km;
        stepInRing[step % ring.length] = step;
    }
}
