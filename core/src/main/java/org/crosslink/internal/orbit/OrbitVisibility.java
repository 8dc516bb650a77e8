package org.crosslink.internal.orbit;

import java.util.List;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Visibility;

/**
 * Lines of sight from positions. A pair is listed for the types that its ends share and that can use it at both the
 * start and the end of the step. Its range is the one at the start.
 *
 * <p>Every test is written so that NaN, the position of a lost satellite, fails it.
 */
public final class OrbitVisibility implements Visibility {
    private final Network network;
    private final Ephemeris ephemeris;
    private final List<GroundLink> groundLinks;
    private final List<Vector> zeniths;
    // The limits by type, in the form in which they are compared.
    private final double[] maxRangeKm2;
    private final double[] minClearanceKm2;
    private final double[] minSinElevation;
    private final double longestCrossKm2;

    /** Takes the limits in the order of the network's types. */
    public OrbitVisibility(
            Network network, Ephemeris ephemeris, List<LinkLimits> limits, List<GroundLink> groundLinks) {
        this.network = network;
        this.ephemeris = ephemeris;
        this.groundLinks = List.copyOf(groundLinks);
        zeniths = ephemeris.stations().stream().map(Location::zenith).toList();
        maxRangeKm2 = new double[limits.size()];
        minClearanceKm2 = new double[limits.size()];
        minSinElevation = new double[limits.size()];
        double longestKm2 = 0;
        for (int type = 0; type < limits.size(); type++) {
            LinkLimits limit = limits.get(type);
            maxRangeKm2[type] = square(limit.maxRangeKm());
            minClearanceKm2[type] = square(Earth.RADIUS_KM + limit.grazingAltitudeKm());
            minSinElevation[type] = StrictMath.sin(Math.toRadians(limit.minElevationDeg()));
            if (network.family(type) == Family.CROSS) {
                longestKm2 = Math.max(longestKm2, maxRangeKm2[type]);
            }
        }
        longestCrossKm2 = longestKm2;
    }

    @Override
    public Sightlines at(int step) {
        double[] startKm = ephemeris.earthFixedKm(step);
        double[] endKm = ephemeris.earthFixedKm(step + 1);
        Sightlines.Builder lines = new Sightlines.Builder();
        int satellites = network.satellites();
        for (int a = 0; a < satellites; a++) {
            for (int b = a + 1; b < satellites; b++) {
                if (rangeKm2(startKm, a, b) <= longestCrossKm2) {
                    addIfUsable(lines, startKm, endKm, a, b);
                }
            }
            for (int station = satellites; station < network.relays(); station++) {
                addIfUsable(lines, startKm, endKm, a, station);
            }
        }
        for (GroundLink link : groundLinks) {
            lines.add(link.from(), link.to(), toWholeMetres(link.lengthKm()));
        }
        return lines.build();
    }

    private void addIfUsable(Sightlines.Builder lines, double[] startKm, double[] endKm, int satellite, int other) {
        int shared = network.sharedTypes(satellite, other);
        int usable = usableTypes(endKm, satellite, other, usableTypes(startKm, satellite, other, shared));
        if (usable != 0) {
            double rangeKm = toWholeMetres(Math.sqrt(rangeKm2(startKm, satellite, other)));
            lines.add(satellite, other, rangeKm, usable == shared ? Sightlines.ALL_TYPES : usable);
        }
    }

    /** Those of the given types whose limits a pair meets at one instant. */
    private int usableTypes(double[] km, int satellite, int other, int types) {
        if (types == 0) {
            return 0;
        }
        double rangeKm2 = rangeKm2(km, satellite, other);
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

    private static double rangeKm2(double[] km, int a, int b) {
        return square(km[3 * a] - km[3 * b])
                + square(km[3 * a + 1] - km[3 * b + 1])
                + square(km[3 * a + 2] - km[3 * b + 2]);
    }

    private static double dot(double[] km, int a, int b) {
        return km[3 * a] * km[3 * b] + km[3 * a + 1] * km[3 * b + 1] + km[3 * a + 2] * km[3 * b + 2];
    }

    private static double square(double value) {
        return value * value;
    }

    /** A visibility table has three decimals, and must give back the very numbers that a plan was scored on. */
    private static double toWholeMetres(double km) {
        return Math.rint(km * 1000) / 1000;
    }
}
