package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** A loss in demand that is no longer served, and then in phi. */
record TrafficLossMeasure(Scenario scenario, Demand demand) implements InstantLossMeasure {
    @Override
    public boolean hasDestination() {
        return true;
    }

    /** What the sites see is only in the whole step. */
    @Override
    public Sightlines lines(int step, List<Contact> contacts) {
        return scenario.visibility().at(step);
    }

    @Override
    public boolean forEach(Detours detours, Consumer<Loss> action) {
        return TrafficLosses.forEach(scenario.network(), demand, detours, action);
    }

    @Override
    public Comparator<Loss> byHarm() {
        return Comparator.comparingDouble(Loss::cutOff).thenComparingDouble(Loss::addedPhi);
    }

    @Override
    public List<Figure> figures(double timeWithRoute) {
        return List.of(
                new Figure("mean_demand_lost", 6, Loss::cutOff),
                new Figure("most_demand_lost", 6, Loss::mostCutOff),
                new Figure("added_phi", 4, loss -> loss.addedPhi() / timeWithRoute),
                new Figure("added_avg_latency_ms", 3, loss -> loss.addedAvgLatencyMs() / timeWithRoute));
    }
}
