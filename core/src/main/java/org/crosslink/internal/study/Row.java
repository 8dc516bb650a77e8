package org.crosslink.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.ResultFolder;

/**
 * How one run stands.
 *
 * @param figures by column; empty unless it is done
 * @param statistics as {@link RunSummary#statistics} gives them; likewise
 * @param error empty unless it failed
 */
record Row(Job job, Status status, Map<String, Double> figures, Map<String, Double> statistics, String error) {
    enum Status {
        DONE,
        FAILED,
        PENDING
    }

    static Row pending(Job job) {
        return new Row(job, Status.PENDING, Map.of(), Map.of(), "");
    }

    static Row failed(Job job, String error) {
        return new Row(job, Status.FAILED, Map.of(), Map.of(), error);
    }

    /** Done, if an earlier sweep left a whole result of these very inputs. */
    static Row found(Job job, Path out) {
        Path dir = out.resolve(job.trial().folder());
        if (!Stream.of(ResultNames.STEPS, ResultNames.STATISTICS, ResultNames.REPORT)
                .allMatch(name -> Files.exists(dir.resolve(name)))) {
            return pending(job);
        }
        try {
            // Opening it undoes a replacement that a kill cut short.
            OutputFolder.open(dir).close();
            List<String> flaws = new ArrayList<>();
            ResultFolder.read(dir, flaws::add);
            return flaws.isEmpty() ? read(job, out) : pending(job);
        } catch (InputException damaged) {
            return pending(job);
        }
    }

    static Row read(Job job, Path out) {
        RunSummary summary = new RunSummary(out.resolve(job.trial().folder()));
        return summary.hasFingerprint(job.fingerprint())
                ? new Row(job, Status.DONE, summary.figures(job), summary.statistics(), "")
                : pending(job);
    }

    boolean isDone() {
        return status == Status.DONE;
    }

    /** Terminals and the two figures of its yardstick, each turned so that less is better. */
    double[] costs() {
        return new double[] {
            (double) job.terminals(),
            figures.getOrDefault(job.yardstick().delay(), Double.POSITIVE_INFINITY),
            -figures.getOrDefault(job.yardstick().amount(), 0.0)
        };
    }
}
