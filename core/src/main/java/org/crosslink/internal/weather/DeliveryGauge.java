package org.crosslink.internal.weather;

import java.util.List;
import org.crosslink.internal.failure.HeldLines;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.WeatherFigures.Figure;
import org.crosslink.internal.objective.delivery.Delivered;

/** What is delivered, and its mean wait. The data takes the best ways that the contacts which are left offer. */
final class DeliveryGauge implements Gauge {
    private final SplitPlan plan;
    private final HeldLines lines;

    DeliveryGauge(Scenario scenario, SplitPlan plan) {
        this.plan = plan;
        lines = HeldLines.of(scenario, plan.with(plan.exposed()));
    }

    @Override
    public List<Figure> figures() {
        return List.of(Figure.DELIVERED, Figure.MEAN_WAIT);
    }

    @Override
    public double[] read(Plan left) {
        Delivered delivered = Delivered.of(lines.scenario(), plan.with(left));
        return new double[] {delivered.gbit(), delivered.meanWaitSeconds()};
    }

    @Override
    public int mostAtOnce() {
        return lines.deliveriesAtOnce();
    }
}
