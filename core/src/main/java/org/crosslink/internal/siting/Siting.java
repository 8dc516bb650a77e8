package org.crosslink.internal.siting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.model.StationPick;
import org.crosslink.internal.model.StationPick.Finalist;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Picks a scenario's stations. The same input and seed give the same pick on any number of threads, unless the run is stopped. */
public final class Siting {
    // Shares of a time limit. The rest is for the plan itself.
    private static final double SCREEN_SHARE = 0.2;
    private static final double PICK_SHARE = 0.55;

    private Siting() {}

    /** By the objective alone. */
    public static Scenario pick(Scenario scenario, MethodChoice method, Run run) {
        return pick(scenario, method, run, null);
    }

    /**
     * The scenario with the best stations that it finds, ready to be planned; one that has no choice is returned as it is.
     *
     * @param judge puts the better of two plans first. Where it finds them equal, the objective decides
     */
    public static Scenario pick(
            Scenario scenario, MethodChoice method, Run run, @Nullable Comparator<Evaluation> judge) {
        StationChoice choice = scenario.stationChoice();
        if (choice == null) {
            return scenario;
        }
        Options options = Options.of(scenario);
        Scenario typical = anyPick(scenario);
        if (options.sets() == 1 && !options.picksMain()) {
            return typical;
        }
        Race race = new Race(scenario, typical, method, run.until(PICK_SHARE), judge);
        Run screening = run.until(SCREEN_SHARE);
        Screen screen = Screen.of(scenario, options, () -> race.barePlan(screening.until(0.5)), screening);
        SetSearch search = new SetSearch(screen, options, screening);
        List<List<String>> sets = search.best(race.places()).stream()
                .map(rated -> names(
                        scenario,
                        choice,
                        options.stations(rated.set()),
                        rated.estimate().main()))
                .toList();
        List<Finalist> shortlist = sets.size() == 1
                ? List.of()
                : race.run(sets).stream().map(Entrant::finalist).toList();
        List<String> chosen =
                shortlist.isEmpty() ? sets.get(0) : shortlist.get(0).stations();
        return scenario.withStations(chosen)
                .withStationPick(new StationPick(choice.candidates(), chosen, search.screened(), shortlist));
    }

    /** The run for the plan that follows the pick of a scenario. A search paces itself by shares of its time, so it needs a clock of its own. */
    static Run rest(Scenario given, Run run) {
        return given.stationChoice() == null ? run : run.until(1);
    }

    /** The scenario with the first candidates, which is as large as with any others; one that has no choice is returned as it is. */
    public static Scenario anyPick(Scenario scenario) {
        StationChoice choice = scenario.stationChoice();
        return choice == null
                ? scenario
                : scenario.withStations(choice.names().stream()
                        .sorted(Comparator.comparing(name -> !name.equals(choice.required())))
                        .limit(choice.count())
                        .toList());
    }

    /** The candidates among some stations: the main one, and then the others in the input's order. */
    private static List<String> names(Scenario scenario, StationChoice choice, int[] stations, int main) {
        Network network = scenario.network();
        return choice.names().stream()
                .filter(name -> Arrays.stream(stations).anyMatch(id -> id == network.id(name)))
                .sorted(Comparator.comparing(name -> network.id(name) != main && !name.equals(choice.required())))
                .toList();
    }
}
