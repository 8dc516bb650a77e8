package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.Distribution;
import org.crosslink.internal.objective.WeatherFigures;
import org.crosslink.internal.objective.WeatherFigures.Figure;

/** Trials of weather, for a person. */
public record WeatherText(Network network, WeatherFigures weather) {
    /** The lines among a plan's summary. */
    List<String> lines() {
        Figure figure = weather.figures().get(0);
        Distribution values = WeatherFigures.distribution(weather.trials(), 0);
        List<String> lines = new ArrayList<>(List.of("Weather       " + label(figure) + " "
                + text(figure, values.mean())
                + " on average over " + SummaryText.count(weather.trials().size(), "trial") + "; at least "
                + text(figure, values.percentile(5)) + " in 95% of them, and " + text(figure, values.min())
                + " in the worst"));
        if (!weather.replanned().isEmpty()) {
            lines.add("              replanned with a perfect forecast, "
                    + text(
                            figure,
                            WeatherFigures.distribution(weather.replanned(), 0).mean()) + " against "
                    + text(
                            figure,
                            WeatherFigures.distribution(weather.carriedOn(), 0).mean()) + " without,"
                    + inReplannedTrials());
        }
        return lines;
    }

    private String inReplannedTrials() {
        int count = weather.replanned().size();
        return count == 1 ? " in the first trial" : " in the first " + count + " trials";
    }

    /** Those lines, and each figure's distribution. */
    public List<String> distributions() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("clear sky", "mean", "std error", "min", "p5", "p50", "p95", "max", ""));
        addRows(weather.trials(), "", rows);
        if (!weather.replanned().isEmpty()) {
            addRows(weather.carriedOn(), inReplannedTrials(), rows);
            addRows(weather.replanned(), inReplannedTrials() + ", replanned", rows);
        }
        return Stream.concat(lines().stream(), table(rows).stream()).toList();
    }

    private void addRows(List<double[]> readings, String remark, List<List<String>> rows) {
        for (int i = 0; i < weather.figures().size(); i++) {
            Figure figure = weather.figures().get(i);
            if (figure.group() == null || network.groups().size() > 1) {
                Distribution values = WeatherFigures.distribution(readings, i);
                List<Double> cells = List.of(
                        weather.clearSky()[i],
                        values.mean(),
                        values.standardError(),
                        values.min(),
                        values.percentile(5),
                        values.percentile(50),
                        values.percentile(95),
                        values.max());
                String name = label(figure) + (figure.group() == null ? "" : " of " + figure.group()) + remark;
                rows.add(Stream.concat(cells.stream().map(value -> text(figure, value)), Stream.of(name))
                        .toList());
            }
        }
    }

    /**
     * Each station's part, the greatest first.
     *
     * @param gains what the first figure would gain if each were always clear, over so many {@code trials}
     */
    public List<String> stations(double[] gains, int trials) {
        if (gains.length == 0) {
            return List.of();
        }
        Figure figure = weather.figures().get(0);
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("clear", "contact lost", "gain", "station"));
        IntStream.range(0, gains.length)
                .boxed()
                .sorted((a, b) -> Double.compare(gains[b], gains[a]))
                .forEach(i -> {
                    WeatherFigures.Station station = weather.stations().get(i);
                    rows.add(List.of(
                            SummaryText.percent(station.clearShare()),
                            Double.isNaN(station.lostShare()) ? "no contact" : SummaryText.percent(station.lostShare()),
                            text(figure, gains[i]),
                            network.name(station.node())));
                });
        List<String> lines = table(rows);
        lines.add("The gain is the rise in mean " + label(figure) + " if that station alone were always clear, over "
                + SummaryText.count(trials, "trial") + ".");
        return lines;
    }

    /** After an empty line. The last column holds names, which may have any width. */
    private static List<String> table(List<List<String>> rows) {
        int last = rows.get(0).size() - 1;
        int[] widths = new int[last];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        List<String> lines = new ArrayList<>(List.of(""));
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < last; i++) {
                line.append(" ".repeat(widths[i] - row.get(i).length()))
                        .append(row.get(i))
                        .append("  ");
            }
            lines.add(line.append(row.get(last)).toString().stripTrailing());
        }
        return lines;
    }

    private static String label(Figure figure) {
        String words = figure.key().replaceFirst("_(s|gbit|gbps)$", "").replace('_', ' ');
        return figure.equals(Figure.DELIVERED) ? "data " + words : words;
    }

    private static String text(Figure figure, double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        if (figure.key().equals(Figure.AVAILABILITY.key())) {
            // It reads 100% only when it is all.
            return String.format(Locale.ROOT, "%.3f%%", value < 1 ? Math.min(100 * value, 99.999) : 100);
        }
        if (figure.equals(Figure.DELIVERED)) {
            return String.format(Locale.ROOT, "%,.1f Gbit", value);
        }
        return figure.equals(Figure.THROUGHPUT)
                ? String.format(Locale.ROOT, "%,.3f Gbit/s", value)
                : SummaryText.duration(value);
    }
}
