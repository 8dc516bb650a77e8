package org.crosslink.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.IdentityHashMap;
import java.util.List;
import org.crosslink.internal.io.csv.PlanTable;
import org.crosslink.internal.io.result.ResultFolder;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.score.Rules;
import org.crosslink.internal.score.Violation;

/** The existing plan that a command works on, in the scenario's time. It need not have foreseen any outage. */
final class GivenPlan {
    static final String DESCRIPTION =
            "The existing plan: its plan.csv, or its result folder, which also gives its start date.";

    private final Scenario scenario;
    private final Path file;
    private final PlanTable table;
    /** What is added to the table's times. */
    private final double shiftSeconds;

    GivenPlan(Path path, Scenario scenario) {
        this.scenario = scenario;
        Instant start = scenario.timeline().start();
        Instant ownStart =
                Files.isDirectory(path) ? ResultFolder.read(path).timeline().start() : null;
        shiftSeconds = start == null || ownStart == null
                ? 0
                : Duration.between(start, ownStart).toMillis() / 1000.0;
        file = fileOf(path);
        table = PlanTable.read(file, scenario.network(), scenario.timeline());
    }

    /** The table that {@code --plan} stands for. */
    static Path fileOf(Path path) {
        return Files.isDirectory(path) ? path.resolve("plan.csv") : path;
    }

    /** The plan must outlive the results that are made from it. */
    void refuseToReplaceIn(Path out) {
        Path replaced = out.resolve("plan.csv");
        try {
            if (Files.exists(replaced) && Files.isSameFile(file, replaced)) {
                throw Place.option("--out").error("the results would replace " + file, "Give another folder.");
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** All of it, unchecked, even outside the horizon. */
    Plan whole() {
        return new Plan(table.plan().contacts().stream().map(this::shifted).toList());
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
        long[] transitionMillis = scenario.transitions().millisByType(scenario.network());
        double horizon = (double) scenario.timeline().horizonSeconds();
        IdentityHashMap<Contact, Contact> rowByContact = new IdentityHashMap<>();
        for (Contact row : table.plan().contacts()) {
            Contact contact = shifted(row);
            double start = contact.startSeconds();
            if (contact.endSeconds() > 0
                    && start < horizon
                    && start - transitionMillis[row.type()] / 1000.0 < seconds) {
                rowByContact.put(contact.during(Math.max(0, start), Math.min(horizon, contact.endSeconds())), row);
            }
        }
        Plan plan = new Plan(List.copyOf(rowByContact.keySet()));
        for (Violation violation : Rules.check(OutageVisibility.without(scenario), plan)) {
            if (violation.rule() != Violation.Rule.LINE_OF_SIGHT || violation.timeSeconds() < seconds) {
                Contact row = rowByContact.getOrDefault(violation.contact(), violation.contact());
                throw Place.of(file, table.lineOf(row))
                        .error(
                                "the plan is not legal, even without outages: " + violation.message(),
                                "Give the input and options that it was planned with, such as --transition.");
            }
        }
        return plan;
    }

    private Contact shifted(Contact row) {
        return shiftSeconds == 0 ? row : row.during(shifted(row.startSeconds()), shifted(row.endSeconds()));
    }

    /** Rounded to a microsecond, as in the rules, so that a shift adds no stray digits. */
    private double shifted(double seconds) {
        return Math.rint((seconds + shiftSeconds) * 1e6) / 1e6;
    }
}
