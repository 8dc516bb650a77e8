package org.crosslink.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.ResultFolder;

/**
 * How one design stands.
 *
 * @param figures by column; empty unless it is done
 * @param statistics as {@link RunSummary#statistics} gives them; likewise
 * @param chosen the stations that it has picked from candidates; likewise
 * @param note why it failed or is impossible; otherwise empty
 */
record Row(
        Design design,
        Status status,
        Map<String, Double> figures,
        Map<String, Double> statistics,
        List<String> chosen,
        String note) {
    enum Status {
        DONE,
        FAILED,
        PENDING,
        /** Proved to miss a requirement, whatever the plan. */
        IMPOSSIBLE,
        /** Not planned, since it cannot be cheaper than the answer. */
        SKIPPED
    }

    static Row unplanned(Design design, Status status, String note) {
        return new Row(design, status, Map.of(), Map.of(), List.of(), note);
    }

    static Row pending(Design design) {
        return unplanned(design, Status.PENDING, "");
    }

    /** Done, if an earlier sweep left a whole result of these very inputs. */
    static Row found(Design design, Job job, Path out) {
        Path dir = out.resolve(job.trial().folder());
        if (!Stream.of(ResultNames.STEPS, ResultNames.STATISTICS, ResultNames.REPORT)
                .allMatch(name -> Files.exists(dir.resolve(name)))) {
            return pending(design);
        }
        try {
            // Opening it undoes a replacement that a kill cut short.
            OutputFolder.open(dir).close();
            List<String> flaws = new ArrayList<>();
            ResultFolder.read(dir, flaws::add);
            return flaws.isEmpty() ? read(design, job, out) : pending(design);
        } catch (InputException damaged) {
            return pending(design);
        }
    }

    static Row read(Design design, Job job, Path out) {
        Path dir = out.resolve(job.trial().folder());
        RunSummary summary = new RunSummary(dir);
        Study study = job.trial().study();
        if (!summary.hasFingerprint(job.fingerprint()) || summary.isTooOldFor(study.requirements())) {
            return pending(design);
        }
        boolean dependsOnPick = study.prices() == null && !summary.chosen().isEmpty();
        return new Row(
                dependsOnPick ? design.asPicked(ResultFolder.read(dir).network()) : design,
                Status.DONE,
                summary.figures(design.yardstick(), study.requirements()),
                summary.statistics(),
                summary.chosen(),
                "");
    }

    Trial trial() {
        return design.trial();
    }

    boolean isDone() {
        return status == Status.DONE;
    }

    boolean isPending() {
        return status == Status.PENDING;
    }

    /** NaN if it has none. */
    double figure(String name) {
        return switch (name) {
            case RunSummary.TERMINALS -> (double) design.hardware().terminals();
            case RunSummary.PRICE -> design.price();
            default -> figures.getOrDefault(name, Double.NaN);
        };
    }

    Margins margins() {
        return Margins.of(trial().study().requirements(), this::figure);
    }

    /** Whether it is done and meets every requirement, as it does if there is none. */
    boolean meets() {
        return isDone() && margins().areMet();
    }

    /** Why it does not meet the requirements; empty if it does, or if that is not known. */
    String reason() {
        if (!isDone()) {
            return status == Status.IMPOSSIBLE ? note : "";
        }
        return trial().study().requirements().stream()
                .filter(each -> !each.holds(figure(each.figure())))
                .map(each -> each.missedBy(figure(each.figure())))
                .collect(Collectors.joining("; "));
    }

    String error() {
        return status == Status.FAILED ? note : "";
    }

    /** Its price and the two figures of its yardstick, each turned so that less is better. */
    double[] costs() {
        return new double[] {
            design.price(),
            figures.getOrDefault(design.yardstick().delay(), Double.POSITIVE_INFINITY),
            -figures.getOrDefault(design.yardstick().amount(), 0.0)
        };
    }
}
