package org.crosslink.internal.geometry;

import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.model.ViewLimits.Point;

/**
 * The part of the sky that a station may use, beside its links' own least elevation.
 *
 * @param horizon the least elevation by azimuth, linear in between and around the circle; it may be empty
 */
public record Skyline(double minElevationDeg, double maxElevationDeg, List<Point> horizon) {
    public static final Skyline OPEN = new Skyline(-90, 90, List.of());

    /** Takes points in any order and turn. Of those at 0 and at 360, the second ends the circle. */
    public Skyline {
        horizon = horizon.stream()
                .map(point -> point.azimuthDeg() == 360
                        ? point
                        : new Point(withinTurn(point.azimuthDeg()), point.elevationDeg()))
                .sorted(Comparator.comparingDouble(Point::azimuthDeg))
                .toList();
    }

    /** The horizon's elevation at an azimuth; -90 if there is none. */
    double horizonDeg(double azimuthDeg) {
        if (horizon.isEmpty()) {
            return -90;
        }
        double azimuth = withinTurn(azimuthDeg);
        int next = firstBeyond(azimuth);
        Point before = horizon.get(Math.floorMod(next - 1, horizon.size()));
        Point after = horizon.get(next % horizon.size());
        double fromDeg = before.azimuthDeg() - (next == 0 ? 360 : 0);
        double toDeg = after.azimuthDeg() + (next == horizon.size() ? 360 : 0);
        return before.elevationDeg()
                + (after.elevationDeg() - before.elevationDeg()) * (azimuth - fromDeg) / (toDeg - fromDeg);
    }

    /** The horizon's highest elevation from an azimuth on, over a width. */
    double highestDeg(double fromDeg, double widthDeg) {
        double highest = Math.max(horizonDeg(fromDeg), horizonDeg(fromDeg + widthDeg));
        int first = firstBeyond(withinTurn(fromDeg));
        for (int passed = 0; passed < horizon.size(); passed++) {
            Point point = horizon.get((first + passed) % horizon.size());
            if (withinTurn(point.azimuthDeg() - fromDeg) > widthDeg) {
                break;
            }
            highest = Math.max(highest, point.elevationDeg());
        }
        return highest;
    }

    private int firstBeyond(double azimuthDeg) {
        int low = 0;
        int high = horizon.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (horizon.get(middle).azimuthDeg() > azimuthDeg) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double withinTurn(double degrees) {
        double turned = degrees - 360 * Math.floor(degrees / 360);
        return turned == 360 ? 0 : turned;
    }
}
