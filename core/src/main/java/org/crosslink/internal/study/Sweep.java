package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.run.Progress;

/** Takes a study from its check to its comparison. All that it knows of earlier sweeps is in the runs' folders. */
public final class Sweep implements Runner.Listener {
    /** While runs go on, rewriting the comparison may take one part in this many of the time. */
    private static final int WRITING_SHARE = 20;

    private final Study study;
    private final Path out;
    private final Progress progress;
    private final Consumer<String> warnings;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final List<Row> rows = new ArrayList<>();
    private long nextWriteNanos;

    /** Checks the whole study, and finds the results that are still good. It writes nothing. */
    public Sweep(Study study, Path out, Progress progress, Consumer<String> warnings) {
        this.study = study;
        this.out = out;
        this.progress = progress;
        this.warnings = warnings;
        OutputFolder.open(out).close();
        Check.jobs(study, progress, this::warn).forEach(job -> rows.add(Row.found(job, out)));
        refuseToReplaceInputs();
    }

    private void refuseToReplaceInputs() {
        FilesRead inputs = new FilesRead();
        inputs.add(study.file());
        rows.stream().flatMap(row -> row.job().files().stream()).distinct().forEach(inputs::add);
        OutputFolder.refuseToReplace(inputs, out, Comparison.FILES);
        left().forEach(job ->
                OutputFolder.refuseToReplace(inputs, out.resolve(job.trial().folder()), ResultFolder.FILES));
    }

    public int runs() {
        return rows.size();
    }

    /** The runs that have not ended. */
    public synchronized List<Job> left() {
        return rows.stream()
                .filter(row -> row.status() == Row.Status.PENDING)
                .map(Row::job)
                .toList();
    }

    public Comparison run(Runner runner) {
        List<Job> left = left();
        if (!left.isEmpty()) {
            // No earlier table may go on describing folders that are about to be replaced.
            write();
            progress.report("Runs", runs() - left.size(), runs());
            runner.run(left, out, this);
        }
        return write();
    }

    @Override
    public void done(Job job) {
        try {
            ended(Row.read(job, out));
        } catch (InputException e) {
            failed(job, Trial.failure(e));
        }
    }

    @Override
    public void failed(Job job, String reason) {
        warn("the run with " + job.trial() + " failed: " + reason);
        ended(Row.failed(job, reason));
    }

    @Override
    public void warn(String warning) {
        if (warned.add(warning)) {
            warnings.accept(warning);
        }
    }

    private synchronized void ended(Row row) {
        rows.set(row.job().trial().index(), row);
        int left = left().size();
        progress.report("Runs", runs() - left, runs());
        if (left > 0 && System.nanoTime() - nextWriteNanos > 0) {
            try {
                write();
            } catch (InputException e) {
                // No run is lost for a table that a spreadsheet has locked for a while. The last writing must succeed.
                warn(String.valueOf(e.getMessage()));
            }
        }
    }

    private synchronized Comparison write() {
        long startNanos = System.nanoTime();
        Comparison comparison = new Comparison(study, rows);
        comparison.write(out);
        nextWriteNanos = startNanos + WRITING_SHARE * (System.nanoTime() - startNanos);
        return comparison;
    }
}
