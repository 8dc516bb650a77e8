package org.crosslink.bench;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.StepLinks;

/**
 * The fewest satellite-seconds without a route in a window with a free start, in CP-SAT. Every satellite relays, and a
 * transition takes one step, so some best plan changes links only between steps. It uses none of Crosslink's scoring or rules.
 *
 * <p>A link holds its terminals in a step if it is up in that step or the next. In each step, a flow from the main station
 * brings one unit to each node that counts as having a route.
 */
final class WindowModel {
    /** In satellite-seconds: no plan loses less than the bound, and the best that was found is infinite if none was. */
    record Answer(double bound, double best) {}

    private final CpModel model = new CpModel();
    private final Network network;
    private final int stepSeconds;
    private final LinearExprBuilder lost = LinearExpr.newBuilder();

    WindowModel(Scenario window) {
        network = window.network();
        stepSeconds = window.timeline().stepSeconds();
        Map<Long, BoolVar> before = Map.of();
        for (int step = 0; step < window.timeline().steps(); step++) {
            StepLinks links = new StepLinks(window, step);
            Map<Long, BoolVar> up = new LinkedHashMap<>();
            for (int link = 0; link < links.size(); link++) {
                up.put(links.key(link), model.newBoolVar(""));
            }
            holdTerminals(before, up);
            addRoutes(links, up);
            before = up;
        }
        model.minimize(lost);
    }

    private void holdTerminals(Map<Long, BoolVar> before, Map<Long, BoolVar> up) {
        Map<Long, BoolVar> held = new LinkedHashMap<>(before);
        up.forEach((link, now) -> held.merge(link, now, (earlier, later) -> {
            BoolVar either = model.newBoolVar("");
            model.addImplication(earlier, either);
            model.addImplication(later, either);
            return either;
        }));
        LinearExprBuilder[] byPort = StepModel.sums(network.ports());
        held.forEach((link, holds) -> {
            byPort[network.port(Pair.low(Link.pair(link)), Link.type(link))].add(holds);
            byPort[network.port(Pair.high(Link.pair(link)), Link.type(link))].add(holds);
        });
        for (int port = 0; port < byPort.length; port++) {
            model.addLessOrEqual(byPort[port], network.terminalsAt(port));
        }
    }

    /** Each node with a route has one parent that has one, which tightens the flow's weak linear relaxation. */
    private void addRoutes(StepLinks links, Map<Long, BoolVar> up) {
        Map<Integer, List<BoolVar>> byPair = new LinkedHashMap<>();
        up.forEach((link, isUp) -> byPair.computeIfAbsent(Link.pair(link), pair -> new ArrayList<>())
                .add(isUp));
        Map<Integer, LinearExpr> joins = new LinkedHashMap<>();
        byPair.forEach((pair, types) -> joins.put(pair, LinearExpr.sum(types.toArray(BoolVar[]::new))));
        for (int i = 0; i < links.terrestrialLinks(); i++) {
            joins.put(links.terrestrialPair(i), LinearExpr.constant(1));
        }
        int nodes = network.linkable();
        BoolVar[] hasRoute = new BoolVar[nodes];
        Arrays.setAll(hasRoute, node -> model.newBoolVar(""));
        LinearExprBuilder[] inflow = StepModel.sums(nodes);
        LinearExprBuilder[] parents = StepModel.sums(nodes);
        joins.forEach((pair, isJoined) -> {
            model.addLessOrEqual(isJoined, 1);
            LinearExprBuilder ways = LinearExpr.newBuilder();
            for (int from : new int[] {Pair.low(pair), Pair.high(pair)}) {
                int to = Pair.low(pair) + Pair.high(pair) - from;
                BoolVar isParent = model.newBoolVar("");
                IntVar flow = model.newIntVar(0, nodes, "");
                model.addLessOrEqual(flow, LinearExpr.term(isParent, nodes));
                inflow[to].add(flow);
                inflow[from].addTerm(flow, -1);
                parents[to].add(isParent);
                ways.add(isParent);
            }
            model.addLessOrEqual(ways, isJoined);
            model.addLessOrEqual(ways, hasRoute[Pair.low(pair)]);
            model.addLessOrEqual(ways, hasRoute[Pair.high(pair)]);
        });
        model.addEquality(parents[network.mainStation()], 0);
        for (int node = 0; node < nodes; node++) {
            if (node != network.mainStation()) {
                model.addEquality(inflow[node], hasRoute[node]);
                model.addEquality(parents[node], hasRoute[node]);
            }
            if (network.isSatellite(node)) {
                lost.add(hasRoute[node].not());
            }
        }
    }

    Answer solve(int workers, double limitSeconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(workers).setLinearizationLevel(2).setMaxTimeInSeconds(limitSeconds);
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
            throw new BenchException("the window's model is " + status + ": " + model.validate());
        }
        return new Answer(
                stepSeconds * Math.ceil(solver.bestObjectiveBound() - 1e-6),
                status == CpSolverStatus.UNKNOWN ? Double.POSITIVE_INFINITY : stepSeconds * solver.objectiveValue());
    }
}
