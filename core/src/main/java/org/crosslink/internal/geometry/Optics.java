package org.crosslink.internal.geometry;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Obstacles;
import org.crosslink.internal.model.Obstacles.Kind;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.ViewLimits;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of real terminals, from orbits. An interval is cut into slices, and a slice is halved until each limit is
 * either broken at a sample or shown by a {@link Chord} to hold between them.
 */
public final class Optics implements Pointing, Obstacles {
    /** More than any checker of plans forgives, so that a bound allows for every plan that passes. */
    private static final double GLIMPSE_TOLERANCE_RAD = Math.toRadians(0.05);

    private final Network network;
    private final Ephemeris ephemeris;
    private final List<LinkLimits> limits;
    private final List<Attitude> attitudes;
    private final List<Skyline> skylines;
    private final Legs legs;
    private final boolean hasFields;
    private final LineTest[] lineTests;

    /** By port. Threads may race to fill an entry: a test is immutable, and theirs are alike. */
    private final @Nullable EndTest[] endTests;

    private final Map<FieldOfRegard, Region> regions = new ConcurrentHashMap<>();

    /** The same geometry with no limit of real terminals, or with one kind alone. */
    private final Map<Set<Kind>, Optics> eased = new ConcurrentHashMap<>();

    /** Takes the limits, the attitudes and the skylines in the order of the types, the satellites and the stations. */
    public Optics(
            Network network,
            Ephemeris ephemeris,
            List<LinkLimits> limits,
            List<Attitude> attitudes,
            List<Skyline> skylines) {
        this(network, ephemeris, limits, attitudes, skylines, new Legs(ephemeris, attitudes, network.linkable()), true);
    }

    private Optics(
            Network network,
            Ephemeris ephemeris,
            List<LinkLimits> limits,
            List<Attitude> attitudes,
            List<Skyline> skylines,
            Legs legs,
            boolean hasFields) {
        this.legs = legs;
        this.hasFields = hasFields;
        this.network = network;
        this.ephemeris = ephemeris;
        this.limits = List.copyOf(limits);
        this.attitudes = List.copyOf(attitudes);
        this.skylines = List.copyOf(skylines);
        lineTests = new LineTest[limits.size()];
        Arrays.setAll(lineTests, type -> new LineTest(limits.get(type), network.family(type), legs.sliceSeconds));
        endTests = new EndTest[network.ports()];
    }

    /** For satellites that point at nadir, and stations under an open sky. */
    public Optics(Network network, Ephemeris ephemeris, List<LinkLimits> limits) {
        this(
                network,
                ephemeris,
                limits,
                Collections.nCopies(network.satellites(), Attitude.NADIR),
                Collections.nCopies(network.stations(), Skyline.OPEN));
    }

    Network network() {
        return network;
    }

    Ephemeris ephemeris() {
        return ephemeris;
    }

    List<LinkLimits> limits() {
        return limits;
    }

    int stepSeconds() {
        return ephemeris.timeline().stepSeconds();
    }

    /** What tells these limits from others, as in {@link Visibility#limits}. The nodes' own terminals are not among them. */
    DoubleStream numbers() {
        return Stream.of(
                        limits.stream()
                                .flatMapToDouble(each -> DoubleStream.of(
                                        each.minRangeKm(), each.sunExclusionDeg(), each.maxTrackingDegPerSecond())),
                        attitudes.stream().mapToDouble(each -> each == Attitude.NADIR ? 0 : 1),
                        skylines.stream()
                                .flatMapToDouble(sky -> DoubleStream.concat(
                                        DoubleStream.of(
                                                sky.minElevationDeg(),
                                                sky.maxElevationDeg(),
                                                sky.horizon().size()),
                                        sky.horizon().stream()
                                                .flatMapToDouble(point ->
                                                        DoubleStream.of(point.azimuthDeg(), point.elevationDeg())))))
                .flatMapToDouble(numbers -> numbers);
    }

    @Override
    public boolean isClear(int a, int b, int type, double fromSeconds, double toSeconds) {
        for (int slice = legs.sliceAt(fromSeconds); ; slice++) {
            double from = legs.share(slice, fromSeconds);
            double to = legs.share(slice, toSeconds);
            if (from >= to) {
                return true;
            }
            if (!lineTests[type].holds(legs.of(Math.min(a, b), slice), legs.of(Math.max(a, b), slice), from, to)) {
                return false;
            }
        }
    }

    @Override
    public long following(int node, int other, int type, double fromSeconds, double toSeconds) {
        EndTest test = endTest(node, type);
        long terminals = test.serving();
        for (int slice = legs.sliceAt(fromSeconds); terminals != 0 && test.hasLimits(); slice++) {
            double from = legs.share(slice, fromSeconds);
            double to = legs.share(slice, toSeconds);
            if (from >= to) {
                break;
            }
            terminals = test.following(legs.of(node, slice), legs.of(other, slice), from, to, terminals);
        }
        return terminals;
    }

