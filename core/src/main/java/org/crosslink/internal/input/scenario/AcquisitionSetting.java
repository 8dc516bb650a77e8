package org.crosslink.internal.input.scenario;

import java.util.List;
import org.crosslink.internal.input.TerminalCount;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;

/** Acquisition times, which are written and overlaid as {@link TransitionSetting}'s are. Any of them declares real terminals. */
public final class AcquisitionSetting {
    private static final String WHAT = "acquisition";

    private AcquisitionSetting() {}

    public static Scenario apply(Scenario scenario, String text, Place place) {
        return with(scenario, TransitionSetting.read(WHAT, times(scenario), text, place, scenario.network()), place);
    }

    static Scenario apply(Scenario scenario, Value given) {
        return given.isScalar() ? apply(scenario, given.text(), given.place()) : apply(scenario, Entry.of(given));
    }

    static Scenario apply(Scenario scenario, List<Entry> entries) {
        return entries.isEmpty()
                ? scenario
                : with(
                        scenario,
                        TransitionSetting.overlay(WHAT, times(scenario), entries, scenario.network()),
                        entries.get(0).place());
    }

    private static Transitions times(Scenario scenario) {
        return scenario.realTerminals().acquisition();
    }

    private static Scenario with(Scenario scenario, Transitions times, Place place) {
        return TerminalCount.checked(
                scenario.withRealTerminals(scenario.realTerminals().withAcquisition(times)), place);
    }
}
