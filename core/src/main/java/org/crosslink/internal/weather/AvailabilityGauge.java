package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.WeatherFigures.Figure;

/** Availability and the longest outage, of all satellites and of each group. They take connectivity, and no routes. */
final class AvailabilityGauge implements Gauge {
    private final Network network;
    private final double horizonSeconds;
    private final List<ShelteredParts.Change> changes;
    private final List<Figure> figures = new ArrayList<>(List.of(Figure.AVAILABILITY, Figure.LONGEST_OUTAGE));

    /** The satellites of each two figures. */
    private final List<List<Integer>> sets = new ArrayList<>();

    AvailabilityGauge(Scenario scenario, SplitPlan plan) {
        network = scenario.network();
        horizonSeconds = (double) scenario.timeline().horizonSeconds();
        changes = ShelteredParts.of(scenario, plan);
        sets.add(IntStream.range(0, network.satellites()).boxed().toList());
        for (Group group : network.groups()) {
            figures.add(Figure.AVAILABILITY.of(group.name()));
            figures.add(Figure.LONGEST_OUTAGE.of(group.name()));
            sets.add(group.satellites());
        }
    }

    @Override
    public List<Figure> figures() {
        return figures;
    }

    @Override
    public double[] read(Plan left) {
        RouteWatch watch = new RouteWatch(network, changes, left.contacts(), horizonSeconds);
        double[] reading = new double[figures.size()];
        for (int set = 0; set < sets.size(); set++) {
            long cutOffMillis = 0;
            long longestMillis = 0;
            for (int satellite : sets.get(set)) {
                cutOffMillis += watch.cutOffMillis[satellite];
                longestMillis = Math.max(longestMillis, watch.longestMillis[satellite]);
            }
            double allMillis = 1000 * horizonSeconds * sets.get(set).size();
            reading[2 * set] = (allMillis - (double) cutOffMillis) / allMillis;
            reading[2 * set + 1] = (double) longestMillis / 1000;
        }
        return reading;
    }
}
