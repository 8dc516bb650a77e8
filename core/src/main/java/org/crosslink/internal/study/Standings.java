package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.run.Progress;

/** How each design stands while a sweep goes on. It keeps the progress and the comparison on disk up to date. Any thread may use it. */
final class Standings implements Runner.Listener {
    /** While runs go on, rewriting the comparison may take one part in this many of the time. */
    private static final int WRITING_SHARE = 20;

    private final Study study;
    private final Path out;
    private final Progress progress;
    private final String phase;
    private final Consumer<String> warnings;
    private final List<Row> rows = new ArrayList<>();
    private int pending;
    private long nextWriteNanos;

    /** Takes every design, by index. All are pending at first. */
    Standings(Study study, List<Design> designs, Path out, Progress progress, String phase, Consumer<String> warnings) {
        this.study = study;
        this.out = out;
        this.progress = progress;
        this.phase = phase;
        this.warnings = warnings;
        designs.forEach(design -> rows.add(Row.pending(design)));
        pending = rows.size();
    }

    synchronized Row of(Trial trial) {
        return rows.get(trial.index());
    }

    synchronized boolean anyPending() {
        return pending > 0;
    }

    /** Nobody learns of it before the next call of {@link #changed} or {@link #write}. */
    synchronized void set(Row row) {
        Row before = rows.set(row.trial().index(), row);
        pending += (row.isPending() ? 1 : 0) - (before.isPending() ? 1 : 0);
    }

    synchronized void skipTheRest() {
        rows.replaceAll(row -> row.isPending() ? Row.unplanned(row.design(), Row.Status.SKIPPED, "") : row);
        pending = 0;
    }

    @Override
    public void done(Job job) {
        try {
            set(Row.read(of(job.trial()).design(), job, out));
            changed();
        } catch (InputException e) {
            failed(job, Trial.failure(e));
        }
    }

    @Override
    public void failed(Job job, String reason) {
        warn("the run with " + job.trial() + " failed: " + reason);
        set(Row.unplanned(of(job.trial()).design(), Row.Status.FAILED, reason));
        changed();
    }

    @Override
    public void warn(String warning) {
        warnings.accept(warning);
    }

    synchronized void reportProgress() {
        progress.report(phase, rows.size() - pending, rows.size());
    }

    synchronized void changed() {
        reportProgress();
        if (pending > 0 && System.nanoTime() - nextWriteNanos > 0) {
            try {
                write();
            } catch (InputException e) {
                // No run is lost for a table that a spreadsheet has locked for a while. The last writing must succeed.
                warn(String.valueOf(e.getMessage()));
            }
        }
    }

    synchronized Comparison write() {
        long startNanos = System.nanoTime();
        Comparison comparison = new Comparison(study, rows);
        comparison.write(out);
        nextWriteNanos = startNanos + WRITING_SHARE * (System.nanoTime() - startNanos);
        return comparison;
    }
}
