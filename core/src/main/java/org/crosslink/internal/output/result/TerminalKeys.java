package org.crosslink.internal.output.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.FieldOfRegard.Cone;
import org.crosslink.internal.model.FieldOfRegard.Span;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Transitions;
import org.jspecify.annotations.Nullable;

/** Terminals and their times as JSON, and back. A field of regard has the keys that it has in a scenario file. */
final class TerminalKeys {
    static final String ACQUISITION = "acquisition_s";

    private static final String SLEW = "slew_deg_s";
    private static final String AZIMUTH = "azimuth_deg";
    private static final String ELEVATION = "elevation_deg";
    private static final String CONE = "cone";
    private static final String HALF_ANGLE = "half_angle_deg";
    private static final double MAX_SECONDS = 1e9;

    private TerminalKeys() {}

    /** By type. */
    static Json seconds(Transitions times, Network network) {
        Json json = new Json();
        network.types().forEach(type -> json.put(type, times.millis(type) / 1000.0));
        return json;
    }

    static Transitions times(StoredValue seconds, Network network) {
        Map<String, Long> millis = new HashMap<>();
        for (String type : network.types()) {
            millis.put(type, Math.round(1000 * seconds.get(type).number(0, MAX_SECONDS)));
        }
        return new Transitions(0, millis);
    }

    /** Adds each type's acquisition time and slew rate. The rate is null where the angle takes no time. */
    static void putTimes(RealTerminals terminals, Network network, Json json) {
        Json rates = new Json();
        network.types().forEach(type -> rates.put(type, terminals.slewDegPerSecond(type)));
        json.put(ACQUISITION, seconds(terminals.acquisition(), network)).put(SLEW, rates);
    }

    static RealTerminals readTimes(StoredValue json, Network network) {
        Map<String, Double> rates = new HashMap<>();
        for (String type : network.types()) {
            StoredValue rate = json.get(SLEW).get(type);
            rates.put(type, rate.isNull() ? Double.POSITIVE_INFINITY : rate.number(Double.MIN_VALUE, Double.MAX_VALUE));
        }
        return RealTerminals.NONE
                .withAcquisition(times(json.get(ACQUISITION), network))
                .withSlews(rates);
    }

    static Json of(Terminal terminal) {
        FieldOfRegard field = terminal.field();
        Cone cone = field.cone();
        return new Json()
                .put("name", terminal.name())
                .put("type", terminal.type())
                .put("also", terminal.also())
                .put(AZIMUTH, ends(field.azimuth()))
                .put(ELEVATION, ends(field.elevation()))
                .put(
                        CONE,
                        cone == null
                                ? null
                                : new Json()
                                        .put(AZIMUTH, cone.azimuthDeg())
                                        .put(ELEVATION, cone.elevationDeg())
                                        .put(HALF_ANGLE, cone.halfAngleDeg()));
    }

    private static @Nullable List<Double> ends(@Nullable Span span) {
        return span == null ? null : List.of(span.fromDeg(), span.toDeg());
    }

    static Terminal terminal(StoredValue json) {
        StoredValue cone = json.get(CONE);
        return new Terminal(
                json.get("name").text(),
                type(json.get("type")),
                json.get("also").elements().stream().map(TerminalKeys::type).toList(),
                new FieldOfRegard(
                        span(json.get(AZIMUTH)),
                        span(json.get(ELEVATION)),
                        cone.isNull()
                                ? null
                                : new Cone(
                                        degrees(cone.get(AZIMUTH)),
                                        degrees(cone.get(ELEVATION)),
                                        cone.get(HALF_ANGLE).number(0, 180))));
    }

    private static String type(StoredValue name) {
        if (Family.of(name.text()) == null) {
            throw name.invalid("is " + Place.quote(name.text()) + ", which is no type of terminal");
        }
        return name.text();
    }

    private static @Nullable Span span(StoredValue ends) {
        if (ends.isNull()) {
            return null;
        }
        List<Double> degrees =
                ends.elements().stream().map(TerminalKeys::degrees).toList();
        if (degrees.size() != 2 || degrees.get(0) >= degrees.get(1)) {
            throw ends.invalid("is not a lower and a higher angle");
        }
        return new Span(degrees.get(0), degrees.get(1));
    }

    private static double degrees(StoredValue angle) {
        return angle.number(-Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
