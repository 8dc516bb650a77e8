package org.crosslink.internal.search.genetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.run.Run;

/**
 * The report's second phase (section 3.4): the shortest path through the steps' configurations.
 *
 * <p>All edges lead forward in time, so one sweep finds the path that Dijkstra's algorithm would. In place of an edge
 * for each length of a hold (3.4.2), the sweep carries each configuration along while it stays feasible. Within a step,
 * configurations are rescored, and changeovers priced, in parallel (Appendix A).
 */
final class PathOverTime {
    private record Priced(Route route, double cost) {}

    private final Scenario scenario;
    private final Run run;
    private final Changeover changeover;
    private final Scorer scorer;
    private final List<Topology> topologies;

    PathOverTime(Scenario scenario, Run run) {
        this.scenario = scenario;
        this.run = run;
        changeover = new Changeover(scenario);
        scorer = new Scorer(scenario.weights());
        topologies = run.team().perMember(() -> Topology.of(scenario.network()));
    }

    /** The best plan through the candidates, of which each step has one or more, all feasible in it. */
    Plan shortest(List<List<Configuration>> candidates) {
        int steps = scenario.timeline().steps();
        long stepMillis = scenario.timeline().stepMillis();
        Map<Integer, List<Priced>> arrivals = new HashMap<>();
        arrivals.put(
                0,
                candidates.get(0).stream()
                        .map(first -> new Priced(new Route(first, 0, null), 0))
                        .toList());
        List<StepLinks> ahead = new ArrayList<>();
        List<Priced> held = new ArrayList<>();
        Priced best = null;
        for (int step = 0; step < steps; step++) {
            while (ahead.size() < Math.min(changeover.steps(), steps - step)) {
                ahead.add(new StepLinks(scenario, step + ahead.size()));
            }
            held.addAll(Objects.requireNonNullElse(arrivals.remove(step), List.of()));
            List<Departure> departures = depart(cheapestOfEach(held), ahead);
            held.clear();
            int arrival = step + changeover.steps();
            if (arrival < steps) {
                arrivals.put(arrival, changeTo(candidates.get(arrival), arrival, departures));
                departures.stream()
                        .filter(Departure::isFeasible)
                        .forEach(each -> held.add(new Priced(each.route(), each.costOfHolding(1, stepMillis))));
            } else {
                // There is no time left to change, so every route ends as it is.
                for (Departure last : departures) {
                    double cost = last.costOfHolding(ahead.size(), stepMillis);
                    best = best == null || cost < best.cost() ? new Priced(last.route(), cost) : best;
                }
            }
            ahead.remove(0);
            run.progress().report("Path over time", step + 1, steps);
        }
        return Objects.requireNonNull(best).route().toPlan(scenario, changeover);
    }

    /** The cheapest route to each configuration. When time is up, only the newest route is followed. */
    private List<Priced> cheapestOfEach(List<Priced> routes) {
        if (routes.size() > 1 && run.stop().isDue()) {
            Comparator<Priced> newestThenCheapest = Comparator.<Priced>comparingInt(
                            priced -> -priced.route().since())
                    .thenComparingDouble(Priced::cost);
            return List.of(routes.stream().min(newestThenCheapest).orElseThrow());
        }
        Map<Configuration, Priced> cheapest = new LinkedHashMap<>();
        for (Priced priced : routes) {
            cheapest.merge(priced.route().configuration(), priced, (old, now) -> now.cost() < old.cost() ? now : old);
        }
        return List.copyOf(cheapest.values());
    }

    private List<Departure> depart(List<Priced> routes, List<StepLinks> ahead) {
        Departure[] departures = new Departure[routes.size()];
        run.team().forEach(departures.length, (i, member) -> {
            Priced priced = routes.get(i);
            departures[i] = new Departure(priced.route(), priced.cost(), ahead, scorer, topologies.get(member));
        });
        return Arrays.asList(departures);
    }

    private List<Priced> changeTo(List<Configuration> targets, int arrival, List<Departure> departures) {
        record Bounded(Departure departure, double leastCost) {}
        List<Bounded> cheapFirst = departures.stream()
                .filter(departure -> departure.isFeasible() || !changeover.startsWithHold())
                .map(departure -> new Bounded(departure, departure.leastCostOfChanging(changeover)))
                .sorted(Comparator.comparingDouble(Bounded::leastCost))
                .toList();
        Priced[] arrivals = new Priced[cheapFirst.isEmpty() ? 0 : targets.size()];
        run.team().forEach(arrivals.length, (i, member) -> {
            Configuration target = targets.get(i);
            Route from = null;
            double least = Double.POSITIVE_INFINITY;
            for (Bounded each : cheapFirst) {
                if (each.leastCost() >= least) {
                    break;
                }
                double cost = each.departure().costOfChanging(changeover, target, least, topologies.get(member));
                if (cost < least) {
                    least = cost;
                    from = each.departure().route();
                }
            }
            arrivals[i] = new Priced(new Route(target, arrival, from), least);
        });
        return Arrays.asList(arrivals);
    }
}
