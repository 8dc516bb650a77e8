package org.crosslink.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.Summary;
import org.jspecify.annotations.Nullable;

/**
 * What the study's page is drawn from. Its size depends on the runs that were planned, and hardly on the other designs.
 * A design has fallen if it is cheaper than the answer, or if there are requirements and no answer.
 *
 * <ul>
 *   <li>{@code name}, {@code keys} and the {@code values} of each; {@code priced}, whether it has prices; {@code counts}
 *       of all designs by status, and {@code cheaper} likewise of the fallen.
 *   <li>{@code requirements}: each has a {@code figure}, its {@code limit}, {@code floor} (at least, and not at most),
 *       {@code truth} (1 is true), how proofs have it {@code written}, and how many of the fallen it makes {@code
 *       impossible} or have {@code not_met} it.
 *   <li>{@code runs}: each has its {@code number} in results.csv from 1, a value for each key, a {@code status}, {@code
 *       yardstick}, {@code folder} and {@code error}; {@code price} (its terminals if there are no prices), {@code
 *       terminals}, {@code meets}, the indices of the requirements that its plan {@code missed}, the {@code proof} that
 *       it is impossible, the figures of results.csv, {@code stations} as an index into {@code station_sets}, and the
 *       candidates that it has {@code chosen}. Of the designs that were never planned, only the dearest that have fallen
 *       are listed; without requirements, the dearest of all.
 *   <li>With requirements, {@code answer}: the numbers of the {@link Answer}'s {@code best}, {@code runner_up} and
 *       {@code nearest_miss}, or null, and the count of the {@code undecided}.
 *   <li>{@code impossible_prices}: those of the designs that are proved impossible, as finely as a chart shows them.
 *   <li>{@code station_sets}: those of all designs. A station has its {@code name}, its Earth-fixed {@code km}, and
 *       whether it is a {@code candidate}.
 * </ul>
 */
final class StudyPageData {
    private static final int MOST_UNPLANNED = 2000;
    private static final int MOST_PRICES = 400;

    private final Comparison comparison;
    private final Study study;
    private final Answer answer;

    /** Without requirements, all designs. */
    private final List<Row> cheaper;

    private final Map<List<Design.Station>, Integer> stationSets = new LinkedHashMap<>();

