package org.crosslink.internal.input.scenario;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.KeplerOrbit;
import org.crosslink.internal.geometry.Motion;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.geometry.SunSynchronousOrbit;

/**
 * The plane of a designed orbit: by its inclination and node, or Sun-synchronous by the local time at a node.
 *
 * @param nodeDeg from the mean Sun if the plane follows it, else from the equinox
 */
record OrbitPlane(double inclinationDeg, double nodeDeg, boolean followsSun) {
    /** An inclination that is given too may be a rounded one. */
    private static final double ROUNDING_DEG = 0.5;

    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d{1,2}(?:\\.\\d++(?![:h]\\d))?)(?:[:h]([0-5]\\d)(?::([0-5]\\d))?)? ?(?:h|([ap])\\.?m\\.?)?");
    /** 10.30 is half past ten to some, and 10:18 to others. */
    private static final Pattern MINUTES_OR_DECIMALS = Pattern.compile("\\d+\\.[0-5]\\d(?!\\d)");

    static OrbitPlane read(Fields fields, double semiMajorAxisKm, double eccentricity, Motion motion) {
        if (fields.given("ltan", "ltdn").findAny().isEmpty()) {
            return new OrbitPlane(
                    fields.require("inclination_deg", "53").number(0, 180),
                    fields.number("raan_deg", -360, 360, 0),
                    false);
        }
        Value time = fields.oneOf("ltan", "ltdn", "raan_deg");
        double ascendingHours = hours(time) + (time.key().equals("ltdn") ? 12 : 0);
        double inclinationDeg = SunSynchronousOrbit.inclinationDeg(semiMajorAxisKm, eccentricity);
        if (Double.isNaN(inclinationDeg)) {
            throw time.invalid(
                    "but no orbit this high is Sun-synchronous",
                    "Lower it, to at most 5974 km if it is circular, or give inclination_deg and raan_deg instead.");
        }
        if (motion != Motion.J2) {
            throw time.invalid("but only J2 turns a plane with the Sun", "Remove motion.");
        }
        Optional<Value> given = fields.find("inclination_deg");
        if (given.isPresent()) {
            String needed = String.format(Locale.ROOT, "%.3f degrees", inclinationDeg);
            double offDeg = Math.abs(given.get().number(0, 180) - inclinationDeg);
            if (offDeg > ROUNDING_DEG) {
                throw given.get()
                        .invalid(
                                "but this orbit is Sun-synchronous at " + needed,
                                "Remove it, or give raan_deg in place of " + time.key() + ".");
            }
            if (offDeg > 0.05) {
                given.get().warn("the inclination is taken as " + needed + ", at which " + time.key() + " holds.");
            }
        }
        return new OrbitPlane(inclinationDeg, SunSynchronousOrbit.nodeFromSunDeg(ascendingHours), true);
    }

    /** Takes elements whose node was counted from {@link #nodeDeg}. */
    Orbit place(KeplerOrbit elements) {
        return followsSun ? new SunSynchronousOrbit(elements) : elements;
    }

    private static double hours(Value time) {
        Matcher clock = CLOCK.matcher(time.text());
        if (clock.matches() && !MINUTES_OR_DECIMALS.matcher(time.text()).lookingAt()) {
            double hours = Double.parseDouble(clock.group(1))
                    + (clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2)) / 60.0)
                    + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)) / 3600.0);
            String half = clock.group(4);
            if (half == null ? hours <= 24 : hours < 13) {
                return half == null ? hours : hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
            }
        }
        throw time.invalid("which is not clearly a time of day", "Write hours and minutes, as in 10:30 or 22:30.");
    }
}
