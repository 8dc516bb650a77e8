package org.crosslink.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.text.Numbers;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;

/** Rules out the designs that no plan can make good, with the cheaper tests first. */
final class Screening {
    private final Check check;
    private final Proofs proofs;
    private final Team team;

    /** By {@link #idealKey}. A design whose ideal is known to fail is never even read. */
    private final Map<List<String>, Outlook> byIdeal = new ConcurrentHashMap<>();

    Screening(Check check, Proofs proofs, Team team) {
        this.check = check;
        this.proofs = proofs;
        this.team = team;
    }

    /** In the order given. */
    List<Outlook> outlooks(List<Design> designs) {
        Map<List<String>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < designs.size(); i++) {
            alike.computeIfAbsent(idealKey(designs.get(i).trial()), unused -> new ArrayList<>())
                    .add(i);
        }
        List<Map.Entry<List<String>, List<Integer>>> tasks = List.copyOf(alike.entrySet());
        Outlook[] outlooks = new Outlook[designs.size()];
        team.forEach(tasks.size(), (task, member) -> {
            for (int i : tasks.get(task).getValue()) {
                outlooks[i] = ofHardware(designs.get(i))
                        .then(() -> ofScenario(
                                designs.get(i).trial(), tasks.get(task).getKey()));
            }
        });
        proofs.saveIfDue();
        return List.of(outlooks);
    }

    /** All that the ideal depends on. It asks whether a node has terminals of a type, but not how many. */
    private static List<String> idealKey(Trial trial) {
        return trial.settings().stream()
                .filter(setting -> KeyScope.of(setting.key()) != KeyScope.PLAN)
                .map(setting -> givesSomeTerminals(setting) ? setting.key() + ": some" : Inputs.line(setting))
                .toList();
    }

    private static boolean givesSomeTerminals(Setting setting) {
        return setting.isOfTerminals() && setting.isSingle() && Numbers.alone(setting.text()) >= 1;
    }

    private static Outlook ofHardware(Design design) {
        Row row = Row.pending(design);
        return design.trial().study().requirements().stream()
                .filter(each -> !Double.isNaN(row.figure(each.figure())) && !each.holds(row.figure(each.figure())))
                .map(each -> new Outlook(each.missedBy(row.figure(each.figure())), 0))
                .findFirst()
                .orElse(Outlook.OPEN);
    }

    private Outlook ofScenario(Trial trial, List<String> idealKey) {
        Outlook known = byIdeal.get(idealKey);
        if (known != null && known.proof() != null) {
            return known;
        }
        Inputs inputs = new Inputs(UnaryOperator.identity());
        Scenario scenario = check.read(trial, inputs);
        if (!boundsEveryPick(scenario)) {
            return Outlook.OPEN;
        }
        List<Requirement> requirements = trial.study().requirements();
        List<String> ownKey =
                trial.scenarioSettings().stream().map(Inputs::line).toList();
        try (Team alone = new Team(1)) {
            Run run = new Run(0, alone, Stop.never(), Progress.SILENT);
            Outlook ideal = proofs.get(
                    fingerprint("ideal", idealKey, requirements, inputs),
                    () -> IdealLimits.outlook(scenario, requirements));
            byIdeal.put(idealKey, ideal);
            return ideal.then(() -> proofs.get(
                    fingerprint("terminals", ownKey, requirements, inputs),
                    () -> TerminalLimits.outlook(scenario, requirements, run)));
        } catch (OutOfMemoryError e) {
            // Its run may fail in the same way, and is then recorded as such.
            return Outlook.OPEN;
        }
    }

    /**
     * One candidate's horizon, say, makes all limits hold at every instant. A pick without that candidate may then have lines
     * of sight that the scenario with all of them lacks.
     */
    private static boolean boundsEveryPick(Scenario scenario) {
        StationChoice choice = scenario.stationChoice();
        return choice == null
                || !scenario.hasRealTerminals()
                || choice.names().stream()
                        .map(name -> Stream.concat(Stream.ofNullable(choice.required()), Stream.of(name))
                                .distinct()
                                .limit(choice.count())
                                .toList())
                        .allMatch(few -> scenario.withStations(few).hasRealTerminals());
    }

    private static String fingerprint(String test, List<String> key, List<Requirement> requirements, Inputs inputs) {
        return inputs.fingerprint(List.of(test, requirements.toString(), String.join("\n", key)));
    }
}
