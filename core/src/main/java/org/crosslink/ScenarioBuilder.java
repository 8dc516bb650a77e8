package org.crosslink;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.crosslink.internal.input.scenario.ScenarioInMemory;

/**
 * Builds a scenario from the commonest keys of a scenario file, with the same defaults; {@link Scenario#parse} takes
 * all of them. Each method changes this builder and returns it, and {@link #build} checks the values.
 *
 * <p>Terminals are a count for each type, as in {@code Map.of("cross", 4, "down", 1)}.
 */
public final class ScenarioBuilder {
    private final Map<String, Object> keys = new TreeMap<>();
    private final List<Map<String, Object>> satellites = new ArrayList<>();
    private final List<Object> stations = new ArrayList<>();
    private final List<Object> sites = new ArrayList<>();
    private final List<Object> demand = new ArrayList<>();
    private final List<Object> pinned = new ArrayList<>();
    private final Map<String, Map<String, Object>> limitsByType = new TreeMap<>();

    ScenarioBuilder(Instant start, Duration duration) {
        keys.putAll(Map.of(
                "start",
                start,
                "duration",
                Scenario.text(duration),
                "satellites",
                satellites,
                "stations",
                stations,
                "pinned",
                pinned,
                "links",
                limitsByType));
    }

    /**
     * What to plan for: {@code latency}, {@code traffic}, {@code delivery} or {@code throughput}. The default is traffic if
     * there is a demand, and otherwise latency.
     */
    public ScenarioBuilder objective(String name) {
        keys.put("objective", Objects.requireNonNull(name));
        return this;
    }

    /** The length of a step, in whole seconds. The default is a minute. */
    public ScenarioBuilder step(Duration step) {
        keys.put("step", Scenario.text(step));
        return this;
    }

    /** The fixed time that a terminal needs between contacts. The default is zero. */
    public ScenarioBuilder transition(Duration transition) {
        keys.put("transition", Scenario.text(transition));
        return this;
    }

    /**
     * Adds a Walker delta shell, whose satellites are named {@code name-plane-slot}.
     *
     * @param phasing Walker's F, from 0 to {@code planes - 1}
     */
    public ScenarioBuilder walker(
            String name,
            int planes,
            int perPlane,
            int phasing,
            double altitudeKm,
            double inclinationDeg,
            Map<String, Integer> terminals) {
        Map<String, Object> shell = Map.of(
                "name",
                name,
                "planes",
                planes,
                "per_plane",
                perPlane,
                "phasing",
                phasing,
                "altitude_km",
                altitudeKm,
                "inclination_deg",
                inclinationDeg);
        return group("walker", new TreeMap<>(shell), terminals);
    }

    /** Adds every satellite of an orbit file, such as TLE or OMM, or of a folder of them. */
    public ScenarioBuilder satellites(Path orbits, Map<String, Integer> terminals) {
        return group("file", orbits, terminals);
    }

    private ScenarioBuilder group(String key, Object orbits, Map<String, Integer> terminals) {
        satellites.add(new TreeMap<>(Map.of(key, orbits, "terminals", new TreeMap<>(terminals))));
        return this;
    }

    /**
     * Whether the satellites that were added last pass on the traffic of others. By default they do.
     *
     * @throws IllegalStateException if none have been added
     */
    public ScenarioBuilder relay(boolean relay) {
        return inLastGroup("relay", relay);
    }

    /**
     * The data of each of the satellites that were added last, for the objective delivery. By default they make none, and
     * keep none.
     *
     * @param rateMbps the steady rate at which it makes data, in Mbit/s
     * @param storedGbit what it holds at time 0
     * @param storageGbit the most that it can keep, which may be infinite
     * @throws IllegalStateException if none have been added
     */
    public ScenarioBuilder data(double rateMbps, double storedGbit, double storageGbit) {
        Map<String, String> data = Map.of(
                "rate",
                amount(rateMbps, "Mbps"),
                "stored",
                amount(storedGbit, "Gbit"),
                "storage",
                amount(storageGbit, "Gbit"));
        return inLastGroup("data", new TreeMap<>(data));
    }

