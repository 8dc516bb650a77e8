package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.DataName;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;

/**
 * A key, read as a table's heading is: in any letter case, under its other names, and with any unit of its quantity.
 *
 * @param stem what it names, in lower case with underscores
 * @param unit the one that it ends in, or empty
 */
record Key(String stem, String unit) {
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("latitude", "lat"),
            Map.entry("longitude", "lon"),
            Map.entry("long", "lon"),
            Map.entry("lng", "lon"),
            Map.entry("alt", "altitude"),
            Map.entry("height", "altitude"),
            Map.entry("elev", "altitude"),
            Map.entry("elevation", "altitude"),
            Map.entry("source", "from"),
            Map.entry("target", "to"),
            Map.entry("start_time", "start"),
            Map.entry("stop", "end"),
            Map.entry("end_time", "end"),
            Map.entry("stop_time", "end"));
    /** The keys whose values may be lengths of time. They have no unit of their own. */
    private static final Set<String> TIMES =
            Set.of("duration", "step", "transition", "acquisition", "start", "end", "min_contact", "cloudy_spell");

    /** The keys whose values are about data. They have no unit of their own either. */
    private static final Map<String, DataMeasure> DATA = Map.of(
            "rate", DataMeasure.RATE,
            "capacity", DataMeasure.RATE,
            "site_capacity", DataMeasure.RATE,
            "storage", DataMeasure.VOLUME,
            "stored", DataMeasure.VOLUME);

    private static final int LONGEST = 100;

    static Key of(String typed) {
        for (DataMeasure measure : DataMeasure.values()) {
            DataName name = DataName.of(typed, measure);
            if (DATA.get(name.stem()) == measure) {
                return new Key(name.stem(), name.unit());
            }
        }
        String key = Column.key(typed);
        // A terminal type may end in anything.
        boolean mayHaveUnit = Family.of(key) == null && key.length() <= LONGEST;
        for (int cut = key.indexOf('_'); mayHaveUnit && cut >= 0; cut = key.indexOf('_', cut + 1)) {
            String unit = key.substring(cut + 1);
            if (Stream.of(Quantity.values()).anyMatch(quantity -> !Double.isNaN(quantity.scale(unit)))) {
                return named(key.substring(0, cut), unit);
            }
        }
        return named(key, "");
    }

    private static Key named(String stem, String unit) {
        return new Key(SYNONYMS.getOrDefault(stem, stem), unit);
    }

    /** Whether two keys give the same thing. */
    static boolean same(String one, String other) {
        return one.equals(other) || of(one).stem.equals(of(other).stem);
    }

    /** How the numbers under a key of the manual are read. */
    Unit numbers() {
        return switch (unit) {
            case "km" -> Unit.KILOMETRES;
            case "m" -> Unit.METRES;
            case "deg" -> Unit.DEGREES;
            case "deg_s" -> Unit.DEGREES_PER_SECOND;
            default -> stem.equals("lat") ? Unit.LATITUDE : stem.equals("lon") ? Unit.LONGITUDE : Unit.NUMBER;
        };
    }

    private Quantity quantity() {
        return TIMES.contains(stem) ? Quantity.TIME : numbers().quantity();
    }

    /** An entry under the known key that it means, if any. A unit of the typed key moves to the numbers. */
    static Optional<Value> resolve(Value entry, List<String> known) {
        if (known.contains(entry.key())) {
            return Optional.of(entry);
        }
        Key typed = of(entry.key());
        for (String name : known) {
            Key key = of(name);
            if (!key.stem.equals(typed.stem)) {
                continue;
            }
            Value renamed = new Value(name, entry.node(), entry.place(), entry.origin());
            if (typed.unit.isEmpty()
                    && key.quantity() == Quantity.LENGTH
                    && parts(entry).stream().anyMatch(Key::isBare)) {
                entry.warn(entry.key() + " has no unit, so it is taken as " + name + ".");
            }
            if (typed.unit.isEmpty() || typed.unit.equals(key.unit)) {
                return Optional.of(renamed);
            }
            DataMeasure measure = DATA.get(key.stem);
            if (measure != null && measure.isUnit(typed.unit)) {
                // In a value, "mbps" would be in doubt.
                String unit = typed.unit.replaceFirst("bps$|BPS$", "bit/s");
                return Optional.of(new Key(key.stem, unit).withUnit(renamed));
            }
            if (!Double.isNaN(key.quantity().scale(typed.unit))) {
                boolean inDegrees = key.quantity() == Quantity.ANGLE && Quantity.ANGLE.scale(typed.unit) == 1;
                return Optional.of(inDegrees ? renamed : typed.withUnit(renamed));
            }
        }
        return Optional.empty();
    }

    /** What to do about a key that means none of the known ones. A mere renaming must not change a number's unit. */
    static String remedy(String typed, List<String> known) {
        String key = Column.key(typed);
        for (String name : known) {
            Key meant = of(name);
            String units = meant.quantity().units();
            if (!units.isEmpty()
                    && key.contains("_")
                    && meant.stem.equals(of(key.substring(0, key.lastIndexOf('_'))).stem)) {
                return "If it is " + Place.quote(name) + ", write that, with the value converted to " + units
                        + " and followed by its unit.";
            }
        }
        return Suggestions.remedyAmongAll(typed, known);
    }

    private Value withUnit(Value value) {
        if (value.isScalar()) {
            return isBare(value) ? Grafts.scalar(value, value.text() + " " + unit) : value;
        }
        List<Value> parts = new ArrayList<>();
        for (Value part : parts(value)) {
            if (!part.isScalar()) {
                throw part.invalid("under a key that has a unit", "Move the unit from the key to each number.");
            }
            parts.add(withUnit(part));
        }
        return value.isList() ? Grafts.list(value, parts) : Grafts.map(value, parts);
    }

    private static List<Value> parts(Value value) {
        return value.isScalar() || value.isList() ? value.items() : value.entries();
    }

    private static boolean isBare(Value value) {
        return value.isScalar() && !Double.isNaN(Numbers.alone(value.text()));
    }
}
