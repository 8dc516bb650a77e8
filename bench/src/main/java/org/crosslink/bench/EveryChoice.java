package org.crosslink.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.StationChoice;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.delivery.Delivered;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.run.Journal;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.crosslink.internal.search.Planner;

/** Plans every choice of a scenario's stations, with each as the main one where that is open and matters. */
final class EveryChoice {
    /**
     * What one plan came to. Lower is better.
     *
     * @param unserved the share of a traffic demand, which comes first
     * @param cost the score, or what is delivered or carried with a minus sign
     * @param latencyMs the mean; NaN unless the objective is latency
     */
    record Outcome(double unserved, double cost, double latencyMs) {
        /** As a share: of the demand if it serves less, and else of the other's cost. */
        double behind(Outcome best) {
            return unserved > best.unserved ? unserved - best.unserved : (cost - best.cost) / Math.abs(best.cost);
        }
    }

    private static final Comparator<Outcome> BEST_FIRST =
            Comparator.comparingDouble(Outcome::unserved).thenComparingDouble(Outcome::cost);

    private final Scenario open;
    private final StationChoice choice;
    private final MethodChoice method;
    private final Run run;
    private final Map<List<String>, Outcome> known = new HashMap<>();

    EveryChoice(Scenario open, MethodChoice method, Run run) {
        this.open = open;
        this.method = method;
        this.run = run;
        choice = Objects.requireNonNull(open.stationChoice());
    }

    List<Outcome> bestFirst() {
        List<List<String>> sets = List.of(List.of());
        for (int size = 0; size < choice.count(); size++) {
            sets = sets.stream().flatMap(this::larger).distinct().toList();
        }
        return sets.stream().map(this::of).sorted(BEST_FIRST).toList();
    }

    /** Adds the station whose plan is best, one at a time. */
    Outcome greedy() {
        List<String> set = List.of();
        while (set.size() < choice.count()) {
            set = larger(set).min(Comparator.comparing(this::of, BEST_FIRST)).orElseThrow();
        }
        return of(set);
    }

    private Stream<List<String>> larger(List<String> set) {
        return choice.names().stream()
                .filter(name -> !set.contains(name))
                .map(name ->
                        inOrder(Stream.concat(set.stream(), Stream.of(name)).toList()));
    }

    /** One list for all that give the same problem. */
    private List<String> inOrder(List<String> set) {
        int kept = choice.picksMain() && open.demand() == null && open.data().goal() == null ? 1 : 0;
        return Stream.concat(set.stream().limit(kept), set.stream().skip(kept).sorted())
                .toList();
    }

    Outcome of(List<String> set) {
        return known.computeIfAbsent(inOrder(set), this::plan);
    }

    private Outcome plan(List<String> set) {
        Scenario scenario = open.withStations(set);
        Method own = method.method(scenario, Journal.NONE);
        if (scenario.data().goal() == Data.Goal.DELIVERY) {
            // An evaluation would spend most of its time on the bound.
            return new Outcome(
                    0, -Delivered.of(scenario, own.search(scenario, run).plan()).gbit(), Double.NaN);
        }
        Evaluation plan = Planner.plan(scenario, own, run);
        return plan.figures()
                .match(
                        latency -> new Outcome(0, latency.score(), latency.meanLatencyMs()),
                        traffic -> new Outcome(1 - traffic.mean().served(), traffic.phi(), Double.NaN),
                        delivery -> new Outcome(0, -delivery.delivered().gbit(), Double.NaN),
                        throughput -> new Outcome(0, -throughput.throughputGbps(), Double.NaN));
    }
}