    @Override
    public long glimpsing(int node, int other, int type, double fromSeconds, double toSeconds) {
        long terminals = 0;
        for (int slice = legs.sliceAt(fromSeconds);
                legs.share(slice, fromSeconds) < legs.share(slice, toSeconds);
                slice++) {
            terminals |= endTest(node, type)
                    .glimpsing(
                            legs.of(node, slice),
                            legs.of(other, slice),
                            legs.share(slice, fromSeconds),
                            legs.share(slice, toSeconds),
                            GLIMPSE_TOLERANCE_RAD);
        }
        return terminals;
    }

    /** Whether some two terminals can hold a link throughout an interval. */
    boolean serves(int a, int b, int type, double fromSeconds, double toSeconds) {
        return following(a, b, type, fromSeconds, toSeconds) != 0
                && following(b, a, type, fromSeconds, toSeconds) != 0
                && isClear(a, b, type, fromSeconds, toSeconds);
    }

    @Override
    public @Nullable Set<Kind> between(int a, int b, int type, double fromSeconds, double toSeconds) {
        if (!eased.computeIfAbsent(Set.of(), this::withOnly).serves(a, b, type, fromSeconds, toSeconds)) {
            return null;
        }
        Set<Kind> broken = EnumSet.allOf(Kind.class);
        broken.removeIf(
                kind -> eased.computeIfAbsent(Set.of(kind), this::withOnly).serves(a, b, type, fromSeconds, toSeconds));
        return broken;
    }

    private Optics withOnly(Set<Kind> kinds) {
        List<LinkLimits> kept = limits.stream()
                .map(each -> new LinkLimits(
                        each.maxRangeKm(),
                        each.grazingAltitudeKm(),
                        each.minElevationDeg(),
                        kinds.contains(Kind.MIN_RANGE) ? each.minRangeKm() : 0,
                        kinds.contains(Kind.SUN) ? each.sunExclusionDeg() : 0,
                        kinds.contains(Kind.TRACKING) ? each.maxTrackingDegPerSecond() : Double.POSITIVE_INFINITY))
                .toList();
        List<Skyline> skies =
                kinds.contains(Kind.HORIZON) ? skylines : Collections.nCopies(skylines.size(), Skyline.OPEN);
        return new Optics(network, ephemeris, kept, attitudes, skies, legs, kinds.contains(Kind.FIELD_OF_REGARD));
    }

    private EndTest endTest(int node, int type) {
        EndTest test = endTests[network.port(node, type)];
        if (test == null) {
            List<Region> fields =
                    !hasFields || network.nodes().get(node).named().isEmpty()
                            ? List.of()
                            : network.terminalsOf(node).stream()
                                    .map(each -> regions.computeIfAbsent(each.field(), Region::new))
                                    .toList();
            boolean steersInYaw = network.isSatellite(node) && attitudes.get(node) == Attitude.YAW_STEERING;
            test = new EndTest(
                    network.serving(node, type),
                    fields,
                    limits.get(type),
                    legs.sliceSeconds,
                    steersInYaw,
                    skyline(node));
            endTests[network.port(node, type)] = test;
        }
        return test;
    }

    private @Nullable Skyline skyline(int node) {
        return network.isStation(node) ? skylines.get(node - network.satellites()) : null;
    }

    @Override
    public double cacheBytes() {
        return legs.mostBytes();
    }

    @Override
    public ViewLimits viewLimits(int node, int type) {
        Skyline sky = skyline(node);
        LinkLimits link = limits.get(type);
        if (sky == null) {
            return new ViewLimits(
                    attitudes.get(node) == Attitude.YAW_STEERING, -90, 90, List.of(), link.sunExclusionDeg());
        }
        return new ViewLimits(
                false,
                Math.max(link.minElevationDeg(), sky.minElevationDeg()),
                sky.maxElevationDeg(),
                sky.horizon(),
                link.sunExclusionDeg());
    }

    @Override
    public Direction direction(int node, int other, double seconds) {
        int slice = legs.sliceOfBoth(node, other, seconds);
        double share = legs.share(slice, seconds);
        return legs.of(node, slice)
                .at(share)
                .sees(legs.of(other, slice).at(share))
                .direction();
    }

    @Override
    public List<Measure> measures(int a, int b, int type, double seconds) {
        int slice = legs.sliceOfBoth(a, b, seconds);
        Measuring instant =
                new Measuring(network, type, limits.get(type), legs.share(slice, seconds), legs.sliceSeconds);
        instant.line(legs.of(a, slice), legs.of(b, slice));
        instant.end(a, legs.of(a, slice), legs.of(b, slice), skyline(a));
        instant.end(b, legs.of(b, slice), legs.of(a, slice), skyline(b));
        return instant.measures();
    }
}