    private ScenarioBuilder inLastGroup(String key, Object value) {
        if (satellites.isEmpty()) {
            throw new IllegalStateException(
                    key + " applies to the satellites added last, so call walker or satellites first");
        }
        satellites.get(satellites.size() - 1).put(key, value);
        return this;
    }

    /** Keeps the link between two satellites, or a satellite and a station, up whenever the rules allow. */
    public ScenarioBuilder pin(String one, String other) {
        pinned.add(List.of(one, other));
        return this;
    }

    /** Pins the links between neighbours in each plane of every Walker shell that relays. */
    public ScenarioBuilder pinInPlane() {
        pinned.add("in-plane");
        return this;
    }

    /** Adds a station, at geodetic degrees north and east. The first is the main station. */
    public ScenarioBuilder station(String name, double latDeg, double lonDeg, Map<String, Integer> terminals) {
        stations.add(Map.of("name", name, "lat", latDeg, "lon", lonDeg, "terminals", new TreeMap<>(terminals)));
        return this;
    }

    /** Adds a site, at geodetic degrees north and east. It uses any satellite that is high enough, with no limit on the rate. */
    public ScenarioBuilder site(String name, double latDeg, double lonDeg) {
        return add("sites", sites, Map.of("name", name, "lat", latDeg, "lon", lonDeg));
    }

    /** Asks for a rate between two sites, in Mbit/s and in both directions together. */
    public ScenarioBuilder demand(String from, String to, double rateMbps) {
        return add("demand", demand, Map.of("from", from, "to", to, "rate", amount(rateMbps, "Mbps")));
    }

    /** Asks for a rate between a site and any station, in Mbit/s, for the objective throughput. */
    public ScenarioBuilder demandToAnyStation(String from, double rateMbps) {
        return add("demand", demand, Map.of("from", from, "rate", amount(rateMbps, "Mbps")));
    }

    /** The key is there only once it has an item, since an empty demand is a mistake. */
    private ScenarioBuilder add(String key, List<Object> items, Map<String, Object> item) {
        items.add(item);
        keys.put(key, items);
        return this;
    }

    /** What a link of a type or a family carries, in Mbit/s and in both directions together. By default there is no limit. */
    public ScenarioBuilder rateMbps(String type, double mbps) {
        return limit(type, "rate", amount(mbps, "Mbps"));
    }

    private static String amount(double value, String unit) {
        return value == Double.POSITIVE_INFINITY ? "unlimited" : value + unit;
    }

    /** The longest link of a terminal type, or of the family {@code cross} or {@code down}. By default there is no limit. */
    public ScenarioBuilder maxRangeKm(String type, double km) {
        return limit(type, "max_range_km", km);
    }

    /** Caps the mean acquisitions for each terminal and hour, of a type or a family. By default there is no cap. */
    public ScenarioBuilder maxAcquisitionsPerHour(String type, double perTerminal) {
        return limit(type, "max_acquisitions_per_hour", perTerminal);
    }

    /** How far above the Earth a cross link must pass. The default is 0. */
    public ScenarioBuilder grazingAltitudeKm(double km) {
        return limit("cross", "grazing_altitude_km", km);
    }

    /** How far above a station's horizon a satellite must be. The default is 0. */
    public ScenarioBuilder minElevationDeg(double degrees) {
        return limit("down", "min_elevation_deg", degrees);
    }

    private ScenarioBuilder limit(String type, String key, Object value) {
        limitsByType.computeIfAbsent(type, unused -> new TreeMap<>()).put(key, value);
        return this;
    }

    /**
     * The scenario so far. Later changes to this builder leave it as it is.
     *
     * @throws BadInputException if a value is wrong; the message names it by its key in a scenario file
     */
    public Scenario build() {
        return Scenario.read(warnings -> ScenarioInMemory.ofKeys(keys, warnings));
    }
}
