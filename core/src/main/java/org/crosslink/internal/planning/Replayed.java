package org.crosslink.internal.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.output.result.Json;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.auto.BySize;

/**
 * What is left of a plan after outages that it did not foresee.
 *
 * @param provenance the {@code run} of its summary, with the figures of the plan without any outage
 * @param line what the outages did, for the printed summary
 */
public record Replayed(Evaluation flown, Json provenance, String line) {
    /** Refuses a scenario in which there is nothing to replay, or that is too large. The remedy says how to add outages. */
    public static void check(Scenario scenario, Place outages, String remedy) {
        if (OutageVisibility.outagesOf(scenario).stream()
                .noneMatch(outage -> outage.firstStep() < scenario.timeline().steps())) {
            throw outages.error("there is no outage within the horizon", remedy);
        }
        MemoryCheck.requireToEvaluate(scenario);
    }

    public static Replayed of(Scenario read, GivenPlan given, Review review, Run run) {
        Plan planned = given.withinHorizon();
        Scenario scenario = BySize.isSmall(read) ? Planner.withVisibilityInMemory(read, run) : read;
        List<StepBound> bounds = BySize.bounds(scenario, run);
        Evaluation flown = review.of(Planner.evaluate(scenario, Replay.of(read, planned), bounds, run), run);
        // The bounds play no part in the figures that are read of it.
        AsPlanned hoped = AsPlanned.of(Planner.evaluate(OutageVisibility.without(read), planned, bounds, run));
        Set<Contact> left = new HashSet<>(flown.plan().contacts());
        long cut = planned.contacts().stream()
                .filter(contact -> !left.contains(contact))
                .count();
        return new Replayed(
                flown,
                hoped.putInto(Provenance.ofVersion().put("contacts_cut", cut)),
                String.format(
                        Locale.ROOT,
                        "Outages       cut %d of %d contacts; as planned, %s",
                        cut,
                        planned.contacts().size(),
                        hoped.words()));
    }
}
