package org.crosslink.internal.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;

/** Where an existing plan comes from: a table, a result folder, or a program. */
public interface PlanSource {
    /** What {@code --plan} takes: a table, or a folder with one. */
    static PlanSource of(Path path) {
        return new PlanOnDisk(path);
    }

    /** How messages name it. */
    Place place();

    /** How messages name a line of its table; 0 is the whole table. */
    Place placeOf(long line);

    /** Its contacts, with no check but of their names. */
    PlanTable table(Scenario scenario);

    /** Refuses a result that is not whole, and warns of a table that has changed since a run wrote it. */
    void check(Consumer<String> warnings);

    /** The horizon that it was planned for, where a run's summary says so. */
    default OptionalLong plannedSeconds() {
        return OptionalLong.empty();
    }

    /** A forgotten {@code --duration} leaves a plan legal, and spoils every mean over time. */
    default void warnIfPlannedForLess(Scenario scenario, Consumer<String> warnings) {
        long horizon = scenario.timeline().horizonSeconds();
        long planned = plannedSeconds().orElse(horizon);
        if (planned < horizon) {
            warnings.accept(place() + " was planned for " + planned + " s, but the input lasts " + horizon
                    + " s, so the figures count the rest as time with no link. To leave that out, give --duration "
                    + planned + "s.");
        }
    }

    /** The result that it is part of, which knows its own start date and orbits. It is null for contacts alone. It checks too. */
    @Nullable
    StoredResult result(Consumer<String> warnings);

    /** The candidate stations that were picked for it; none if that is not known. */
    List<String> chosenStations();
}
