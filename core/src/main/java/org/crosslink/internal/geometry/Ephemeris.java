package org.crosslink.internal.geometry;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The nodes' Earth-fixed positions, propagated as they are asked for.
 *
 * <p>Whether a satellite is still there depends on all earlier steps, so each is propagated through new steps in order,
 * whichever is asked for first. Each has its own lock: threads that want different steps follow one another down the
 * list, and seldom wait. A bounded ring keeps recent steps, which for small scenarios is all of them.
 */
public final class Ephemeris implements Positions {
    private static final int RING_BYTES = 12 << 20;

    private final Network network;
    private final Timeline timeline;
    private final Instant start;
    private final List<Flight> flights;
    private final List<Location> stations;
    private final Consumer<String> warnings;
    /** Holds the stations and sites, and NaN for every satellite. */
    private final double[] groundKm;

    /**
     * Prepares the orbits; no step is propagated yet.
     *
     * @param timeline must have a start date
     * @param orbits of the satellites, in the order of their ids
     * @param stations likewise, and then the sites
     * @param warnings told now of stale element sets, and later once of each satellite that drops out, by one thread at a time
     */
    public Ephemeris(
            Network network,
            Timeline timeline,
            List<Orbit> orbits,
            List<Location> stations,
            Consumer<String> warnings) {
        this(network, timeline, orbits, stations, warnings, RING_BYTES / (3 * Double.BYTES * network.linkable()));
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
        Instant end = start.plusSeconds(timeline.horizonSeconds());
        StaleElements.warning(network, orbits, start, end).ifPresent(warnings);
        int slots = Math.min(stepsKept, timeline.steps() + 1);
        flights = IntStream.range(0, orbits.size())
                .mapToObj(id -> new Flight(id, orbits.get(id).between(start, end), slots))
                .toList();
        groundKm = new double[3 * network.nodes().size()];
        Arrays.fill(groundKm, Double.NaN);
        for (int i = 0; i < stations.size(); i++) {
            stations.get(i).earthFixed().write(groundKm, 3 * (network.satellites() + i));
        }
    }

    @Override
    public double[] earthFixedKm(int step) {
        BitSet all = new BitSet();
        all.set(0, flights.size());
        return earthFixedKm(step, all);
    }

    /** Leaves NaN for the satellites that are not wanted. */
    double[] earthFixedKm(int step, BitSet wanted) {
        Objects.checkIndex(step, timeline.steps() + 1);
        Spin spin = Spin.at(start.plusSeconds(timeline.secondsAt(step)));
        double[] km = groundKm.clone();
        for (int id = wanted.nextSetBit(0); id >= 0 && id < flights.size(); id = wanted.nextSetBit(id + 1)) {
            Vector teme = flights.get(id).temeAt(step);
            if (teme != null) {
                spin.toEarthFixed(teme).write(km, 3 * id);
            }
        }
        return km;
    }

    /** A satellite or station in TEME at any instant. A satellite is NaN from the start of the step in which it is lost. */
    Vector temeAt(int node, double seconds) {
        if (node >= flights.size()) {
            return Spin.at(start.plusNanos(Math.round(1e9 * seconds))).toTeme(Vector.read(groundKm, 3 * node));
        }
        Vector teme = flights.get(node).temeBetweenSteps(seconds);
        return teme == null ? new Vector(Double.NaN, Double.NaN, Double.NaN) : teme;
    }

    Timeline timeline() {
        return timeline;
    }

    Instant start() {
        return start;
    }

    List<Location> stations() {
        return stations;
    }

    private synchronized void warnOfLoss(int satellite, long seconds) {
        warnings.accept("satellite '" + network.name(satellite) + "' has no links from " + start.plusSeconds(seconds)
                + " (" + seconds + " s) on: by then it has decayed, or its orbit cannot be propagated. Use newer"
                + " elements, or leave it out.");
    }

    /** One satellite's way through the steps. */
    private final class Flight {
        private final int satellite;
        private final Orbit.Track track;
        private final double[] ringKm;
        private final int[] stepInRing;
        private int stepsReached;
        private int lostAtStep = Integer.MAX_VALUE;

        Flight(int satellite, Orbit.Track track, int slots) {
            this.satellite = satellite;
            this.track = track;
            ringKm = new double[3 * slots];
            stepInRing = new int[slots];
        }

        synchronized @Nullable Vector temeAt(int step) {
            while (stepsReached <= step && stepsReached < lostAtStep) {
                propagate(stepsReached++);
            }
            if (step >= lostAtStep) {
                return null;
            }
            int slot = step % stepInRing.length;
            if (stepInRing[slot] != step) {
                propagate(step);
            }
            return Vector.read(ringKm, 3 * slot);
        }

        synchronized @Nullable Vector temeBetweenSteps(double seconds) {
            int step =
                    (int) Math.max(0, Math.min(timeline.steps(), Math.ceil(seconds / timeline.stepSeconds() - 1e-9)));
            Vector next = stepsReached > step && (double) timeline.secondsAt(step) != seconds ? null : temeAt(step);
            return step >= lostAtStep
                    ? null
                    : (double) timeline.secondsAt(step) == seconds ? next : track.temeAt(seconds);
        }

        private void propagate(int step) {
            long seconds = timeline.secondsAt(step);
            Vector teme = track.temeAt((double) seconds);
            if (teme == null) {
                lostAtStep = step;
                warnOfLoss(satellite, seconds);
                return;
            }
            int slot = step % stepInRing.length;
            teme.write(ringKm, 3 * slot);
            stepInRing[slot] = step;
        }
    }
}
