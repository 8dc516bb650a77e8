package org.crosslink.internal.geometry;

import static org.crosslink.internal.model.Sightlines.toWholeMetres;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * Lines of sight from positions. A pair is listed for the types that its ends share and that can use it at both the
 * start and the end of the step. Its range is the one at the start.
 *
 * <p>Every test is written so that NaN, the position of a lost satellite, fails it.
 */
public final class OrbitVisibility implements Visibility {
    /** Added to the reach of a search, so that rounding never hides a pair from the exact test. */
    private static final double MARGIN_KM = 1;

    private final Network network;
    private final Ephemeris ephemeris;
    private final Optics optics;
    private final List<GroundLink> groundLinks;
    private final List<Vector> zeniths;
    // The limits by type, in the form in which they are compared.
    private final double[] maxRangeKm2;
    private final double[] minClearanceKm2;
    private final double[] minSinElevation;

    // By site.
    private final double[] minSinAtSite;
    // The loosest limits of each family.
    private final double longestCrossKm;
    private final double longestDownKm;
    private final double lowestClearanceKm2;
    // The strictest limits of the cross types.
    private final double shortestCrossKm;
    private final double highestClearanceKm2;
    /** Steps are much alike, so the last one tells how much room the next needs. It never affects a result. */
    private volatile int lastSize;

    /** Takes the limits in the order of the network's types, and the elevation masks in the order of its sites. */
    public OrbitVisibility(
            Network network,
            Ephemeris ephemeris,
            List<LinkLimits> limits,
            List<GroundLink> groundLinks,
            List<Double> siteMasksDeg) {
        this(new Optics(network, ephemeris, limits), groundLinks, siteMasksDeg);
    }

    /** The limits of real terminals count only {@link #atEveryInstant}. */
    public OrbitVisibility(Optics optics, List<GroundLink> groundLinks, List<Double> siteMasksDeg) {
        this.optics = optics;
        List<LinkLimits> limits = optics.limits();
        minSinAtSite = siteMasksDeg.stream()
                .mapToDouble(deg -> StrictMath.sin(Math.toRadians(deg)))
                .toArray();
        network = optics.network();
        ephemeris = optics.ephemeris();
        this.groundLinks = groundLinks.stream()
                .sorted(Comparator.comparingInt(link -> Pair.of(link.from(), link.to())))
                .toList();
        zeniths = ephemeris.stations().stream().map(Location::zenith).toList();
        maxRangeKm2 = new double[limits.size()];
        minClearanceKm2 = new double[limits.size()];
        minSinElevation = new double[limits.size()];
        double crossKm = 0;
        double downKm = 0;
        double strictKm = Double.POSITIVE_INFINITY;
        double strictClearanceKm2 = 0;
        double clearanceKm2 = Double.POSITIVE_INFINITY;
        for (int type = 0; type < limits.size(); type++) {
            LinkLimits limit = limits.get(type);
            maxRangeKm2[type] = square(limit.maxRangeKm());
            minClearanceKm2[type] = square(Earth.RADIUS_KM + limit.grazingAltitudeKm());
            minSinElevation[type] = StrictMath.sin(Math.toRadians(limit.minElevationDeg()));
            if (network.family(type) == Family.CROSS) {
                crossKm = Math.max(crossKm, limit.maxRangeKm());
                clearanceKm2 = Math.min(clearanceKm2, minClearanceKm2[type]);
                strictKm = Math.min(strictKm, limit.maxRangeKm());
                strictClearanceKm2 = Math.max(strictClearanceKm2, minClearanceKm2[type]);
            } else {
                downKm = Math.max(downKm, limit.maxRangeKm());
            }
        }
        longestCrossKm = crossKm;
        longestDownKm = downKm;
        shortestCrossKm = strictKm;
        highestClearanceKm2 = strictClearanceKm2;
        lowestClearanceKm2 = clearanceKm2;
    }

    /** The lines from orbits that some lines are, or are taken from; null if they come from files. */
    public static @Nullable OrbitVisibility behind(Visibility lines) {
        Visibility source = lines instanceof FlyableVisibility flyable ? flyable.given() : lines;
        return source instanceof OrbitVisibility orbits ? orbits : null;
    }

    /** A satellite's elevation against a site's mask, at the start of a step. */
    public Measure atSite(int satellite, int site, int step) {
        BitSet wanted = new BitSet();
        wanted.set(satellite);
        double[] km = ephemeris.earthFixedKm(step, wanted);
        double sin = aboveHorizonKm(km, satellite, site) / Math.sqrt(BoxIndex.distanceKm2(km, satellite, site));
        double elevationDeg = Math.toDegrees(StrictMath.asin(Math.max(-1, Math.min(1, sin))));
        double maskDeg = Math.toDegrees(StrictMath.asin(minSinAtSite[site - network.linkable()]));
        return new Measure(Limit.MIN_ELEVATION, site, Network.NONE, elevationDeg, maskDeg, elevationDeg - maskDeg);
    }

