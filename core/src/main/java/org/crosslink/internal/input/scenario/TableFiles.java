package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Scenario;

/** A problem that is given as tables, without a scenario file. */
public final class TableFiles {
    private TableFiles() {}

    /** Reads the nodes and lines of sight, with the demand and objective of the overrides. */
    public static Scenario read(Path nodes, Path visibility, Overrides overrides, Consumer<String> warnings) {
        Scenario listed = SightFiles.read(nodes, visibility, overrides, warnings);
        ObjectiveChoice objective = overrides.objective();
        Scenario scenario = DemandSource.of(overrides.demand(), objective, warnings)
                .applyTo(listed.withData(listed.data().withGoal(ObjectiveChoice.goal(objective))), List.of());
        return ObjectiveNeeds.checked(scenario, objective, Place.of(nodes), warnings);
    }
}
