package org.crosslink.internal.input.scenario;

import java.util.function.Consumer;
import org.crosslink.internal.input.ObjectiveChoice;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.SiteLimits;
import org.jspecify.annotations.Nullable;

/** Holds an input against its objective: what that needs must be there, and what it cannot use is pointed out. */
final class ObjectiveNeeds {
    private ObjectiveNeeds() {}

    /**
     * Returns the scenario, which has its goal and its demand already.
     *
     * @param chosen null if the objective follows from whether there is a demand
     * @param input the scenario file, or the table of nodes
     */
    static Scenario checked(
            Scenario scenario, @Nullable ObjectiveChoice chosen, Place input, Consumer<String> warnings) {
        Data data = scenario.data();
        if (chosen != null) {
            require(scenario, chosen);
        }
        if (!data.stores().isEmpty() && data.goal() != Data.Goal.DELIVERY) {
            warnings.accept(input + ": the satellites' data and storage count only with --objective delivery.");
        }
        if (!data.siteLimits().equals(SiteLimits.NONE) && data.goal() != Data.Goal.THROUGHPUT) {
            warnings.accept(
                    input + ": the limits on sites' links and capacity count only with --objective throughput.");
        }
        return chosen != null && chosen.name() == ObjectiveChoice.Name.LATENCY
                ? scenario.withData(data.withLatencyChosen())
                : scenario;
    }

    private static void require(Scenario scenario, ObjectiveChoice chosen) {
        Data data = scenario.data();
        Place place = chosen.place();
        if (chosen.name() == ObjectiveChoice.Name.TRAFFIC && scenario.demand() == null) {
            throw place.error(
                    "the objective is traffic, but there is no demand",
                    "Give pairs of sites or cities with --demand, or under 'demand' in a scenario file.");
        }
        if (data.goal() == Data.Goal.THROUGHPUT && data.requests().isEmpty()) {
            throw place.error(
                    "the objective is throughput, but there is no demand",
                    "Give a table of from,to,rate_mbps with --demand, or under 'demand' in a scenario file.");
        }
        if (data.goal() != Data.Goal.DELIVERY) {
            return;
        }
        if (data.stores().values().stream().allMatch(store -> store.offeredGbit(1) == 0)) {
            throw place.error(
                    "the objective is delivery, but no satellite makes data or starts with any",
                    "Give a group of satellites data: {rate: 40Mbps, storage: 64GB}, or a table of nodes the columns"
                            + " data_mbps or stored_gbit, and storage_gbit.");
        }
        if (scenario.network().stations() == 0) {
            throw place.error(
                    "the objective is delivery, but there is no station to deliver to",
                    "Add one under 'stations', or with the kind 'ground' in a table of nodes.");
        }
    }
}