    private StudyPageData(Comparison comparison) {
        this.comparison = comparison;
        study = comparison.study;
        answer = comparison.answer();
        Row best = study.requirements().isEmpty() ? null : answer.best();
        cheaper = comparison.rows.stream()
                .filter(row ->
                        best == null || row.design().price() < best.design().price())
                .toList();
        // Many designs share one list, which is then hashed only once.
        Set<List<Design.Station>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Row row : comparison.rows) {
            List<Design.Station> stations = row.design().hardware().stations();
            if (seen.add(stations)) {
                stationSets.putIfAbsent(stations, stationSets.size());
            }
        }
    }

    static Json of(Comparison comparison) {
        return new StudyPageData(comparison).data();
    }

    private Json data() {
        boolean requires = !study.requirements().isEmpty();
        List<List<String>> values = study.axes().stream()
                .skip(study.axes().size() - study.keys().size())
                .map(StudyPageData::labels)
                .toList();
        return new Json()
                .put("name", String.valueOf(study.file().getFileName()))
                .put("keys", study.keys())
                .put("values", values)
                .put("priced", study.prices() != null)
                .put("counts", counts(comparison.rows))
                .put("cheaper", counts(requires ? cheaper : List.of()))
                .put(
                        "requirements",
                        study.requirements().stream().map(this::requirement).toList())
                .put("answer", requires ? answer() : null)
                .put("runs", listed().map(this::run).toList())
                .put("impossible_prices", impossiblePrices())
                .put(
                        "station_sets",
                        stationSets.keySet().stream()
                                .map(StudyPageData::stations)
                                .toList());
    }

    private static List<String> labels(List<Setting> settings) {
        return settings.stream().map(Setting::label).toList();
    }

    private static Json counts(List<Row> rows) {
        Json counts = new Json();
        for (Row.Status status : Row.Status.values()) {
            counts.put(
                    Summary.label(status),
                    rows.stream().filter(row -> row.status() == status).count());
        }
        return counts;
    }

    private Stream<Row> listed() {
        Predicate<Row> wasPlanned = row -> row.isDone() || row.status() == Row.Status.FAILED;
        Stream<Row> dearest = cheaper.stream()
                .filter(wasPlanned.negate())
                .sorted(Comparator.comparingDouble(row -> -row.design().price()))
                .limit(MOST_UNPLANNED);
        return Stream.concat(comparison.rows.stream().filter(wasPlanned), dearest)
                .sorted(Comparator.comparingInt(row -> row.trial().index()));
    }

    /** The least in each of some equal parts of their range. */
    private List<Double> impossiblePrices() {
        double[] prices = comparison.rows.stream()
                .filter(row -> row.status() == Row.Status.IMPOSSIBLE)
                .mapToDouble(row -> row.design().price())
                .sorted()
                .toArray();
        Map<Long, Double> byPart = new LinkedHashMap<>();
        for (double price : prices) {
            double range = prices[prices.length - 1] - prices[0];
            byPart.putIfAbsent(range == 0 ? 0 : (long) (MOST_PRICES * (price - prices[0]) / range), price);
        }
        return List.copyOf(byPart.values());
    }

    private Json run(Row row) {
        List<Integer> missed = IntStream.range(0, study.requirements().size())
                .filter(index -> misses(row, study.requirements().get(index)))
                .boxed()
                .toList();
        return new Json()
                .put("number", number(row))
                .put("values", labels(row.trial().shown()))
                .put("status", Summary.label(row.status()))
                .put("yardstick", row.design().yardstick().name())
                .put("folder", row.isDone() ? row.trial().folder() : "")
                .put("error", row.error())
                .put(RunSummary.PRICE, row.design().price())
                .put(RunSummary.TERMINALS, row.design().hardware().terminals())
                .put("meets", row.meets())
                .put("missed", missed)
                .put("proof", proof(row))
                .put("stations", stationSets.get(row.design().hardware().stations()))
                .put("chosen", row.chosen())
                .putAll(row.figures());
    }

    private static boolean misses(Row row, Requirement requirement) {
        return row.isDone() && !requirement.holds(row.figure(requirement.figure()));
    }

    private static String proof(Row row) {
        return row.status() == Row.Status.IMPOSSIBLE ? row.reason() : "";
    }

    private Json requirement(Requirement requirement) {
        Predicate<String> rulesItOut = Outlook.proofsAgainst(requirement);
        return new Json()
                .put("figure", requirement.figure())
                .put("limit", requirement.limit())
                .put("floor", requirement.isFloor())
                .put("truth", requirement.isTruth())
                .put("written", requirement.toString())
                .put(
                        "impossible",
                        cheaper.stream()
                                .map(StudyPageData::proof)
                                .filter(rulesItOut)
                                .count())
                .put(
                        "not_met",
                        cheaper.stream().filter(row -> misses(row, requirement)).count());
    }

    private Json answer() {
        return new Json()
                .put("best", number(answer.best()))
                .put("runner_up", number(answer.runnerUp()))
                .put("nearest_miss", number(answer.nearestMiss()))
                .put("undecided", answer.undecided());
    }

    private static @Nullable Integer number(@Nullable Row row) {
        return row == null ? null : row.trial().index() + 1;
    }

    private static List<Json> stations(List<Design.Station> stations) {
        return stations.stream()
                .map(station -> new Json()
                        .put("name", station.name())
                        .put("km", station.earthFixedKm())
                        .put("candidate", station.isCandidate()))
                .toList();
    }
}
