package org.crosslink.internal.planning;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.objective.latency.LatencyObjective;

/** Settles a scenario's choice of stations by an existing plan. */
public final class PlannedStations {
    public static final String REMEDY = "Name the stations beside 'choose' in the scenario, as in chosen: [A, B].";

    private PlannedStations() {}

    /** With the stations that the plan's summary gives or, failing that, those that it has contacts with. */
    public static Scenario of(Scenario scenario, PlanSource plan) {
        StationChoice choice = scenario.stationChoice();
        if (choice == null) {
            return scenario;
        }
        List<String> used = used(scenario, choice, plan);
        List<String> stored = plan.chosenStations();
        if (stored.size() == choice.count() && choice.names().containsAll(stored) && stored.containsAll(used)) {
            return scenario.withStations(stored);
        }
        if (used.size() != choice.count()) {
            throw plan.placeOf(0)
                    .error(
                            "the scenario chooses " + choice.count() + " of its candidate stations, but this plan"
                                    + (choice.required() == null ? " has " : " and the main station make ")
                                    + used.size(),
                            used.size() > choice.count()
                                    ? "Give the scenario that it was planned for."
                                    : "Give the plan's result folder. " + REMEDY.replace("Name", "Or name"));
        }
        if (choice.picksMain() && used.size() > 1 && Objective.of(scenario) instanceof LatencyObjective) {
            throw plan.placeOf(0)
                    .error(
                            "this plan does not say which of " + String.join(", ", used) + " is the main station",
                            "Name it with --main, or give the plan's result folder.");
        }
        return scenario.withStations(used);
    }

    /** The candidates that have a contact, and one that is named as the main station. */
    private static List<String> used(Scenario scenario, StationChoice choice, PlanSource plan) {
        Network network = scenario.network();
        Set<String> ends = plan.table(scenario).plan().contacts().stream()
                .flatMap(contact -> Stream.of(network.name(contact.from()), network.name(contact.to())))
                .collect(Collectors.toSet());
        return choice.names().stream()
                .filter(name -> ends.contains(name) || name.equals(choice.required()))
                .toList();
    }
}
