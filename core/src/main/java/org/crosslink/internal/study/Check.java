package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.crosslink.internal.input.scenario.Prices;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.scenario.Variation;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.planning.BaselineCaps;
import org.crosslink.internal.planning.ShortPasses;
import org.crosslink.internal.run.Progress;

/** Reads a study's scenarios and options, so that a mistake in its last run is found before its first. */
final class Check {
    private final Study study;
    private final Progress progress;
    private final Consumer<String> warnings;

    Check(Study study, Progress progress, Consumer<String> warnings) {
        this.study = study;
        this.progress = progress;
        this.warnings = warnings;
    }

    /** Every design, by index. It reads only one scenario for all that have the same hardware. */
    List<Design> designs() {
        Prices prices = study.prices();
        Set<Setting> ofHardware = study.axes().stream()
                .filter(axis -> KeyScope.of(axis.get(0).key()) == KeyScope.HARDWARE)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Map<List<Setting>, Design.Hardware> known = new HashMap<>();
        Set<String> types = new TreeSet<>();
        Set<String> groups = new TreeSet<>();
        List<Design> designs = new ArrayList<>();
        for (int index = 0, size = study.size(); index < size; index++) {
            Trial trial = study.trial(index);
            List<Setting> own =
                    trial.settings().stream().filter(ofHardware::contains).toList();
            designs.add(Design.of(trial, known.computeIfAbsent(own, unused -> {
                Scenario scenario = read(trial, new Inputs(UnaryOperator.identity()));
                types.addAll(scenario.network().types());
                scenario.network().groups().forEach(group -> groups.add(group.name()));
                return Design.Hardware.of(scenario, study);
            })));
            progress.report("Listing", index + 1, size);
        }
        if (prices != null) {
            prices.check(types, groups);
        }
        return designs;
    }

    /** In the order given. */
    List<Job> jobs(List<Trial> trials, Progress checking) {
        Map<List<Setting>, List<Trial>> trialsByScenario = new LinkedHashMap<>();
        for (Trial trial : trials) {
            trial.seed();
            trial.choice().check();
            trialsByScenario
                    .computeIfAbsent(trial.scenarioSettings(), unused -> new ArrayList<>())
                    .add(trial);
        }
        Map<Integer, Job> jobByIndex = new HashMap<>();
        for (List<Trial> alike : trialsByScenario.values()) {
            Inputs inputs = new Inputs(UnaryOperator.identity());
            Scenario scenario = read(alike.get(0), inputs);
            for (Trial trial : alike) {
                BaselineCaps.check(trial.methodName(), scenario, null, warnings);
                ShortPasses.warn(scenario, trial.choice().repointing(scenario), warnings);
                double bytes = trial.choice().leastBytes(scenario);
                jobByIndex.put(
                        trial.index(), new Job(trial, inputs.files(), trial.fingerprint(scenario, inputs), bytes));
                checking.report("Checking", jobByIndex.size(), trials.size());
            }
        }
        return trials.stream()
                .map(trial -> Objects.requireNonNull(jobByIndex.get(trial.index())))
                .toList();
    }

    /** An error in another file is put down to the first setting with which it arises. */
    Scenario read(Trial trial, Inputs inputs) {
        List<Setting> settings = trial.scenarioSettings();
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
