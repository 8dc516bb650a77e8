package org.crosslink.internal.input.scenario;

import static org.crosslink.internal.input.scenario.ClimateKeys.CLEAR;
import static org.crosslink.internal.input.scenario.ClimateKeys.SPELL;
import static org.crosslink.internal.input.scenario.ClimateKeys.TYPE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weather;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's {@code weather}, and that of its stations; docs/reference/weather.md describes them. Each of these replaces what
 * the ones before it say: the scenario's defaults, a station's item, its row in a file, {@code weather.stations}, a study.
 */
final class WeatherKeys {
    static final String KEY = "weather";

    private static final double USUAL_CORRELATION_KM = 300;
    private static final double FAR_KM = 1e6;

    /** Closer than this, there is no telling two places apart. */
    private static final double NEAR_KM = 1e-3;

    private final Scenario scenario;
    private final Network network;

    /** By station: what has been said of each of its climates so far. The first takes what names no type. */
    private final Map<String, List<ClimateKeys>> keysByName = new LinkedHashMap<>();

    /** The stations that were said to have no weather. */
    private final Set<String> exempt = new HashSet<>();

    private WeatherKeys(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
    }

    /**
     * What a scenario's list of stations says of the weather at one.
     *
     * @param row the item's {@code file} and the station's row in it, as if that were a value of {@code weather}
     */
    record Own(
            String station, @Nullable Value item, @Nullable Value row) {
        static Own of(String station, Fields item) {
            return new Own(station, item.find(KEY).orElse(null), null);
        }

        static Own of(NamedPlace place, Fields item, Value file) {
            Value row = new Value(KEY, file.node(), place.source(), file.origin());
            List<Value> cells = new ArrayList<>();
            Map<String, String> textByKey = Map.of(
                    CLEAR, place.climate().clear(), SPELL, place.climate().cloudySpell());
            for (String key : List.of(CLEAR, SPELL)) {
                String text = Objects.requireNonNull(textByKey.get(key));
                if (!text.isEmpty()) {
                    cells.add(Grafts.scalar(new Value(key, row.node(), row.place(), row.origin()), text));
                }
            }
            return new Own(place.name(), item.find(KEY).orElse(null), cells.isEmpty() ? null : Grafts.map(row, cells));
        }
    }

    /** Takes the keys of the scenario's file, which is {@code file}. */
    static Scenario apply(Scenario scenario, Fields root, List<Own> stations, Path file) {
        Value top = root.find(KEY).orElse(null);
        if (top != null && isNone(top)) {
            return scenario;
        }
        Value first = top != null ? top : firstMention(stations);
        if (first == null) {
            return scenario;
        }
        Fields fields = (top != null ? top : Grafts.map(first, List.of()))
                .fields(CLEAR, SPELL, TYPE, "correlation_km", "trials", "seed", "replan", "stations");
        WeatherKeys keys = new WeatherKeys(scenario);
        keys.gather(fields, stations, file);
        Weather weather = keys.weather(fields);
        if (scenario.demand() != null && scenario.data().goal() == null) {
            first.warn("the weather is not used, since plans for the traffic objective are not tried under it.");
            return scenario;
        }
        keys.warnOfLimits(weather, first);
        return scenario.withWeather(weather);
    }

    /** A list may have a column {@code clear} for reasons of its own, so that alone does not ask for weather. */
    private static @Nullable Value firstMention(List<Own> stations) {
        for (Own own : stations) {
            if (own.item() != null && !isNone(own.item())) {
                return own.item();
            }
            if (own.item() == null && own.row() != null && own.row().find(SPELL).isPresent()) {
                return own.row();
            }
        }
        stations.stream()
                .filter(own -> own.item() == null)
                .map(Own::row)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(row -> row.warn("the column clear is not used, since no " + SPELL
                        + " is given. Add that column, or weather: {" + SPELL + ": 3h} to the scenario."));
        return null;
    }

    private static boolean isNone(Value given) {
        return given.spells("none");
    }

    private void gather(Fields top, List<Own> stations, Path file) {
        ClimateKeys all = ClimateKeys.of(top).checked(network);
        ClimateKeys defaults = from(all, file, true);
        IntStream.range(network.satellites(), network.linkable())
                .forEach(station -> keysByName.put(network.name(station), List.of(defaults)));
        for (Own own : stations) {
            Optional.ofNullable(own.item()).ifPresent(item -> lay(own.station(), item));
            if (own.row() != null && !exempt.contains(own.station())) {
                lay(own.station(), own.row());
            }
        }
        NodeNames names = new NodeNames(scenario);
        for (Value entry : top.entries("stations")) {
            int[] nodes = names.nodes(Grafts.scalar(entry, entry.key())).toArray();
            if (nodes.length > 0 && IntStream.of(nodes).noneMatch(network::isStation)) {
                throw entry.place()
                        .error(Place.quote(entry.key()) + " is no station", "Only stations have weather: name one.");
            }
            IntStream.of(nodes).filter(network::isStation).forEach(node -> lay(network.name(node), entry));
        }
        keysByName.keySet().removeAll(exempt);
        // As with a study's other keys: where the scenario has it, or else everywhere.
        ClimateKeys studied = from(all, file, false);
        boolean isNew =
                keysByName.values().stream().allMatch(keys -> keys.get(0).isEmpty());
        keysByName.replaceAll((name, keys) -> isNew || !keys.get(0).isEmpty() ? withFirst(keys, studied) : keys);
    }

