package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Transitions;

/** Transition times, which read the same in an option, a scenario file and a study. */
public final class TransitionSetting {
    private TransitionSetting() {}

    /**
     * Reads {@code 30s}, which replaces every time, or {@code cross=2min,down=10s}, which is laid over the scenario's. A
     * family also replaces the times that the scenario has for its types.
     */
    public static Scenario apply(Scenario scenario, String text, Place place) {
        return text.contains("=")
                ? apply(scenario, Entry.parse(text, place, "cross=2min,down=10s"))
                : scenario.withTransitions(
                        new Transitions(Durations.parse(text, place).toMillis(), Map.of()));
    }

    static Scenario apply(Scenario scenario, Value given) {
        return given.isScalar() ? apply(scenario, given.text(), given.place()) : apply(scenario, Entry.of(given));
    }

    static Scenario apply(Scenario scenario, List<Entry> entries) {
        Transitions base = scenario.transitions();
        Map<String, Long> millisByName =
                ByType.overlay("transition", base.millisByName(), entries, ByType::millis, scenario.network());
        return scenario.withTransitions(new Transitions(base.defaultMillis(), millisByName));
    }
}
