package org.crosslink.internal.objective.survival;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Demand;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.objective.survival.Failure.Victim;

/** Takes each element out in turn, and searches for routes from scratch. */
public final class LossOracle {
    private final Scenario scenario;
    private final Network network;
    private final List<Integer> pairs;

    private LossOracle(Scenario scenario, int step, IntStream links) {
        this.scenario = scenario;
        network = scenario.network();
        Sightlines lines = scenario.visibility().at(step);
        pairs = IntStream.concat(
                        links,
                        IntStream.range(0, lines.size())
                                .filter(line -> lines.isTerrestrial(network, line)
                                        || (lines.to(line) >= network.linkable()
                                                && network.isSatellite(lines.from(line))))
                                .map(lines::pair))
                .boxed()
                .toList();
    }

    public static LossOracle ofPlan(Scenario scenario, Plan plan, double seconds) {
        return new LossOracle(
                scenario,
                (int) (seconds / scenario.timeline().stepSeconds()),
                plan.contacts().stream().filter(each -> each.isUpAt(seconds)).mapToInt(Contact::pair));
    }

    public static LossOracle ofIdeal(Scenario scenario, int step) {
        Sightlines lines = scenario.visibility().at(step);
        return new LossOracle(
                scenario,
                step,
                IntStream.range(0, lines.size())
                        .filter(line -> lines.usableTypes(scenario.network(), line) != 0)
                        .map(lines::pair));
    }

    private boolean isToMainStation() {
        return scenario.demand() == null && scenario.data().goal() == null;
    }

    public List<Element> elements() {
        return Stream.concat(
                        IntStream.range(0, network.linkable())
                                .filter(node -> node != network.mainStation() || !isToMainStation())
                                .mapToObj(Element::ofNode),
                        pairs.stream()
                                .filter(pair -> Pair.high(pair) < network.linkable())
                                .map(Element::ofPair))
                .toList();
    }

    public Set<Victim> cutOffBy(Element lost) {
        List<Integer> left = pairs.stream().filter(pair -> !lost.breaks(pair)).toList();
        return needed().filter(each -> lost.isLink() || each.from() != lost.node())
                .filter(each -> hasRoute(each, pairs) && !hasRoute(each, left))
                .collect(Collectors.toSet());
    }

    public long withoutRoute() {
        return needed().filter(each -> !hasRoute(each, pairs)).count();
    }

    public boolean survives(boolean onlyInSpace) {
        return elements().stream()
                .filter(lost -> !onlyInSpace || lost.kind(network).isInSpace())
                .allMatch(lost -> cutOffBy(lost).isEmpty());
    }

    private Stream<Victim> needed() {
        Demand demand = scenario.demand();
        if (isToMainStation()) {
            return IntStream.range(0, network.satellites()).mapToObj(each -> new Victim(each, Network.NONE));
        }
        return demand == null
                ? scenario.data().requests().stream().map(each -> new Victim(each.from(), each.to()))
                : demand.flows().stream().map(each -> new Victim(each.from(), each.to()));
    }

    private boolean hasRoute(Victim route, List<Integer> links) {
        List<Integer> queue = new ArrayList<>(List.of(route.from()));
        Set<Integer> seen = new HashSet<>(queue);
        for (int i = 0; i < queue.size(); i++) {
            int node = queue.get(i);
            for (int pair : links) {
                int other = Pair.low(pair) ^ Pair.high(pair) ^ node;
                if ((Pair.low(pair) == node || Pair.high(pair) == node) && seen.add(other) && network.isRelay(other)) {
                    queue.add(other);
                }
            }
        }
        if (route.to() != Network.NONE) {
            return seen.contains(route.to());
        }
        return isToMainStation()
                ? seen.contains(network.mainStation())
                : seen.stream().anyMatch(network::isStation);
    }
}
