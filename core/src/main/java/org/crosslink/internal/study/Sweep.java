package org.crosslink.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Team;
import org.jspecify.annotations.Nullable;

/** Takes a study from its check to its comparison. All that it knows of earlier sweeps is in their folder. */
public final class Sweep implements Runner.Listener {
    /** For a sweep that plans every design. */
    private static final int MAX_RUNS = 10_000;

    /** While runs go on, rewriting the comparison may take one part in this many of the time. */
    private static final int WRITING_SHARE = 20;

    /**
     * Asks for only the cheapest designs that meet the requirements.
     *
     * @param count how many of them
     * @param threads for the proofs, which are made on this machine whatever makes the runs
     */
    public record OnlyCheapest(int count, int threads) {}

    private final Study study;
    private final Path out;
    private final @Nullable OnlyCheapest only;
    private final Progress progress;
    private final Consumer<String> warnings;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final Check check;
    private final List<Row> rows = new ArrayList<>();

    /** By index, of the designs that have been checked in full. */
    private final Map<Integer, Job> jobs = new HashMap<>();

    private final long kept;
    private int pending;
    private long nextWriteNanos;

    /** Of every design. */
    public Sweep(Study study, Path out, Progress progress, Consumer<String> warnings) {
        this(study, out, null, progress, warnings);
    }

    /**
     * Checks the study, and finds the results that are still good. It writes nothing. If only the cheapest is wanted, it
     * checks each value, and leaves their combinations until they are needed.
     */
    public Sweep(Study study, Path out, @Nullable OnlyCheapest only, Progress progress, Consumer<String> warnings) {
        this.study = study;
        this.out = out;
        this.only = only;
        this.progress = progress;
        this.warnings = warnings;
        refuseIfUnfit();
        OutputFolder.open(out).close();
        check = new Check(study, progress, this::warn);
        check.designs().forEach(design -> rows.add(Row.pending(design)));
        pending = rows.size();
        IntStream all = IntStream.range(0, rows.size());
        checkInFull(only == null ? all : IntStream.concat(study.coveringEveryValue(), withAFolder(all)), progress);
        KnownFigures.check(study, check, this::warn);
        kept = rows.stream().filter(Row::isDone).count();
    }

    private void refuseIfUnfit() {
        Place file = Place.of(study.file());
        if (only == null && study.size() > MAX_RUNS) {
            List<Setting> last = study.axes().get(study.axes().size() - 1);
            throw last.get(0)
                    .place()
                    .error(
                            "the study has " + study.size() + " runs",
                            "Split it into studies of at most " + MAX_RUNS
                                    + ", or give it 'require' and 'prices' and use --cheapest.");
        }
        if (only != null && study.requirements().isEmpty()) {
            throw file.error(
                    "--cheapest needs requirements",
                    "Add them, as in require: {availability: 0.999, latency_p95_ms: 60}.");
        }
        if (only != null && study.prices() == null) {
            throw file.error(
                    "--cheapest needs prices",
                    "Add them, as in prices: {satellite: 10, station: 5, terminals: {cross: 1}}.");
        }
    }

    private IntStream withAFolder(IntStream indices) {
        return Files.isDirectory(out.resolve(Trial.RUNS))
                ? indices.filter(index ->
                        Files.isDirectory(out.resolve(rows.get(index).trial().folder())))
                : IntStream.empty();
    }

    private synchronized void checkInFull(IntStream indices, Progress checking) {
        List<Trial> trials = indices.distinct()
                .filter(index -> !jobs.containsKey(index))
                .mapToObj(index -> rows.get(index).trial())
                .toList();
        List<Job> checked = check.jobs(trials, checking);
        for (Job job : checked) {
            jobs.put(job.trial().index(), job);
            set(Row.found(rowOf(job).design(), job, out));
        }
        FilesRead inputs = new FilesRead();
        inputs.add(study.file());
        jobs.values().stream().flatMap(job -> job.files().stream()).distinct().forEach(inputs::add);
        OutputFolder.refuseToReplace(inputs, out, Comparison.FILES);
        checked.stream()
                .filter(job -> !rowOf(job).isDone())
                .forEach(job -> OutputFolder.refuseToReplace(
                        inputs, out.resolve(job.trial().folder()), ResultFolder.FILES));
    }

