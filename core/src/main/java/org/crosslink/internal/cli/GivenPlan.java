package org.crosslink.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.rules.Rules;
import org.crosslink.internal.rules.Turns;
import org.crosslink.internal.rules.Violation;
import org.jspecify.annotations.Nullable;

/** The existing plan that a command works on, in the scenario's time. It need not have foreseen any outage. */
final class GivenPlan {
    static final String DESCRIPTION =
            "The existing plan: its plan.csv, or its result folder, which also gives its start date.";

    private final Scenario scenario;
    private final Path path;
    /** Null if only the table is given. */
    private final @Nullable StoredResult stored;

    private final Path file;
    private final PlanTable table;
    /** What is added to the table's times. */
    private final double shiftSeconds;

    GivenPlan(Path path, Scenario scenario, Consumer<String> warnings) {
        this.scenario = scenario;
        Instant start = scenario.timeline().start();
        this.path = path;
        stored = Files.isDirectory(path) ? ResultFolder.read(path, warnings) : null;
        Instant ownStart = stored == null ? null : stored.timeline().start();
        shiftSeconds = start == null || ownStart == null
                ? 0
                : Duration.between(start, ownStart).toMillis() / 1000.0;
        file = fileOf(path);
        table = read(path, scenario, warnings);
    }

    /** The table that {@code --plan} stands for. */
    static Path fileOf(Path path) {
        return Files.isDirectory(path) ? path.resolve(ResultNames.PLAN) : path;
    }

    /** The table as it is written. A result folder must be whole, but a folder may also hold just a plan. */
    static PlanTable tableOf(Path path, Scenario scenario, Consumer<String> warnings) {
        if (ResultFolder.holdsMoreThanAPlan(path)) {
            ResultFolder.read(path, warnings);
        }
        return read(path, scenario, warnings);
    }

    private static PlanTable read(Path path, Scenario scenario, Consumer<String> warnings) {
        // It may be a workbook.
        FilesRead.note(fileOf(path));
        ResultFolder.warnIfChanged(path, warnings);
        return PlanTable.read(fileOf(path), scenario.network(), scenario.timeline());
    }

    /** Checks that the scenario's satellites are where this plan has them at a time, if both have positions. */
    void requireSameOrbitsAt(double seconds, Consumer<String> warnings) {
        if (stored != null) {
            OrbitContinuity.check(path, stored, shiftSeconds, scenario, seconds, warnings);
        }
    }

    /** All of it, unchecked, even outside the horizon. With real terminals, it is the contacts for which some can be named. */
    Plan whole() {
        return Rules.withTerminals(
                scenario,
                new Plan(table.plan().contacts().stream().map(this::shifted).toList()));
    }

    /** The part within the horizon, which must be legal but for the outages. */
    Plan withinHorizon() {
        Plan plan = requireLegalUntil((double) scenario.timeline().horizonSeconds());
        if (plan.contacts().isEmpty() && !table.plan().contacts().isEmpty()) {
            throw Place.of(file)
                    .error("none of its contacts is within the horizon", "Give the input that it was planned for.");
        }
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
                throw Place.of(file, table.lineOf(row))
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