    @Override
    public List<Double> limits() {
        DoubleStream ground =
                groundLinks.stream().flatMapToDouble(link -> DoubleStream.of(link.from(), link.to(), link.lengthKm()));
        DoubleStream byType = Stream.of(maxRangeKm2, minClearanceKm2, minSinElevation, minSinAtSite)
                .flatMapToDouble(Arrays::stream);
        return DoubleStream.concat(byType, ground).boxed().toList();
    }

    @Override
    public Visibility atEveryInstant() {
        return new FlyableVisibility(this, optics);
    }

    @Override
    public Probe regardlessOfTypes(int step) {
        return probe(step);
    }

    @Override
    public Probe apartFromGeometry(int step) {
        return (a, b, type) -> 0;
    }

    @Override
    public Sightlines at(int step) {
        double[] startKm = ephemeris.earthFixedKm(step);
        double[] endKm = ephemeris.earthFixedKm(step + 1);
        BoxIndex satellites = new BoxIndex(startKm, 0, network.satellites());
        BoxIndex stations = new BoxIndex(startKm, network.satellites(), network.linkable());
        double farthestHorizonKm = 0;
        double[] sureKm = new double[network.satellites()];
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            farthestHorizonKm = Math.max(farthestHorizonKm, horizonKm(startKm, satellite));
            sureKm[satellite] = sureReachKm(startKm, endKm, satellite);
        }
        int expected = lastSize;
        Sightlines.Builder lines = new Sightlines.Builder(expected + expected / 16);
        int[] near = new int[network.linkable()];
        for (int satellite = 0; satellite < network.satellites(); satellite++) {
            double crossKm = Math.min(longestCrossKm, horizonKm(startKm, satellite) + farthestHorizonKm);
            int count = satellites.near(satellite, crossKm + MARGIN_KM, near);
            addCross(lines, startKm, endKm, sureKm, satellite, near, count);
            addUsable(
                    lines, startKm, endKm, satellite, near, stations.near(satellite, longestDownKm + MARGIN_KM, near));
            for (int site = network.linkable(); site < network.nodes().size(); site++) {
                addIfAboveMask(lines, startKm, endKm, satellite, site);
            }
        }
        Sightlines all = withGroundLinks(lines);
        lastSize = all.size();
        return all;
    }

    /** Propagates only the satellites that the pairs name, and tests only those pairs. */
    @Override
    public Sightlines among(int step, int[] pairs) {
        int[] sorted = pairs.clone();
        Arrays.sort(sorted);
        BitSet ends = new BitSet(network.nodes().size());
        for (int pair : sorted) {
            ends.set(Pair.low(pair));
            ends.set(Pair.high(pair));
        }
        double[] startKm = ephemeris.earthFixedKm(step, ends);
        double[] endKm = ephemeris.earthFixedKm(step + 1, ends);
        Sightlines.Builder lines = new Sightlines.Builder(sorted.length + groundLinks.size());
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] != sorted[i - 1]) {
                addIfUsable(lines, startKm, endKm, Pair.low(sorted[i]), Pair.high(sorted[i]));
            }
        }
        return withGroundLinks(lines);
    }

    @Override
    public Probe probe(int step) {
        double[] startKm = ephemeris.earthFixedKm(step);
        double[] endKm = ephemeris.earthFixedKm(step + 1);
        return (a, b, type) -> {
            int low = Math.min(a, b);
            int high = Math.max(a, b);
            return usableTypes(endKm, low, high, usableTypes(startKm, low, high, 1 << type)) == 0
                    ? -1
                    : toWholeMetres(Math.sqrt(BoxIndex.distanceKm2(startKm, low, high)));
        };
    }

    /** Stations have the highest ids, so their links keep the pairs in order. */
    private Sightlines withGroundLinks(Sightlines.Builder lines) {
        for (GroundLink link : groundLinks) {
            lines.add(link.from(), link.to(), toWholeMetres(link.lengthKm()));
        }
        return lines.build();
    }

    /** Two satellites see each other no farther than the sum of these distances. */
    private double horizonKm(double[] km, int satellite) {
        double tangentKm2 = dot(km, satellite, satellite) - lowestClearanceKm2;
        return tangentKm2 > 0 ? Math.sqrt(tangentKm2) : 0;
    }

    /**
     * Two satellites that are nearer than the sum of these distances at both ends of a step meet the limits of every
     * cross type. It is NaN for one that is lost or too low.
     */
    private double sureReachKm(double[] startKm, double[] endKm, int satellite) {
        double lowestKm2 = Math.min(dot(startKm, satellite, satellite), dot(endKm, satellite, satellite));
        double reachKm = Math.min(Math.sqrt(lowestKm2 - highestClearanceKm2), shortestCrossKm / 2) - MARGIN_KM;
        return reachKm > 0 ? reachKm : Double.NaN;
    }

    /** Most pairs are well within every limit, which their ranges alone show. */
    private void addCross(
            Sightlines.Builder lines,
            double[] startKm,
            double[] endKm,
            double[] sureKm,
            int satellite,
            int[] others,
            int count) {
        for (int i = 0; i < count; i++) {
            int other = others[i];
            double rangeKm2 = BoxIndex.distanceKm2(startKm, satellite, other);
            double sureKm2 = square(sureKm[satellite] + sureKm[other]);
            if (!(rangeKm2 < sureKm2 && BoxIndex.distanceKm2(endKm, satellite, other) < sureKm2)) {
                addIfUsable(lines, startKm, endKm, satellite, other);
            } else if (network.sharedTypes(satellite, other) != 0) {
                lines.add(satellite, other, toWholeMetres(Math.sqrt(rangeKm2)));
            }
        }
    }

    private void addUsable(
            Sightlines.Builder lines, double[] startKm, double[] endKm, int satellite, int[] others, int count) {
        for (int i = 0; i < count; i++) {
            addIfUsable(lines, startKm, endKm, satellite, others[i]);
        }
    }

    private void addIfUsable(Sightlines.Builder lines, double[] startKm, double[] endKm, int satellite, int other) {
        if (other >= network.linkable() && network.isSatellite(satellite)) {
            addIfAboveMask(lines, startKm, endKm, satellite, other);
            return;
        }
        int shared = network.sharedTypes(satellite, other);
        int usable = usableTypes(endKm, satellite, other, usableTypes(startKm, satellite, other, shared));
        if (usable != 0) {
            double rangeKm = toWholeMetres(Math.sqrt(BoxIndex.distanceKm2(startKm, satellite, other)));
            lines.add(satellite, other, rangeKm, usable == shared ? Sightlines.ALL_TYPES : usable);
        }
    }

    /** A site needs no terminal, so only its mask counts. */
    private void addIfAboveMask(Sightlines.Builder lines, double[] startKm, double[] endKm, int satellite, int site) {
        if (isAboveMask(startKm, satellite, site) && isAboveMask(endKm, satellite, site)) {
            lines.add(satellite, site, toWholeMetres(Math.sqrt(BoxIndex.distanceKm2(startKm, satellite, site))));
        }
    }

    private boolean isAboveMask(double[] km, int satellite, int site) {
        double minSin = minSinAtSite[site - network.linkable()];
        double heightKm = aboveHorizonKm(km, satellite, site);
        // Most satellites are below the horizon, which takes no root to see.
        return (heightKm >= 0 || minSin < 0)
                && heightKm >= minSin * Math.sqrt(BoxIndex.distanceKm2(km, satellite, site));
    }

    /** Those of the given types whose limits a pair meets at one instant. */
    private int usableTypes(double[] km, int satellite, int other, int types) {
        if (types == 0) {
            return 0;
        }
        double rangeKm2 = BoxIndex.distanceKm2(km, satellite, other);
        boolean cross = network.isSatellite(other);
        double height = cross
                ? clearanceKm2(km, satellite, other, rangeKm2)
                : aboveHorizonKm(km, satellite, other) / Math.sqrt(rangeKm2);
        double[] minHeight = cross ? minClearanceKm2 : minSinElevation;
        int usable = 0;
        for (int rest = types; rest != 0; rest &= rest - 1) {
            int type = Integer.numberOfTrailingZeros(rest);
            if (rangeKm2 <= maxRangeKm2[type] && height >= minHeight[type]) {
                usable |= 1 << type;
            }
        }
        return usable;
    }

    /** The squared distance from the Earth's centre to the nearest point of the segment between two satellites. */
    private static double clearanceKm2(double[] km, int a, int b, double rangeKm2) {
        double aa = dot(km, a, a);
        double bb = dot(km, b, b);
        double ab = dot(km, a, b);
        boolean nearestAtAnEnd = ab >= Math.min(aa, bb) || rangeKm2 == 0;
        return nearestAtAnEnd ? Math.min(aa, bb) : aa - square(aa - ab) / rangeKm2;
    }

    private double aboveHorizonKm(double[] km, int satellite, int station) {
        Vector up = zeniths.get(station - network.satellites());
        return (km[3 * satellite] - km[3 * station]) * up.xKm()
                + (km[3 * satellite + 1] - km[3 * station + 1]) * up.yKm()
                + (km[3 * satellite + 2] - km[3 * station + 2]) * up.zKm();
    }

    private static double dot(double[] km, int a, int b) {
        return km[3 * a] * km[3 * b] + km[3 * a + 1] * km[3 * b + 1] + km[3 * a + 2] * km[3 * b + 2];
    }

    private static double square(double value) {
        return value * value;
    }
}