    /** How many runs an earlier sweep had left, whose inputs are the same. */
    public long kept() {
        return kept;
    }

    /** The runs that have been checked, and have not ended. */
    public List<Job> left() {
        return left(IntStream.range(0, rows.size()));
    }

    private synchronized List<Job> left(IntStream indices) {
        return indices.filter(index -> rows.get(index).status() == Row.Status.PENDING)
                .mapToObj(jobs::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** It closes the runner. */
    public Comparison run(Runner runner) {
        try (runner) {
            if (pending > 0) {
                // No earlier table may go on describing folders that are about to be replaced.
                write();
            }
            if (only != null) {
                findCheapest(only, runner);
            } else if (pending > 0) {
                reportProgress();
                runner.run(left(), out, this);
            }
        }
        return write();
    }

    private void findCheapest(OnlyCheapest wanted, Runner runner) {
        try (Team team = new Team(wanted.threads());
                Proofs proofs = new Proofs(out, this::warn)) {
            Screening screening = new Screening(check, proofs, team);
            List<Design> designs = rows.stream().map(Row::design).toList();
            new ByPrice(designs, some -> screen(some, screening), wave -> plan(wave, runner)).find(wanted.count());
        }
        rows.replaceAll(
                row -> row.status() == Row.Status.PENDING ? Row.unplanned(row.design(), Row.Status.SKIPPED, "") : row);
    }

    private List<Outlook> screen(List<Design> designs, Screening screening) {
        List<Outlook> outlooks = screening.outlooks(designs);
        for (int i = 0; i < designs.size(); i++) {
            String proof = outlooks.get(i).proof();
            if (proof != null && !rows.get(designs.get(i).trial().index()).isDone()) {
                set(Row.unplanned(designs.get(i), Row.Status.IMPOSSIBLE, proof));
            }
        }
        changed();
        return outlooks;
    }

    /** Returns how many of them meet the requirements. */
    private int plan(List<Design> wave, Runner runner) {
        int[] indices = wave.stream().mapToInt(design -> design.trial().index()).toArray();
        checkInFull(IntStream.of(indices), Progress.SILENT);
        List<Job> left = left(IntStream.of(indices));
        if (!left.isEmpty()) {
            runner.run(left, out, this);
        }
        return (int)
                IntStream.of(indices).filter(index -> rows.get(index).meets()).count();
    }

    @Override
    public void done(Job job) {
        try {
            set(Row.read(rowOf(job).design(), job, out));
            changed();
        } catch (InputException e) {
            failed(job, Trial.failure(e));
        }
    }

    @Override
    public void failed(Job job, String reason) {
        warn("the run with " + job.trial() + " failed: " + reason);
        set(Row.unplanned(rowOf(job).design(), Row.Status.FAILED, reason));
        changed();
    }

    @Override
    public void warn(String warning) {
        if (warned.add(warning)) {
            warnings.accept(warning);
        }
    }

    private synchronized Row rowOf(Job job) {
        return rows.get(job.trial().index());
    }

    private synchronized void set(Row row) {
        Row before = rows.set(row.trial().index(), row);
        pending += (row.status() == Row.Status.PENDING ? 1 : 0) - (before.status() == Row.Status.PENDING ? 1 : 0);
    }

    private synchronized void reportProgress() {
        progress.report(only == null ? "Runs" : "Designs", rows.size() - pending, rows.size());
    }

    private synchronized void changed() {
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

    private synchronized Comparison write() {
        long startNanos = System.nanoTime();
        Comparison comparison = new Comparison(study, rows);
        comparison.write(out);
        nextWriteNanos = startNanos + WRITING_SHARE * (System.nanoTime() - startNanos);
        return comparison;
    }
}
