package org.crosslink.internal.weather;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.WeatherFigures.Station;

/** Each station's cloudy time and contact time over the trials. Sums are of whole numbers, so threads change no digit. */
final class StationTally {
    private final int steps;
    private final int[] stations;
    private final AtomicLongArray plannedMillis;
    private final AtomicLongArray leftMillis;
    private final AtomicLongArray cloudySteps;

    StationTally(Scenario scenario, int[] stations, Plan exposed) {
        int nodes = scenario.network().linkable();
        steps = scenario.timeline().steps();
        this.stations = stations;
        plannedMillis = new AtomicLongArray(nodes);
        leftMillis = new AtomicLongArray(nodes);
        cloudySteps = new AtomicLongArray(nodes);
        addTo(plannedMillis, exposed);
    }

    /** Any thread may add a trial. */
    void add(List<Outage> spells, Plan left) {
        addTo(leftMillis, left);
        // The spells of a station's several types overlap.
        Map<Integer, BitSet> cloudy = new HashMap<>();
        for (Outage spell : spells) {
            cloudy.computeIfAbsent(spell.node(), node -> new BitSet()).set(spell.firstStep(), spell.endStep());
        }
        cloudy.forEach((node, each) -> cloudySteps.addAndGet(node, each.cardinality()));
    }

    private static void addTo(AtomicLongArray millis, Plan plan) {
        for (Contact contact : plan.contacts()) {
            millis.addAndGet(contact.to(), contact.endMillis() - contact.startMillis());
        }
    }

    List<Station> stations(int trials) {
        return Arrays.stream(stations)
                .mapToObj(node -> new Station(
                        node,
                        1 - (double) cloudySteps.get(node) / trials / steps,
                        plannedMillis.get(node) / 1000.0,
                        1 - (double) leftMillis.get(node) / trials / (double) plannedMillis.get(node)))
                .toList();
    }
}
