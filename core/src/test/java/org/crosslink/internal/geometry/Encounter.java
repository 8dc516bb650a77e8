package org.crosslink.internal.geometry;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Timeline;

/**
 * Satellites A and B and a station G, of which one node watches another through an interval. Each node has one terminal.
 *
 * @param attitude of both satellites
 */
record Encounter(
        Timeline timeline,
        Orbit a,
        Orbit b,
        Location station,
        Attitude attitude,
        int node,
        int other,
        double fromSeconds,
        double toSeconds) {
    static final int A = 0;
    static final int B = 1;
    static final int G = 2;
    static final int CROSS = 0;
    static final int DOWN = 1;
    private static final Instant START = Instant.parse("2026-03-20T00:00:00Z");

    /** No limit at all, not even the Earth. */
    static final LinkLimits FREE = LinkLimits.NONE.withoutEarth();

    /** Each is hard in its own way for a test that takes few samples. */
    enum Kind {
        LOW,
        ECCENTRIC,
        HIGH,
        CLOSE_PASS,
        YAW_STEERING,
        YAW_FLIP,
        FROM_ABOVE,
        FROM_THE_GROUND,
        ZENITH,
        POLE
    }

    /** The interval lies about the time at which the nodes meet or the body turns over, or near it. It may be before 0. */
    static Encounter draw(Kind kind, SplittableRandom random) {
        int stepSeconds = new int[] {1, 7, 60, 60, 130, 900}[random.nextInt(6)];
        double meetSeconds = random.nextInt(4) == 0 ? random.nextDouble(-60, 0) : random.nextDouble(0, 900);
        Instant start = START.plusSeconds(random.nextLong(365 * 86_400L));
        Instant meeting = start.plusMillis(Math.round(1000 * meetSeconds));
        double lengthSeconds = random.nextDouble(1, stepSeconds == 1 ? 20 : 120);
        double fromSeconds = meetSeconds - lengthSeconds * random.nextDouble(-0.3, 1.3);
        if (random.nextBoolean() && stepSeconds <= 130) {
            fromSeconds = stepSeconds * Math.floor(meetSeconds / stepSeconds);
            lengthSeconds = stepSeconds;
        }
        Location station = new Location(
                kind == Kind.POLE ? (random.nextBoolean() ? 90 : -90) : random.nextDouble(-80, 80),
                random.nextDouble(-180, 180),
                random.nextDouble(3));
        double radiusKm = Earth.RADIUS_KM + random.nextDouble(200, 1500);
        Vector overhead =
                Spin.at(meeting).toTeme(station.earthFixed().plus(radiusKm - Earth.RADIUS_KM, station.zenith()));
        Vector here = switch (kind) {
            case YAW_FLIP ->
                Sun.direction(start, meetSeconds)
                        .plus(Math.pow(10, random.nextDouble(-4, -1)), anyWay(random))
                        .times(random.nextBoolean() ? radiusKm : -radiusKm);
            case ZENITH -> overhead.plus(Math.pow(10, random.nextDouble(-2, 2)), anyWay(random));
            case FROM_ABOVE, FROM_THE_GROUND, POLE ->
                overhead.plus(random.nextDouble(2000), anyWay(random)).unit().times(radiusKm);
            default -> anyWay(random).times(radiusKm);
        };
        Vector there = switch (kind) {
            case CLOSE_PASS -> here.plus(Math.pow(10, random.nextDouble(0, 2.3)), anyWay(random));
            case HIGH -> anyWay(random).times(random.nextDouble(20_000, 100_000));
            default ->
                here.plus(random.nextDouble(300, 5000), anyWay(random)).unit().times(radiusKm + 50);
        };
        boolean isDown = kind.compareTo(Kind.FROM_ABOVE) >= 0;
        boolean isFromA = kind == Kind.FROM_ABOVE || kind == Kind.YAW_FLIP || (!isDown && random.nextBoolean());
        int far = isDown ? G : B;
        return new Encounter(
                new Timeline(stepSeconds, 1200 / stepSeconds + 1, start),
                through(here, kind == Kind.ECCENTRIC ? random.nextDouble(0.1, 0.9) : 0, meeting, random),
                through(there, 0, meeting, random),
                station,
                kind == Kind.YAW_STEERING || kind == Kind.YAW_FLIP ? Attitude.YAW_STEERING : Attitude.NADIR,
                isFromA ? A : far,
                isFromA ? far : A,
                fromSeconds,
                fromSeconds + lengthSeconds);
    }

    static Vector anyWay(SplittableRandom random) {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    /** An orbit whose perigee is at a place at a date, on any heading. */
    private static Orbit through(Vector place, double eccentricity, Instant date, SplittableRandom random) {
        Vector pole = place.cross(anyWay(random)).unit();
        Vector node = new Vector(0, 0, 1).cross(pole).unit();
        return new KeplerOrbit(
                place.lengthKm() / (1 - eccentricity),
                eccentricity,
                Math.toDegrees(Math.acos(pole.zKm())),
                Math.toDegrees(Math.atan2(node.yKm(), node.xKm())),
                Math.toDegrees(Math.atan2(place.dot(pole.cross(node)), place.dot(node))),
                0,
                random.nextBoolean() ? Motion.J2 : Motion.TWO_BODY,
                date);
    }

    Encounter during(double from, double to) {
        return new Encounter(timeline, a, b, station, attitude, node, other, from, to);
    }

    int type() {
        return Math.max(node, other) == G ? DOWN : CROSS;
    }

    /** The field is that of the watching node's terminal. */
    Optics optics(LinkLimits limits, FieldOfRegard field, Skyline skyline) {
        Network network = new Network(
                List.of(
                        carrier("A", NodeKind.SATELLITE, node == A ? field : FieldOfRegard.ANYWHERE),
                        carrier("B", NodeKind.SATELLITE, node == B ? field : FieldOfRegard.ANYWHERE),
                        carrier("G", NodeKind.GROUND, node == G ? field : FieldOfRegard.ANYWHERE)),
                null);
        return new Optics(
                network,
                new Ephemeris(network, timeline, List.of(a, b), List.of(station), warning -> {}),
                List.of(limits, limits),
                List.of(attitude, attitude),
                List.of(skyline));
    }

    Optics optics(FieldOfRegard field) {
        return optics(FREE, field, Skyline.OPEN);
    }

    private static Node carrier(String name, NodeKind kind, FieldOfRegard field) {
        List<String> also = kind == NodeKind.SATELLITE ? List.of("cross") : List.of();
        return new Node(name, kind, Map.of("down", 1), true, List.of(new Terminal("only", "down", also, field)));
    }

    boolean holds(Optics optics) {
        return optics.isClear(node, other, type(), fromSeconds, toSeconds)
                && optics.following(node, other, type(), fromSeconds, toSeconds) != 0
                && optics.following(other, node, type(), fromSeconds, toSeconds) != 0;
    }
}
