package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.scenario.Variation;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.BaselineCaps;
import org.crosslink.internal.planning.ShortPasses;
import org.crosslink.internal.run.Progress;

/** Reads every scenario and option of a study, so that a mistake in its last run is found before its first. */
final class Check {
    private Check() {}

    static List<Job> jobs(Study study, Progress progress, Consumer<String> warnings) {
        List<Trial> trials = study.trials();
        Map<List<Setting>, List<Trial>> trialsByScenario = new LinkedHashMap<>();
        for (Trial trial : trials) {
            trial.seed();
            trial.choice().check();
            trialsByScenario
                    .computeIfAbsent(trial.scenarioSettings(), unused -> new ArrayList<>())
                    .add(trial);
        }
        List<Job> jobs = new ArrayList<>();
        trialsByScenario.forEach((settings, alike) -> {
            Inputs inputs = new Inputs(UnaryOperator.identity());
            Scenario scenario = read(study, settings, inputs, warnings);
            // A terminal that serves several types counts once.
            long terminals = scenario.network().nodes().stream()
                    .flatMap(node -> node.terminals().values().stream())
                    .mapToLong(Integer::longValue)
                    .sum();
            for (Trial trial : alike) {
                BaselineCaps.check(trial.methodName(), scenario, null, warnings);
                ShortPasses.warn(scenario, trial.choice().repointing(scenario), warnings);
                double bytes = trial.choice().leastBytes(scenario);
                String fingerprint = inputs.fingerprint(trial.settings());
                jobs.add(new Job(trial, inputs.files(), fingerprint, terminals, Yardstick.of(scenario), bytes));
                progress.report("Checking", jobs.size(), trials.size());
            }
        });
        jobs.sort(Comparator.comparingInt(job -> job.trial().index()));
        return jobs;
    }

    /** An error in another file is put down to the first setting with which it arises. */
    private static Scenario read(Study study, List<Setting> settings, Inputs inputs, Consumer<String> warnings) {
        try {
            return Variation.read(settings, inputs, warnings);
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            if (message.startsWith(study.file() + ":")) {
                throw e;
            }
            int count = 1;
            while (count < settings.size() && !failsAlike(settings.subList(0, count), message)) {
                count++;
            }
            String values =
                    settings.subList(1, count).stream().map(Setting::toString).collect(Collectors.joining(", "));
            throw settings.get(count - 1)
                    .place()
                    .error("the scenario cannot be used" + (count > 1 ? " with " + values : ""), message);
        }
    }

    private static boolean failsAlike(List<Setting> settings, String message) {
        try {
            Variation.read(settings, UnaryOperator.identity(), warning -> {});
            return false;
        } catch (InputException e) {
            return Objects.equals(e.getMessage(), message);
        }
    }
}
