package org.crosslink.internal.study;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.output.result.SummaryText;
import org.jspecify.annotations.Nullable;

/** A study's short summary, for people. */
final class ComparisonText {
    private static final int MOST_LISTED = 10;

    private final Comparison comparison;
    private final Study study;
    private final List<String> lines = new ArrayList<>();

    private ComparisonText(Comparison comparison) {
        this.comparison = comparison;
        study = comparison.study;
    }

    static List<String> of(Comparison comparison) {
        ComparisonText text = new ComparisonText(comparison);
        if (comparison.study.requirements().isEmpty()) {
            text.addRuns();
            comparison.yardsticks().forEach(text::addNonDominated);
        } else {
            text.addAnswer(comparison.answer());
            text.addRuns();
        }
        return text.lines;
    }

    private void add(String label, String text) {
        lines.add(String.format(Locale.ROOT, "%-13s %s", label, text));
    }

    private void addRuns() {
        long meeting = comparison.rows.stream().filter(Row::meets).count();
        add(
                "Runs",
                comparison.done() + " done"
                        + (study.requirements().isEmpty() || comparison.done() == 0
                                ? ""
                                : " (" + meeting + " met, " + (comparison.done() - meeting) + " not met)")
                        + counted(Row.Status.FAILED, "failed")
                        + counted(Row.Status.IMPOSSIBLE, "proved impossible")
                        + counted(Row.Status.SKIPPED, "not needed"));
    }

    private String counted(Row.Status status, String words) {
        long count = comparison.count(status);
        return count == 0 ? "" : ", " + count + " " + words;
    }

    private void addAnswer(Answer answer) {
        Row best = answer.best();
        if (best == null) {
            add(
                    "Answer",
                    (answer.undecided() > 0 ? "No finished run" : "No design") + " meets "
                            + study.requirements().stream()
                                    .map(Requirement::toString)
                                    .collect(Collectors.joining(" and ")));
        } else {
            addDesign(study.prices() == null ? "Answer" : "Cheapest", best);
            if (answer.undecided() > 0) {
                lines.add(SummaryText.INDENT + "Not certain: " + answer.undecided() + " of the cheaper runs failed");
            }
            if (answer.runnerUp() == null && comparison.count(Row.Status.SKIPPED) > 0) {
                add("Runner-up", "Not looked for; --runner-up goes on until a second design meets them");
            }
        }
        addDesign("Runner-up", answer.runnerUp());
        addDesign("Nearest miss", answer.nearestMiss());
        if (best == null && answer.nearestMiss() == null) {
            comparison.rows.stream()
                    .filter(row -> row.status() == Row.Status.IMPOSSIBLE)
                    .max(Comparator.comparingDouble(row -> row.design().price()))
                    .ifPresent(row -> addDesign("Ruled out", row));
        }
    }

    private void addDesign(String label, @Nullable Row row) {
        if (row == null) {
            return;
        }
        String price = new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(row.design().price());
        add(
                label,
                (study.prices() == null ? price + " terminals" : "Price " + price) + ": " + row.trial() + chosen(row));
        lines.add(SummaryText.INDENT + (row.meets() ? figures(row) : row.reason()));
        if (row.isDone()) {
            lines.add(SummaryText.INDENT + row.trial().folder());
        }
    }

    private static String chosen(Row row) {
        return row.chosen().isEmpty() ? "" : "; it picks " + String.join(", ", row.chosen());
    }

    private String figures(Row row) {
        return study.requirements().stream()
                .map(each -> each.figure() + " " + each.shown(row.figure(each.figure()))
                        + (each.isTruth() ? "" : " (" + each.words() + ")"))
                .collect(Collectors.joining(", "));
    }

    private void addNonDominated(Yardstick yardstick) {
        List<Row> best = comparison.rows.stream()
                .filter(row -> row.design().yardstick().equals(yardstick) && comparison.isNonDominated(row))
                .toList();
        add(
                "Best trades",
                best.size() + " that no other run beats on " + (study.prices() == null ? "terminals" : "price") + ", "
                        + yardstick.words() + " together");
        best.stream().limit(MOST_LISTED).forEach(row -> lines.add("  " + row.trial() + chosen(row) + headline(row)));
        if (best.size() > MOST_LISTED) {
            lines.add("  and " + (best.size() - MOST_LISTED) + " more");
        }
    }

    /** How much gets through, and how soon. */
    private static String headline(Row row) {
        Yardstick yardstick = row.design().yardstick();
        double delay = row.figure(yardstick.delay());
        return " (" + yardstick.amount() + " " + rounded(yardstick.amount(), row.figure(yardstick.amount()))
                + (Double.isNaN(delay) ? "" : ", " + yardstick.delay() + " " + rounded(yardstick.delay(), delay)) + ")";
    }

    private static String rounded(String figure, double value) {
        return figure.equals(RunSummary.AVAILABILITY) && !Double.isNaN(value)
                ? SummaryText.availability(value)
                : String.format(Locale.ROOT, value > 0 && value < 1 ? "%.3g" : "%.1f", value);
    }
}
