package org.crosslink;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Links that cannot be up for a time, for {@link Scenario#withOutages(List)}, which checks the values. It covers every
 * step that it touches, and by default the whole horizon. Immutable.
 *
 * <p>A node's name may be a pattern, in which {@code *} is any text and {@code ?} one character.
 */
public final class Outage {
    private final Map<String, Object> keys;

    private Outage(Map<String, Object> keys) {
        this.keys = keys;
    }

    /** All links of a node, even those that need no terminal. */
    public static Outage ofNode(String name) {
        return new Outage(Map.of("node", name));
    }

    /** The link between two nodes. */
    public static Outage ofPair(String one, String other) {
        return new Outage(Map.of("pair", List.of(one, other)));
    }

    /** All links of a terminal type, or of the family {@code cross} or {@code down}. */
    public static Outage ofType(String type) {
        return new Outage(Map.of("type", type));
    }

    /** A copy that takes out only the links of a terminal type or family, as a storm does a station's {@code down}. */
    public Outage withType(String type) {
        return with("type", Objects.requireNonNull(type));
    }

    /** A copy that begins this long after the scenario's start. */
    public Outage withStart(Duration time) {
        return with("start", Scenario.text(time));
    }

    /** A copy that ends this long after the scenario's start. */
    public Outage withEnd(Duration time) {
        return with("end", Scenario.text(time));
    }

    private Outage with(String key, String value) {
        Map<String, Object> more = new TreeMap<>(keys);
        more.put(key, value);
        return new Outage(more);
    }

    /** As in a scenario file. */
    Map<String, Object> keys() {
        return keys;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Outage other && keys.equals(other.keys);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }

    @Override
    public String toString() {
        return keys.toString();
    }
}
