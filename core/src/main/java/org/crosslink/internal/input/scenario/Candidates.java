package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.model.StationChoice.Candidate;
import org.crosslink.internal.model.StationPick;
import org.jspecify.annotations.Nullable;

/** The candidates of a {@link ChooseItem}, as {@link Stations} comes upon them, and which of them this reading keeps. */
final class Candidates {
    /** Lists round their coordinates, and one site's antennas can stand this far apart. */
    private static final double SAME_PLACE_KM = 5;

    private final ChooseItem choice;
    private final Map<String, Location> fixed;
    private final Names fixedNames;
    private final @Nullable List<String> chosen;

    private final List<Candidate> all = new ArrayList<>();
    private final List<String> alreadyFixed = new ArrayList<>();

    /** Null for {@code chosen} keeps them all. */
    Candidates(ChooseItem choice, Map<String, Location> fixed, @Nullable List<String> chosen) {
        choice.item().find(ChooseItem.FIXED).ifPresent(key -> {
            throw key.place()
                    .error(
                            "'fixed' is a key of a study's choice of stations",
                            "In a scenario, list the fixed stations as items of 'stations' beside this one.");
        });
        this.choice = choice;
        this.fixed = fixed;
        this.chosen = chosen;
        fixedNames = Names.of("station", List.copyOf(fixed.keySet()));
    }

    /** Notes a candidate, and says whether the scenario is to have it. */
    boolean admits(String name, Location location) {
        if (fixedNames.find(name) != Network.NONE) {
            alreadyFixed.add(Place.quote(name));
            return false;
        }
        fixed.forEach((other, place) -> {
            if (place.greatCircleKm(location) < SAME_PLACE_KM) {
                choice.from()
                        .warn("the candidate " + Place.quote(name) + " is at the place of the fixed station "
                                + Place.quote(other) + ", so choosing it would add terminals there.");
            }
        });
        all.add(new Candidate(name, location.latitudeDeg(), location.longitudeDeg()));
        return chosen == null || chosen.contains(name);
    }

    /** Whether this is a candidate that the scenario does not have. */
    boolean isLeftOut(String typed) {
        List<String> names = all.stream().map(Candidate::name).toList();
        String name = Names.of("station", names).spelling(typed);
        return chosen != null && names.contains(name) && !chosen.contains(name);
    }

    /** The main station if none is named: with none fixed, the first of the chosen. Null leaves it to the order of the list. */
    @Nullable
    String defaultMain() {
        return chosen == null || chosen.isEmpty() || !fixed.isEmpty() ? null : chosen.get(0);
    }

    /** Checks the count, once all candidates are noted. */
    int count() {
        Value given = choice.count();
        if (given.isList()) {
            throw given.invalid(
                    "but a scenario chooses one number of stations", "Give one, or compare several in a study.");
        }
        int count = given.integer(fixed.isEmpty() ? 1 : 0, Network.MAX_NODES);
        if (!alreadyFixed.isEmpty()) {
            choice.from()
                    .warn("a fixed station is no candidate, which leaves out " + String.join(", ", alreadyFixed) + ".");
        }
        if (count > all.size()) {
            throw given.invalid(
                    "but 'from' has " + all.size() + (all.size() == 1 ? " candidate" : " candidates"),
                    "Choose fewer, or list more.");
        }
        return count;
    }

    /**
     * The scenario with its open choice, or with the pick that this reading was for.
     *
     * @param main the main station, if one is named
     */
    Scenario applyTo(Scenario scenario, @Nullable String main, Function<List<String>, Scenario> reader) {
        if (chosen != null) {
            return scenario.withStationPick(new StationPick(List.copyOf(all), chosen, 0, List.of()));
        }
        String required = main == null || fixed.containsKey(main) ? null : main;
        int count = count();
        if (required != null && count == 0) {
            throw choice.count()
                    .invalid(
                            "but the main station, " + Place.quote(required) + ", is a candidate",
                            "Choose at least 1, or name a fixed station as the main one.");
        }
        return scenario.withStationChoice(
                new StationChoice(count, List.copyOf(all), main == null && fixed.isEmpty(), required, reader));
    }
}
