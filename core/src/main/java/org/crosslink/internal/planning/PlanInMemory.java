package org.crosslink.internal.planning;

import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationPick;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;

/**
 * Contacts that a program gives. Messages count them from 1, as if they were the lines of a table.
 *
 * @param origin the legal plan that they are, if they are known to be one
 */
public record PlanInMemory(
        List<PlanTable.Row> rows, @Nullable Evaluation origin) implements PlanSource {
    @Override
    public Place place() {
        return placeOf(0);
    }

    @Override
    public Place placeOf(long line) {
        return new Place("contacts", line);
    }

    @Override
    public PlanTable table(Scenario scenario) {
        return PlanTable.of(rows, place(), scenario.network());
    }

    @Override
    public void check(Consumer<String> warnings) {
        // Nothing can have changed them.
    }

    @Override
    public @Nullable StoredResult result(Consumer<String> warnings) {
        return origin == null ? null : ResultFolder.stored(origin);
    }

    @Override
    public List<String> chosenStations() {
        StationPick pick = origin == null ? null : origin.scenario().stationPick();
        return pick == null ? List.of() : pick.chosen();
    }
}
