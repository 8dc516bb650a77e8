package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weather;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** One climate for every down link of every station, as options give it. It gets the checks of a scenario's keys. */
public final class WeatherSetting {
    public static final String CLEAR = "--clear";
    public static final String SPELL = "--cloudy-spell";

    private WeatherSetting() {}

    /** Replaces the scenario's climates, and keeps the rest of any weather that it has. */
    public static Scenario apply(Scenario scenario, String clear, String spell, Consumer<String> warnings) {
        Value.Origin origin = new Value.Origin(Path.of(""), warnings);
        Value top = value(WeatherKeys.KEY, "", CLEAR, origin);
        Value weather = Grafts.map(
                top,
                List.of(
                        value(ClimateKeys.CLEAR, clear, CLEAR, origin),
                        value(ClimateKeys.SPELL, spell, SPELL, origin)));
        Fields root = Grafts.map(top, List.of(weather)).fields(WeatherKeys.KEY);
        Scenario set = WeatherKeys.apply(scenario, root, List.of(), origin.file());
        Weather own = scenario.weather();
        return own.isGiven()
                ? set.withWeather(new Weather(
                        set.weather().climates(), own.correlationKm(), own.trials(), own.seed(), own.replans()))
                : set;
    }

    private static Value value(String key, String text, String option, Value.Origin origin) {
        return new Value(key, new ScalarNode(Tag.STR, text, ScalarStyle.PLAIN), Place.option(option), origin);
    }
}
