package org.crosslink.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.input.text.Warnings;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Team;
import org.jspecify.annotations.Nullable;

/** Takes a study from its check to its comparison. All that it knows of earlier sweeps is in their folder. */
public final class Sweep {
    /** For a sweep that plans every design. */
    private static final int MAX_RUNS = 10_000;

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
    private final Check check;
    private final List<Design> designs;
    private final Standings standings;

    /** By index, of the designs that have been checked in full. */
    private final Map<Integer, Job> jobs = new TreeMap<>();

    private final long kept;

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
        refuseIfUnfit();
        OutputFolder.open(out).close();
        Consumer<String> warnOnce = Warnings.once(warnings);
        check = new Check(study, progress, warnOnce);
        designs = check.designs();
        standings = new Standings(study, designs, out, progress, only == null ? "Runs" : "Designs", warnOnce);
        Stream<Trial> all = designs.stream().map(Design::trial);
        Stream<Trial> covering = study.coveringEveryValue().mapToObj(study::trial);
        checkInFull(only == null ? all : Stream.concat(covering, withAFolder(all)), progress);
        KnownFigures.check(study, check, warnOnce);
        kept = jobs.values().stream()
                .filter(job -> standings.of(job.trial()).isDone())
                .count();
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

    private Stream<Trial> withAFolder(Stream<Trial> trials) {
        return Files.isDirectory(out.resolve(Trial.RUNS))
                ? trials.filter(trial -> Files.isDirectory(out.resolve(trial.folder())))
                : Stream.empty();
    }

    private void checkInFull(Stream<Trial> trials, Progress checking) {
        Map<Integer, Trial> unchecked = new LinkedHashMap<>();
        trials.filter(trial -> !jobs.containsKey(trial.index()))
                .forEach(trial -> unchecked.putIfAbsent(trial.index(), trial));
        List<Job> checked = check.jobs(List.copyOf(unchecked.values()), checking);
        for (Job job : checked) {
            jobs.put(job.trial().index(), job);
            standings.set(Row.found(designs.get(job.trial().index()), job, out));
        }

        FilesRead inputs = new FilesRead();
        inputs.add(study.file());
        jobs.values().stream().flatMap(job -> job.files().stream()).distinct().forEach(inputs::add);
        OutputFolder.refuseToReplace(inputs, out, ResultNames.OF_A_STUDY);
        for (Job job : pending(checked.stream())) {
            OutputFolder.refuseToReplace(inputs, out.resolve(job.trial().folder()), ResultFolder.FILES);
        }
    }

    /** How many runs an earlier sweep had left, whose inputs are the same. */
    public long kept() {
        return kept;
    }

    /** The runs that have been checked, and have not ended. */
    public List<Job> left() {
        return pending(jobs.values().stream());
    }

    private List<Job> pending(Stream<Job> some) {
        return some.filter(job -> standings.of(job.trial()).isPending()).toList();
    }

    /** It closes the runner. */
    public Comparison run(Runner runner) {
        try (runner) {
            if (standings.anyPending()) {
                // No earlier table may go on describing folders that are about to be replaced.
                standings.write();
            }
            if (only != null) {
                findCheapest(only, runner);
            } else if (standings.anyPending()) {
                standings.reportProgress();
                runner.run(left(), out, standings);
            }
        }
        return standings.write();
    }

    private void findCheapest(OnlyCheapest wanted, Runner runner) {
        try (Team team = new Team(wanted.threads());
                Proofs proofs = new Proofs(out, standings::warn)) {
            Screening screening = new Screening(check, proofs, team);
            new ByPrice(designs, some -> screen(some, screening), wave -> plan(wave, runner)).find(wanted.count());
        }
        standings.skipTheRest();
    }

    private List<Outlook> screen(List<Design> some, Screening screening) {
        List<Outlook> outlooks = screening.outlooks(some);
        for (int i = 0; i < some.size(); i++) {
            String proof = outlooks.get(i).proof();
            if (proof != null && !standings.of(some.get(i).trial()).isDone()) {
                standings.set(Row.unplanned(some.get(i), Row.Status.IMPOSSIBLE, proof));
            }
        }
        standings.changed();
        return outlooks;
    }

    /** Returns how many of them meet the requirements. */
    private int plan(List<Design> wave, Runner runner) {
        List<Trial> trials = wave.stream().map(Design::trial).toList();
        checkInFull(trials.stream(), Progress.SILENT);
        List<Job> left = pending(trials.stream().map(trial -> Objects.requireNonNull(jobs.get(trial.index()))));
        if (!left.isEmpty()) {
            runner.run(left, out, standings);
        }
        return (int) trials.stream().map(standings::of).filter(Row::meets).count();
    }
}
