package org.crosslink.internal.input.scenario;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.jspecify.annotations.Nullable;

/** What one place in the input says of a climate. The rest may come from another. */
record ClimateKeys(
        @Nullable Value clear,
        @Nullable Value spell,
        @Nullable Value type) {
    static final String CLEAR = "clear";
    static final String SPELL = "cloudy_spell";
    static final String TYPE = "type";

    static final ClimateKeys NONE = new ClimateKeys(null, null, null);

    static ClimateKeys of(Fields fields) {
        return new ClimateKeys(
                fields.find(CLEAR).orElse(null),
                fields.find(SPELL).orElse(null),
                fields.find(TYPE).orElse(null));
    }

    Stream<Value> given() {
        return Stream.of(clear, spell, type).flatMap(Stream::ofNullable);
    }

    boolean isEmpty() {
        return given().findAny().isEmpty();
    }

    /** These, and those of the defaults that are missing here. */
    ClimateKeys over(ClimateKeys defaults) {
        return new ClimateKeys(
                clear == null ? defaults.clear : clear,
                spell == null ? defaults.spell : spell,
                type == null ? defaults.type : type);
    }

    /** Finds the mistakes in each value, even in one that another replaces. */
    ClimateKeys checked(Network network) {
        Optional.ofNullable(clear).ifPresent(ClimateKeys::share);
        if (spell != null) {
            seconds(spell);
            Durations.warnIfBare(
                    SPELL, spell.text(), spell.place(), spell.origin().warnings());
        }
        typeName(network);
        return this;
    }

    /** A type or the family. */
    String typeName(Network network) {
        if (type == null) {
            return Family.DOWN.label();
        }
        String name = Links.typeOrFamily(type.text(), type.place(), network);
        if (Family.of(name) != Family.DOWN) {
            throw type.invalid(
                    "whose links never reach a station", "Name a type that starts with down, or leave it out for all.");
        }
        return name;
    }

    /** Takes keys that have a share of clear time. */
    Climate climate(Value share, String station, int stepSeconds) {
        Climate climate = new Climate(share(share), spell == null ? 0 : seconds(spell));
        if (!climate.changes()) {
            return climate;
        }
        if (spell == null) {
            throw share.place()
                    .error(
                            Place.quote(station) + " has a share of clear time, but no " + SPELL,
                            "Add the mean length of one, as in " + SPELL
                                    + ": 3h, here or under the scenario's weather.");
        }
        if (climate.forgottenIn(stepSeconds) > 1 + 1e-9) {
            throw spell.invalid(
                    "which is too short for steps of " + stepSeconds + " s at " + Place.quote(station)
                            + ", where clear is " + share.text(),
                    String.format(
                            Locale.ROOT,
                            "Use at least %.0fs, or a shorter step.",
                            Math.ceil(stepSeconds / climate.clear())));
        }
        return climate;
    }

    private static double share(Value given) {
        String text = given.text();
        boolean isPercent = text.endsWith("%");
        double number = Numbers.alone(text.replaceFirst("\\h*%$", ""));
        double share = isPercent ? number / 100 : number;
        if (!(share >= 0 && share <= 1)) {
            throw given.invalid(
                    "which is not a share of the time",
                    "Use a number from 0 to 1, or a percentage with its sign: 70%.");
        }
        return share;
    }

    private static double seconds(Value given) {
        return (double) Durations.parsePositive(given.text(), given.place()).toMillis() / 1000;
    }
}
