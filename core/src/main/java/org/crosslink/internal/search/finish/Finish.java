package org.crosslink.internal.search.finish;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Objective;
import org.crosslink.internal.rules.Grain;
import org.crosslink.internal.rules.Timetable;
import org.crosslink.internal.search.kernel.Repointing;

/** Holds a search's plan to its scenario's pins and caps. For real terminals it also fits the contacts to their exact slews. */
public final class Finish {
    /** Each instant at which a link changes has every flow routed again, when the plan is scored. */
    private static final int TRAFFIC_INSTANTS_PER_STEP = 6;

    private Finish() {}

    public static Plan of(Scenario scenario, Repointing repointing, Plan plan) {
        if (!scenario.tellsTerminalsApart()) {
            return NeedlessContacts.drop(scenario, repointing, WholePins.raise(scenario, repointing, plan));
        }
        Plan fitted = fitted(scenario, repointing, plan);
        Plan fewer = NeedlessContacts.drop(scenario, repointing, fitted);
        return fewer.equals(fitted) ? fitted : fitted(scenario, repointing, fewer);
    }

    /** The most of a plan that real terminals can fly, with its pins first. It need not be legal, nor name terminals. */
    public static Plan fitted(Scenario scenario, Repointing repointing, Plan plan) {
        Grain coarse = new Grain(1000L * Math.max(1, scenario.timeline().stepSeconds() / TRAFFIC_INSTANTS_PER_STEP));
        Grain grain = Objective.of(scenario)
                .match(
                        latency -> Grain.SECOND,
                        traffic -> coarse,
                        delivery -> scenario.network().crossTypes() == 0 ? Grain.SECOND : coarse,
                        throughput -> coarse);
        Predicate<Contact> isLongEnough = contact -> repointing.allows(scenario.network(), contact);
        Timetable timetable = new Timetable(scenario, grain, isLongEnough);
        Map<Boolean, List<Contact>> byPin = plan.contacts().stream()
                .collect(Collectors.partitioningBy(contact -> scenario.pins().contains(contact.pair())));
        if (!scenario.pins().isEmpty()) {
            // They are fitted to the second for any objective, and keep their times on a coarser grain.
            Timetable pins = new Timetable(scenario, Grain.SECOND, isLongEnough);
            pins.fit(byPin.getOrDefault(true, List.of()));
            pins.stretch();
            pins.fit(WholePins.passes(scenario));
            pins.stretch();
            timetable.fit(pins.plan().contacts());
        }
        timetable.fit(byPin.getOrDefault(false, List.of()));
        timetable.stretch();
        return timetable.plan();
    }
}
