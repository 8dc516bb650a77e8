package org.crosslink.internal.objective.throughput;

import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** What a legal plan carries, and no more than that: the quick way to compare plans. Each span of steps stands alone. */
public final class Carried {
    private final PlanFlows flows;

    public Carried(Scenario scenario, Plan plan) {
        flows = new PlanFlows(scenario, plan);
    }

    public int spans() {
        return flows.spans();
    }

    /** What lies within a span of any plan's contacts. */
    public List<Contact> within(int span, Plan plan) {
        double start = (double) flows.scenario.timeline().secondsAt(span * PlanFlows.STEPS_PER_SPAN);
        double end = (double) flows.scenario.timeline().secondsAt((span + 1) * PlanFlows.STEPS_PER_SPAN);
        return ContactSweep.touching(plan.contacts(), start, end).stream()
                .map(contact ->
                        contact.during(Math.max(start, contact.startSeconds()), Math.min(end, contact.endSeconds())))
                .toList();
    }

    public double gbit(int span) {
        double[] mbit = {0};
        flows.visit(
                span,
                (step, lines, standing) ->
                        stretch -> mbit[0] += stretch.seconds() * stretch.flow().carriedMbps());
        return mbit[0] / 1000;
    }
}
