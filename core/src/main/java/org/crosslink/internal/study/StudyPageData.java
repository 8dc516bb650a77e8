package org.crosslink.internal.study;

import java.util.List;
import org.crosslink.internal.input.scenario.Setting;
import java.util.function.Predicate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import java.util.Map;
import org.crosslink.internal.output.result.Summary;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.output.result.Json;

/**
 * What the study's page is drawn from.
 *
 * <ul>
 *   <li>{@code name} and {@code keys}; {@code priced}, whether it has prices; {@code counts} of all designs by status.
 *   <li>{@code requirements}: each has a {@code figure}, its {@code limit}, {@code floor} (at least, and not at most),
 *       {@code truth} (1 is true) and {@code words}.
 *   <li>{@code runs}: each has its {@code number} in results.csv from 1, a value for each key, a {@code status}, {@code
 *       yardstick}, {@code folder} and {@code error}; {@code price} (its terminals if there are no prices), {@code
 *       terminals}, {@code meets}, the {@code reason} if it does not, the figures of results.csv, and {@code stations}
 *       as an index into {@code station_sets}. Of the designs that were never planned, only those nearest to the answer
 *       in price are listed.
 *   <li>With requirements, {@code answer}: the numbers of the {@link Answer}'s {@code best}, {@code runner_up} and
 *       {@code nearest_miss}, or null, and the count of the {@code undecided}.
 *   <li>{@code station_sets}: lists of stations, each with its {@code name} and Earth-fixed {@code km}.
 * </ul>
 */
final class StudyPageData {
    private static final int MOST_UNPLANNED = 2000;

    private final Comparison comparison;
    private final Map<List<Design.Station>, Integer> stationSets = new LinkedHashMap<>();

    private StudyPageData(Comparison comparison) {
        this.comparison = comparison;
    }

    static Json of(Comparison comparison) {
        return new StudyPageData(comparison).data();
    }

    private Json data() {
        Study study = comparison.study;
        Answer answer = comparison.answer();
        Json counts = new Json();
        Stream.of(Row.Status.values()).forEach(status -> counts.put(Summary.label(status), comparison.count(status)));
        List<Json> runs = listed(answer.best()).map(this::run).toList();
        return new Json()
                .put("name", String.valueOf(study.file().getFileName()))
                .put("keys", study.keys())
                .put("priced", study.prices() != null)
                .put("counts", counts)
                .put("requirements", study.requirements().stream().map(StudyPageData::requirement).toList())
                .put("answer", study.requirements().isEmpty() ? null : answer(answer))
                .put("runs", runs)
                .put("station_sets", stationSets.keySet().stream().map(StudyPageData::stations).toList());
    }

    private Stream<Row> listed(@Nullable Row best) {
        Predicate<Row> wasPlanned = row -> row.isDone() || row.status() == Row.Status.FAILED;
        Stream<Row> nearest = comparison.rows.stream()
                .filter(wasPlanned.negate())
                .sorted(Comparator.comparingDouble(
                        row -> best == null ? -row.design().price() : Math.abs(row.design().price() - best.design().price())))
                .limit(MOST_UNPLANNED);
        return Stream.concat(comparison.rows.stream().filter(wasPlanned), nearest)
                .sorted(Comparator.comparingInt(row -> row.trial().index()));
    }

    private Json run(Row row) {
        return new Json()
                .put("number", number(row))
                .put("values", row.trial().shown().stream().map(Setting::label).toList())
                .put("status", Summary.label(row.status()))
                .put("yardstick", row.design().yardstick().name())
                .put("folder", row.isDone() ? row.trial().folder() : "")
                .put("error", row.error())
                .put(RunSummary.PRICE, row.design().price())
                .put(RunSummary.TERMINALS, row.design().hardware().terminals())
                .put("meets", row.meets())
                .put("reason", row.reason())
                .put("stations", stationSets.computeIfAbsent(row.design().hardware().stations(), unused -> stationSets.size()))
                .putAll(row.figures());
    }

    private static Json requirement(Requirement requirement) {
        return new Json()
                .put("figure", requirement.figure())
                .put("limit", requirement.limit())
                .put("floor", requirement.isFloor())
                .put("truth", requirement.isTruth())
                .put("words", requirement.words());
    }

    private static Json answer(Answer answer) {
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
                .map(station -> new Json().put("name", station.name()).put("km", station.earthFixedKm()))
                .toList();
    }
}
