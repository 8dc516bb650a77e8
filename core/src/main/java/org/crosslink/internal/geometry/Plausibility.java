package org.crosslink.internal.geometry;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.crosslink.internal.model.Sightlines;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Whether a segment of an ephemeris can be a spacecraft's path and, if not, in which units it would be. The limits are
 * wide: they let through launches, burns, re-entries, orbits of the Moon and escapes.
 */
final class Plausibility {
    /**
     * Why the samples are no orbit.
     *
     * @param mayBeALeg whether they could be the launch or landing of a flight whose other segments are sound
     */
    record Fault(String problem, boolean mayBeALeg) {}

    private static final double MAX_RADIUS_KM = Sightlines.MAX_RANGE_KM;
    /** Just under the polar radius. */
    private static final double GROUND_KM = 6350;
    /** Nothing stays in orbit below this. */
    private static final double AIR_KM = Earth.RADIUS_KM + 60;
    /** Further out, the Moon and the Sun can hold a spacecraft almost still, or swing it round between two samples. */
    private static final double EARTH_ALONE_KM = 100_000;
    /** The speed left after escaping. The fastest flybys of the Earth had 16 km/s. */
    private static final double MAX_EXCESS_KM_PER_S = 20;
    /** The jump that is allowed where one fitted arc meets the next. */
    private static final double JUMP_KM = 100;
    /** Over this angle, a chord's speed and a second difference are within 3% of the true values. */
    private static final double CLOSE_RAD = 0.5;
    /** The same angle of a low orbit of the Moon. */
    private static final double CLOSE_NEAR_MOON_SECONDS = 500;
    /** A shorter path says too little about its motion. */
    private static final double SHORTEST_JUDGED_SECONDS = 30;

    private static final double TOLERANCE = 0.1;
    /** Positions may be rounded to this. */
    private static final double ROUNDING_KM = 1;

    private static final int GRAVITY_PROBES = 50;

    private final List<Double> times;
    private final List<double[]> states;
    private final boolean earthFixed;
    private final DoubleFunction<Instant> dates;
    private final double lengthScale;
    private final double speedScale;

    /** Takes states in TEME, with the times in order; {@code earthFixed} says how the file gave them. */
    Plausibility(List<Double> times, List<double[]> states, boolean earthFixed, DoubleFunction<Instant> dates) {
        this(times, states, earthFixed, dates, 1, 1);
    }

    private Plausibility(
            List<Double> times,
            List<double[]> states,
            boolean earthFixed,
            DoubleFunction<Instant> dates,
            double lengthScale,
            double speedScale) {
        this.times = times;
        this.states = states;
        this.earthFixed = earthFixed;
        this.dates = dates;
        this.lengthScale = lengthScale;
        this.speedScale = speedScale;
    }

    /**
     * Null if the samples are sound.
     *
     * @param lengths the unit in which the positions were read, or null if another would not simply scale them
     */
    @Nullable
    Fault judge(@Nullable LengthUnit lengths, LengthUnit speeds) {
        Fault fault = fault(EARTH_ALONE_KM);
        if (lengths == null || (fault == null && obeysGravity())) {
            return fault;
        }
        String better = betterUnits(lengths, speeds, true);
        if (better == null && fault != null) {
            better = betterUnits(lengths, speeds, false);
        }
        if (better == null) {
            return fault;
        }
        return new Fault(
                (fault == null ? "it does not fall as gravity would have it" : fault.problem())
                        + ". The numbers are read as " + label(lengths, speeds) + ", but would make an orbit as "
                        + better,
                false);
    }

    /** Gravity tells any two units apart. Where it cannot be measured, only metres and kilometres are far enough apart. */
    private @Nullable String betterUnits(LengthUnit lengths, LengthUnit speeds, boolean byGravity) {
        List<LengthUnit> units =
                byGravity ? List.of(LengthUnit.values()) : List.of(LengthUnit.KILOMETRES, LengthUnit.METRES);
        for (LengthUnit length : units) {
            double scale = length.km() / lengths.km();
            if (byGravity && !scaled(scale, 1).obeysGravity()) {
                continue;
            }
            List<LengthUnit> rates = new ArrayList<>(List.of(length));
            rates.addAll(units);
            for (LengthUnit speed : rates) {
                Plausibility candidate = scaled(scale, speed.km() / speeds.km());
                if (candidate.fault(Double.POSITIVE_INFINITY) == null && candidate.keepsPace()) {
                    return label(length, speed);
                }
            }
        }
        return null;
    }

    private String label(LengthUnit lengths, LengthUnit speeds) {
        return lengths.label()
                + (states.stream().anyMatch(state -> state.length > 3) ? " and " + speeds.speedLabel() : "");
    }

    private Plausibility scaled(double lengths, double speeds) {
        return new Plausibility(times, states, earthFixed, dates, lengths, speeds);
    }

    private @Nullable Fault fault(double slowWithinKm) {
        double highestKm = 0;
        for (int i = 0; i < states.size(); i++) {
            double radiusKm = position(i).getNorm();
            if (radiusKm > MAX_RADIUS_KM) {
                return new Fault(at(i) + ", beyond the limit of " + number(MAX_RADIUS_KM) + " km", false);
            }
            highestKm = Math.max(highestKm, radiusKm);
        }
        if (highestKm < AIR_KM) {
            return new Fault(
                    "it is never more than " + number(highestKm) + " km from the Earth's centre, which is "
                            + (highestKm < GROUND_KM ? "inside the Earth" : "too low to stay up"),
                    highestKm >= GROUND_KM);
        }
        Fault fault = tooFast();
        if (fault != null || times.get(times.size() - 1) - times.get(0) < SHORTEST_JUDGED_SECONDS) {
            return fault;
        }
        fault = velocitiesAstray();
        return fault != null ? fault : tooSlow(slowWithinKm);
    }

