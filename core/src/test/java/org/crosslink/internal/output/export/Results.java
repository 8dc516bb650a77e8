package org.crosslink.internal.output.export;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.geometry.Ephemeris;
import org.crosslink.internal.geometry.KeplerOrbit;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.geometry.Motion;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.output.result.StoredResult;

/** Small results to export. */
final class Results {
    static final Instant START = Instant.parse("2026-03-20T00:00:00Z");

    private Results() {}

    /**
     * Three minutes from tables. By id: =S1, S2, S3, then the stations G1 and G2, then a site; the types are cross_a,
     * cross_b and down. S3 is beyond a light second from S2 in the second step only.
     */
    static StoredResult fromTables(Contact... contacts) {
        Map<String, Integer> terminals = Map.of("cross_a", 2, "cross_b", 1, "down", 1);
        Network network = new Network(
                List.of(
                        new Node("=S1", NodeKind.SATELLITE, terminals),
                        new Node("S2", NodeKind.SATELLITE, terminals),
                        new Node("S3\na contact +0 +9 7 8 1", NodeKind.SATELLITE, terminals),
                        new Node("G1", NodeKind.GROUND, Map.of("down", 1)),
                        new Node("G2", NodeKind.GROUND, Map.of("down", 1)),
                        new Node("Town", NodeKind.SITE, Map.of())),
                null);
        Visibility visibility = step -> new Sightlines.Builder()
                .add(0, 1, 1000.5 + step)
                .add(0, 2, 2000)
                .add(1, 2, step == 1 ? 384_000 : 3000)
                .add(0, 3, 800)
                .add(3, 4, 0)
                .add(0, 5, 700)
                .build();
        Transitions transitions = new Transitions(0, Map.of("cross_a", 30_000L));
        Scenario scenario =
                new Scenario(network, new Timeline(60, 3, null), visibility, transitions, Weights.DEFAULT, null);
        return StoredResult.of(scenario, new Plan(List.of(contacts)));
    }

    /** Satellites on these orbits, named to be awkward, and the stations "@Quito, EC" and "Pole". */
    static Scenario orbiting(int stepSeconds, int steps, Orbit... orbits) {
        return orbiting(List.of(new Location(-0.2, -78.5, 2.85), new Location(90, 0, 0)), stepSeconds, steps, orbits);
    }

    /** Likewise, with the two stations somewhere else. */
    static Scenario orbiting(List<Location> stations, int stepSeconds, int steps, Orbit... orbits) {
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < orbits.length; i++) {
            nodes.add(new Node("<b>S " + i + "</b>#&", NodeKind.SATELLITE, Map.of("cross", 2, "down", 1)));
        }
        nodes.add(new Node("@Quito, EC", NodeKind.GROUND, Map.of("down", 1)));
        nodes.add(new Node("Pole", NodeKind.GROUND, Map.of("down", 1)));
        Network network = new Network(nodes, null);
        Timeline timeline = new Timeline(stepSeconds, steps, START);
        Ephemeris ephemeris = new Ephemeris(network, timeline, List.of(orbits), stations, warning -> {});
        Visibility everything = step -> {
            Sightlines.Builder lines = new Sightlines.Builder();
            for (int a = 0; a < network.linkable(); a++) {
                for (int b = a + 1; b < network.linkable(); b++) {
                    lines.add(a, b, 1000);
                }
            }
            return lines.build();
        };
        return new Scenario(network, timeline, everything, Transitions.INSTANT, Weights.DEFAULT, ephemeris);
    }

    static Orbit kepler(double semiMajorAxisKm, double eccentricity, double inclinationDeg, double anomalyDeg) {
        return new KeplerOrbit(semiMajorAxisKm, eccentricity, inclinationDeg, 40, 270, anomalyDeg, Motion.J2, null);
    }

    /** A low orbit that has no position after ten minutes. */
    static Orbit lostAfterTenMinutes() {
        Orbit low = kepler(7000, 0, 53, 0);
        return new Orbit() {
            @Override
            public Instant epoch() {
                return null;
            }

            @Override
            public Orbit.Track from(Instant start) {
                return seconds -> seconds > 600 ? null : low.from(start).temeAt(seconds);
            }
        };
    }

    /** Exports, and returns the warnings. */
    static List<String> export(StoredResult result, ExportFormat format, Path out, String rates, Integer step) {
        return export(result, format, out, rates, step, null);
    }

    static List<String> export(
            StoredResult result, ExportFormat format, Path out, String rates, Integer step, Duration duration) {
        List<String> warnings = new ArrayList<>();
        new Export(result, new FilesRead(), Rates.parse(rates, result.network()), step, duration, warnings::add)
                .write(format, out);
        return warnings;
    }
}
