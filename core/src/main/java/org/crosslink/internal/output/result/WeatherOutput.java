package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.table.TableWriter;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Distribution;
import org.crosslink.internal.objective.WeatherFigures;
import org.crosslink.internal.objective.WeatherFigures.Figure;

/** Trials of weather as the summary's {@code weather}, and as a table with a row for each. docs/reference/weather.md lists the keys. */
public record WeatherOutput(Scenario scenario, WeatherFigures weather) {
    private static final List<Integer> PERCENTILES = List.of(1, 5, 50, 95, 99);

    private static final int BINS = 20;

    Json summary() {
        Json json = new Json()
                .put("trials", weather.trials().size())
                .put("seed", scenario.weather().seed())
                .put(
                        "correlation_km",
                        scenario.positions() == null ? 0 : scenario.weather().correlationKm());
        putFigures(weather.trials(), json);
        Json clearSky = new Json();
        for (int i = 0; i < weather.figures().size() && weather.figures().get(i).group() == null; i++) {
            clearSky.put(weather.figures().get(i).key(), weather.clearSky()[i]);
        }
        json.put("clear_sky", clearSky);
        if (!weather.replanned().isEmpty()) {
            Json replanned = new Json().put("trials", weather.replanned().size());
            json.put(
                    "replanned",
                    putFigures(weather.replanned(), replanned)
                            .put("gain", statistics(weather.gainByReplanning()))
                            .put("carried_on", putFigures(weather.carriedOn(), new Json())));
        }
        int[] counts = WeatherFigures.distribution(weather.trials(), 0).histogram(BINS);
        return json.put("stations", stations())
                .put("histogram", Arrays.stream(counts).boxed().toList());
    }

    private Json putFigures(List<double[]> readings, Json json) {
        Map<String, Json> groups = new LinkedHashMap<>();
        for (int i = 0; i < weather.figures().size(); i++) {
            Figure figure = weather.figures().get(i);
            Json parent = figure.group() == null ? json : groups.computeIfAbsent(figure.group(), name -> new Json());
            parent.put(figure.key(), statistics(WeatherFigures.distribution(readings, i)));
        }
        return groups.isEmpty() ? json : json.put("groups", new Json().putAll(groups));
    }

    private static Json statistics(Distribution values) {
        Json json = new Json()
                .put("mean", values.mean())
                .put("standard_error", values.standardError())
                .put("min", values.min());
        PERCENTILES.forEach(percent -> json.put("p" + percent, values.percentile(percent)));
        return json.put("max", values.max());
    }

    private Json stations() {
        Json stations = new Json();
        for (WeatherFigures.Station station : weather.stations()) {
            stations.put(
                    scenario.network().name(station.node()),
                    new Json()
                            .put("clear_share", station.clearShare())
                            .put("planned_contact_s", station.plannedSeconds())
                            .put("contact_share_lost", station.lostShare()));
        }
        return stations;
    }

    /** The cells of replanning are empty in the trials that had none. A network's only group has no columns. */
    public void writeTrials(Writer out) throws IOException {
        List<String> columns = weather.figures().stream()
                .filter(figure ->
                        figure.group() == null || scenario.network().groups().size() > 1)
                .map(figure -> (figure.group() == null ? "" : "groups." + figure.group() + ".") + figure.key())
                .toList();
        List<String> header = new ArrayList<>(List.of("trial"));
        header.addAll(columns);
        if (!weather.replanned().isEmpty()) {
            columns.forEach(column -> header.add("replanned." + column));
        }
        TableWriter table = new TableWriter(out, header);
        for (int trial = 0; trial < weather.trials().size(); trial++) {
            table.number(trial + 1L);
            for (int i = 0; i < header.size() - 1; i++) {
                List<double[]> readings = i < columns.size() ? weather.trials() : weather.replanned();
                if (trial < readings.size()) {
                    table.number(readings.get(trial)[i % columns.size()]);
                } else {
                    table.text("");
                }
            }
            table.endRow();
        }
    }

    /** The summary's {@code weather} alone. */
    public void writeSummary(Writer out) throws IOException {
        new Json().put("weather", summary()).writeTo(out);
    }
}