    private @Nullable Fault tooFast() {
        double escapeSquared = 2 * Earth.MU_KM3_PER_S2 / Earth.RADIUS_KM;
        double mostKmPerS = Math.sqrt(escapeSquared + MAX_EXCESS_KM_PER_S * MAX_EXCESS_KM_PER_S);
        for (int i = 0; i < states.size(); i++) {
            if (hasVelocity(i) && velocity(i).getNorm() > mostKmPerS) {
                return new Fault(at(i) + " and moves at " + number(velocity(i).getNorm()) + " km/s", false);
            }
            double movedKm = i == 0 ? 0 : position(i).distance(position(i - 1));
            if (i > 0 && movedKm - JUMP_KM > mostKmPerS * interval(i)) {
                return new Fault(
                        at(i) + ", having moved " + number(movedKm) + " km in " + number(interval(i)) + " s", false);
            }
        }
        return null;
    }

    /** Only a fault of most samples counts, since a burn between two of them parts their velocities from their chord. */
    private @Nullable Fault velocitiesAstray() {
        int balance = 0;
        int first = 0;
        for (int i = 1; i < states.size(); i++) {
            if (hasVelocity(i - 1) && hasVelocity(i) && isClose(i)) {
                Vector3D mean = new Vector3D(0.5, velocity(i - 1), 0.5, velocity(i));
                boolean astray = mean.distance(chord(i)) > TOLERANCE * chord(i).getNorm() + ROUNDING_KM / interval(i);
                balance += astray ? 1 : -1;
                first = astray && first == 0 ? i : first;
            }
        }
        return balance <= 0
                ? null
                : new Fault(
                        "its velocities do not match its positions: " + at(first) + " and has a velocity of "
                                + number(velocity(first).getNorm()) + " km/s, but moves at "
                                + number(chord(first).getNorm()) + " km/s",
                        false);
    }

    /** Whether some velocity is of the order of its chord, as holds even for samples that are far apart. */
    private boolean keepsPace() {
        for (int i = 1; i < states.size(); i++) {
            if (interval(i) > 0
                    && (!hasVelocity(i)
                            || chord(i).getNorm() > TOLERANCE * velocity(i).getNorm())) {
                return true;
            }
        }
        return false;
    }

    /** Whether it never has half the speed of an orbit that falls from there to graze the Earth. */
    private @Nullable Fault tooSlow(double withinKm) {
        Fault fault = null;
        for (int i = 0; i < states.size(); i++) {
            if (hasVelocity(i) || (i > 0 && isClose(i))) {
                double radiusKm = position(i).getNorm();
                double kmPerS = (hasVelocity(i) ? velocity(i) : chord(i)).getNorm();
                double grazingKmPerS = Math.sqrt(
                        2 * Earth.MU_KM3_PER_S2 * Earth.RADIUS_KM / (radiusKm * (radiusKm + Earth.RADIUS_KM)));
                if (radiusKm > withinKm || kmPerS > grazingKmPerS / 2) {
                    return null;
                }
                if (fault == null) {
                    fault = new Fault(at(i) + " and moves at " + number(kmPerS) + " km/s, too slow to stay up", true);
                }
            }
        }
        return fault;
    }

    /** Whether the positions show the Earth's pull at most of some places along the path. */
    private boolean obeysGravity() {
        int balance = 0;
        for (int i = 2; i < states.size(); i += 1 + states.size() / GRAVITY_PROBES) {
            if (isClose(i - 1) && isClose(i)) {
                Vector3D found = chord(i).subtract(chord(i - 1)).scalarMultiply(2 / (interval(i - 1) + interval(i)));
                double radiusKm = position(i - 1).getNorm();
                Vector3D pull = position(i - 1).scalarMultiply(-Earth.MU_KM3_PER_S2 / (radiusKm * radiusKm * radiusKm));
                balance += found.distance(pull) < TOLERANCE * pull.getNorm() ? 1 : -1;
            }
        }
        return balance > 0;
    }

    /** Whether a sample follows the one before so soon that the path between them is nearly straight. */
    private boolean isClose(int i) {
        double radiusKm = Math.min(position(i - 1).getNorm(), position(i).getNorm());
        double longest = radiusKm > EARTH_ALONE_KM
                ? CLOSE_NEAR_MOON_SECONDS
                : CLOSE_RAD * radiusKm * Math.sqrt(radiusKm / Earth.MU_KM3_PER_S2);
        return interval(i) > 0 && interval(i) <= longest;
    }

    private double interval(int i) {
        return times.get(i) - times.get(i - 1);
    }

    /** The mean velocity since the sample before. */
    private Vector3D chord(int i) {
        return position(i).subtract(position(i - 1)).scalarMultiply(1 / interval(i));
    }

    private Vector3D position(int i) {
        double[] state = states.get(i);
        return new Vector3D(lengthScale * state[0], lengthScale * state[1], lengthScale * state[2]);
    }

    private boolean hasVelocity(int i) {
        return states.get(i).length > 3;
    }

    private Vector3D velocity(int i) {
        double[] state = states.get(i);
        // The part that the Earth's turning added scales with the position.
        double spin = earthFixed ? (lengthScale - speedScale) * Axes.EARTH_RAD_PER_S : 0;
        return new Vector3D(
                speedScale * state[3] - spin * state[1],
                speedScale * state[4] + spin * state[0],
                speedScale * state[5]);
    }

    private String at(int i) {
        return "at " + dates.apply(times.get(i)) + " it is "
                + number(position(i).getNorm()) + " km from the Earth's centre";
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value >= 10 || value == 0 ? "%,.0f" : "%.3g", value);
    }
}
