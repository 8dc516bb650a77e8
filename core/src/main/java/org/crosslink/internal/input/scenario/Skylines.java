package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.Optional;
import org.crosslink.internal.geometry.Skyline;

/** Reads the part of the sky that a station may use. */
final class Skylines {
    private Skylines() {}

    /** Empty for a station, or a file of them, that has none of the keys. */
    static Optional<Skyline> read(Fields station) {
        return station.find("horizon").map(given -> new Skyline(-90, 90, horizon(given)));
    }

    private static List<Skyline.Point> horizon(Value given) {
        if (given.items().isEmpty()) {
            throw given.invalid("with no point in it", "List [azimuth, elevation] pairs, or leave it out.");
        }
        return given.items().stream()
                .map(point -> Angles.pair(point, "horizon: [[0, 10], [90, 25]]"))
                .map(pair -> new Skyline.Point(
                        pair.get(0).number(-360, 360), pair.get(1).number(-90, 90)))
                .toList();
    }
}
