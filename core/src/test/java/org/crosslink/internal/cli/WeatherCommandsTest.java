package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A satellite with one terminal sees two stations for ten minutes, and is planned to the main one. */
class WeatherCommandsTest {
    private static final String WEATHER =
            "weather: {clear: 0.6, cloudy_spell: 5min, correlation_km: 0, trials: 200, replan: 3}\n";

    @TempDir
    Path dir;

    @BeforeEach
    void writeTables() throws IOException {
        Files.writeString(
                dir.resolve("nodes.csv"), "name,kind,down,data_mbps\nA,satellite,1,100\nG,ground,1,\nH,ground,1,\n");
        StringBuilder lines = new StringBuilder("time_s,from,to,range_km\n");
        for (int seconds = 0; seconds < 600; seconds += 60) {
            lines.append(seconds + ",A,G,1000\n" + seconds + ",A,H,2000\n" + seconds + ",G,H,500\n");
        }
        Files.writeString(dir.resolve("visibility.csv"), lines);
    }

    private Path scenario(String more) throws IOException {
        return Files.writeString(dir.resolve("s.yaml"), "nodes: nodes.csv\nvisibility: visibility.csv\n" + more);
    }

    private JsonNode weatherIn(String file) throws IOException {
        return new ObjectMapper().readTree(dir.resolve(file).toFile()).get("weather");
    }

    @Test
    void planEvaluateAndWeatherGiveTheSameFigures() throws IOException {
        Path file = scenario(WEATHER);
        Path out = dir.resolve("out");

        Invocation plan = Invocation.inAPipe("plan", file, "--out", out);
        Invocation tried = Invocation.inAPipe("weather", file, "--plan", out, "--out", out, "--threads", 1);

        JsonNode weather = weatherIn("out/summary.json");
        assertThat(plan.out()).contains("Weather       availability ", "over 200 trials", "perfect forecast");
        assertThat(weather.at("/availability/mean").asDouble()).isCloseTo(0.6, within(0.08));
        assertThat(weather.at("/clear_sky/availability").asDouble()).isEqualTo(1);
        assertThat(weather.at("/longest_outage_s/max").asDouble()).isEqualTo(600);
        assertThat(weather.at("/groups/satellites/availability")).isEqualTo(weather.get("availability"));
        assertThat(weather.at("/replanned/availability/mean").asDouble())
                .isGreaterThan(
                        weather.at("/replanned/carried_on/availability/mean").asDouble());
        assertThat(weather.at("/replanned/gain/min").asDouble()).isNotNegative();
        assertThat(weatherIn("out/weather-summary.json")).isEqualTo(weather);
        assertThat(Invocation.inAPipe("evaluate", file, "--plan", out).json().get("weather"))
                .isEqualTo(weather);
        assertThat(tried.out()).containsPattern("no contact +0.000% +H");
        List<String> rows = Files.readAllLines(out.resolve("weather-trials.csv"));
        assertThat(rows.get(0))
                .isEqualTo("trial,availability,longest_outage_s,replanned.availability,replanned.longest_outage_s");
        assertThat(rows.subList(4, rows.size())).hasSize(197).allMatch(row -> row.endsWith(",,"));
        assertThat(rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(weather.at("/availability/mean").asDouble(), within(1e-12));
    }

    @Test
    void optionsOverrideTheScenarioAndAreChecked() throws IOException {
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nA,G,down,0,600\n");
        Path file = scenario(WEATHER);

        Invocation.inAPipe("weather", file, "--plan", plan, "--trials", 7, "--seed", 9, "--replan", "--out", dir);

        JsonNode weather = weatherIn("weather-summary.json");
        assertThat(List.of("/trials", "/seed", "/replanned/trials"))
                .map(key -> weather.at(key).asInt())
                .containsExactly(7, 9, 5);
        assertThat(Invocation.inAPipe("weather", file, "--plan", plan, "--trials", 2, "--replan", 3)
                        .err())
                .contains("--replan", "from 0 to 2");
        Invocation none = Invocation.inAPipe("weather", scenario(""), "--plan", plan);
        assertThat(none.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(none.err()).contains("it has no weather");
    }

    @Test
    void optionsGiveAnyInputItsWeather() throws IOException {
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nA,G,down,0,600\n");
        Path file = scenario("");

        Invocation given =
                Invocation.inAPipe("weather", file, "--plan", plan, "--clear", "60%", "--cloudy-spell", "5min");

        assertThat(given.err()).contains("independent");
        assertThat(Invocation.inAPipe("weather", file, "--plan", plan, "--clear", "60", "--cloudy-spell", "5min")
                        .err())
                .contains("--clear", "not a share");
        assertThat(Invocation.inAPipe("weather", file, "--plan", plan, "--clear", "0.6")
                        .err())
                .contains("--cloudy-spell", "missing");
        assertThat(given.out())
                .contains("over 1000 trials")
                .isEqualTo(Invocation.inAPipe(
                                "weather", scenario("weather: {clear: 0.6, cloudy_spell: 5min}"), "--plan", plan)
                        .out());
    }

    /** It stores nothing, so it delivers what it makes while the sky is clear. */
    @Test
    void deliveryHasItsOwnFigures() throws IOException {
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nA,G,down,0,600\n");

        JsonNode weather = Invocation.inAPipe("evaluate", scenario(WEATHER + "objective: delivery\n"), "--plan", plan)
                .json()
                .get("weather");

        assertThat(weather.at("/delivered_gbit/mean").asDouble())
                .isCloseTo(60 * weather.at("/stations/G/clear_share").asDouble(), within(1e-9));
        assertThat(weather.at("/mean_wait_s/max").asDouble()).isCloseTo(300, within(1e-9));
        assertThat(weather.at("/replanned/delivered_gbit/mean").asDouble())
                .isGreaterThan(
                        weather.at("/replanned/carried_on/delivered_gbit/mean").asDouble());
    }

    @Test
    void aStudyVariesTheWeatherAndRequiresAFigureOfIt() throws IOException {
        scenario("weather: {correlation_km: 0, trials: 100, stations: {G: {clear: 0.1, cloudy_spell: 20min}}}\n");
        Path study = Files.writeString(
                dir.resolve("study.yaml"),
                "scenario: s.yaml\nvary: {weather.clear: [0.5, 0.99]}\nrequire: {weather.availability.mean: 0.9}\n");

        Invocation sweep = Invocation.inAPipe("sweep", study, "--out", dir.resolve("out"));

        assertThat(sweep.status()).as(sweep.err()).isEqualTo(Main.DONE);
        List<String> rows = Files.readAllLines(dir.resolve("out/results.csv"));
        int meets = List.of(rows.get(0).split(",", -1)).indexOf("meets");
        assertThat(rows.subList(1, 3)).map(row -> row.split(",", -1)[meets]).containsExactly("false", "true");
    }
}