    /** Those of the keys that stand in a file, or those that do not. */
    private static ClimateKeys from(ClimateKeys keys, Path file, boolean isIn) {
        return new ClimateKeys(
                ifFrom(keys.clear(), file, isIn), ifFrom(keys.spell(), file, isIn), ifFrom(keys.type(), file, isIn));
    }

    private static @Nullable Value ifFrom(@Nullable Value value, Path file, boolean isIn) {
        return value != null && value.origin().file().equals(file) == isIn ? value : null;
    }

    /** One map changes a station's first climate, and a list replaces them all. */
    private void lay(String station, Value given) {
        if (isNone(given) || (given.isList() && given.items().isEmpty())) {
            exempt.add(station);
            return;
        }
        if (given.isScalar()) {
            throw given.invalid(
                    "which is no weather", "Write it like {clear: 0.7, cloudy_spell: 3h}, or none for a clear sky.");
        }
        exempt.remove(station);
        List<ClimateKeys> before = Objects.requireNonNull(keysByName.get(station));
        List<ClimateKeys> own = given.items().stream()
                .map(item -> ClimateKeys.of(item.fields(CLEAR, SPELL, TYPE)).checked(network))
                .toList();
        for (ClimateKeys keys : own) {
            Value type = keys.type();
            if (type != null && !carries(station, keys.typeName(network))) {
                type.warn("this weather changes nothing at " + Place.quote(station) + ", which has no terminal of type "
                        + type.text() + ".");
            }
        }
        keysByName.put(
                station,
                given.isList()
                        ? own.stream().map(keys -> keys.over(before.get(0))).toList()
                        : withFirst(before, own.get(0)));
    }

    private static List<ClimateKeys> withFirst(List<ClimateKeys> all, ClimateKeys change) {
        List<ClimateKeys> changed = new ArrayList<>(all);
        changed.set(0, change.over(all.get(0)));
        return changed;
    }

    private boolean carries(String station, String name) {
        return IntStream.range(0, network.types().size())
                .anyMatch(type -> network.terminals(network.id(station), type) > 0
                        && (network.types().get(type).equals(name)
                                || network.family(type).label().equals(name)));
    }

    private Map<String, Climate> climates(String station, List<ClimateKeys> all, Fields top) {
        Map<String, Climate> byType = new HashMap<>();
        for (ClimateKeys keys : all) {
            String type = keys.typeName(network);
            Value clear = keys.clear();
            if (!carries(station, type)) {
                continue;
            }
            if (clear == null) {
                keys.given()
                        .filter(own -> top.given(SPELL, TYPE).noneMatch(own::equals))
                        .findFirst()
                        .ifPresent(own -> {
                            throw own.place()
                                    .error(
                                            Place.quote(station) + " has weather, but no share of clear time",
                                            "Add one, as in clear: 0.7, here or under the scenario's weather.");
                        });
            } else if (byType.put(
                            type,
                            keys.climate(clear, station, scenario.timeline().stepSeconds()))
                    != null) {
                throw clear.place()
                        .error(
                                Place.quote(station) + " has two weathers for " + type,
                                "Give each item of the list a type of its own.");
            }
        }
        return Map.copyOf(byType);
    }

    private Weather weather(Fields top) {
        Map<String, Map<String, Climate>> climates = new HashMap<>();
        keysByName.forEach((station, keys) -> climates.put(station, climates(station, keys, top)));
        climates.values().removeIf(Map::isEmpty);
        double km = top.number("correlation_km", 0, FAR_KM, USUAL_CORRELATION_KM);
        int trials = top.find("trials")
                .map(given -> given.integer(1, Weather.MAX_TRIALS))
                .orElse(usualTrials(scenario.data().goal()));
        return new Weather(
                climates,
                km < NEAR_KM ? 0 : km,
                trials,
                top.find("seed").map(WeatherKeys::seed).orElse(1L),
                top.find("replan").map(given -> replans(given, trials)).orElse(0));
    }

    /** A trial of availability takes about a millisecond, and one of data much of what a whole evaluation does. */
    private static int usualTrials(Data.@Nullable Goal goal) {
        return goal == null ? 1000 : goal == Data.Goal.DELIVERY ? 200 : 50;
    }

    private static long seed(Value given) {
        if (!given.text().matches("[+-]?[0-9]{1,18}")) {
            throw given.invalid("which is not a whole number", "Use one of at most 18 digits.");
        }
        return Long.parseLong(given.text());
    }

    private static int replans(Value given, int trials) {
        if (Double.isNaN(Numbers.alone(given.text()))) {
            return given.flag() ? Math.min(trials, Weather.USUAL_REPLANS) : 0;
        }
        int count = given.integer(0, Weather.MAX_TRIALS);
        if (count > trials) {
            throw given.invalid("but there are only " + trials + " trials", "Replan fewer, or raise trials.");
        }
        return count;
    }

    private void warnOfLimits(Weather weather, Value first) {
        if (weather.climates().isEmpty()) {
            first.warn("no station has a share of clear time for a type that it carries, so every trial is clear.");
        } else if (weather.climates().size() > 1 && weather.correlationKm() > 0 && scenario.positions() == null) {
            first.warn("the input gives no positions, so each station's weather is independent of the others'."
                    + " correlation_km: 0 under weather says that this is meant.");
        }
        if (scenario.stationChoice() != null) {
            first.warn("the stations are chosen for a clear sky. Only in a study that requires a figure of weather does"
                    + " that decide among the shortlisted sets.");
        }
    }
}
