package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** A loss in points of score. */
record LatencyLossMeasure(Scenario scenario) implements InstantLossMeasure {
    @Override
    public boolean hasDestination() {
        return scenario.network().mainStation() != Network.NONE;
    }

    @Override
    public Sightlines lines(int step, List<Contact> contacts) {
        return scenario.visibility().among(step, ContactSweep.pairs(contacts));
    }

    @Override
    public boolean forEach(Detours detours, Consumer<Loss> action) {
        return StationLosses.forEach(scenario.network(), detours, action);
    }

    @Override
    public Comparator<Loss> byHarm() {
        return Comparator.comparingDouble(loss -> loss.harm(scenario.weights()));
    }

    @Override
    public List<Figure> figures(double timeWithRoute) {
        return List.of(
                new Figure("harm", 1, loss -> loss.harm(scenario.weights())),
                new Figure("mean_cut_off", 3, Loss::cutOff),
                new Figure("most_cut_off", 0, Loss::mostCutOff),
                new Figure("added_avg_latency_ms", 3, loss -> loss.addedAvgLatencyMs() / timeWithRoute),
                new Figure("added_max_latency_ms", 3, loss -> loss.addedMaxLatencyMs() / timeWithRoute));
    }
}
