package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Climate;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeatherKeysTest {
    private static final String ORBITS = """
            start: 2026-01-01T00:00:00Z
            duration: 10min
            satellites:
              - walker: {name: S, planes: 1, per_plane: 2, altitude_km: 800, inclination_deg: 80}
                terminals: {cross: 2, down_optical: 1, down_ka: 1}
            """;

    private static final String BOTH = "terminals: {down_optical: 1, down_ka: 1}";

    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();

    private Scenario read(String yaml) throws IOException {
        return ScenarioFile.read(Files.writeString(dir.resolve("s.yaml"), yaml), Overrides.NONE, warnings::add);
    }

    private static String station(String name, String more) {
        return "  - {name: " + name + ", lat: 10, lon: " + 10 * (name.charAt(0) - 'G') + ", " + BOTH + more + "}\n";
    }

    @Test
    void aStationsOwnKeysReplaceTheDefaults() throws IOException {
        Weather weather = read(ORBITS + "stations:\n"
                        + station("G", "")
                        + station("H", ", weather: {clear: 40%}")
                        + station("I", ", weather: none")
                        + station("J", ", weather: [{clear: 0.5}, {type: down_ka, clear: 0.99, cloudy_spell_min: 10}]")
                        + station("K", ", weather: {clear: 0.1}")
                        + "weather: {clear: 0.7, cloudy_spell: 3h, type: down_optical, correlation_km: 100, trials: 30,"
                        + " seed: -4, replan: true, stations: {k: {clear: 0.2}}}\n")
                .weather();

        assertThat(weather)
                .isEqualTo(new Weather(
                        Map.of(
                                "G", Map.of("down_optical", new Climate(0.7, 10_800)),
                                "H", Map.of("down_optical", new Climate(0.4, 10_800)),
                                "J",
                                        Map.of(
                                                "down_optical",
                                                new Climate(0.5, 10_800),
                                                "down_ka",
                                                new Climate(0.99, 600)),
                                "K", Map.of("down_optical", new Climate(0.2, 10_800))),
                        100,
                        30,
                        -4,
                        5));
        assertThat(weather.at("G", "down_ka")).isEqualTo(Climate.ALWAYS_CLEAR);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,lat,lon,clear,cloudy_spell\nG,1,2,0.7,90min\nH,3,4,,\n",
                "Name;Lat;Lon;Clear (%);Mean cloudy spell (h)\nG;1;2;70;1,5\nH;3;4;;\n",
                "{\"type\": \"FeatureCollection\", \"properties\": {\"clear\": 0.1}, \"features\": ["
                        + "{\"geometry\": {\"type\": \"Point\", \"coordinates\": [4, 3]}, \"properties\": {\"name\": \"H\"}},"
                        + "{\"geometry\": {\"type\": \"Point\", \"coordinates\": [2, 1]},"
                        + " \"properties\": {\"name\": \"G\", \"clearShare\": 0.7, \"cloudy_spell_h\": 1.5}}]}",
                "<kml><Placemark><name>G</name><ExtendedData><Data name='clear'><value>70 %</value></Data>"
                        + "<Data name='cloudy_spell'><value>1:30:00</value></Data></ExtendedData>"
                        + "<Point><coordinates>2,1</coordinates></Point></Placemark>"
                        + "<Placemark><name>H</name><Point><coordinates>4,3</coordinates></Point></Placemark></kml>"
            })
    void aFileGivesEachOfItsStationsItsOwn(String list) throws IOException {
        Files.writeString(dir.resolve("list"), list);

        assertThat(read(ORBITS + "stations: [{file: list, " + BOTH + "}]\n").weather())
                .isEqualTo(new Weather(Map.of("G", Map.of("down", new Climate(0.7, 5400))), 300, 1000, 1, 0));
    }

    @Test
    void candidatesKeepTheirWeatherInAnyPick() throws IOException {
        Files.writeString(dir.resolve("list.csv"), "name,lat,lon,clear\nG,1,2,0.7\nH,3,4,0.6\nI,5,6,\n");
        Scenario open = read(ORBITS + "stations: [{choose: 1, from: list.csv, " + BOTH
                + ", weather: {clear: 0.5, cloudy_spell: 1h}}]\nweather: {stations: {G: none}}\n");

        assertThat(open.withStations(List.of("H", "I")).weather().climates())
                .isEqualTo(Map.of(
                        "H", Map.of("down", new Climate(0.6, 3600)), "I", Map.of("down", new Climate(0.5, 3600))));
        assertThat(warnings).singleElement().asString().contains("chosen for a clear sky");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{clear: 70, cloudy_spell: 3h}                   | not a share of the time",
                "{clear: 0.7}                                    | 'G' has a share of clear time, but no cloudy_spell",
                "{clear: 0.25, cloudy_spell: 3min}               | Use at least 240s, or a shorter step",
                "{clear: 0.7, cloudy_spell: 3h, type: cross}     | never reach a station",
                "{clear: 0.7, cloudy_spell: 3h, type: down_opt}  | no node has terminals of type",
                "{cleer: 0.7}                                    | Did you mean 'clear'",
                "{clear: 0, trials: 3, replan: 4}                | there are only 3 trials",
                "{clear: 0, seed: 1.5}                           | not a whole number",
                "{stations: {G: {cloudy_spell: 3h}}}             | no share of clear time",
                "{stations: {G: 0.7}}                            | which is no weather",
                "{stations: {G: [{clear: 0}, {clear: 1}]}}       | two weathers for down",
                "{stations: {S-1-1: {clear: 0}}}                 | is no station"
            })
    void aMistakeIsNamedWithItsLine(String weather, String message) {
        assertThatThrownBy(() -> read(ORBITS + "stations:\n" + station("G", "") + "weather: " + weather + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:8", message);
    }

    @Test
    void aBadCellIsNamedInItsOwnFile() throws IOException {
        Files.writeString(dir.resolve("list.csv"), "name,lat,lon,clear,cloudy_spell\nG,1,2,0.7,1h\nH,3,4,7,1h\n");

        assertThatThrownBy(() -> read(ORBITS + "stations: [{file: list.csv, " + BOTH + "}]\n"))
                .hasMessageContainingAll("list.csv:3", "clear is '7'");
    }

    @Test
    void whatIsNotUsedIsSaid() throws IOException {
        Files.writeString(dir.resolve("list.csv"), "name,lat,lon,clear\nG,1,2,yes\n");
        Files.writeString(dir.resolve("demand.csv"), "from,to,weight\nX,Y,1\n");
        Files.writeString(dir.resolve("nodes.csv"), "name,kind,down\nA,satellite,1\nG,ground,1\nH,ground,1\n");
        Files.writeString(dir.resolve("lines.csv"), "time_s,from,to,range_km\n0,A,G,900\n0,A,H,900\n0,G,H,9\n");
        String weather = "weather: {clear: 0.5, cloudy_spell: 1h}\n";

        assertThat(read(ORBITS + "stations: [{file: list.csv, " + BOTH + "}]\n").weather())
                .isEqualTo(Weather.NONE);
        assertThat(read(ORBITS + weather + "demand: demand.csv\nstations:\n" + station("G", "")
                                + "sites: [{name: X, lat: 0, lon: 0}, {name: Y, lat: 9, lon: 9}]\n")
                        .weather())
                .isEqualTo(Weather.NONE);
        assertThat(read("nodes: nodes.csv\nvisibility: lines.csv\n" + weather)
                        .weather()
                        .climates())
                .containsOnlyKeys("G", "H");
        assertThat(String.join("\n", warnings))
                .contains("the column clear is not used", "the traffic objective", "the input gives no positions");
    }
}
