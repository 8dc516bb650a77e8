package org.crosslink.internal.planning;

import java.time.Duration;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.rules.Violation;
import org.jspecify.annotations.Nullable;

/** The existing plan to replay, rank or go on from, in the scenario's time. It need not have foreseen any outage. */
public final class GivenPlan {
    private final Scenario scenario;
    private final PlanSource source;
    private final Consumer<String> warnings;
    /** Null if only the table is given. */
    private final @Nullable StoredResult stored;

    private final PlanTable table;
    /** What is added to the table's times. */
    private final double shiftSeconds;

    public GivenPlan(PlanSource source, Scenario scenario, Consumer<String> warnings) {
        this.scenario = scenario;
        this.source = source;
        this.warnings = warnings;
        Instant start = scenario.timeline().start();
        stored = source.result(warnings);
        Instant ownStart = stored == null ? null : stored.timeline().start();
        shiftSeconds = start == null || ownStart == null
                ? 0
                : Duration.between(start, ownStart).toMillis() / 1000.0;
        table = source.table(scenario);
    }

    Place place() {
        return source.place();
    }

    /** Whether it is a whole result, which knows its own start date. */
    boolean isResult() {
        return stored != null;
    }

    /** Checks that the scenario's satellites are where this plan has them at a time, if both have positions. */
    void requireSameOrbitsAt(double seconds, Consumer<String> warnings) {
        if (stored != null) {
            OrbitContinuity.check(place(), stored, shiftSeconds, scenario, seconds, warnings);
        }
    }

    /** All of it, unchecked, even outside the horizon. With real terminals, it is the contacts for which some can be named. */
    Plan whole() {
        return Rules.withTerminals(
                scenario,
                new Plan(table.plan().contacts().stream().map(this::shifted).toList()));
    }

    /** The part within the horizon, which must be legal but for the outages. */
    public Plan withinHorizon() {
        Plan plan = requireLegalUntil((double) scenario.timeline().horizonSeconds());
        if (plan.contacts().isEmpty() && !table.plan().contacts().isEmpty()) {
            throw source.placeOf(0)
                    .error("none of its contacts is within the horizon", "Give the input that it was planned for.");
        }
        source.warnIfPlannedForLess(scenario, warnings);
        return plan;
    }

    /** Checks, but for the outages, the contacts that hold terminals before a time; returns them, within the horizon. */
    Plan requireLegalUntil(double seconds) {
        Turns turns = new Turns(scenario);
        double horizon = (double) scenario.timeline().horizonSeconds();
        IdentityHashMap<Contact, Contact> rowByContact = new IdentityHashMap<>();
        for (Contact row : table.plan().contacts()) {
            Contact contact = shifted(row);
            double start = contact.startSeconds();
            if (contact.endSeconds() > 0
                    && start < horizon
                    && contact.claimSeconds(turns.shortestMillis(contact.type())) < seconds) {
                rowByContact.put(contact.during(Math.max(0, start), Math.min(horizon, contact.endSeconds())), row);
            }
        }
        Plan plan = new Plan(List.copyOf(rowByContact.keySet()));
        Rules.Verdict verdict = Rules.judge(OutageVisibility.without(scenario), plan);
        for (Violation violation : verdict.violations()) {
            if (!violation.rule().dependsOnGeometry() || violation.timeSeconds() < seconds) {
                Contact row = rowByContact.getOrDefault(violation.contact(), violation.contact());
                throw source.placeOf(table.lineOf(row))
                        .error(
                                "the plan is not legal, even without outages: " + violation.message(),
                                "Give the input and options that it was planned with, such as --transition.");
            }
        }
        return verdict.plan();
    }

    private Contact shifted(Contact row) {
        return shiftSeconds == 0 ? row : row.during(shifted(row.startSeconds()), shifted(row.endSeconds()));
    }

    /** Rounded to a microsecond, as in the rules, so that a shift adds no stray digits. */
    private double shifted(double seconds) {
        return Math.rint((seconds + shiftSeconds) * 1e6) / 1e6;
    }
}
