package org.crosslink;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.planning.PlanInMemory;
import org.crosslink.internal.planning.PlanSource;

/**
 * A plan for a {@link Planner} to evaluate, replay or replan, as {@code --plan} gives one. It need not be legal, and is
 * read and checked only when it is used. Immutable.
 */
public final class ExistingPlan {
    private final PlanSource source;
    /** Empty for a file. */
    private final List<Contact> contacts;

    private ExistingPlan(PlanSource source, List<Contact> contacts) {
        this.source = source;
        this.contacts = contacts;
    }

    /** A {@code plan.csv}, or a result folder, which also knows its start date, orbits and picked stations. */
    public static ExistingPlan of(Path tableOrFolder) {
        return new ExistingPlan(PlanSource.of(Objects.requireNonNull(tableOrFolder)), List.of());
    }

    /** Contacts in any order, which stand for a {@code plan.csv}. Messages count them from 1, as in {@code contacts:3}. */
    public static ExistingPlan of(List<Contact> contacts) {
        List<Contact> copy = List.copyOf(contacts);
        return new ExistingPlan(new PlanInMemory(rows(copy), null), copy);
    }

    /** A plan, which stands for its result folder. */
    public static ExistingPlan of(Plan plan) {
        return new ExistingPlan(new PlanInMemory(rows(plan.contacts()), plan.evaluation()), plan.contacts());
    }

    private static List<PlanTable.Row> rows(List<Contact> contacts) {
        return contacts.stream().map(Contact::row).toList();
    }

    PlanSource source() {
        return source;
    }

    /** The very contact that the program gave as this line, if it did. */
    Optional<Contact> contactAt(long line) {
        return line < 1 || line > contacts.size() ? Optional.empty() : Optional.of(contacts.get((int) line - 1));
    }

    @Override
    public String toString() {
        return source.place().toString();
    }
}
