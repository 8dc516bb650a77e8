package org.crosslink.internal.output.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationPick;
import org.crosslink.internal.model.StationPick.Finalist;

/** What the summary, and its lines for people, say of stations that were picked from candidates. */
public final class StationOutput {
    private static final String KEY = "station_choice";
    private static final String CHOSEN = "chosen";
    private static final int SETS_PRINTED = 4;

    private StationOutput() {}

    static void put(Scenario scenario, Json summary) {
        StationPick pick = scenario.stationPick();
        if (pick == null) {
            return;
        }
        List<Json> candidates = pick.candidates().stream()
                .map(each -> new Json()
                        .put("name", each.name())
                        .put("lat", each.latitudeDeg())
                        .put("lon", each.longitudeDeg())
                        .put(CHOSEN, pick.chosen().contains(each.name())))
                .toList();
        List<Json> shortlist = pick.shortlist().stream()
                .map(each -> new Json()
                        .put("stations", each.stations())
                        .put("effort", each.effort())
                        .putAll(each.figures()))
                .toList();
        summary.put(
                KEY,
                new Json()
                        .put(CHOSEN, pick.chosen())
                        .put("sets_screened", pick.screened())
                        .put("shortlist", shortlist)
                        .put("candidates", candidates));
    }

    /** Those in the summary of the run that wrote a file; none if there is no such summary, or it has none. */
    public static List<String> chosenBeside(Path file) {
        Path summary = file.resolveSibling(ResultNames.SUMMARY);
        StoredValue choice = ResultFolder.isPartOfResults(file) && Files.isRegularFile(summary)
                ? StoredValue.read(summary).members().get(KEY)
                : null;
        return choice == null
                ? List.of()
                : choice.get(CHOSEN).elements().stream()
                        .map(StoredValue::text)
                        .distinct()
                        .toList();
    }

    static List<String> lines(Scenario scenario) {
        StationPick pick = scenario.stationPick();
        if (pick == null) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        lines.add("Chosen        " + (pick.chosen().isEmpty() ? "none" : String.join(", ", pick.chosen())) + ", of "
                + SummaryText.count(pick.candidates().size(), "candidate"));
        if (pick.screened() > 0) {
            lines.add(SummaryText.INDENT + "to keep this pick, add this key beside 'choose': " + CHOSEN + ": "
                    + pick.chosen().stream().map(StationOutput::yaml).collect(Collectors.joining(", ", "[", "]")));
        }
        if (!pick.shortlist().isEmpty()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "Shortlist     the best of %d sets that were planned, out of %,d considered",
                    pick.shortlist().size(),
                    pick.screened()));
            double effort = pick.shortlist().get(0).effort();
            pick.shortlist().stream()
                    .limit(SETS_PRINTED)
                    .forEach(each -> lines.add(SummaryText.INDENT + String.join(", ", each.stations()) + ": "
                            + words(each) + (each.effort() < effort ? " (at a lower effort)" : "")));
        }
        return lines;
    }

    private static String words(Finalist set) {
        Map<String, Double> figures = set.figures();
        if (figures.containsKey("delivered_gbit")) {
            return format("%,.1f Gbit, mean wait %,.0f s", figures, "delivered_gbit", "mean_wait_s");
        }
        if (figures.containsKey("throughput_gbps")) {
            return format("%,.3f Gbit/s, mean %.1f ms", figures, "throughput_gbps", "latency_mean_ms");
        }
        return figures.containsKey("demand_served")
                ? format("phi %.3f, serving ", figures, "score")
                        + SummaryText.percent(figures.getOrDefault("demand_served", 0.0))
                : format("score %.1f, mean %.1f ms", figures, "score", "latency_mean_ms");
    }

    /** A mean over nothing is left out. */
    private static String format(String format, Map<String, Double> figures, String... keys) {
        return String.format(
                        Locale.ROOT,
                        format,
                        List.of(keys).stream().map(figures::get).toArray())
                .replaceFirst(", [^,]*NaN.*", "");
    }

    private static String yaml(String name) {
        return name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]*") ? name : "'" + name.replace("'", "''") + "'";
    }
}
