package org.crosslink.internal.input.scenario;

import java.util.List;
import java.util.Map;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Scenario;

/** Caps on acquisitions, which read the same in an option, a scenario file and a study. */
public final class CapSetting {
    /** Lifts a cap, so that a study can set capped runs beside free ones. */
    private static final String NONE = "none";
    /** One in each millisecond, the finest time of a plan. */
    private static final double MAX_PER_HOUR = 3_600_000;

    private CapSetting() {}

    /**
     * Lays {@code cross=1.25,down=20} over the scenario's caps. A bare number is the cross family's, since a down link
     * must be handed over at the end of every pass; a bare {@code none} lifts every cap.
     */
    public static Scenario apply(Scenario scenario, String text, Place place) {
        if (isNone(text)) {
            return scenario.withCaps(AcquisitionCaps.NONE);
        }
        return apply(
                scenario,
                text.contains("=")
                        ? Entry.parse(text, place, "cross=1.25,down=20")
                        : List.of(new Entry(Family.CROSS.label(), text, place)));
    }

    /** Caps one type or family. */
    public static Scenario apply(Scenario scenario, String type, double perHour, Place place) {
        return apply(scenario, List.of(new Entry(type, Double.toString(perHour), place)));
    }

    static Scenario apply(Scenario scenario, Value given) {
        return given.isScalar() ? apply(scenario, given.text(), given.place()) : apply(scenario, Entry.of(given));
    }

    static Scenario apply(Scenario scenario, List<Entry> entries) {
        Map<String, Double> perHourByName = ByType.overlay(
                "cap on acquisitions",
                scenario.caps().perHourByName(),
                entries,
                CapSetting::perHour,
                scenario.network());
        return scenario.withCaps(AcquisitionCaps.of(perHourByName));
    }

    private static double perHour(Entry entry) {
        return isNone(entry.value())
                ? Double.POSITIVE_INFINITY
                : Decimals.parse(
                        "the cap on " + entry.name() + " acquisitions for each terminal and hour",
                        entry.value(),
                        entry.place(),
                        0,
                        MAX_PER_HOUR);
    }

    private static boolean isNone(String text) {
        return text.strip().equalsIgnoreCase(NONE);
    }
}
