package org.crosslink.internal.input.scenario;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.geometry.Earth;
import org.crosslink.internal.geometry.KeplerOrbit;
import org.crosslink.internal.geometry.Motion;
import org.crosslink.internal.geometry.WalkerShell;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Shell;
import org.jspecify.annotations.Nullable;

/** The orbits that a scenario spells out itself: {@code walker} and {@code kepler}. */
final class DesignedOrbits {
    private static final double MIN_ALTITUDE_KM = 100;
    /** Beyond the Moon. */
    private static final double MAX_ALTITUDE_KM = 500_000;

    private DesignedOrbits() {}

    /** Also tells {@code shells} of the pattern. */
    static List<Satellite> walker(Value value, Consumer<Shell> shells) {
        Fields fields = WalkerNotation.spelledOut(value)
                .fields(
                        "name",
                        "pattern",
                        "planes",
                        "per_plane",
                        "phasing",
                        "altitude_km",
                        "inclination_deg",
                        "raan_deg",
                        "ltan",
                        "ltdn",
                        "epoch",
                        "motion");
        String prefix = fields.require("name", "S").text();
        int planes = fields.require("planes", "6").integer(1, Network.MAX_NODES);
        int perPlane = fields.require("per_plane", "11").integer(1, Network.MAX_NODES);
        Roster.checkRoomFor((long) planes * perPlane, value.place());
        double altitudeKm = fields.require("altitude_km", "550").number(MIN_ALTITUDE_KM, MAX_ALTITUDE_KM);
        OrbitPlane first = OrbitPlane.read(fields, Earth.RADIUS_KM + altitudeKm, 0, motion(fields));
        WalkerShell shell = new WalkerShell(
                fields.find("pattern")
                        .map(pattern -> pattern.choice(List.of(WalkerShell.Pattern.values())))
                        .orElse(WalkerShell.Pattern.DELTA),
                planes,
                perPlane,
                fields.find("phasing").map(f -> f.integer(0, planes - 1)).orElse(0),
                altitudeKm,
                first.inclinationDeg(),
                first.nodeDeg(),
                motion(fields),
                epoch(fields));
        List<Satellite> satellites = new ArrayList<>();
        for (int plane = 0; plane < planes; plane++) {
            for (int slot = 0; slot < perPlane; slot++) {
                String name = prefix + "-" + (plane + 1) + "-" + (slot + 1);
                satellites.add(new Satellite(name, first.place(shell.orbit(plane, slot)), value.place()));
            }
        }
        List<String> names = satellites.stream().map(Satellite::name).toList();
        shells.accept(new Shell(names, planes, shell.phasing(), shell.pattern() == WalkerShell.Pattern.STAR));
        return satellites;
    }

    static Satellite kepler(Value value) {
        Fields fields = value.fields(
                "name",
                "altitude_km",
                "semi_major_axis_km",
                "eccentricity",
                "inclination_deg",
                "raan_deg",
                "ltan",
                "ltdn",
                "arg_perigee_deg",
                "mean_anomaly_deg",
                "epoch",
                "motion");
        Value size = fields.oneOf("altitude_km", "semi_major_axis_km");
        double semiMajorAxisKm = size.key().equals("altitude_km")
                ? Earth.RADIUS_KM + size.number(MIN_ALTITUDE_KM, MAX_ALTITUDE_KM)
                : size.number(Earth.RADIUS_KM + MIN_ALTITUDE_KM, Earth.RADIUS_KM + MAX_ALTITUDE_KM);
        double eccentricity = fields.number("eccentricity", 0, 1, 0);
        if (semiMajorAxisKm * (1 - eccentricity) < Earth.RADIUS_KM + MIN_ALTITUDE_KM) {
            throw fields.require("eccentricity", "0")
                    .invalid("which puts the perigee below 100 km", "Lower it, or raise " + size.key() + ".");
        }
        OrbitPlane plane = OrbitPlane.read(fields, semiMajorAxisKm, eccentricity, motion(fields));
        KeplerOrbit orbit = new KeplerOrbit(
                semiMajorAxisKm,
                eccentricity,
                plane.inclinationDeg(),
                plane.nodeDeg(),
                angleDeg(fields, "arg_perigee_deg"),
                angleDeg(fields, "mean_anomaly_deg"),
                motion(fields),
                epoch(fields));
        return new Satellite(fields.require("name", "Relay").text(), plane.place(orbit), value.place());
    }

    private static @Nullable Instant epoch(Fields fields) {
        return fields.find("epoch").map(Value::date).orElse(null);
    }

    private static double angleDeg(Fields fields, String key) {
        return fields.number(key, -360, 360, 0);
    }

    private static Motion motion(Fields fields) {
        return fields.find("motion")
                .map(value -> value.choice(List.of(Motion.values())))
                .orElse(Motion.J2);
    }
}
