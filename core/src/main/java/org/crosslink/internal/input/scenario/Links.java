package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.LinkLimits;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/** A scenario's {@code links}: what each terminal type can do, key by key over the defaults of its family. */
final class Links {
    static final double LOWEST_ELEVATION_DEG = -10;

    /** The limits that a data sheet gives for a terminal. */
    static final List<String> OF_TERMINALS = List.of(
            "max_range_km",
            "min_range_km",
            "sun_exclusion_deg",
            "max_tracking_deg_s",
            "slew_deg_s",
            "transition",
            "acquisition");

    /** Stands beside the types, for the links between stations. */
    private static final String TERRESTRIAL = "terrestrial";

    private static final double FASTEST_DEG_PER_SECOND = 1e6;

    private static final LinkLimits OF_FILES = new LinkLimits(Sightlines.FARTHEST_KM, 0, 0);

    private final Network network;
    private final Map<String, Fields> fieldsByName = new LinkedHashMap<>();
    private final Map<String, RateTable> rateByName = new HashMap<>();

    Links(List<Value> entries, Network network) {
        this.network = network;
        for (Value entry : entries) {
            if (entry.key().equalsIgnoreCase(TERRESTRIAL)) {
                if (rateByName.put(
                                TERRESTRIAL, RateTable.read(entry.fields("rate").require("rate", "10Gbps")))
                        != null) {
                    throw entry.place().error("the rate of terrestrial links is given twice", "Keep one.");
                }
                continue;
            }
            String name = typeOrFamily(entry.key(), entry.place(), network);
            String horizon = Family.of(name) == Family.CROSS ? "grazing_altitude_km" : "min_elevation_deg";
            Fields fields = entry.fields(
                    "max_range_km",
                    horizon,
                    "transition",
                    "max_acquisitions_per_hour",
                    "min_range_km",
                    "sun_exclusion_deg",
                    "max_tracking_deg_s",
                    "slew_deg_s",
                    "acquisition",
                    "rate");
            fields.find("rate").ifPresent(rate -> rateByName.put(name, RateTable.read(rate)));
            if (fieldsByName.put(name, fields) != null) {
                throw entry.place().error("the limits of " + Place.quote(name) + " are given twice", "Keep one.");
            }
            // A family that no node carries is checked too.
            overlay(name, OF_FILES);
        }
    }

    /** In the order of the network's types. */
    List<LinkLimits> limits() {
        return limits(LinkLimits.NONE);
    }

    /** Likewise, for lines of sight from files, which may reach much farther than any orbit. */
    List<LinkLimits> limitsOfFiles() {
        return limits(OF_FILES);
    }

    private List<LinkLimits> limits(LinkLimits defaults) {
        List<LinkLimits> limits = new ArrayList<>();
        for (int type = 0; type < network.types().size(); type++) {
            LinkLimits family = overlay(network.family(type).label(), defaults);
            limits.add(overlay(network.types().get(type), family));
        }
        return limits;
    }

    /** In the order of the network's types. */
    List<RateTable> rates() {
        return IntStream.range(0, network.types().size())
                .mapToObj(type -> rateByName.getOrDefault(
                        network.types().get(type),
                        rateByName.getOrDefault(network.family(type).label(), RateTable.UNLIMITED)))
                .toList();
    }

    RateTable terrestrialRate() {
        return rateByName.getOrDefault(TERRESTRIAL, RateTable.UNLIMITED);
    }

    /** The mask of the family {@code down}, which sites share unless they have their own. */
    double minElevationDeg() {
        return overlay(Family.DOWN.label(), OF_FILES).minElevationDeg();
    }

    /** Files of lines of sight have no geometry to hold these limits against. */
    void warnOfGeometricLimits(Consumer<String> warnings) {
        given("grazing_altitude_km", "min_elevation_deg")
                .forEach(limit -> warnings.accept(limit.place() + ": " + limit.key()
                        + " is not applied, since 'visibility' gives the lines of sight."));
    }

    /** In degrees a second, by type or family. */
    Map<String, Double> slews() {
        Map<String, Double> slews = new LinkedHashMap<>();
        fieldsByName.forEach((name, fields) ->
                fields.find("slew_deg_s").ifPresent(rate -> slews.put(name, rate.positive(FASTEST_DEG_PER_SECOND))));
        return slews;
    }

    /** Whether some limit is one of real terminals. */
    boolean hasRealLimits() {
        return Stream.concat(given("min_range_km"), needingOrbits()).findAny().isPresent();
    }

    /** The limits of real terminals that a range alone cannot settle. */
    Stream<Value> needingOrbits() {
        return given("sun_exclusion_deg", "max_tracking_deg_s", "slew_deg_s");
    }

    private Stream<Value> given(String... keys) {
        return fieldsByName.values().stream().flatMap(fields -> fields.given(keys));
    }

    /** What each type or family gives for one key. */
    List<Entry> entries(String key) {
        List<Entry> entries = new ArrayList<>();
        fieldsByName.forEach((name, fields) ->
                fields.find(key).ifPresent(value -> entries.add(new Entry(name, value.text(), value.place()))));
        return entries;
    }

    private LinkLimits overlay(String name, LinkLimits base) {
        Fields fields = fieldsByName.get(name);
        if (fields == null) {
            return base;
        }
        LinkLimits limits = new LinkLimits(
                fields.number("max_range_km", 0, Sightlines.FARTHEST_KM, base.maxRangeKm()),
                fields.number("grazing_altitude_km", 0, 10_000, base.grazingAltitudeKm()),
                fields.number("min_elevation_deg", LOWEST_ELEVATION_DEG, 90, base.minElevationDeg()),
                fields.number("min_range_km", 0, Sightlines.FARTHEST_KM, base.minRangeKm()),
                fields.number("sun_exclusion_deg", 0, 90, base.sunExclusionDeg()),
                fields.find("max_tracking_deg_s")
                        .map(rate -> rate.positive(FASTEST_DEG_PER_SECOND))
                        .orElse(base.maxTrackingDegPerSecond()));
        if (limits.minRangeKm() > limits.maxRangeKm()) {
            throw fields.given("min_range_km", "max_range_km")
                    .findFirst()
                    .orElseThrow()
                    .place()
                    .error(
                            "min_range_km of " + Place.quote(name) + " is " + Angles.written(limits.minRangeKm())
                                    + ", which is above its max_range_km, " + Angles.written(limits.maxRangeKm()),
                            "Leave some ranges between the two.");
        }
        return limits;
    }

    /** A type as a scenario spells it: "Cross Laser" is cross_laser. */
    static String typeName(String typed) {
        return Names.typeOf(typed.toLowerCase(Locale.ROOT)).replace('-', '_');
    }

    /** The family or the network's terminal type that a name means. */
    static String typeOrFamily(String name, Place place, Network network) {
        Collection<String> known = new TreeSet<>(network.types());
        for (Family family : Family.values()) {
            known.add(family.label());
        }
        if (known.contains(name)) {
            return name;
        }
        List<String> alike = known.stream()
                .filter(type -> typeName(type).equals(typeName(name)))
                .toList();
        if (alike.size() != 1) {
            throw place.error("no node has terminals of type " + Place.quote(name), Suggestions.remedy(name, known));
        }
        return alike.get(0);
    }
}
