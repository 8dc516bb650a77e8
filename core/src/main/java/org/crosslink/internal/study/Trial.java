package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.scenario.StudyFile;
import org.crosslink.internal.input.scenario.Variation;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.CheckpointFile;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.planning.Provenance;
import org.crosslink.internal.planning.Review;
import org.crosslink.internal.planning.RunSettings;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.siting.Course;

/**
 * One run of a study.
 *
 * @param settings one for each key, the scenario first
 */
public record Trial(Study study, int index, List<Setting> settings) {
    static final String SEED = "seed";
    static final String RUNS = "runs";
    static final String FINGERPRINT = "inputs_sha256";

    private static final int LONGEST_NAME = 60;

    /**
     * Plans, and writes the result folder.
     *
     * @param fingerprint of the inputs when the study was checked; if they have changed since, the run fails
     * @param locate says where to read each file that the study or its scenario names
     */
    public void run(String fingerprint, UnaryOperator<Path> locate, Path dir, int threads, Consumer<String> warnings) {
        Inputs inputs = new Inputs(locate);
        // The check has given the warnings of reading.
        AtomicBoolean read = new AtomicBoolean();
        Scenario given = Variation.read(scenarioSettings(), inputs, warning -> {
            if (read.get()) {
                warnings.accept(warning);
            }
        });
        read.set(true);
        if (!fingerprint(given, inputs).equals(fingerprint)) {
            throw Place.of(study.file())
                    .error("an input changed while the study was running", "Run the same command again.");
        }
        CheckpointFile checkpoints = RunSettings.checkpoints(dir, warnings);
        try (Team team = new Team(threads)) {
            Run search = new Run(seed(), team, Stop.never(), Progress.SILENT);
            MethodChoice choice = choice();
            Review review = choice.review();
            PickJudge judge =
                    study.requirements().isEmpty() ? null : new PickJudge(study.requirements(), review, search);
            Course.Outcome outcome = new Course(choice, review, null, alreadyGivenByTheCheck -> {})
                    .follow(given, scenario -> choice.method(scenario, checkpoints), search, judge);
            Json values = new Json();
            settings.forEach(setting -> values.put(setting.key(), setting.label()));
            Json run = Provenance.of(outcome.method(), seed(), Stop.Reason.FINISHED);
            ResultFolder.write(
                    dir, outcome.evaluation(), run.put("study", values).put(FINGERPRINT, fingerprint));
        }
        checkpoints.discard();
    }

    /** Of all that its result depends on, which takes in the requirements only where they help to pick its stations. */
    String fingerprint(Scenario scenario, Inputs inputs) {
        Stream<Requirement> steering =
                scenario.stationChoice() == null ? Stream.empty() : study.requirements().stream();
        return inputs.fingerprint(
                Stream.concat(settings.stream().map(Inputs::line), steering.map(Requirement::toString))
                        .toList());
    }

    /** What to record of anything that {@link #run} threw. */
    public static String failure(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return "it ran out of memory. Allow Java more, or shorten the duration.";
        }
        return thrown instanceof InputException
                ? String.valueOf(thrown.getMessage())
                : "a fault in Crosslink itself: " + thrown + ". Please file a bug with the input.";
    }

    List<Setting> scenarioSettings() {
        return settings.stream()
                .filter(setting -> !Study.OPTION_KEYS.contains(setting.key()))
                .toList();
    }

    MethodChoice choice() {
        MethodChoice choice = MethodChoice.DEFAULT;
        for (Setting setting : settings) {
            if (MethodChoice.KEYS.contains(setting.key())) {
                choice = choice.with(setting.key(), setting.optionText(), setting.place());
            }
        }
        return study.mixesMethods() ? choice.withoutForeignOptions() : choice;
    }

    /** The name that the study gives its method; empty if it gives none. */
    String methodName() {
        return settings.stream()
                .filter(setting -> setting.key().equals("method"))
                .map(Setting::text)
                .findFirst()
                .orElse("");
    }

    long seed() {
        return settings.stream()
                .filter(setting -> setting.key().equals(SEED))
                .mapToLong(Trial::seed)
                .findFirst()
                .orElse(RunSettings.DEFAULT_SEED);
    }

    private static long seed(Setting given) {
        try {
            return Long.parseLong(given.text());
        } catch (NumberFormatException e) {
            throw given.place()
                    .error(
                            "seed is " + Place.quote(given.text()) + ", which is not a whole number",
                            "Use one of at most 18 digits.");
        }
    }

    /** The settings of the study's {@link Study#keys}. */
    List<Setting> shown() {
        return settings.subList(settings.size() - study.keys().size(), settings.size());
    }

    /**
     * Its folder within the study's. The name depends on its own values alone, so it survives a longer list; the hash
     * tells apart values that look alike once they are made safe for a file system.
     */
    public String folder() {
        String words = settings.stream()
                .map(setting -> setting.key().equals(StudyFile.SCENARIO)
                        ? setting.label().replaceAll("^.*[/\\\\]|\\.ya?ml$", "")
                        : setting.label())
                .map(label -> label.replaceAll("[^A-Za-z0-9.]+", "-").replaceAll("^[-.]+|-$", ""))
                .collect(Collectors.joining("_"));
        String hash = Inputs.sha256(settings.stream().map(Setting::toString).toList());
        return RUNS + "/" + words.substring(0, Math.min(words.length(), LONGEST_NAME)) + "_" + hash.substring(0, 10);
    }

    /** The values that tell it from the other runs. */
    @Override
    public String toString() {
        List<String> own = IntStream.range(0, settings.size())
                .filter(axis -> study.axes().get(axis).size() > 1)
                .mapToObj(axis -> settings.get(axis).toString())
                .toList();
        return own.isEmpty() ? settings.get(0).toString() : String.join(", ", own);
    }
}
