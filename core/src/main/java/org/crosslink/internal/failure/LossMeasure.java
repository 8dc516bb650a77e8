package org.crosslink.internal.failure;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.Objective;

/** How an objective measures the loss of a node. */
public interface LossMeasure {
    /** A figure of a loss, as the table shows it. */
    record Figure(String name, int decimalsShown, ToDoubleFunction<Loss> value) {}

    static LossMeasure of(Scenario scenario) {
        return Objective.of(scenario)
                .match(
                        latency -> new LatencyLossMeasure(scenario),
                        traffic -> new TrafficLossMeasure(scenario, traffic.demand()),
                        delivery -> {
                            throw new UnsupportedOperationException("TODO15");
                        },
                        throughput -> {
                            throw new UnsupportedOperationException("TODO15");
                        });
    }

    /** Whether there is anywhere that routes should lead to. */
    boolean hasDestination();

    /** The lines of sight that a step's routes may use. */
    Sightlines lines(int step, List<Contact> contacts);

    /** Gives the losses at one instant. Returns whether there is any route before a loss. */
    boolean forEach(Detours detours, Consumer<Loss> action);

    /** The least harmful first. */
    Comparator<Loss> byHarm();

    /** What a route gains in length is a mean over the share of the time with a route, and NaN if there is none. */
    List<Figure> figures(double timeWithRoute);
}
