package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.Skyline;
import org.crosslink.internal.input.places.MaskFile;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.model.ViewLimits.Point;

/** The part of the sky that an item of {@code stations} may use, which is one station or a file of them. */
final class StationSky {
    private static final String MIN = "min_elevation_deg";
    private static final String MAX = "max_elevation_deg";
    private static final String HORIZON = "horizon";

    private final Fields item;
    private final Skyline skyline;

    StationSky(Fields item) {
        this.item = item;
        skyline = new Skyline(
                item.number(MIN, Links.LOWEST_ELEVATION_DEG, 90, Skyline.OPEN.minElevationDeg()),
                item.number(MAX, 0, 90, Skyline.OPEN.maxElevationDeg()),
                item.find(HORIZON).map(StationSky::horizon).orElse(List.of()));
        item.find(MAX)
                .filter(max -> skyline.maxElevationDeg() <= skyline.minElevationDeg())
                .ifPresent(max -> {
                    throw max.invalid(
                            "which is not above " + MIN + ", " + Angles.written(skyline.minElevationDeg()),
                            "Leave some sky between the two.");
                });
        item.find(HORIZON)
                .filter(unused ->
                        skyline.horizon().stream().allMatch(point -> point.elevationDeg() >= skyline.maxElevationDeg()))
                .ifPresent(horizon ->
                        horizon.warn(HORIZON + " leaves no sky, since it is nowhere below the greatest elevation, "
                                + Angles.written(skyline.maxElevationDeg()) + "."));
    }

    /** These keys of an item, and those of its sky. */
    static String[] keysWith(String... others) {
        return Stream.concat(Stream.of(others), Stream.of(MIN, MAX, HORIZON)).toArray(String[]::new);
    }

    Skyline skyline() {
        return skyline;
    }

    /** Those of its keys that the item has. */
    Stream<Value> given() {
        return item.given(MIN, MAX, HORIZON);
    }

    /** Takes the least elevation of the laxest type that its stations serve. The stricter of the two limits holds. */
    void warnOfLinkLimit(double leastDeg) {
        String ofLinks = "the links' " + MIN + " of " + Angles.written(leastDeg);
        item.find(MIN)
                .filter(min -> skyline.minElevationDeg() < leastDeg)
                .ifPresent(min -> min.warn(MIN + " is " + min.text() + ", which has no effect, since " + ofLinks
                        + " holds too. Lower that, and give the other stations their own."));
        item.find(MAX)
                .filter(max -> skyline.maxElevationDeg() <= leastDeg)
                .ifPresent(max -> max.warn(MAX + " is " + max.text() + ", which leaves no sky above " + ofLinks + "."));
    }

    private static List<Point> horizon(Value given) {
        if (given.isScalar()) {
            if (!Double.isNaN(Unit.DEGREES.valueOf(given.text()))) {
                throw given.invalid(
                        "which is neither a list of points nor a file", "For a level horizon, use " + MIN + ".");
            }
            return MaskFile.read(given.existingPath(), given.origin().warnings());
        }
        if (given.items().isEmpty()) {
            throw given.invalid("with no point in it", "List [azimuth, elevation] pairs, or leave it out.");
        }
        return given.items().stream()
                .map(point -> Angles.pair(point, "horizon: [[0, 10], [90, 25]]"))
                .map(pair -> new Point(degrees(pair.get(0), 360), degrees(pair.get(1), 90)))
                .toList();
    }

    private static double degrees(Value angle, double most) {
        return Unit.DEGREES.parse(angle.key(), angle.text(), angle.place(), -most, most);
    }
}
