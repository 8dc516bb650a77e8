package org.crosslink.internal.objective.throughput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/** One instant's throughput as a linear program over arcs, for a general solver. It shares no code with the evaluator. */
final class ArcProgram {
    /** The rate of each pair that is up. */
    final Map<Integer, Double> mbpsByPair = new LinkedHashMap<>();

    private final Network network;
    private final Data data;
    private final List<Double> gains = new ArrayList<>();
    private final Map<String, Map<Integer, Double>> rows = new LinkedHashMap<>();
    private final Map<String, Double> limits = new HashMap<>();

    ArcProgram(Scenario scenario, Plan plan, double seconds) {
        network = scenario.network();
        data = scenario.data();
        int step = (int) seconds / scenario.timeline().stepSeconds();
        Sightlines lines = scenario.visibility().at(step);
        for (Contact contact : plan.contacts()) {
            if (contact.isUpAt(seconds)) {
                mbpsByPair.put(
                        contact.pair(), data.rates().mbps(step, lines, lines.indexOf(contact.pair()), contact.type()));
            }
        }
        Map<Integer, Integer> linksOfSite = new HashMap<>();
        for (int line : IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparingDouble(lines::rangeKm))
                .toList()) {
            double mbps = data.rates().mbps(step, lines, line, Network.NONE);
            int site = lines.to(line);
            if (lines.isTerrestrial(network, line)
                    || (site >= network.linkable()
                            && network.isRelay(lines.from(line))
                            && mbps > 0
                            && linksOfSite.merge(site, 1, Integer::sum)
                                    <= data.siteLimits().links(site))) {
                mbpsByPair.put(lines.pair(line), mbps);
            }
        }
    }

    /** Solves it, with one node out of use or {@link Network#NONE}. Each row of the demand is a commodity of its own. */
    double mostMbps(int lost) {
        gains.clear();
        rows.clear();
        for (int row = 0; row < data.requests().size(); row++) {
            for (int pair : mbpsByPair.keySet()) {
                if (Pair.low(pair) != lost && Pair.high(pair) != lost) {
                    addArc(row, Pair.low(pair), Pair.high(pair));
                    addArc(row, Pair.high(pair), Pair.low(pair));
                }
            }
        }
        List<LinearConstraint> constraints = new ArrayList<>();
        rows.forEach((name, terms) -> {
            double[] factors = new double[gains.size()];
            terms.forEach((variable, factor) -> factors[variable] = factor);
            constraints.add(new LinearConstraint(factors, Relationship.LEQ, limits.get(name)));
        });
        return gains.isEmpty()
                ? 0
                : new SimplexSolver()
                        .optimize(
                                new LinearObjectiveFunction(
                                        gains.stream().mapToDouble(gain -> gain).toArray(), 0),
                                new LinearConstraintSet(constraints),
                                GoalType.MAXIMIZE,
                                new NonNegativeConstraint(true),
                                PivotSelectionRule.DANTZIG,
                                new MaxIter(10_000))
                        .getValue();
    }

    /** No relay sends more of a commodity than it receives. */
    private void addArc(int row, int from, int to) {
        Request request = data.requests().get(row);
        boolean arrives = request.isToAnyStation() ? network.isStation(to) : to == request.to();
        if (!(from == request.from() || network.isRelay(from)) || !(arrives || network.isRelay(to))) {
            return;
        }
        gains.add(arrives ? 1.0 : 0);
        term("rate " + Pair.of(from, to), 1, mbpsByPair.get(Pair.of(from, to)));
        term(row + " at " + from, 1, from == request.from() ? request.rateMbps() : 0);
        if (!arrives) {
            term(row + " at " + to, -1, 0);
        }
        if (Math.max(from, to) >= network.linkable()) {
            term("sites " + from, 1, data.siteLimits().mbps(from));
            term("sites " + to, 1, data.siteLimits().mbps(to));
        }
    }

    private void term(String row, double factor, double limit) {
        if (Double.isFinite(limit)) {
            rows.computeIfAbsent(row, unused -> new HashMap<>()).put(gains.size() - 1, factor);
            limits.put(row, limit);
        }
    }
}
