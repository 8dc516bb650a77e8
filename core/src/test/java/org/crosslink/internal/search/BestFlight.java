package org.crosslink.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.FlightCheck;
import org.crosslink.internal.RandomScenarios;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.objective.latency.Topology;

/**
 * The best plan of a tiny scenario with real terminals, by trying every link on every two terminals in every half step.
 * Only {@link FlightCheck} says what can be flown.
 */
public final class BestFlight {
    private static final int TICK_SECONDS = 30;

    /** The links of one tick, as contacts that last for just that tick. */
    private record Choice(List<Contact> links, double score) {}

    private final Scenario scenario;
    private final FlightCheck check;
    private final List<List<Choice>> choices = new ArrayList<>();
    private final Set<Contact> acquirable = new HashSet<>();
    private final double[] leastFrom;

    /** By tick and each terminal's last link, on which alone the future depends. */
    private final Map<List<Object>, Double> reached = new HashMap<>();

    private final Deque<Choice> chosen = new ArrayDeque<>();
    private List<Contact> best = List.of();
    private double bestScore = Double.POSITIVE_INFINITY;

    private BestFlight(Scenario scenario) {
        this.scenario = scenario;
        check = new FlightCheck(scenario);
        int ticks = 2 * scenario.timeline().steps();
        IntStream.range(0, ticks).forEach(tick -> choices.add(choicesAt(tick, ticks)));
        leastFrom = new double[ticks + 1];
        for (int tick = ticks - 1; tick >= 0; tick--) {
            leastFrom[tick] = leastFrom[tick + 1] + choices.get(tick).get(0).score();
        }
    }

    public static Plan of(Scenario scenario) {
        BestFlight search = new BestFlight(scenario);
        search.extend(0, Map.of(), 0);
        List<Contact> joined = new ArrayList<>();
        for (Contact piece : search.best) {
            Contact before = joined.stream()
                    .filter(each -> goesOn(each, piece))
                    .findFirst()
                    .orElse(piece);
            joined.remove(before);
            joined.add(piece.during(before.startSeconds(), piece.endSeconds()));
        }
        return new Plan(joined);
    }

    private List<Choice> choicesAt(int tick, int ticks) {
        StepLinks links = new StepLinks(scenario, tick / 2);
        Topology topology = Topology.of(scenario.network());
        Map<Long, List<Contact>> ways = new HashMap<>();
        List<Choice> found = new ArrayList<>();
        RandomScenarios.forEachConfiguration(scenario, tick / 2, keys -> {
            links.reset(topology);
            List<List<Contact>> named = List.of(List.of());
            for (long key : keys) {
                links.addTo(topology, links.indexOf(key));
                List<Contact> options = ways.computeIfAbsent(key, unused -> waysToServe(key, tick));
                named = named.stream()
                        .flatMap(others -> options.stream()
                                .filter(link -> others.stream()
                                        .allMatch(other -> Collections.disjoint(ends(link), ends(other))))
                                .map(link -> Stream.concat(others.stream(), Stream.of(link))
                                        .toList()))
                        .toList();
            }
            double score = new Scorer(scenario.weights()).score(topology) / ticks;
            named.forEach(each -> found.add(new Choice(each, score)));
        });
        found.sort(Comparator.comparingDouble(Choice::score));
        return found;
    }

    private List<Contact> waysToServe(long key, int tick) {
        Contact link = Link.contact(key, 1000L * TICK_SECONDS * tick, 1000L * TICK_SECONDS * (tick + 1));
        FlightCheck onceUp = new FlightCheck(
                scenario.withRealTerminals(scenario.realTerminals().withAcquisition(Transitions.INSTANT)));
        List<Contact> ways = serving(link.from(), link.type())
                .flatMap(atFrom -> serving(link.to(), link.type()).map(atTo -> link.withTerminals(atFrom, atTo)))
                .filter(named -> onceUp.faults(named).isEmpty())
                .toList();
        ways.stream().filter(named -> check.faults(named).isEmpty()).forEach(acquirable::add);
        return ways;
    }

    private Stream<Integer> serving(int node, int type) {
        List<Terminal> terminals = scenario.network().terminalsOf(node);
        return IntStream.range(0, terminals.size())
                .filter(each ->
                        terminals.get(each).serves(scenario.network().types().get(type)))
                .boxed();
    }

    /** Each is a node and its terminal. */
    private static List<List<Integer>> ends(Contact link) {
        return List.of(List.of(link.from(), link.fromTerminal()), List.of(link.to(), link.toTerminal()));
    }

    private static boolean goesOn(Contact earlier, Contact later) {
        return earlier.isOnSameTerminals(later) && earlier.endSeconds() == later.startSeconds();
    }

    private void extend(int tick, Map<List<Integer>, Contact> last, double score) {
        if (tick == choices.size()) {
            bestScore = score;
            best = chosen.stream().flatMap(choice -> choice.links().stream()).toList();
            return;
        }
        List<Object> state = List.of(tick, last);
        if (reached.getOrDefault(state, Double.POSITIVE_INFINITY) <= score) {
            return;
        }
        reached.put(state, score);
        Map<Contact, Boolean> possible = new HashMap<>();
        for (Choice choice : choices.get(tick)) {
            if (score + choice.score() + leastFrom[tick + 1] >= bestScore - 1e-9) {
                return;
            }
            if (choice.links().stream()
                    .allMatch(link -> possible.computeIfAbsent(link, unused -> canBeUp(link, last)))) {
                Map<List<Integer>, Contact> next = new HashMap<>(last);
                choice.links().forEach(link -> ends(link).forEach(end -> next.put(end, link)));
                chosen.addLast(choice);
                extend(tick + 1, next, score + choice.score());
                chosen.removeLast();
            }
        }
    }

    private boolean canBeUp(Contact link, Map<List<Integer>, Contact> last) {
        Contact before = last.get(ends(link).get(0));
        return (before != null && goesOn(before, link))
                || (acquirable.contains(link)
                        && ends(link).stream()
                                .allMatch(end -> !last.containsKey(end)
                                        || check.hasTimeToTurn(end.get(0), last.get(end), link)));
    }
}
