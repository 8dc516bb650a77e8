package org.crosslink.internal.objective.throughput;

import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;

/**
 * The flows of a legal plan, one for each stretch in which nothing changes. The steps are cut into spans, within which each
 * flow starts from the one before. So spans can be solved in any order and on any thread, with the same result.
 */
final class PlanFlows {
    static final int STEPS_PER_SPAN = 4;

    /** A little less than the half per cent that the docs promise. As a rule, most of it is slack in the dual. */
    private static final double GAP = 0.004;

    private static final int MOST_ROUNDS = 1000;
    /** The work that a plan's steps share to get closer than that, and the least for one flow. */
    private static final double SHARED_WORK = 4e7;

    private static final double LEAST_WORK = 3e5;

    /** A flow, and the time for which it holds. */
    record Stretch(double startSeconds, double endSeconds, MaxFlow flow) {
        double seconds() {
            return endSeconds - startSeconds;
        }
    }

    /** Hears of a step, and returns what is to hear of its stretches. */
    @FunctionalInterface
    interface Visitor {
        Consumer<Stretch> enter(int step, Sightlines lines, Channels standing);
    }

    final Scenario scenario;
    final Commodities commodities;
    final MaxFlow.Accuracy accuracy;
    private final Plan plan;

    PlanFlows(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        commodities = new Commodities(scenario.data().requests());
        accuracy = new MaxFlow.Accuracy(
                GAP, Math.max(LEAST_WORK, SHARED_WORK / scenario.timeline().steps()), MOST_ROUNDS);
    }

    int spans() {
        return (scenario.timeline().steps() - 1) / STEPS_PER_SPAN + 1;
    }

    /** Solves one span. */
    void visit(int span, Visitor visitor) {
        Timeline timeline = scenario.timeline();
        int first = span * STEPS_PER_SPAN;
        int end = Math.min(timeline.steps(), first + STEPS_PER_SPAN);
        List<Contact> inSpan = touching(plan.contacts(), first, end);
        MaxFlow flow = null;
        for (int step = first; step < end; step++) {
            Sightlines lines = scenario.visibility().at(step);
            Channels standing = StandingLines.of(scenario, step, lines);
            List<Contact> inStep = touching(inSpan, step, step + 1);
            double[] changes = ContactSweep.changesWithin(timeline, step, inStep);
            Consumer<Stretch> listener = visitor.enter(step, lines, standing);
            for (int i = 0; i + 1 < changes.length; i++) {
                flow = new MaxFlow(upAt(changes[i], inStep, step, lines, standing), commodities, accuracy, flow);
                listener.accept(new Stretch(changes[i], changes[i + 1], flow));
            }
        }
    }

    private List<Contact> touching(List<Contact> byStart, int firstStep, int endStep) {
        Timeline timeline = scenario.timeline();
        return ContactSweep.touching(
                byStart, (double) timeline.secondsAt(firstStep), (double) timeline.secondsAt(endStep));
    }

    private Channels upAt(double seconds, List<Contact> contacts, int step, Sightlines lines, Channels standing) {
        Channels.Builder up = standing.toBuilder();
        for (Contact contact : contacts) {
            if (contact.isUpAt(seconds)) {
                int line = lines.indexOf(contact.pair());
                up.add(
                        contact.pair(),
                        lines.rangeKm(line),
                        scenario.data().rates().mbps(step, lines, line, contact.type()));
            }
        }
        return up.build();
    }
}
