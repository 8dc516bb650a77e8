package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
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
        return scenario.withTransitions(read("transition", scenario.transitions(), text, place, scenario.network()));
    }

    static Scenario apply(Scenario scenario, Value given) {
        return given.isScalar() ? apply(scenario, given.text(), given.place()) : apply(scenario, Entry.of(given));
    }

    static Scenario apply(Scenario scenario, List<Entry> entries) {
        return scenario.withTransitions(overlay("transition", scenario.transitions(), entries, scenario.network()));
    }

    /** Reads any times of this form; {@code what} names them in errors. */
    static Transitions read(String what, Transitions base, String text, Place place, Network network) {
        return text.contains("=")
                ? overlay(what, base, Entry.parse(text, place, "cross=2min,down=10s"), network)
                : new Transitions(Durations.parse(text, place).toMillis(), Map.of());
    }

    static Transitions overlay(String what, Transitions base, List<Entry> entries, Network network) {
        return new Transitions(
                base.defaultMillis(), ByType.overlay(what, base.millisByName(), entries, ByType::millis, network));
    }
}
