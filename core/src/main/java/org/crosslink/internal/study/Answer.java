package org.crosslink.internal.study;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study with requirements comes to.
 *
 * @param best the cheapest design that meets them; among equals, the one with most to spare
 * @param runnerUp the next such among those that were planned
 * @param nearestMiss of the planned designs that are cheaper than the best, the one that misses by least
 * @param undecided how many designs are cheaper than the best, and failed or are still to be planned
 */
record Answer(
        @Nullable Row best,
        @Nullable Row runnerUp,
        @Nullable Row nearestMiss,
        long undecided) {
    static Answer of(List<Row> rows) {
        Comparator<Row> byPrice = Comparator.comparingDouble(row -> row.design().price());
        Comparator<Row> byMargins = Comparator.comparing(Row::margins, Margins.BEST_FIRST);
        List<Row> meeting = rows.stream()
                .filter(Row::meets)
                .sorted(byPrice.thenComparing(byMargins))
                .limit(2)
                .toList();
        Row best = meeting.isEmpty() ? null : meeting.get(0);
        List<Row> cheaper = rows.stream()
                .filter(row -> best == null || byPrice.compare(row, best) < 0)
                .toList();
        return new Answer(
                best,
                meeting.size() < 2 ? null : meeting.get(1),
                cheaper.stream()
                        .filter(Row::isDone)
                        .min(byMargins.thenComparing(byPrice))
                        .orElse(null),
                cheaper.stream()
                        .filter(row -> !row.isDone() && row.status() != Row.Status.IMPOSSIBLE)
                        .count());
    }
}
