package org.crosslink;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A named terminal and its field of regard, for {@link ScenarioBuilder#terminals}, which checks the values. Immutable.
 *
 * <p>Angles are in the body frame. Azimuth runs from forward (at a station, north) toward the right (east), and the
 * Earth is at an elevation of -90. All limits that are given must hold.
 */
public final class Terminal {
    private final String type;
    private final Map<String, Object> keys;

    private Terminal(String type, Map<String, Object> keys) {
        this.type = type;
        this.keys = keys;
    }

    /** One that can point anywhere, of a type such as {@code cross} or {@code down_optical}. */
    public static Terminal of(String type, String name) {
        return new Terminal(Objects.requireNonNull(type), Map.of("name", name));
    }

    /** A copy that points only between two azimuths, the lower first. They may pass 180, as in 170 to 190. */
    public Terminal withAzimuthDeg(double from, double to) {
        return with("azimuth_deg", List.of(from, to));
    }

    /** A copy that points only between two elevations, from -90 to 90. */
    public Terminal withElevationDeg(double low, double high) {
        return with("elevation_deg", List.of(low, high));
    }

    /** A copy that points only within a half angle of an axis. */
    public Terminal withConeDeg(double azimuth, double elevation, double halfAngle) {
        return with(
                "cone",
                new TreeMap<>(Map.of("azimuth_deg", azimuth, "elevation_deg", elevation, "half_angle_deg", halfAngle)));
    }

    /** A copy that serves these types besides its own, one link at a time. */
    public Terminal withOtherTypes(String... types) {
        return with("also", List.of(types));
    }

    private Terminal with(String key, Object value) {
        Map<String, Object> more = new TreeMap<>(keys);
        more.put(key, value);
        return new Terminal(type, more);
    }

    String type() {
        return type;
    }

    /** As in a scenario file. */
    Map<String, Object> keys() {
        return keys;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Terminal other && type.equals(other.type) && keys.equals(other.keys);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, keys);
    }

    @Override
    public String toString() {
        return type + " " + keys;
    }
}
