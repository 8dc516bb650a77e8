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
import org.jspecify.annotations.Nullable;

/**
 * Builds a scenario from the commonest keys of a scenario file, with the same defaults; {@link Scenario#parse} takes
 * all of them. Each method changes this builder and returns it, and {@link #build} checks the values.
 *
 * <p>Terminals are a count for each type, as in {@code Map.of("cross", 4, "down", 1)}. {@link #terminals} adds
 * named ones.
 */
public final class ScenarioBuilder {
    private final Map<String, Object> keys = new TreeMap<>();
    private final List<Map<String, Object>> satellites = new ArrayList<>();
    private final List<Map<String, Object>> stations = new ArrayList<>();
    private final List<Object> sites = new ArrayList<>();
    private final List<Object> demand = new ArrayList<>();
    private final List<Object> pinned = new ArrayList<>();
    private final Map<String, Map<String, Object>> limitsByType = new TreeMap<>();
    private final List<List<Double>> lastHorizon = new ArrayList<>();

    /** The terminals of the satellites or the station that was added last: by type, a count or a list of named ones. */
    private @Nullable Map<String, Object> lastTerminals;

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
        return addSatellites("walker", new TreeMap<>(shell), terminals);
    }

    /** Adds every satellite of an orbit file, such as TLE or OMM, or of a folder of them. */
    public ScenarioBuilder satellites(Path orbits, Map<String, Integer> terminals) {
        return addSatellites("file", orbits, terminals);
    }

    private ScenarioBuilder addSatellites(String key, Object orbits, Map<String, Integer> terminals) {
        satellites.add(new TreeMap<>(Map.of(key, orbits, "terminals", startTerminals(terminals))));
        return this;
    }

    private Map<String, Object> startTerminals(Map<String, Integer> counts) {
        Map<String, Object> byType = new TreeMap<>(counts);
        lastTerminals = byType;
        return byType;
    }

    /**
     * Gives named terminals to the station, or to each of the satellites, that was added last. The scenario's limits then
     * hold at every instant, and its plans name terminals.
     *
     * @throws IllegalStateException if nothing has been added, or it already has a count for one of their types
     */
    public ScenarioBuilder terminals(Terminal... named) {
        Map<String, Object> byType = lastTerminals;
        if (byType == null) {
            throw new IllegalStateException(
                    "terminals applies to what was added last, so call walker, satellites or station first");
        }
        Map<String, List<Object>> lists = new TreeMap<>();
        for (Terminal terminal : named) {
            if (!(byType.getOrDefault(terminal.type(), List.of()) instanceof List<?> earlier)) {
                throw new IllegalStateException("the type " + terminal.type()
                        + " has a count already. A type is either counted or named, so leave it out of the counts");
            }
            lists.computeIfAbsent(terminal.type(), unused -> new ArrayList<>(earlier))
                    .add(terminal.keys());
        }
        byType.putAll(lists);
        return this;
    }

    /**
     * The body frame of the satellites that were added last: {@code nadir}, the default, or {@code yaw_steering}.
     *
     * @throws IllegalStateException if none have been added
     */
    public ScenarioBuilder attitude(String name) {
        return inLastGroup("attitude", Objects.requireNonNull(name));
    }

    /**
     * Puts the satellites that were added last into a group, which has its own figures. By default each shell or file is a
     * group, under its own name.
     *
     * @throws IllegalStateException if none have been added
     */
    public ScenarioBuilder group(String name) {
        return inLastGroup("name", Objects.requireNonNull(name));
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
        stations.add(new TreeMap<>(
                Map.of("name", name, "lat", latDeg, "lon", lonDeg, "terminals", startTerminals(terminals))));
        lastHorizon.clear();
        return this;
    }

    /**
     * The height above the ellipsoid of the station that was added last. The default is 0.
     *
     * @throws IllegalStateException if none has been added
     */
    public ScenarioBuilder stationAltitudeM(double metres) {
        lastStation("stationAltitudeM").put("altitude_m", metres);
        return this;
    }

    /**
     * Adds a point to the horizon of the station that was added last: the least elevation at an azimuth from north toward
     * east. The horizon is linear between its points, and around the circle.
     *
     * @throws IllegalStateException if none has been added
     */
    public ScenarioBuilder horizonPointDeg(double azimuth, double elevation) {
        Map<String, Object> station = lastStation("horizonPointDeg");
        lastHorizon.add(List.of(azimuth, elevation));
        station.put("horizon", List.copyOf(lastHorizon));
        return this;
    }

    /**
     * The climate of the station that was added last, for all its down links. A plan is then also tried under random skies,
     * and has the figures under {@code weather}. By default a station is always clear.
     *
     * @param clearShare of the time, from 0 to 1
     * @param cloudySpell the mean length of one
     * @throws IllegalStateException if none has been added
     */
    public ScenarioBuilder weather(double clearShare, Duration cloudySpell) {
        lastStation("weather")
                .put("weather", new TreeMap<>(Map.of("clear", clearShare, "cloudy_spell", Scenario.text(cloudySpell))));
        return this;
    }

    /** How many random skies a plan is tried under. The default is 1,000, and fewer for the objectives about data. */
    public ScenarioBuilder weatherTrials(int count) {
        keys.put("weather", Map.of("trials", count));
        return this;
    }

    private Map<String, Object> lastStation(String method) {
        if (stations.isEmpty()) {
            throw new IllegalStateException(method + " applies to the station added last, so call station first");
        }
        return stations.get(stations.size() - 1);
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

    /** The shortest link of a type or a family. The default is 0. */
    public ScenarioBuilder minRangeKm(String type, double km) {
        return limit(type, "min_range_km", km);
    }

    /** The least angle between the Sun and a link of a type or a family, at both ends; up to 90. The default is 0. */
    public ScenarioBuilder sunExclusionDeg(String type, double degrees) {
        return limit(type, "sun_exclusion_deg", degrees);
    }

    /** The fastest that a link of a type or a family may turn in either end's body frame. By default there is no limit. */
    public ScenarioBuilder maxTrackingDegPerSecond(String type, double rate) {
        return limit(type, "max_tracking_deg_s", rate);
    }

    /** How fast a terminal of a type or a family turns between contacts. By default the angle takes no time. */
    public ScenarioBuilder slewDegPerSecond(String type, double rate) {
        return limit(type, "slew_deg_s", rate);
    }

    /** How long both terminals of a type or a family must see each other before a link is up. The default is zero. */
    public ScenarioBuilder acquisition(String type, Duration time) {
        return limit(type, "acquisition", Scenario.text(time));
    }

    /** The transition time of a type or a family, in place of {@link #transition(Duration) the one for all}. */
    public ScenarioBuilder transition(String type, Duration time) {
        return limit(type, "transition", Scenario.text(time));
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
